import { nameKeyOf, type Database } from '@highball/store';
import { Failure } from '../failure.js';
import { withDatabase, type DatabaseOptions } from './with-database.js';

// A server reads the flag with each request's token, so it needs no restart and no telling.

export function addAdministrator(name: string, options: DatabaseOptions): Promise<void> {
  return withDatabase(options, async (database) => {
    // A suspended account could do nothing as an administrator, and there may be no other to reinstate it.
    const account = await change(database, name, { administrator: true, suspendedAt: null });
    console.log(`${account} is an administrator.`);
  });
}

export function removeAdministrator(name: string, options: DatabaseOptions): Promise<void> {
  return withDatabase(options, async (database) => {
    console.log(`${await change(database, name, { administrator: false })} is not an administrator.`);
  });
}

export function listAdministrators(options: DatabaseOptions): Promise<void> {
  return withDatabase(options, async (database) => {
    const all = await database.account.findMany({ where: { administrator: true }, orderBy: { nameKey: 'asc' } });
    for (const { id, name } of all) console.log(`${id}  ${name}`);
  });
}

/** Resolves to the name as its holder spells it. */
async function change(
  database: Database,
  name: string,
  data: { administrator: boolean; suspendedAt?: null },
): Promise<string> {
  const changed = await database.account.updateManyAndReturn({ where: { nameKey: nameKeyOf(name.trim()) }, data });
  if (changed.length > 0) return changed[0].name;
  throw new Failure(
    `No account is named ${JSON.stringify(name)}. Make it first, in the panel or with POST /v1/accounts. A guest will not do.`,
  );
}

import { pipeline } from 'node:stream/promises';
import { isDeepStrictEqual } from 'node:util';
import { appliedMigrations, applyMigrations, LEDGER_TABLE, type Migration } from '@highball/store';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { Failure } from '../../failure.js';
import { IN_USE } from '../../serve/sole-claim.js';
import { copyTarget, enumsOf, foreignKeysOf, quoted, sequencesOf, tablesOf } from './catalogue.js';
import type { Header, Table } from './format.js';
import { BackupReader } from './reader.js';
import { inTransaction } from './transaction.js';

export interface Loaded {
  rows: number;
  /** Tables that were beside ours in the database that was backed up, and that no migration makes. */
  leftOut: string[];
}

/** The migrations that make the schema of a backup's rows. */
export function migrationsOf(file: string, header: Header, known: Migration[]): Migration[] {
  const unknown = header.migrations.find((name) => !known.some((migration) => migration.name === name));
  if (unknown) {
    throw new Failure(`${file} has the migration ${unknown}, from a newer Highball. Restore it with that one.`);
  }
  return known.filter(({ name }) => header.migrations.includes(name));
}

/** In one transaction: makes the backup's own schema, fills it, and brings it up to date. */
export function load(url: string, file: string, known: Migration[], replace: boolean): Promise<Loaded> {
  return BackupReader.read(file, (reader) =>
    inTransaction(url, 'ISOLATION LEVEL READ COMMITTED', async (client) => {
      const header = await reader.header();
      const migrations = migrationsOf(file, header, known);
      await keepServersOut(client);
      await clear(client, known, replace);

      const others = new Set((await tablesOf(client)).map(({ name }) => name));
      const othersSequences = new Set((await sequencesOf(client)).map(({ name }) => name));
      await applyMigrations(client, migrations);
      const ours = (await tablesOf(client)).filter(({ name }) => !others.has(name));
      const loaded = await fill(client, ours, header, reader);
      await reader.end();
      for (const { name } of await sequencesOf(client)) {
        if (othersSequences.has(name) || !Object.hasOwn(header.sequences, name)) continue;
        await client.query('SELECT setval($1, $2)', [quoted([name]), header.sequences[name]]);
      }
      await applyMigrations(client, known);
      return loaded;
    }),
  );
}

async function keepServersOut(client: pg.Client): Promise<void> {
  const { rows } = await client.query<{ alone: boolean }>('SELECT pg_try_advisory_xact_lock($1) AS alone', [IN_USE]);
  if (!rows[0].alone) throw new Error('it is in use, so stop every Highball server on it first');
}

/** Drops what our migrations made, and nothing of any other program's. */
async function clear(client: pg.Client, known: Migration[], replace: boolean): Promise<void> {
  if ((await appliedMigrations(client)).length === 0) return;
  // This refuses the database of a newer version.
  await applyMigrations(client, known);
  // A server that has only been started holds the bundled scenarios. Whatever else there is begins with an account.
  if (!replace && (await client.query('SELECT FROM accounts LIMIT 1')).rowCount) {
    throw new Error('it holds data, so add --replace to lose that, or restore into an empty one');
  }
  const sql = known.map((migration) => migration.sql).join();
  const isOurs = (name: string): boolean =>
    ['CREATE TABLE', 'CREATE TYPE', 'RENAME TO'].some((making) => sql.includes(`${making} ${quoted([name])}`));
  const tables = (await tablesOf(client)).map(({ name }) => name);
  await client.query(`DROP TABLE ${quoted([LEDGER_TABLE, ...tables.filter(isOurs)])}`);
  await client.query(`DROP TYPE ${quoted((await enumsOf(client)).filter(isOurs))}`);
}

async function fill(client: pg.Client, ours: Table[], { tables }: Header, reader: BackupReader): Promise<Loaded> {
  for (const { name, columns } of ours) {
    const given = tables.find((table) => table.name === name);
    if (!isDeepStrictEqual(new Set(given?.columns), new Set(columns))) {
      throw new Error(`the backup's table ${name} is not the one that its migrations make`);
    }
  }
  const names = ours.map(({ name }) => name);
  // Without their keys, tables can be filled in any order. Putting a key back checks every row.
  const keys = await foreignKeysOf(client, names);
  for (const { drop } of keys) await client.query(drop);
  // A migration may have put in rows that the backup has too.
  await client.query(`TRUNCATE ${quoted(names)}`);

  const loaded: Loaded = { rows: 0, leftOut: [] };
  for (const table of tables) {
    if (names.includes(table.name)) {
      const copy = client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`)).on('error', () => undefined);
      await pipeline(reader.rows(), copy);
      loaded.rows += copy.rowCount;
    } else {
      await reader.skipRows();
      loaded.leftOut.push(table.name);
    }
  }
  await client.query(`ANALYZE ${quoted(names)}`);
  for (const { add } of keys) await client.query(add);
  return loaded;
}

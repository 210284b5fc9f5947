import { readMigrations } from '@highball/store';
import { MIGRATIONS } from '../bundled.js';
import { Failure } from '../failure.js';
import { checkPostgres } from '../serve/check-postgres.js';
import { failing } from '../serve/reason.js';
import { nameOf, readPlace, type DatabaseOptions } from '../serve/settings.js';
import { dump } from './backup/dump.js';
import { load, migrationsOf } from './backup/load.js';
import { BackupReader } from './backup/reader.js';
import { atPlace, existing } from './with-database.js';

export interface RestoreOptions extends DatabaseOptions {
  replace?: boolean;
}

/** Nothing is migrated, so a newer Highball can back up a database before it first serves it. */
export async function backup(file: string, options: DatabaseOptions): Promise<void> {
  const place = existing(readPlace(options, process.env));
  const rows = await atPlace(place, (url) => dump(url, file)).catch(failing(`Cannot back up ${nameOf(place)}`));
  console.log(`Wrote ${rows} rows of ${nameOf(place)} to ${file}.`);
}

export async function restore(file: string, { data, replace = false }: RestoreOptions): Promise<void> {
  const place = readPlace({ data }, process.env);
  if (replace && data !== undefined && place.databaseUrl) {
    throw new Failure('--data and DATABASE_URL name two databases, so give only the one to replace.', 2);
  }
  // A bad file is refused before any database is made or opened.
  const header = await BackupReader.check(file).catch(failing(`Cannot read ${file}`));
  const known = await readMigrations(MIGRATIONS);
  migrationsOf(file, header, known);

  const { rows, leftOut } = await atPlace(place, async (url) => {
    await checkPostgres(url);
    return load(url, file, known, replace);
  }).catch(failing(`Nothing was restored into ${nameOf(place)}`));
  for (const table of leftOut) console.error(`Left out the table ${JSON.stringify(table)}, which is not Highball's.`);
  console.log(`Restored ${rows} rows, as of ${header.createdAt}, into ${nameOf(place)}.`);
}

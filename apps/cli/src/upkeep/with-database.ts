import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { Database, migrate } from '@highball/store';
import { MIGRATIONS } from '../bundled.js';
import { Failure } from '../failure.js';
import { FolderInUse, startEmbeddedPostgres } from '../serve/embedded/embedded-postgres.js';
import { failing } from '../serve/reason.js';
import { nameOf, readPlace, type DatabaseOptions, type Place } from '../serve/settings.js';
import { stopSignal } from '../serve/stop-signal.js';

export type { DatabaseOptions } from '../serve/settings.js';

/** Runs a command on the database that `serve` would use, brought up to date, whether or not a server is running. */
export function withDatabase<Result>(
  options: DatabaseOptions,
  use: (database: Database) => Promise<Result>,
): Promise<Result> {
  const place = existing(readPlace(options, process.env));
  return atPlace(place, async (url) => {
    await migrate(url, MIGRATIONS);
    const database = new Database(url);
    return use(database).finally(() => database.$disconnect());
  }).catch(failing(`Cannot use ${nameOf(place)}`));
}

/** A misspelt folder must not become a new, empty database. */
export function existing(place: Place): Place {
  if (place.databaseUrl || existsSync(join(place.data, 'postgres'))) return place;
  throw new Failure(`There is no database in ${place.data}. Give the server's folder as --data, or set DATABASE_URL.`);
}

/** Hands over the database's address. An embedded one that no server is running is started, and stopped after. */
export async function atPlace<Result>(place: Place, use: (url: string) => Promise<Result>): Promise<Result> {
  const stop = stopSignal();
  const interrupted = new Promise<never>((_, reject) => {
    stop.addEventListener('abort', () => reject(new Failure('Interrupted.')));
  });
  interrupted.catch(() => undefined);
  const { url, close } = await reach(place);
  try {
    return await (stop.aborted ? interrupted : Promise.race([use(url), interrupted]));
  } finally {
    await close?.();
    // Whatever the command was doing ends with its connection.
    if (stop.aborted) setImmediate(() => process.exit());
  }
}

async function reach({ databaseUrl, data }: Place): Promise<{ url: string; close?: () => Promise<void> }> {
  if (databaseUrl) return { url: databaseUrl };
  try {
    const postgres = await startEmbeddedPostgres(data);
    return { url: postgres.url, close: () => postgres.stop() };
  } catch (error) {
    if (error instanceof FolderInUse) return { url: error.url };
    throw error;
  }
}

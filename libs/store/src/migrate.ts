import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import pg from 'pg';
import { CONNECT_TIMEOUT_MS } from './database.js';

/** The lock and the ledger are those of `prisma migrate`, so either may be used on one database. */
const LOCK = 72707369;
export const LEDGER_TABLE = '_prisma_migrations';
const LEDGER = `CREATE TABLE IF NOT EXISTS ${LEDGER_TABLE} (
  id varchar(36) PRIMARY KEY,
  checksum varchar(64) NOT NULL,
  finished_at timestamptz,
  migration_name varchar(255) NOT NULL,
  logs text,
  rolled_back_at timestamptz,
  started_at timestamptz NOT NULL DEFAULT now(),
  applied_steps_count integer NOT NULL DEFAULT 0
)`;

export interface Migration {
  name: string;
  sql: string;
}

export async function readMigrations(folder: string): Promise<Migration[]> {
  const found = await readdir(folder, { withFileTypes: true });
  const names = found.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => ({ name, sql: await readFile(join(folder, name, 'migration.sql'), 'utf8') })),
  );
}

/**
 * Applies the migrations that a database lacks, all or none. Prisma's own engine would need a download,
 * or, in its WebAssembly form, commit statement by statement and leave half a schema after a crash.
 */
export async function migrate(url: string, folder: string): Promise<void> {
  const migrations = await readMigrations(folder);
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: CONNECT_TIMEOUT_MS });
  await client.connect();
  try {
    await client.query('BEGIN');
    await applyMigrations(client, migrations);
    await client.query('COMMIT');
  } finally {
    await client.end();
  }
}

/** Within the caller's transaction. */
export async function applyMigrations(client: pg.Client, migrations: Migration[]): Promise<void> {
  await client.query('SELECT pg_advisory_xact_lock($1)', [LOCK]);
  await client.query(LEDGER);
  const applied = await appliedMigrations(client);
  const unknown = applied.find((name) => !migrations.some((migration) => migration.name === name));
  if (unknown) throw new Error(`it has the migration ${unknown}, from a newer Highball or another program`);
  for (const { name, sql } of migrations) {
    if (applied.includes(name)) continue;
    await client.query(sql);
    await client.query(
      `INSERT INTO ${LEDGER_TABLE} (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES ($1, $2, $3, now(), 1)`,
      [randomUUID(), createHash('sha256').update(sql).digest('hex'), name],
    );
  }
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const ledger = await client.query('SELECT WHERE to_regclass($1) IS NOT NULL', [LEDGER_TABLE]);
  if (ledger.rowCount === 0) return [];
  const { rows } = await client.query<{ name: string }>(
    `SELECT migration_name AS name FROM ${LEDGER_TABLE} WHERE finished_at IS NOT NULL ORDER BY name`,
  );
  return rows.map(({ name }) => name);
}

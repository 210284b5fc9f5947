import { LEDGER_TABLE } from '@highball/store';
import pg from 'pg';
import type { Table } from './format.js';

// What Postgres says that the schema holds. Nothing here names a table of ours, so a new one is never forgotten.
// The queue's tables are in a schema of their own, and are rebuilt from these.

const IN_OUR_SCHEMA = '(SELECT oid FROM pg_namespace WHERE nspname = current_schema())';

export const quoted = (names: string[]): string => names.map(pg.escapeIdentifier).join(', ');

/** As COPY names a table and its columns. */
export const copyTarget = ({ name, columns }: Table): string => `${quoted([name])} (${quoted(columns)})`;

export async function tablesOf(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     WHERE relnamespace = ${IN_OUR_SCHEMA} AND relkind = 'r' AND relname <> $1
     GROUP BY relname ORDER BY relname`,
    [LEDGER_TABLE],
  );
  return rows;
}

export async function enumsOf(client: pg.Client): Promise<string[]> {
  const { rows } = await client.query<{ name: string }>(
    `SELECT typname AS name FROM pg_type WHERE typnamespace = ${IN_OUR_SCHEMA} AND typtype = 'e'`,
  );
  return rows.map(({ name }) => name);
}

/** Each one's last value, or null if it has given none. */
export async function sequencesOf(client: pg.Client): Promise<{ name: string; last: string | null }[]> {
  const { rows } = await client.query<{ name: string; last: string | null }>(
    `SELECT relname AS name, pg_sequence_last_value(oid)::text AS last
     FROM pg_class WHERE relnamespace = ${IN_OUR_SCHEMA} AND relkind = 'S'`,
  );
  return rows;
}

/** The statements that take each of these tables' foreign keys away, and put it back. */
export async function foreignKeysOf(client: pg.Client, tables: string[]): Promise<{ drop: string; add: string }[]> {
  const { rows } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %I DROP CONSTRAINT %I', relname, conname) AS drop,
            format('ALTER TABLE %I ADD CONSTRAINT %I %s', relname, conname, pg_get_constraintdef(key.oid)) AS add
     FROM pg_constraint key JOIN pg_class ON pg_class.oid = conrelid
     WHERE contype = 'f' AND relnamespace = ${IN_OUR_SCHEMA} AND relname = ANY($1)`,
    [tables],
  );
  return rows;
}

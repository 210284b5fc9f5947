import { PROBE_MS, type Probe } from '@highball/monitoring';
import pg from 'pg';

/** On a connection of its own, so that a server that is only busy is not taken for one that has lost its database. */
export function postgresProbe(url: string): Probe {
  const pool = new pg.Pool({
    connectionString: url,
    max: 1,
    connectionTimeoutMillis: PROBE_MS,
    query_timeout: PROBE_MS,
  });
  pool.on('error', () => undefined);
  return {
    name: 'Postgres',
    look: async () => {
      const { rows } = await pool.query<{ transaction_read_only: string }>('SHOW transaction_read_only');
      return rows[0].transaction_read_only === 'on' ? 'is read-only' : undefined;
    },
    close: () => void pool.end(),
  };
}

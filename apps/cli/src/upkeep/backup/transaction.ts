import pg from 'pg';

/** Whatever a host has set, rows are written and read in one form, and a long copy is not cut off. */
const SETTINGS = [
  "client_encoding = 'UTF8'",
  "DateStyle = 'ISO, YMD'",
  "IntervalStyle = 'postgres'",
  'extra_float_digits = 3',
  "bytea_output = 'hex'",
  'row_security = off',
  'statement_timeout = 0',
  'idle_in_transaction_session_timeout = 0',
];

/** Commits if `work` resolves. Otherwise the connection ends, and Postgres undoes it all. */
export async function inTransaction<Result>(
  url: string,
  mode: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000, keepAlive: true });
  // A lost connection also fails the statement in hand.
  await client.on('error', () => undefined).connect();
  try {
    await client.query([`BEGIN ${mode}`, ...SETTINGS.map((setting) => `SET LOCAL ${setting}`)].join('; '));
    const result = await work(client);
    await client.query('COMMIT');
    return result;
  } finally {
    await client.end();
  }
}

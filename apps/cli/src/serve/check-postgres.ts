import pg from 'pg';

const OLDEST = 15;
const FIRST_ANSWER_MS = 10_000;

/** Throws unless this Postgres answers, and can hold our data. */
export async function checkPostgres(url: string): Promise<void> {
  const client = new pg.Client({
    connectionString: url,
    connectionTimeoutMillis: FIRST_ANSWER_MS,
    query_timeout: FIRST_ANSWER_MS,
  });
  await client.on('error', () => undefined).connect();
  const { rows } = await client
    .query<{ major: number; encoding: string; dates: string }>(
      `SELECT current_setting('server_version_num')::int / 10000 AS major,
        current_setting('server_encoding') AS encoding, current_setting('DateStyle') AS dates`,
    )
    .finally(() => client.end());
  const [{ major, encoding, dates }] = rows;
  if (major < OLDEST) throw new Error(`it is Postgres ${major}, and ${OLDEST} or later is needed`);
  if (!dates.startsWith('ISO')) throw new Error(`its DateStyle is ${dates}, and only ISO can be read`);
  // SQL_ASCII keeps whatever bytes it is given.
  if (encoding !== 'UTF8' && encoding !== 'SQL_ASCII') {
    throw new Error(`its encoding is ${encoding}, and players' names need UTF8`);
  }
}

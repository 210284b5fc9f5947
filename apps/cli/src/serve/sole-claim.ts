import pg from 'pg';

/** Any number that no other program locks: "HIGH" in ASCII. */
const SOLE = 0x48494748;
/** Every server shares this one, and a restore needs it alone. */
export const IN_USE = SOLE + 1;
const RECLAIM_MS = 1000;

export interface Claim {
  /** The database is about to stop, so losing the connection is no reason to make another. */
  expectEnd: () => Promise<void>;
  release: () => Promise<void>;
}

/**
 * Claims a database for this process alone, or gives undefined if another has it.
 * The claim is a connection's, and so ends with the process however that ends.
 * `revive` is called when the database has gone, and nothing is at its address.
 */
export function claimDatabase(url: string, revive?: () => Promise<void>): Promise<Claim | undefined> {
  return hold(url, `pg_try_advisory_lock(${SOLE})`, revive);
}

/** Keeps a restore off the database, or gives undefined if one is under way. */
export function markInUse(url: string): Promise<Claim | undefined> {
  return hold(url, `pg_try_advisory_lock_shared(${IN_USE})`);
}

async function hold(url: string, attempt: string, revive?: () => Promise<void>): Promise<Claim | undefined> {
  let holder = await lock(url, attempt);
  if (!holder) return undefined;
  holder.once('end', () => (holder = undefined));

  // A restart of Postgres drops the lock.
  let trying: Promise<void> | undefined;
  const reclaiming = setInterval(() => {
    if (!holder) trying ??= reclaim().finally(() => (trying = undefined));
  }, RECLAIM_MS);
  async function reclaim(): Promise<void> {
    try {
      holder = (await lock(url, attempt))?.once('end', () => (holder = undefined));
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ECONNREFUSED') await revive?.().catch(() => undefined);
    }
  }
  async function expectEnd(): Promise<void> {
    clearInterval(reclaiming);
    await trying;
  }
  return {
    expectEnd,
    release: async () => {
      await expectEnd();
      await holder?.end();
    },
  };
}

async function lock(url: string, attempt: string): Promise<pg.Client | undefined> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  client.on('error', () => undefined);
  await client.connect();
  const { rows } = await client.query<{ held: boolean }>(`SELECT ${attempt} AS held`);
  if (rows[0].held) return client;
  await client.end();
  return undefined;
}

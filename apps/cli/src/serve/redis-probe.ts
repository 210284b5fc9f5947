import { PROBE_MS, type Probe } from '@highball/monitoring';
import { Redis } from 'ioredis';

const OLDEST = 7;
const FIRST_ANSWER_MS = 10_000;

/** Throws unless this Redis answers, and will keep the queues. */
export async function checkRedis(url: string): Promise<void> {
  const redis = await connect(url, FIRST_ANSWER_MS);
  const info = await redis.info().finally(() => redis.disconnect());
  const faults = faultsIn(info);
  if (faults.length > 0) throw new Error(faults.join('; '));
}

/** From the reply to INFO, since a hosted Redis often refuses CONFIG. */
export function faultsIn(info: string): string[] {
  const version = /^redis_version:([\d.]+)/m.exec(info)?.[1];
  const policy = /^maxmemory_policy:([\w-]+)/m.exec(info)?.[1];
  const faults = [];
  if (version && parseInt(version) < OLDEST) faults.push(`it is Redis ${version}, and ${OLDEST}.0 or later is needed`);
  if (policy && policy !== 'noeviction') {
    faults.push(`its maxmemory-policy is ${policy}, which can drop a session's job, so set that to noeviction`);
  }
  return faults;
}

/** A frozen Redis leaves its connections open, so being connected is not enough. */
export function redisProbe(url: string, isConnected: () => boolean): Probe {
  let redis: Redis | undefined;
  return {
    name: 'Redis',
    look: async () => {
      if (redis?.status !== 'ready') redis = await connect(url, PROBE_MS);
      await redis.ping();
      return isConnected() ? undefined : 'is being connected to again';
    },
    close: () => redis?.disconnect(),
  };
}

/** A connection that ends at its first trouble. */
async function connect(url: string, patienceMs: number): Promise<Redis> {
  const redis = new Redis(url, {
    lazyConnect: true,
    enableReadyCheck: false,
    retryStrategy: () => null,
    connectTimeout: patienceMs,
    socketTimeout: patienceMs,
  });
  let cause: Error | undefined;
  redis.on('error', (error: Error) => (cause ??= error));
  try {
    await redis.connect();
    await redis.ping();
  } catch (error) {
    redis.disconnect();
    if (cause?.message.startsWith('NOAUTH')) throw new Error('it wants a password', { cause: error });
    throw cause ?? error;
  }
  return redis;
}

import { randomUUID } from 'node:crypto';
import { Redis } from 'ioredis';
import { RateLimiterMemory, RateLimiterRedis } from 'rate-limiter-flexible';
import { RECONNECT_MS } from './redis-bus.js';

export interface Rate {
  readonly most: number;
  readonly seconds: number;
}

/** A Redis that takes longer is done without, so that a limit never holds up what it guards. */
const ANSWER_MS = 250;

/** What a process holds lapses this long after it dies. */
const LEASE_MS = 30_000;

/** Each key is a set of holders, scored by when they lapse. Gives 1 if the holder is now among them. */
const HOLD = `
  local now = redis.call('TIME')[1] * 1000
  redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now)
  if ARGV[2] and redis.call('ZCARD', KEYS[1]) >= tonumber(ARGV[2]) then return 0 end
  redis.call('ZADD', KEYS[1], now + ${LEASE_MS}, ARGV[1])
  return redis.call('PEXPIRE', KEYS[1], ${LEASE_MS})`;

/** Counts that all processes share through Redis. Each keeps its own as well, and goes by those while Redis is away. */
export class Tallies {
  private readonly redis?: Redis;
  private readonly own = new RateLimiterMemory({ points: 0, duration: 0 });
  private readonly shared?: RateLimiterRedis;
  private readonly holders = new Map<string, Set<string>>();
  private readonly timer?: NodeJS.Timeout;

  constructor(redisUrl: string | undefined) {
    if (!redisUrl) return;
    this.redis = new Redis(redisUrl, {
      enableOfflineQueue: false,
      enableAutoPipelining: true,
      maxRetriesPerRequest: 0,
      commandTimeout: ANSWER_MS,
      socketTimeout: 8 * ANSWER_MS,
      retryStrategy: () => RECONNECT_MS,
    });
    // The bus reports an outage.
    this.redis.on('error', () => undefined).on('ready', () => this.renew());
    this.shared = new RateLimiterRedis({ storeClient: this.redis, keyPrefix: 'highball:rate', points: 0, duration: 0 });
    this.timer = setInterval(() => this.renew(), LEASE_MS / 3).unref();
  }

  /** Counts one more. If that is too many, resolves to the milliseconds until the count starts again. */
  async count(key: string, { most, seconds }: Rate, isShared: boolean): Promise<number | undefined> {
    for (const counter of [this.own, isShared ? this.shared : undefined]) {
      const tally = await counter?.penalty(key, 1, { customDuration: seconds }).catch(() => undefined);
      if (tally && tally.consumedPoints > most) return tally.msBeforeNext;
    }
    return undefined;
  }

  /** Takes one of `most` places, and resolves to the function that gives it back. Undefined if none is free. */
  async hold(name: string, most: number): Promise<(() => void) | undefined> {
    const [key, holder] = [`highball:held:${name}`, randomUUID()];
    const holders = this.holders.get(key) ?? new Set();
    if (holders.size >= most) return undefined;
    this.holders.set(key, holders.add(holder));
    const release = (): void => {
      if (holders.delete(holder) && holders.size === 0) this.holders.delete(key);
      this.redis?.zrem(key, holder).catch(() => undefined);
    };
    const isFull = (await this.redis?.eval(HOLD, 1, key, holder, most).catch(() => undefined)) === 0;
    return isFull ? void release() : release;
  }

  close(): void {
    clearInterval(this.timer);
    this.redis?.disconnect();
  }

  private renew(): void {
    for (const [key, holders] of this.holders) {
      for (const holder of holders) this.redis?.eval(HOLD, 1, key, holder).catch(() => undefined);
    }
  }
}

import type { IncomingMessage } from 'node:http';
import { Broker } from '@highball/broker';
import { Database, type Prisma } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { Problem } from '../problem.js';
import { ApiSettings } from '../settings.js';
import { addressOf } from './addresses.js';
import type { Quota, RateLimit } from './allowances.js';

/** A refusal that says when to come back. */
export class RateLimited extends Problem {
  readonly waitSeconds: number;

  constructor({ what, most, seconds, per }: RateLimit, waitMs: number) {
    const wait = Math.max(1, Math.ceil(waitMs / 1000));
    super('rate-limited', `The limit on ${what} is ${most} in ${seconds} s for one ${per}. Try again in ${wait} s.`);
    this.waitSeconds = wait;
  }
}

/** How much of a quota an account has used. */
export interface Use {
  quota: Quota;
  count: (database: Prisma.TransactionClient) => Promise<number>;
}

/** Holds callers to their allowances. `who` is an account's id, or an address from `addressOf`. */
@Injectable()
export class Limits {
  constructor(
    private readonly broker: Broker,
    private readonly database: Database,
    private readonly settings: ApiSettings,
  ) {}

  addressOf(request: IncomingMessage): string {
    return addressOf(request, this.settings.trustProxy);
  }

  async count(limit: RateLimit, who: string, counted = limit.what): Promise<void> {
    if (!this.settings.rateLimit) return;
    const waitMs = await this.broker.tallies.count(`${counted}:${who}`, limit, limit.per !== 'socket');
    if (waitMs !== undefined) throw new RateLimited(limit, waitMs);
  }

  /** For what lasts only as long as this process does. Resolves to the function that gives it back. */
  async hold(quota: Quota, who: string): Promise<() => void> {
    if (!this.settings.rateLimit) return () => undefined;
    const release = await this.broker.tallies.hold(`${quota.what}:${who}`, quota.most);
    if (!release) throw reached(quota);
    return release;
  }

  async checkRoom(uses: Use[], database: Prisma.TransactionClient = this.database): Promise<void> {
    if (!this.settings.rateLimit) return;
    for (const { quota, count } of uses) if ((await count(database)) >= quota.most) throw reached(quota);
  }

  /** Adds to the database, unless the account has used up a quota. Its additions take turns, in whatever process. */
  add<Added>(
    account: string,
    uses: Use[],
    add: (database: Prisma.TransactionClient) => Promise<Added>,
  ): Promise<Added> {
    if (!this.settings.rateLimit) return add(this.database);
    const inTurn = async (database: Prisma.TransactionClient): Promise<Added> => {
      // Postgres ends a transaction that is left idle, so a process that freezes here soon loses the lock.
      await database.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${account}, 0))`;
      await this.checkRoom(uses, database);
      return add(database);
    };
    return this.database.$transaction(inTurn, { maxWait: 10_000, timeout: 30_000 });
  }
}

function reached({ what, most, per, wayOut }: Quota): Problem {
  return new Problem('limit-reached', `One ${per} may have at most ${most} ${what}. ${wayOut}`);
}

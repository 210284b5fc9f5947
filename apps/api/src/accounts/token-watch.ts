import { Broker } from '@highball/broker';
import { Database } from '@highball/store';
import { Injectable, Logger, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Problem } from '../problem.js';
import { judge, TOKEN_ROW, type Pass } from './pass.js';

/** Nothing announces an expiry, and the bus may lose a revocation. */
const ROUND_MS = 2000;

interface Watched {
  pass: Pass;
  onEnd: (why: Problem) => void;
}

/** Tells whatever stays open on the strength of a token, such as a socket, when that token is no longer good. */
@Injectable()
export class TokenWatch implements OnModuleInit, OnModuleDestroy {
  private readonly log = new Logger(TokenWatch.name);
  private readonly watched = new Set<Watched>();
  private timer?: NodeJS.Timeout;
  private inRound = false;

  constructor(
    private readonly database: Database,
    private readonly broker: Broker,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.broker.revocations.subscribe((account) => void this.reviewAccount(account));
    this.timer = setInterval(() => void this.round(), ROUND_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.timer);
    this.watched.clear();
  }

  /** Watches until the token ends, or the returned function is called. */
  add(pass: Pass, onEnd: Watched['onEnd']): () => void {
    const watched = { pass, onEnd };
    this.watched.add(watched);
    return () => void this.watched.delete(watched);
  }

  /** Call it when a change to an account or its tokens is committed. Resolves once this process has followed. */
  async enforce(account: string): Promise<void> {
    this.broker.revocations.announce(account);
    await this.reviewAccount(account);
  }

  private async round(): Promise<void> {
    if (this.inRound) return;
    this.inRound = true;
    await this.review([...this.watched]);
    this.inRound = false;
  }

  private reviewAccount(account: string): Promise<void> {
    return this.review([...this.watched].filter(({ pass }) => pass.player.id === account));
  }

  /** While Postgres is away nobody is turned out. The next round asks again. */
  private async review(all: Watched[]): Promise<void> {
    if (all.length === 0) return;
    try {
      const doubtful = await this.doubtfulAmong(all.map(({ pass }) => pass.id));
      if (doubtful.size === 0) return;
      const rows = await this.database.token.findMany({ where: { id: { in: [...doubtful] } }, ...TOKEN_ROW });
      const byId = new Map(rows.map((row) => [row.id, row]));
      for (const watched of all.filter(({ pass }) => doubtful.has(pass.id))) {
        const verdict = judge(byId.get(watched.pass.id));
        if (verdict instanceof Problem && this.watched.delete(watched)) watched.onEnd(verdict);
      }
    } catch (error) {
      this.log.warn(error);
    }
  }

  /** Nearly all are good nearly always, and reading thousands of their rows would hold up the thread. */
  private async doubtfulAmong(ids: string[]): Promise<Set<string>> {
    const rows = await this.database.$queryRaw<{ id: string }[]>`
      SELECT watched.id FROM unnest(${ids}::text[]) AS watched (id) WHERE NOT EXISTS (
        SELECT FROM tokens JOIN accounts ON accounts.id = account_id
        WHERE tokens.id = watched.id AND expires_at > ${new Date()}::timestamp AND suspended_at IS NULL AND NOT deleted)`;
    return new Set(rows.map(({ id }) => id));
  }
}

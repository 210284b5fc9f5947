import type { Page, Player, Suspension, SuspensionQuery } from '@highball/protocol';
import { AS_PLAYER, Database, playerOf } from '@highball/store';
import { Injectable, Logger } from '@nestjs/common';
import { TokenWatch } from '../accounts/token-watch.js';
import { toPage } from '../http/pages.js';
import { Problem, quote } from '../problem.js';

/** What administrators do. Each act is logged, by ids alone. */
@Injectable()
export class ModerationService {
  private readonly log = new Logger(ModerationService.name);

  constructor(
    private readonly database: Database,
    private readonly watch: TokenWatch,
  ) {}

  /** The session keeps its result, record and playback. */
  async removeScore(session: string, by: Player): Promise<void> {
    const count = await this.database.$executeRaw`
      WITH removed AS (DELETE FROM scores WHERE session_id = ${session} RETURNING session_id)
      UPDATE sessions SET ranked = false WHERE id IN (SELECT session_id FROM removed)`;
    if (count === 0) throw new Problem('not-found', `No leaderboard has a score of the session ${quote(session)}.`);
    this.log.log('An administrator removed a score', { administrator: by.id, session });
  }

  /** Its tokens are kept, since a guest that is reinstated has no other way back. */
  async suspend(id: string, by: Player): Promise<void> {
    if ((await this.find(id)).administrator) {
      const message = 'An administrator cannot be suspended. Run `highball admin remove` on the server first.';
      throw new Problem('is-administrator', message);
    }
    const where = { id, suspendedAt: null, deleted: false };
    await this.database.account.updateMany({ where, data: { suspendedAt: new Date() } });
    this.log.log('An administrator suspended an account', { administrator: by.id, account: id });
    await this.watch.enforce(id);
  }

  async reinstate(id: string, by: Player): Promise<void> {
    await this.find(id);
    await this.database.account.update({ where: { id }, data: { suspendedAt: null } });
    this.log.log('An administrator reinstated an account', { administrator: by.id, account: id });
  }

  async suspensions({ limit, cursor = '' }: SuspensionQuery): Promise<Page<Suspension>> {
    const rows = await this.database.account.findMany({
      where: { suspendedAt: { not: null }, id: { gt: cursor } },
      orderBy: { id: 'asc' },
      take: limit + 1,
      select: { ...AS_PLAYER.select, suspendedAt: true },
    });
    const all = rows.map((row) => ({ player: playerOf(row), suspendedAt: row.suspendedAt!.toISOString() }));
    return toPage(all, limit, ({ player }) => player.id);
  }

  private async find(id: string): Promise<{ administrator: boolean }> {
    const where = { id, deleted: false };
    const account = await this.database.account.findUnique({ where, select: { administrator: true } });
    if (!account) throw new Problem('not-found', `There is no account ${quote(id)}.`);
    return account;
  }
}

import { RULES } from '@highball/game';
import type { Leaderboard, LeaderboardQuery, Player } from '@highball/protocol';
import { Database, parOf, type Prisma } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { toPage } from '../http/pages.js';
import { ScenariosService } from '../scenarios/scenarios.service.js';
import { crewOf, ORDER, WITH_CREW } from './boards.js';

function after(cursor: string | undefined): Prisma.ScoreWhereInput {
  if (!cursor) return {};
  const [delay, id] = cursor.split('-');
  const delaySeconds = BigInt(delay);
  return { delaySeconds: { gte: delaySeconds }, NOT: { delaySeconds, id: { lte: Number(id) } } };
}

@Injectable()
export class LeaderboardsService {
  constructor(
    private readonly database: Database,
    private readonly scenarios: ScenariosService,
  ) {}

  async read(id: string, query: LeaderboardQuery, caller: Player | undefined): Promise<Leaderboard> {
    const { limit, cursor, rules = RULES } = query;
    const version = await this.scenarios.find({ id, version: query.version, caller }, { evenDeleted: true });
    const board = { versionId: version.id, seed: version.seed, rules };

    // One snapshot, so that a score that arrives meanwhile is in both the page and its ranks, or in neither.
    const { items, next } = await this.database.$transaction(
      async ({ score }) => {
        const rows = await score.findMany({
          where: { ...board, ...after(cursor) },
          orderBy: ORDER,
          take: limit + 1,
          ...WITH_CREW,
        });
        const page = toPage(rows, limit, (row) => `${row.delaySeconds}-${row.id}`);
        const best = rows.at(0)?.delaySeconds ?? 0n;
        const better = await score.count({ where: { ...board, delaySeconds: { lt: best } } });
        const asGood = await score.count({ where: { ...board, delaySeconds: { lte: best } } });
        const worse = rows.map((row) => row.delaySeconds).filter((delay) => delay > best);
        const rankOf = (delay: bigint): number => 1 + (delay === best ? better : asGood + worse.indexOf(delay));
        return { ...page, items: page.items.map((row) => ({ ...row, rank: rankOf(row.delaySeconds) })) };
      },
      { isolationLevel: 'RepeatableRead' },
    );

    const par = await parOf(this.database, board);
    return {
      version: version.version,
      seed: Number(version.seed),
      rules,
      items: items.map((row) => ({
        rank: row.rank,
        delayMinutes: row.delayMinutes,
        delaySeconds: Number(row.delaySeconds),
        par,
        session: row.sessionId,
        crew: crewOf(row),
        finishedAt: row.finishedAt.toISOString(),
      })),
      next,
    };
  }
}

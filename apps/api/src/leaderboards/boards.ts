import { RULES } from '@highball/game';
import type { Player, ScenarioSummary } from '@highball/protocol';
import { AS_PLAYER, playerOf, type Database, type Prisma } from '@highball/store';

// A board holds the scores of one version, seed and rules number. Whatever shows a place on one reads it here.

/** The one ordering of a board: least delay first, and among equals whoever finished first. */
export const ORDER: Prisma.ScoreOrderByWithRelationInput[] = [{ delaySeconds: 'asc' }, { id: 'asc' }];

export const WITH_CREW = {
  include: { crew: { select: { account: AS_PLAYER }, orderBy: [{ account: { name: 'asc' } }, { accountId: 'asc' }] } },
} satisfies Prisma.ScoreDefaultArgs;

export function crewOf({ crew }: Prisma.ScoreGetPayload<typeof WITH_CREW>): Player[] {
  return crew.map(({ account }) => playerOf(account));
}

/** The top of each version's board under today's rules, by the version's id. */
export async function bestOf(database: Database, versions: number[]): Promise<Map<number, ScenarioSummary['best']>> {
  const tops = await database.$queryRaw<{ id: number }[]>`
    SELECT top.id FROM scenario_versions AS version, LATERAL (
      SELECT id FROM scores WHERE version_id = version.id AND seed = version.seed AND rules = ${RULES}
      ORDER BY delay_seconds, id LIMIT 1
    ) AS top
    WHERE version.id = ANY(${versions}::int[])`;
  const scores = await database.score.findMany({ where: { id: { in: tops.map(({ id }) => id) } }, ...WITH_CREW });
  return new Map(
    scores.map((score) => [
      score.versionId,
      { delayMinutes: score.delayMinutes, session: score.sessionId, crew: crewOf(score) },
    ]),
  );
}

/** One more than the number of better scores, so that equal scores share a rank. */
export async function rankOf(database: Database, sessionId: string): Promise<number | null> {
  const score = await database.score.findUnique({ where: { sessionId } });
  if (!score) return null;
  const { versionId, seed, rules, delaySeconds } = score;
  return 1 + (await database.score.count({ where: { versionId, seed, rules, delaySeconds: { lt: delaySeconds } } }));
}

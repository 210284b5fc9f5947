import type { Credit, Player, ScenarioSummary } from '@highball/protocol';
import { AS_PLAYER, playerOf, type Prisma } from '@highball/store';

/** A version without its large columns, its scenario, and what that was forked from. */
export const VERSION_ROW = {
  omit: { source: true, document: true, words: true },
  include: {
    scenario: {
      include: {
        owner: AS_PLAYER,
        forkedFrom: { select: { version: true, name: true, scenario: { include: { owner: AS_PLAYER } } } },
      },
    },
  },
} as const;

export type VersionRow = Prisma.ScenarioVersionGetPayload<typeof VERSION_ROW>;

/** What others have made of a version. */
type Standing = Pick<ScenarioSummary, 'plays' | 'best' | 'par'>;

/** For one who asks by id. */
export function readableBy(caller: Player | undefined): Prisma.ScenarioWhereInput {
  return { OR: [{ visibility: { not: 'private' } }, ...(caller ? [{ ownerId: caller.id }] : [])] };
}

export function positionsOf(version: { positions: string }): ScenarioSummary['positions'] {
  return JSON.parse(version.positions) as ScenarioSummary['positions'];
}

export function summaryOf(row: VersionRow, standing: Standing, caller: Player | undefined): ScenarioSummary {
  const { scenario, version, name, description, tags, timeLimit, usualLength, suggestedSpeed, trains } = row;
  const { id, latest, visibility } = scenario;
  const owner = scenario.owner && playerOf(scenario.owner);
  return {
    ...{ id, version, latest, savedAt: row.createdAt.toISOString(), name, description, tags, owner, visibility },
    ...{ forkedFrom: creditOf(scenario, caller), seed: Number(row.seed) },
    ...{ timeLimit, usualLength, suggestedSpeed, trains, positions: positionsOf(row), ...standing },
  };
}

/** An unlisted source's id is all that guards it, so only the fork's owner, who has had it, is told. */
function creditOf({ forkedFrom, ownerId }: VersionRow['scenario'], caller: Player | undefined): Credit | null {
  if (!forkedFrom) return null;
  const { version, name, scenario: source } = forkedFrom;
  const isKnown = source.visibility === 'public' || (source.visibility === 'unlisted' && ownerId === caller?.id);
  if (!isKnown && source.ownerId !== caller?.id) return { hidden: true };
  const owner = source.owner && playerOf(source.owner);
  return { id: source.id, version, name, owner, deleted: source.deletedAt !== null };
}

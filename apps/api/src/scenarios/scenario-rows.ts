import type { Player, ScenarioSummary } from '@highball/protocol';
import { AS_PLAYER, playerOf, type Prisma } from '@highball/store';

/** A version without its two large columns, and its scenario. */
export const VERSION_ROW = {
  omit: { source: true, document: true },
  include: { scenario: { include: { owner: AS_PLAYER } } },
} as const;

export type VersionRow = Prisma.ScenarioVersionGetPayload<typeof VERSION_ROW>;

export function visibleTo(caller: Player | undefined): Prisma.ScenarioWhereInput {
  return { OR: [{ visibility: 'public' }, ...(caller ? [{ ownerId: caller.id }] : [])] };
}

export function positionsOf(version: { positions: string }): ScenarioSummary['positions'] {
  return JSON.parse(version.positions) as ScenarioSummary['positions'];
}

export function summaryOf(
  row: VersionRow,
  best: ScenarioSummary['best'] = null,
  par: ScenarioSummary['par'] = null,
): ScenarioSummary {
  const { scenario, version, name, description, timeLimit, usualLength, suggestedSpeed, trains } = row;
  const { id, visibility } = scenario;
  const owner = scenario.owner && playerOf(scenario.owner);
  return {
    ...{ id, version, name, description, owner, visibility, seed: Number(row.seed) },
    ...{ timeLimit, usualLength, suggestedSpeed, trains, positions: positionsOf(row), best, par },
  };
}

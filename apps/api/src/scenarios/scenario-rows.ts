import type { Player, ScenarioSummary } from '@highball/protocol';
import type { Prisma } from '@highball/store';
import { AS_PLAYER } from '../accounts/accounts.service.js';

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

export function summaryOf(row: VersionRow): ScenarioSummary {
  const { scenario, version, name, description, timeLimit, suggestedSpeed, trains } = row;
  const { id, owner, visibility } = scenario;
  const positions = positionsOf(row);
  const seed = Number(row.seed);
  return { id, version, name, description, owner, visibility, seed, timeLimit, suggestedSpeed, trains, positions };
}

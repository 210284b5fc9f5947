import type { ParScore, Player, Seat, SessionSummary } from '@highball/protocol';
import { AS_PLAYER, playerOf, seatsOf, type Company, type Prisma } from '@highball/store';
import { positionsOf } from '../scenarios/scenario-rows.js';

/** A session without its large columns, and the people in it. */
export const SESSION_ROW = {
  omit: { result: true, lastFrame: true },
  include: {
    host: AS_PLAYER,
    version: { select: { scenarioId: true, version: true, name: true, positions: true, large: true } },
    seats: { include: { account: AS_PLAYER }, orderBy: { seniority: 'asc' } },
    attendance: true,
  },
} as const;

export type SessionRow = Prisma.SessionGetPayload<typeof SESSION_ROW>;

export function companyOf({ hostId, seats, attendance }: SessionRow): Company {
  const now = new Date();
  const present = attendance.filter(({ presentUntil }) => presentUntil > now).map(({ accountId }) => accountId);
  return { hostId, seats, present };
}

export function seatsIn(row: SessionRow): Seat[] {
  return seatsOf(companyOf(row), positionsOf(row.version));
}

export function isSeated({ seats }: SessionRow, player: Player | undefined): boolean {
  return seats.some(({ accountId }) => accountId === player?.id);
}

export function isHostOrSeated(row: SessionRow, player: Player | undefined): boolean {
  return player?.id === row.hostId || isSeated(row, player);
}

export function isOver({ status }: Pick<SessionRow, 'status'>): boolean {
  return status === 'finished' || status === 'abandoned';
}

export function summaryOf(row: SessionRow, par: ParScore | null): SessionSummary {
  const { id, vacant, t, speed, bellSpeed, ranked, unattended, visibility } = row;
  return {
    id,
    scenario: row.version.scenarioId,
    scenarioName: row.version.name,
    version: row.version.version,
    host: playerOf(row.host),
    status: row.status === 'running' && vacant ? 'paused' : row.status,
    failed: row.failed,
    ...{ vacant, t, speed, bellSpeed, seed: Number(row.seed), ranked, unattended, seats: row.seating, visibility },
    positions: seatsIn(row),
    delayMinutes: row.delayMinutes,
    par,
    createdAt: row.createdAt.toISOString(),
  };
}

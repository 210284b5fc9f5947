import type { Player, Result, Session, SessionSummary } from '@highball/protocol';
import type { Prisma } from '@highball/store';
import { AS_PLAYER } from '../accounts/accounts.service.js';
import { positionsOf } from '../scenarios/scenario-rows.js';

/** A session without its large columns, and the people in it. */
export const SESSION_ROW = {
  omit: { result: true, lastFrame: true },
  include: {
    host: AS_PLAYER,
    version: { select: { scenarioId: true, version: true, positions: true } },
    seats: { include: { account: AS_PLAYER }, orderBy: { seniority: 'asc' } },
    attendance: true,
  },
} as const;

export type SessionRow = Prisma.SessionGetPayload<typeof SESSION_ROW>;

export function isPresent(row: Pick<SessionRow, 'attendance'>, player: string): boolean {
  return row.attendance.some(({ accountId, presentUntil }) => accountId === player && presentUntil > new Date());
}

export function isOver({ status }: Pick<SessionRow, 'status'>): boolean {
  return status === 'finished' || status === 'abandoned';
}

/** The `status` that clients see, as a query. A session that is vacant is paused, whatever its host has asked for. */
export function withStatus(status: SessionSummary['status']): Prisma.SessionWhereInput {
  if (status === 'running') return { status, vacant: false };
  return status === 'paused' ? { OR: [{ status }, { status: 'running', vacant: true }] } : { status };
}

export function summaryOf(row: SessionRow): SessionSummary {
  const { id, host, vacant, t, speed, ranked, unattended, visibility } = row;
  return {
    id,
    scenario: row.version.scenarioId,
    version: row.version.version,
    host,
    status: row.status === 'running' && vacant ? 'paused' : row.status,
    ...{ vacant, t, speed, seed: Number(row.seed), ranked, unattended, seats: row.seating, visibility },
    positions: positionsOf(row.version).map((position) => {
      const player = row.seats.find((seat) => seat.position === position.id)?.account ?? null;
      return { ...position, player, present: player !== null && isPresent(row, player.id) };
    }),
    createdAt: row.createdAt.toISOString(),
  };
}

export function detailOf(row: SessionRow, result: Result | null, caller: Player | undefined): Session {
  return { ...summaryOf(row), result, invitation: caller?.id === row.hostId ? row.invitation : undefined };
}

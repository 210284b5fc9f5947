import type { Session } from '@highball/protocol';
import { Database } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { Problem, quote } from '../problem.js';
import { positionsOf } from '../scenarios/scenario-rows.js';
import { Admission } from './admission.js';
import { Presence } from './presence.js';
import { checkHost, checkOpen, isInvitation } from './rights.js';
import { isHostOrSeated, type SessionRow } from './session-rows.js';
import { SessionsService } from './sessions.service.js';
import type { PlayerVisit } from './visit.js';

@Injectable()
export class PositionsService {
  constructor(
    private readonly database: Database,
    private readonly admission: Admission,
    private readonly presence: Presence,
    private readonly sessions: SessionsService,
  ) {}

  async take(visit: PlayerVisit, position: string): Promise<Session> {
    const { caller } = visit;
    const row = await this.admitTo(visit, position);
    if (row.seating === 'invited' && !isHostOrSeated(row, caller) && !isInvitation(row, visit.invitation)) {
      const message = visit.invitation
        ? "That is not this session's invitation."
        : "Taking a position needs the host's invitation.";
      throw new Problem('not-invited', message);
    }
    await this.seat(row.id, position, caller.id);
    return this.sessions.afterChange(row.id, caller);
  }

  async seatRelief(visit: PlayerVisit, position: string): Promise<Session> {
    const row = await this.admitTo(visit, position);
    checkHost(row, visit.caller, 'seat the relief dispatcher');
    await this.seat(row.id, position, null);
    return this.sessions.afterChange(row.id, visit.caller);
  }

  async leave(visit: PlayerVisit, position: string): Promise<Session> {
    const { caller } = visit;
    const row = await this.admitTo(visit, position);
    const seat = row.seats.find((taken) => taken.position === position);
    if (seat) {
      if (seat.accountId !== caller.id) checkHost(row, caller, 'free a position that another holds');
      await this.database.seat.deleteMany({ where: { sessionId: row.id, position, accountId: seat.accountId } });
    }
    return this.sessions.afterChange(row.id, caller);
  }

  /** No account is the relief. Of two who reach for a position together, the primary key picks one. */
  private async seat(session: string, position: string, account: string | null): Promise<void> {
    const [{ holder }] = await this.database.$queryRaw<[{ holder: string | null }]>`
      WITH seated AS (
        INSERT INTO seats (session_id, position, account_id) VALUES (${session}, ${position}, ${account})
        ON CONFLICT (session_id, position) DO UPDATE SET account_id = seats.account_id
        RETURNING session_id, account_id
      ), attending AS (
        INSERT INTO attendance (session_id, account_id, present_until)
        SELECT session_id, account_id, ${this.presence.graceEnd()} FROM seated WHERE account_id = ${account}
        ON CONFLICT DO NOTHING
      )
      SELECT account_id AS holder FROM seated`;
    if (holder === account) return;
    const who = holder === null ? 'The relief dispatcher' : account === null ? 'A player' : 'Another player';
    throw new Problem('position-taken', `${who} has the position ${quote(position)}. The host can free it.`);
  }

  private async admitTo(visit: PlayerVisit, position: string): Promise<SessionRow> {
    const row = await this.admission.admit(visit);
    const ids = positionsOf(row.version).map(({ id }) => id);
    if (!ids.includes(position)) {
      throw new Problem('not-found', `There is no position ${quote(position)}. There are: ${ids.join(', ')}.`);
    }
    checkOpen(row);
    return row;
  }
}

import { isText } from '@highball/protocol';
import { Database } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { Problem, quote } from '../problem.js';
import { Presence } from './presence.js';
import { isInvitation } from './rights.js';
import { isOver, SESSION_ROW, type SessionRow } from './session-rows.js';
import type { Visit } from './visit.js';
import { WorkerLink } from './worker-link.js';

/** The one door to a session: it decides who may see it, and takes each player's visit as a sign of life. */
@Injectable()
export class Admission {
  constructor(
    private readonly database: Database,
    private readonly presence: Presence,
    private readonly link: WorkerLink,
  ) {}

  async admit({ session, caller, invitation }: Visit, deadline = this.link.deadline()): Promise<SessionRow> {
    const row = isText(session) ? await this.load(session) : null;
    const attendance = row?.attendance.find(({ accountId }) => accountId === caller?.id);
    if (!row || (row.visibility === 'private' && !attendance && !isInvitation(row, invitation))) {
      throw new Problem(
        'not-found',
        `There is no session ${quote(session)}, or it is private and needs its invitation.`,
      );
    }
    if (!attendance || isOver(row)) return row;

    const wasAway = attendance.presentUntil <= new Date();
    await this.presence.renew(attendance);
    if (!wasAway) return row;
    await this.link.sync(session, deadline);
    return (await this.load(session)) ?? row;
  }

  private load(id: string): Promise<SessionRow | null> {
    return this.database.session.findUnique({ where: { id }, ...SESSION_ROW });
  }
}

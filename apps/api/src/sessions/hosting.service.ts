import type { Session, SessionPatch, SessionStatus } from '@highball/protocol';
import { Database, type Prisma } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { Problem } from '../problem.js';
import { Admission } from './admission.js';
import { checkHost, gameOver, notStarted } from './rights.js';
import { isOver } from './session-rows.js';
import { SessionsService } from './sessions.service.js';
import type { PlayerVisit } from './visit.js';

const UNDER_WAY: SessionStatus[] = ['running', 'paused'];
const OPEN: SessionStatus[] = ['lobby', ...UNDER_WAY];

/** What the host may ask for. Each is written to the session's row, where it holds even if no worker is up. */
@Injectable()
export class HostingService {
  constructor(
    private readonly database: Database,
    private readonly admission: Admission,
    private readonly sessions: SessionsService,
  ) {}

  start(visit: PlayerVisit): Promise<Session> {
    return this.order(visit, 'start the session', ['lobby'], { status: 'running' });
  }

  pause(visit: PlayerVisit): Promise<Session> {
    return this.order(visit, 'pause the session', UNDER_WAY, { status: 'paused' });
  }

  resume(visit: PlayerVisit): Promise<Session> {
    return this.order(visit, 'resume the session', UNDER_WAY, { status: 'running' });
  }

  setSpeeds(visit: PlayerVisit, speeds: SessionPatch): Promise<Session> {
    return this.order(visit, 'change the speed', OPEN, speeds);
  }

  end(visit: PlayerVisit): Promise<Session> {
    return this.order(visit, 'end the session', OPEN, { status: 'abandoned', ranked: false });
  }

  private async order(
    visit: PlayerVisit,
    toDo: string,
    from: SessionStatus[],
    data: Prisma.SessionUpdateManyMutationInput,
  ): Promise<Session> {
    const row = await this.admission.admit(visit);
    checkHost(row, visit.caller, toDo);
    const { id } = row;
    const { count } = await this.database.session.updateMany({ where: { id, status: { in: from } }, data });
    if (count > 0) return this.sessions.afterChange(id, visit.caller);

    const now = await this.database.session.findUniqueOrThrow({ where: { id }, select: { status: true } });
    if (isOver(now)) throw gameOver();
    if (from.includes('lobby')) throw new Problem('already-started', 'The session has been started already.');
    throw notStarted();
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { Broker, PATIENCE_MS, type Answers, type Question } from '@highball/broker';
import { Batch, Database } from '@highball/store';
import { Injectable, Logger } from '@nestjs/common';

const FIRST_RETRY_MS = 20;
const LAST_RETRY_MS = 100;
const TIME_PATIENCE_MS = 500;
const LOOKUP_PATIENCE_MS = 200;

/** The attempts after which it looks whether the session is closed, and queues it if not. */
const NUDGES = [0, 2, 6, 12];

/** The api's line to whichever worker has a session. */
@Injectable()
export class WorkerLink {
  private readonly log = new Logger(WorkerLink.name);
  // After a fault, hundreds of sessions are asked for at once, and must not crowd out their own takeovers.
  private readonly areOpen = new Batch((ids: string[]) => this.openAmong(ids));
  private readonly queueing = new Batch((ids: string[]) => this.broker.sessions.add([...new Set(ids)]).then(() => ids));
  private readonly areWaiting = new Batch(async (ids: string[]) => {
    const waiting = await this.broker.sessions.waitingIds();
    return ids.map((id) => waiting.has(id));
  });

  constructor(
    private readonly database: Database,
    private readonly broker: Broker,
  ) {}

  deadline(): number {
    return performance.now() + PATIENCE_MS;
  }

  /**
   * Queues the session if no worker has it. A question that may have been heard is never put again:
   * a command could be refused the first time and taken the second, and its sender told only of the first.
   */
  async ask<Asked extends Question>(
    session: string,
    question: Asked,
    deadline: number,
  ): Promise<Answers[Asked['type']] | 'closed' | 'unreachable'> {
    for (let attempt = 0; performance.now() < deadline; attempt++) {
      const answer = await this.broker.questions.ask(session, question, deadline - performance.now());
      // A frozen worker stays subscribed, even to a session that has since ended or has lost its job.
      if (answer === 'silence') return (await promptly(this.queueIfOpen(session), true)) ? 'unreachable' : 'closed';
      if (answer !== 'nobody') return answer;
      if (NUDGES.includes(attempt) && !(await this.queueIfOpen(session))) return 'closed';
      const pause = Math.min(FIRST_RETRY_MS * 2 ** attempt, LAST_RETRY_MS);
      await sleep(Math.min(pause, Math.max(0, deadline - performance.now())));
    }
    return 'unreachable';
  }

  /** Whether its job is in the queue, for want of a worker with room. False if the queue cannot say. */
  async isWaiting(session: string): Promise<boolean> {
    return this.broker.isUp() && promptly(this.areWaiting.add(session), false);
  }

  /** Waits for the game to follow what was just written. If no worker answers, the next will read it anyway. */
  async sync(session: string, deadline = this.deadline()): Promise<void> {
    await this.ask(session, { type: 'sync' }, deadline);
  }

  /** A running game's time, which is newer than the last that it saved. */
  async timeOf(session: string): Promise<number | undefined> {
    const answer = await this.broker.questions.ask(session, { type: 'time' }, TIME_PATIENCE_MS);
    return typeof answer === 'string' ? undefined : answer.t;
  }

  private async queueIfOpen(session: string): Promise<boolean> {
    if (!(await this.areOpen.add(session))) return false;
    // Not awaited, since BullMQ waits for as long as Redis is away.
    if (this.broker.isUp()) this.queueing.add(session).catch((error: unknown) => this.log.warn(error));
    return true;
  }

  private async openAmong(ids: string[]): Promise<boolean[]> {
    const rows = await this.database.$queryRaw<{ id: string }[]>`
      SELECT id FROM sessions WHERE id = ANY(${ids}::text[]) AND closed_at IS NULL`;
    const open = new Set(rows.map(({ id }) => id));
    return ids.map((id) => open.has(id));
  }
}

/** Gives `otherwise` if the lookup fails or is slow. */
function promptly(lookup: Promise<boolean>, otherwise: boolean): Promise<boolean> {
  return Promise.race([lookup.catch(() => otherwise), sleep(LOOKUP_PATIENCE_MS, otherwise, { ref: false })]);
}

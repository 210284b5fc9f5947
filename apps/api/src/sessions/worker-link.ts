import { setTimeout as sleep } from 'node:timers/promises';
import { Broker, PATIENCE_MS, type Answers, type Question } from '@highball/broker';
import { Database } from '@highball/store';
import { Injectable, Logger } from '@nestjs/common';

const FIRST_RETRY_MS = 20;
const LAST_RETRY_MS = 100;
const TIME_PATIENCE_MS = 500;
const QUEUE_PATIENCE_MS = 200;

/** The attempts after which it looks whether the session is closed, and queues it if not. */
const NUDGES = [0, 2, 6, 12];

/** The api's line to whichever worker has a session. */
@Injectable()
export class WorkerLink {
  private readonly log = new Logger(WorkerLink.name);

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
      if (answer === 'silence') break;
      if (answer !== 'nobody') return answer;
      if (NUDGES.includes(attempt) && !(await this.queueIfOpen(session))) return 'closed';
      const pause = Math.min(FIRST_RETRY_MS * 2 ** attempt, LAST_RETRY_MS);
      await sleep(Math.min(pause, Math.max(0, deadline - performance.now())));
    }
    return 'unreachable';
  }

  /** Whether its job is in the queue, for want of a worker with room. False if the queue cannot say. */
  async isWaiting(session: string): Promise<boolean> {
    if (!this.broker.isUp()) return false;
    const unsaid = sleep(QUEUE_PATIENCE_MS, false, { ref: false });
    return Promise.race([this.broker.sessions.isWaiting(session).catch(() => false), unsaid]);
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
    if ((await this.database.session.count({ where: { id: session, closedAt: null } })) === 0) return false;
    // Not awaited, since BullMQ waits for as long as Redis is away.
    if (this.broker.isUp()) this.broker.sessions.add([session]).catch((error: unknown) => this.log.warn(error));
    return true;
  }
}

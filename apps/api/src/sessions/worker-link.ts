import { setTimeout as sleep } from 'node:timers/promises';
import { Broker, type Answers, type Question } from '@highball/broker';
import { Database } from '@highball/store';
import { Injectable, Logger } from '@nestjs/common';

/** Leaves room to answer within two seconds. */
const PATIENCE_MS = 1500;
const FIRST_RETRY_MS = 20;
const LAST_RETRY_MS = 200;
const TIME_PATIENCE_MS = 500;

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
    for (let pause = FIRST_RETRY_MS; performance.now() < deadline; pause = Math.min(pause * 2, LAST_RETRY_MS)) {
      const answer = await this.broker.questions.ask(session, question, deadline - performance.now());
      if (answer === 'silence') break;
      if (answer !== 'nobody') return answer;
      if ((await this.database.session.count({ where: { id: session, closedAt: null } })) === 0) return 'closed';
      // Not awaited, since BullMQ waits for as long as Redis is away.
      if (this.broker.isUp()) this.broker.sessions.add([session]).catch((error: unknown) => this.log.warn(error));
      await sleep(Math.min(pause, Math.max(0, deadline - performance.now())));
    }
    return 'unreachable';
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
}

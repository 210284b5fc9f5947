import { Broker, PATIENCE_MS, type Answers, type Outcome, type Question } from '@highball/broker';
import { Metrics } from '@highball/monitoring';
import { Injectable, Logger } from '@nestjs/common';
import type { LiveSession } from './session/live-session.js';
import { nextSlice } from './session/slices.js';
import { OrdersReader } from './storage/orders.js';
import { Ticker } from './ticker.js';

/** Orders are announced over the bus, which may lose them, and nothing announces that a player has gone. */
const REREAD_MS = 1000;

const TRY_DOORS_MS = 250;

/** A session on this thread, or on another. */
export type DrivenSession = Pick<LiveSession, 'lag' | 'run' | 'wake' | 'follow' | 'setCutOff' | 'answer' | 'handOver'>;

/** The sessions that this worker has, and the one timer that drives them. */
@Injectable()
export class LiveSessions {
  private readonly log = new Logger(LiveSessions.name);
  private readonly sessions = new Map<string, DrivenSession>();
  private readonly ticker = new Ticker(() => this.tick());
  private readonly chores = [
    { everyMs: REREAD_MS, at: 0, run: () => Promise.all([...this.sessions].map((each) => this.reread(...each))) },
    { everyMs: TRY_DOORS_MS, at: 0, run: () => this.tryDoors() },
  ];
  private isCutOff = false;

  constructor(
    private readonly broker: Broker,
    private readonly orders: OrdersReader,
    private readonly metrics: Metrics,
  ) {
    broker.frames.onGap(() => this.setCutOff(this.isCutOff));
  }

  /** Drives a session until it leaves, and hears its questions even while it opens. `leave` has it handed over. */
  async drive(id: string, opening: Promise<DrivenSession>, leave: AbortSignal): Promise<Outcome> {
    const opened = opening.catch(() => undefined);
    const unsubscribe = await this.broker.questions.answer(id, (question) => this.answer(id, opened, question));
    try {
      const session = await opening;
      // Games that are told to leave together are saved one by one, and play on until then.
      const handOver = (): void => void nextSlice().then(() => session.handOver());
      this.metrics.liveSessions.set(this.sessions.set(id, session).size);
      if (this.isCutOff) session.setCutOff(true);
      if (leave.aborted) session.handOver();
      leave.addEventListener('abort', handOver);
      return await session.run();
    } finally {
      this.sessions.delete(id);
      this.metrics.liveSessions.set(this.sessions.size);
      unsubscribe();
    }
  }

  stop(): void {
    this.ticker.stop();
  }

  private tick(): void {
    let lag = 0;
    for (const session of this.sessions.values()) {
      lag = Math.max(lag, session.lag);
      session.wake();
    }
    if (this.sessions.size > 0) this.metrics.clockLag.observe(lag);
    for (const chore of this.chores) {
      if (performance.now() < chore.at) continue;
      chore.at = Infinity;
      chore
        .run()
        .catch((error: unknown) => this.log.warn(error))
        .finally(() => (chore.at = performance.now() + chore.everyMs));
    }
  }

  private async tryDoors(): Promise<void> {
    const isCutOff = !(await this.broker.doors.anyOpen());
    if (isCutOff !== this.isCutOff) this.setCutOff(isCutOff);
  }

  private setCutOff(isCutOff: boolean): void {
    this.isCutOff = isCutOff;
    for (const session of this.sessions.values()) session.setCutOff(isCutOff);
  }

  private async answer(
    id: string,
    opened: Promise<DrivenSession | undefined>,
    question: Question,
  ): Promise<Answers[keyof Answers] | undefined> {
    const askedAt = performance.now();
    const session = await opened;
    if (!session || performance.now() - askedAt > PATIENCE_MS) return undefined;
    if (question.type === 'sync') {
      try {
        await this.reread(id, session);
      } catch {
        return undefined;
      }
    }
    return session.answer(question);
  }

  private async reread(id: string, session: DrivenSession): Promise<void> {
    session.follow(await this.orders.read(id));
  }
}

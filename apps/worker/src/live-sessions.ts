import { Broker, encodeFrame, type Answers, type Outcome, type Question } from '@highball/broker';
import { Injectable, Logger } from '@nestjs/common';
import { ReliefThreads } from './relief-threads.js';
import { LiveSession } from './session/live-session.js';
import { Logbook } from './session/logbook.js';
import { WorkerSettings } from './settings.js';
import { Journal } from './storage/journal.js';
import { OrdersReader, type Orders } from './storage/orders.js';
import type { TakenSession } from './storage/takeovers.js';

/** At 600× a tick is 30 game seconds, half of what the horizon allows. */
const TICK_MS = 50;

/** Orders are announced over the bus, which may lose them, and nothing announces that a player has gone. */
const REREAD_MS = 1000;

/** The sessions that this worker has, and the one timer that drives them. */
@Injectable()
export class LiveSessions {
  private readonly log = new Logger(LiveSessions.name);
  private readonly sessions = new Set<LiveSession>();
  private readonly timer = setInterval(() => this.tick(), TICK_MS).unref();
  private rereadAt = 0;
  private leaving = false;

  constructor(
    private readonly broker: Broker,
    private readonly settings: WorkerSettings,
    private readonly journal: Journal,
    private readonly orders: OrdersReader,
    private readonly reliefs: ReliefThreads,
  ) {}

  async run(taken: TakenSession): Promise<Outcome> {
    const orders = await this.orders.read(taken.id);
    if (!orders) return 'done';
    try {
      return await this.drive(taken, orders);
    } catch (error) {
      // The journal does not throw, so this is the game's own fault, and would happen again on any worker.
      this.log.error(error, { session: taken.id });
      if (await this.journal.close(taken)) {
        this.broker.frames.publish(taken.id, encodeFrame(-1, { event: 'ended', data: { result: null, par: null } }));
      }
      return 'done';
    }
  }

  handOver(): void {
    this.leaving = true;
    for (const session of this.sessions) session.handOver();
  }

  stop(): void {
    clearInterval(this.timer);
    this.reliefs.close();
  }

  private async drive(taken: TakenSession, orders: Orders): Promise<Outcome> {
    const report = (error: unknown): void => this.log.error(error, { session: taken.id });
    const session = new LiveSession(taken, new Logbook(taken, report), orders, {
      journal: this.journal,
      graceMs: this.settings.graceMs,
      publish: (frame) => this.broker.frames.publish(taken.id, frame),
      engage: () => this.reliefs.engage(taken.versionId),
      report,
    });
    const unsubscribe = await this.broker.questions.answer(taken.id, (question) => this.answer(session, question));
    this.sessions.add(session);
    try {
      if (this.leaving) session.handOver();
      return await session.run();
    } finally {
      this.sessions.delete(session);
      unsubscribe();
    }
  }

  private tick(): void {
    for (const session of this.sessions) session.wake();
    if (performance.now() < this.rereadAt) return;
    this.rereadAt = Infinity;
    Promise.all([...this.sessions].map((session) => this.reread(session)))
      .catch((error: unknown) => this.log.warn(error))
      .finally(() => (this.rereadAt = performance.now() + REREAD_MS));
  }

  private async answer(session: LiveSession, question: Question): Promise<Answers[keyof Answers] | undefined> {
    if (question.type === 'sync') {
      try {
        await this.reread(session);
      } catch {
        return undefined;
      }
    }
    return session.answer(question);
  }

  private async reread(session: LiveSession): Promise<void> {
    session.follow(await this.orders.read(session.id));
  }
}

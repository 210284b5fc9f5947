import type { MessagePort } from 'node:worker_threads';
import type { Answers, Outcome, Question } from '@highball/broker';
import type { BirpcReturn } from 'birpc';
import type { DrivenSession } from '../live-sessions.js';
import type { RemoteRelief } from '../relief-threads.js';
import type { Surroundings } from '../session/live-session.js';
import type { Orders } from '../storage/orders.js';
import { connect, unheeded, type SessionCalls, type WorkerCalls } from './calls.js';

/** A session whose thread is too busy to save it by then is let go as it is. Its successor runs to the horizon. */
const PARTING_MS = 2000;

/** Stands in, on the worker's own thread, for a session that runs on another. */
export class RemoteSession implements DrivenSession {
  lag = 0;
  private readonly thread: BirpcReturn<SessionCalls, WorkerCalls>;
  private readonly outcome: Promise<Outcome>;
  private end!: (outcome: Outcome | Promise<never>) => void;
  private readonly reliefs = new Map<number, { relief: RemoteRelief; thinking: Promise<unknown> }>();
  private isWaking = false;
  private parting?: NodeJS.Timeout;

  constructor(port: MessagePort, around: Surroundings, onLeaving: () => void) {
    const { journal, publish, report, engage } = around;
    const ask = <Answer>(number: number, think: (relief: RemoteRelief) => Promise<Answer>): Promise<Answer> => {
      const relief = this.reliefs.get(number)?.relief ?? engage();
      const thinking = think(relief);
      this.reliefs.set(number, { relief, thinking });
      return thinking;
    };
    this.thread = connect<SessionCalls, WorkerCalls>(port, {
      commit: (progress) => journal.commit(progress),
      confirm: (tenure) => journal.confirm(tenure),
      close: (closing) => journal.close(closing),
      publish,
      report,
      startRelief: (number, view, t) => ask(number, (relief) => relief.start(view, t)),
      turnRelief: (number, t, changes) => ask(number, (relief) => relief.turn(t, changes)),
      dropRelief: (number) => this.dropRelief(number),
    });
    this.outcome = new Promise<Outcome>((resolve) => (this.end = resolve)).finally(() => {
      clearTimeout(this.parting);
      this.thread.$close();
      port.close();
      for (const number of this.reliefs.keys()) this.dropRelief(number);
      onLeaving();
    });
    unheeded(this.outcome);
  }

  run(): Promise<Outcome> {
    this.thread.run().then(this.end, (error: Error) => this.fail(error));
    return this.outcome;
  }

  /** Ticks are not queued behind a thread that is busy. */
  wake(): void {
    if (this.isWaking) return;
    this.isWaking = true;
    unheeded(this.thread.wake().then((lag) => ([this.lag, this.isWaking] = [lag, false])));
  }

  follow(orders: Orders | undefined): void {
    unheeded(this.thread.follow(orders));
  }

  setCutOff(isCutOff: boolean): void {
    unheeded(this.thread.setCutOff(isCutOff));
  }

  answer(question: Question): Promise<Answers[keyof Answers] | undefined> {
    return this.thread.answer(question, Date.now()).catch(() => undefined);
  }

  handOver(): void {
    unheeded(this.thread.handOver());
    this.parting ??= setTimeout(() => this.letGo(), PARTING_MS).unref();
  }

  letGo(): void {
    this.end('hand-over');
  }

  fail(error: Error): void {
    const failure = Promise.reject(error);
    unheeded(failure);
    this.end(failure);
  }

  private dropRelief(number: number): void {
    const engaged = this.reliefs.get(number);
    this.reliefs.delete(number);
    if (engaged) unheeded(engaged.thinking.finally(() => engaged.relief.drop()));
  }
}

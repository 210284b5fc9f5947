import type { MessagePort } from 'node:worker_threads';
import type { Answers, Frame, Outcome, Question } from '@highball/broker';
import type { Changes, View } from '@highball/protocol';
import type { Seconds } from '@highball/scenario';
import type { Turn } from '@highball/threads';
import { createBirpc, type BirpcReturn } from 'birpc';
import type { Surroundings } from '../session/live-session.js';
import type { Orders } from '../storage/orders.js';
import type { TakenSession } from '../storage/takeovers.js';

/** What a thread is sent for each session. All that follows goes through `port`. */
export interface Opening {
  port: MessagePort;
  document: string;
  taken: TakenSession;
  orders: Orders;
  graceMs: number;
}

/** What the worker asks of a session on a thread. */
export interface SessionCalls {
  run(): Promise<Outcome>;
  /** Resolves to its lag. */
  wake(): Promise<number>;
  follow(orders: Orders | undefined): Promise<void>;
  setCutOff(isCutOff: boolean): Promise<void>;
  /** `askedAt` is by the wall clock. */
  answer(question: Question, askedAt: number): Promise<Answers[keyof Answers] | undefined>;
  handOver(): Promise<void>;
}

/** What the session asks of the worker. It numbers its reliefs. */
export type WorkerCalls = Surroundings['journal'] & {
  publish(frame: Frame): void;
  report(error: unknown): void;
  startRelief(relief: number, view: View, t: Seconds): Promise<Turn>;
  turnRelief(relief: number, t: Seconds, changes: readonly Changes[]): Promise<Turn | undefined>;
  dropRelief(relief: number): void;
};

/** Answers the other end's calls with `own`, and gives the means to call it. */
export function connect<Theirs extends object, Own extends object>(
  port: MessagePort,
  own: Own,
): BirpcReturn<Theirs, Own> {
  return createBirpc<Theirs, Own>(own, {
    post: (message) => port.postMessage(message),
    on: (listener) => void port.on('message', listener),
    timeout: -1,
  });
}

/** For a call whose only failure is that the session has gone, which `run` reports. */
export function unheeded(call: Promise<unknown>): void {
  call.catch(() => undefined);
}

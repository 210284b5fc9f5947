import { randomUUID } from 'node:crypto';
import type { CommandRequest, ProblemCode } from '@highball/protocol';
import type { Bus, Unsubscribe } from './bus.js';
import type { Frame } from './frames.js';

/** What the api may ask of the worker that has a session. */
export type Question =
  | ({ type: 'command'; player: string } & CommandRequest)
  /** The frames after `since`, or else a snapshot. */
  | { type: 'catch-up'; since?: number }
  /** The session's row or seats have changed. Answered once the game has followed. */
  | { type: 'sync' }
  | { type: 'time' };

export type Verdict = { t: number } | { code: ProblemCode; message: string };

export interface Answers {
  command: Verdict;
  'catch-up': { frames: Frame[] };
  sync: { t: number };
  time: { t: number };
}

/** Nobody waits longer for an answer. That leaves the api room to give its own within two seconds. */
export const PATIENCE_MS = 1500;

/** `nobody`: no worker acted on the question. `silence`: one may have. */
export type NoAnswer = 'nobody' | 'silence';

type Answer = Answers[keyof Answers] | 'nobody';

/** Questions and their answers, over the bus. */
export class Questions {
  private readonly address = `highball:answers:${randomUUID()}`;
  private readonly open = new Map<number, (answer: Answer | NoAnswer) => void>();
  private asked = 0;

  constructor(private readonly bus: Bus) {}

  async listenForAnswers(): Promise<void> {
    await this.bus.subscribe(this.address, (message) => {
      const { number, answer } = JSON.parse(message) as { number: number; answer: Answer };
      this.open.get(number)?.(answer);
    });
  }

  ask<Asked extends Question>(
    session: string,
    question: Asked,
    timeoutMs: number,
  ): Promise<Answers[Asked['type']] | NoAnswer> {
    const number = ++this.asked;
    return new Promise((resolve) => {
      const settle = (answer: Answer | NoAnswer): void => {
        clearTimeout(timer);
        this.open.delete(number);
        resolve(answer as Answers[Asked['type']] | NoAnswer);
      };
      const timer = setTimeout(settle, timeoutMs, 'silence');
      this.open.set(number, settle);
      void this.bus
        .publish(channelOf(session), JSON.stringify({ from: this.address, number, question }))
        .then((heard) => heard || settle('nobody'));
    });
  }

  /** `respond` gives undefined when the session has left this worker. */
  answer(
    session: string,
    respond: (question: Question) => Promise<Answers[keyof Answers] | undefined>,
  ): Promise<Unsubscribe> {
    return this.bus.subscribe(channelOf(session), (message) => {
      const { from, number, question } = JSON.parse(message) as { from: string; number: number; question: Question };
      void respond(question).then((answer) =>
        this.bus.publish(from, JSON.stringify({ number, answer: answer ?? 'nobody' })),
      );
    });
  }
}

function channelOf(session: string): string {
  return `highball:questions:${session}`;
}

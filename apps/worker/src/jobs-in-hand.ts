import { setTimeout as sleep } from 'node:timers/promises';
import { Broker, type Outcome } from '@highball/broker';
import { Injectable } from '@nestjs/common';
import pLimit from 'p-limit';

/** Sessions that are between workers at a time. The rest play on meanwhile. */
const MOVING = 6;
/** How long a session's successor is waited for, before the next is let go all the same. */
const SUCCESSOR_MS = 500;
/** A worker that has been stopping for this long lets all the rest go together. */
const PACED_MS = 6000;

export interface Job {
  readonly id: string;
  /** Aborted to have the session handed over. */
  readonly leave: AbortController;
  /** A large one takes too long to open for it to be moved without need. */
  state: 'opening' | 'movable' | 'large';
}

/** The sessions' jobs that this worker has, and their orderly departure. */
@Injectable()
export class JobsInHand {
  private readonly ends = new Map<Job, Promise<Outcome>>();

  constructor(private readonly broker: Broker) {}

  get all(): Job[] {
    return [...this.ends.keys()];
  }

  hold(job: Job, running: Promise<Outcome>): Promise<Outcome> {
    const end = running.finally(() => this.ends.delete(job));
    this.ends.set(job, end);
    return end;
  }

  /** Lets sessions go no faster than other workers take them up, so that none stands long in the queue. */
  async release(jobs: Job[]): Promise<void> {
    const hurryAt = performance.now() + PACED_MS;
    const inTurn = pLimit(MOVING);
    const letGo = async (job: Job): Promise<void> => {
      const hasRoom = this.broker.loads.ofOthers().some(({ sessions, capacity }) => sessions < capacity);
      if (hasRoom && job.state === 'movable' && performance.now() < hurryAt) await this.seeOff(job);
      else job.leave.abort();
    };
    await Promise.all(jobs.map((job) => inTurn(letGo, job)));
  }

  private async seeOff(job: Job): Promise<void> {
    let arrive = (): void => undefined;
    const arrived = new Promise<void>((resolve) => (arrive = resolve));
    const subscribed = this.broker.frames.subscribe(job.id, ({ event }) => event === 'snapshot' && arrive());
    job.leave.abort();
    const outcome = await this.ends.get(job)?.catch(() => undefined);
    if (outcome === 'hand-over') await Promise.race([arrived, sleep(SUCCESSOR_MS, undefined, { ref: false })]);
    void subscribed.then((unsubscribe) => unsubscribe());
  }
}

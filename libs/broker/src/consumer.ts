import { WaitingError, Worker, type IQueueBackend, type Job } from 'bullmq';
import { briefly } from './closing.js';
import type { Backend } from './job-queue.js';

/** A dead worker's jobs move to another after about this long. `apps/worker/src/session/lease.ts` counts on it. */
const SHARED = { lockDuration: 2000, lockRenewTime: 500, stalledInterval: 200 };
/** A worker that is alone has nobody to lose its jobs to, and each renewal costs Postgres a write for every job. */
const SOLE = { lockDuration: 30_000, lockRenewTime: 20_000, stalledInterval: 5000 };

/** A job whose lock has lapsed often comes straight back. One that has not by now is another worker's, or is gone. */
const LOST_AFTER_MS = 3000;

/** `done`: the job needs no worker now. `hand-over`: it needs another. */
export type Outcome = 'done' | 'hand-over';

/** `lost` aborts when the queue no longer counts the job as this worker's. */
export type Task = (id: string, lost: AbortSignal) => Promise<Outcome>;

interface Run {
  outcome: Promise<Outcome>;
  lost: AbortController;
  /** Of the latest delivery. */
  token?: string;
  unlockedAt?: number;
}

/** Runs a queue's jobs, at most `capacity` at a time. */
export class Consumer {
  private readonly runs = new Map<string, Run>();
  private readonly worker: Worker<object, void, string, IQueueBackend, number, object>;

  constructor(
    name: string,
    { connection, factory, sole }: Backend,
    capacity: number,
    private readonly task: Task,
    onError: (error: Error) => void,
  ) {
    const options = {
      ...(sole ? SOLE : SHARED),
      connection,
      concurrency: capacity,
      maxStalledCount: 1_000_000,
      runRetryDelay: 500,
      // In seconds. A frozen worker may swallow the news of a job, and then the others find it only by looking.
      drainDelay: sole ? 5 : 0.5,
    };
    const worker = (this.worker = new Worker(name, (job, token) => this.deliver(job, token), options, factory));
    worker.on('locksRenewed', ({ jobIds }) => jobIds.forEach((id) => delete this.runs.get(id)?.unlockedAt));
    worker.on('lockRenewalFailed', (ids) => ids.forEach((id) => this.unlocked(id)));
    worker.on('failed', (_job, error) => onError(error));
    worker.on('error', (error) => {
      // It complains of every lapsed lock four times a second, and while it closes, of those that it has handed back.
      if (!worker.closing && !/\block\b/i.test(error.message)) onError(error);
    });
  }

  async ready(): Promise<void> {
    await this.worker.waitUntilReady();
  }

  /** Takes no new jobs meanwhile, but for one that it may already have asked for. */
  async standAside(during: () => Promise<void>): Promise<void> {
    await this.worker.pause(true);
    try {
      await during();
    } finally {
      if (!this.worker.closing) await this.worker.resume();
    }
  }

  /** Takes no more jobs at once, and resolves when those in hand have ended. */
  async close(): Promise<void> {
    const closing = this.worker.close();
    await Promise.allSettled([...this.runs.values()].map(({ outcome }) => outcome));
    await briefly(closing);
  }

  /**
   * A job that stalled may come back to the worker that is still running it. The two deliveries share one run,
   * since BullMQ tracks locks by job id and would stop renewing the second's as soon as the first ended.
   */
  private async deliver(job: Job<object, void>, token: string | undefined): Promise<void> {
    const id = job.id as string;
    const earlier = this.runs.get(id);
    const run = Object.assign(earlier ?? this.begin(id), { token, unlockedAt: undefined });
    const spare = earlier ? 1 : 0;
    this.worker.concurrency += spare;
    const outcome = await run.outcome.finally(() => (this.worker.concurrency -= spare));
    if (run.token === token && run.unlockedAt === undefined) {
      if (outcome === 'done') return;
      await job.moveToWait(token);
    }
    throw new WaitingError();
  }

  private begin(id: string): Run {
    const lost = new AbortController();
    const run = { lost, outcome: this.task(id, lost.signal).finally(() => this.runs.delete(id)) };
    this.runs.set(id, run);
    return run;
  }

  private unlocked(id: string): void {
    const run = this.runs.get(id);
    if (!run) return;
    run.unlockedAt ??= performance.now();
    if (performance.now() - run.unlockedAt > LOST_AFTER_MS) run.lost.abort();
  }
}

import { Queue, WaitingError, Worker, type BackendFactory, type IQueueBackend } from 'bullmq';

/** A dead worker's jobs move to another after about this long. */
const SHARED_LOCK_MS = 3000;
/** A worker that is alone has nobody to lose its jobs to, and each renewal costs Postgres a write for every job. */
const SOLE_LOCK_MS = 120_000;

/** Where BullMQ keeps its jobs: in Postgres or in Redis. */
export interface Backend {
  factory: BackendFactory<IQueueBackend, object>;
  connection: object;
  /** No other process uses this queue. */
  sole: boolean;
}

/** `done`: the job needs no worker now. `hand-over`: it needs another. */
export type Outcome = 'done' | 'hand-over';

export interface Consumer {
  /** Takes no more jobs at once, and resolves when those in hand have ended. */
  close(): Promise<void>;
}

/** Each job is only the id of a row in Postgres, so the queue may be wiped. */
export class JobQueue {
  private readonly queue: Queue<object, void, string, object, void, string, IQueueBackend, object>;

  constructor(
    private readonly name: string,
    private readonly backend: Backend,
    private readonly onError: (error: Error) => void,
  ) {
    this.queue = new Queue(name, { connection: backend.connection }, backend.factory);
    this.queue.on('error', onError);
  }

  async ready(): Promise<void> {
    await this.queue.waitUntilReady();
    // Whatever is there was left by a process that has gone, so its locks need not be waited out.
    if (this.backend.sole) await this.queue.obliterate({ force: true });
  }

  /** Does nothing for an id that has a job already. */
  async add(ids: string[]): Promise<void> {
    // A job that was kept after its end would stop its id from ever having another.
    const opts = { removeOnComplete: true, removeOnFail: true };
    await this.queue.addBulk(ids.map((jobId) => ({ name: this.name, data: {}, opts: { ...opts, jobId } })));
  }

  /** The ids that have a job, running or waiting. */
  async ids(): Promise<Set<string>> {
    return new Set(await this.queue.getRanges(['active', 'waiting'], 0, -1));
  }

  async consume(capacity: number, run: (id: string) => Promise<Outcome>): Promise<Consumer> {
    // A job that stalled may come back to the worker that is still running it. The two deliveries share one run,
    // since BullMQ tracks locks by job id and would stop renewing the second's as soon as the first ended.
    const runs = new Map<string, { outcome: Promise<Outcome>; token?: string }>();
    const lockDuration = this.backend.sole ? SOLE_LOCK_MS : SHARED_LOCK_MS;
    const worker = new Worker<object, void, string, IQueueBackend, number, object>(
      this.name,
      async (job, token) => {
        const id = job.id as string;
        const shared = runs.get(id) ?? { outcome: run(id).finally(() => runs.delete(id)) };
        runs.set(id, Object.assign(shared, { token }));
        const outcome = await shared.outcome;
        if (shared.token === token && outcome === 'done') return;
        if (shared.token === token) await job.moveToWait(token);
        throw new WaitingError();
      },
      {
        connection: this.backend.connection,
        concurrency: capacity,
        lockDuration,
        stalledInterval: lockDuration / 6,
        maxStalledCount: 1_000_000,
        runRetryDelay: 1000,
      },
      this.backend.factory,
    );
    worker.on('failed', (_job, error) => this.onError(error));
    // While it closes, it complains of the lock of every job that it has just handed back.
    worker.on('error', (error) => {
      if (!worker.closing) this.onError(error);
    });
    await worker.waitUntilReady();
    return { close: () => worker.close() };
  }

  close(): Promise<void> {
    return this.queue.close();
  }
}

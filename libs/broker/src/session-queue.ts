import { Queue, WaitingError, Worker, type BackendFactory, type IQueueBackend } from 'bullmq';

const NAME = 'highball-sessions';

/** A dead worker's sessions move to another after about this long. */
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

/** `done`: the session needs no worker now. `hand-over`: it needs another. */
export type Outcome = 'done' | 'hand-over';

export interface SessionConsumer {
  /** Takes no more jobs at once, and resolves when those in hand have ended. */
  close(): Promise<void>;
}

/** One job for each live session, under the session's id. A job holds nothing else, so the queue may be wiped. */
export class SessionQueue {
  private readonly queue: Queue<object, void, string, object, void, string, IQueueBackend, object>;

  constructor(
    private readonly backend: Backend,
    private readonly onError: (error: Error) => void,
  ) {
    this.queue = new Queue(NAME, { connection: backend.connection }, backend.factory);
    this.queue.on('error', onError);
  }

  async ready(): Promise<void> {
    await this.queue.waitUntilReady();
    // Whatever is there was left by a process that has gone, so its locks need not be waited out.
    if (this.backend.sole) await this.queue.obliterate({ force: true });
  }

  /** Does nothing for a session that has a job already. */
  async add(sessions: string[]): Promise<void> {
    // A job that was kept after its end would stop its session from ever having another.
    const opts = { removeOnComplete: true, removeOnFail: true };
    await this.queue.addBulk(sessions.map((jobId) => ({ name: 'session', data: {}, opts: { ...opts, jobId } })));
  }

  /** The sessions that have a job, running or waiting. */
  async sessions(): Promise<Set<string>> {
    return new Set(await this.queue.getRanges(['active', 'waiting'], 0, -1));
  }

  async consume(capacity: number, run: (session: string) => Promise<Outcome>): Promise<SessionConsumer> {
    // A job that stalled may come back to the worker that is still running it. The two deliveries share one run,
    // since BullMQ tracks locks by job id and would stop renewing the second's as soon as the first ended.
    const runs = new Map<string, { outcome: Promise<Outcome>; token?: string }>();
    const lockDuration = this.backend.sole ? SOLE_LOCK_MS : SHARED_LOCK_MS;
    const worker = new Worker<object, void, string, IQueueBackend, number, object>(
      NAME,
      async (job, token) => {
        const session = job.id as string;
        const shared = runs.get(session) ?? { outcome: run(session).finally(() => runs.delete(session)) };
        runs.set(session, Object.assign(shared, { token }));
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

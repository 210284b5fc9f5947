import { Queue, type BackendFactory, type IQueueBackend } from 'bullmq';
import { Consumer, type Task } from './consumer.js';

/** Where BullMQ keeps its jobs: in Postgres or in Redis. */
export interface Backend {
  factory: BackendFactory<IQueueBackend, object>;
  connection: object;
  /** No other process uses this queue. */
  sole: boolean;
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

  /** The ids whose job no worker has taken. */
  async waitingIds(): Promise<Set<string>> {
    return new Set(await this.queue.getRanges(['waiting'], 0, -1));
  }

  async consume(capacity: number, task: Task): Promise<Consumer> {
    const consumer = new Consumer(this.name, this.backend, capacity, task, this.onError);
    await consumer.ready();
    return consumer;
  }

  close(): Promise<void> {
    return this.queue.close();
  }
}

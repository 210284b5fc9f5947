import { Worker } from 'node:worker_threads';
import type { Jobs, Reply, Request } from './serve-jobs.js';

export interface ThreadLimits {
  heapMb: number;
  /** A job that has run for this long fails, and takes the thread with it. Time spent waiting does not count. */
  jobMs?: number;
  /** A thread that has had no job for this long ends, and gives back its memory. */
  idleMs: number;
}

export class Overtime extends Error {}

/**
 * Runs the jobs of a file that calls `serveJobs`, one at a time and in order, on a thread that starts when it is needed.
 * One that dies fails only the job in hand. The next job gets a new thread, without what the old one held.
 */
export class JobThread<Served extends Jobs> {
  private thread?: Worker;
  private settle?: (reply: Reply) => void;
  private last: Promise<unknown> = Promise.resolve();
  private timer?: NodeJS.Timeout;
  private closed = false;

  constructor(
    private readonly file: URL,
    private readonly limits: ThreadLimits,
  ) {}

  run<Job extends keyof Served & string>(
    job: Job,
    ...inputs: Parameters<Served[Job]>
  ): Promise<Awaited<ReturnType<Served[Job]>>> {
    const done = this.last.then(() => this.perform({ job, inputs }));
    this.last = done.catch(() => undefined);
    return done as Promise<Awaited<ReturnType<Served[Job]>>>;
  }

  /** Fails the job in hand at once, and all that follow. */
  close(): void {
    this.closed = true;
    this.end(closedError());
  }

  private async perform(request: Request): Promise<unknown> {
    if (this.closed) throw closedError();
    const { jobMs, idleMs } = this.limits;
    (this.thread ??= this.spawn()).postMessage(request);
    this.endAfter(jobMs, () => new Overtime(`The job "${request.job}" took longer than its limit of ${jobMs} ms.`));
    const reply = await new Promise<Reply>((resolve) => (this.settle = resolve));
    this.settle = undefined;
    this.endAfter(idleMs, () => new Error('The thread was idle.'));
    if ('error' in reply) throw reply.error;
    return reply.output;
  }

  private spawn(): Worker {
    const thread = new Worker(this.file, { resourceLimits: { maxOldGenerationSizeMb: this.limits.heapMb } });
    thread.on('message', (reply: Reply) => thread === this.thread && this.settle?.(reply));
    thread.on('error', (error) => thread === this.thread && this.end(error));
    thread.on('exit', (status) => thread === this.thread && this.end(new Error(`A thread exited with ${status}.`)));
    return thread;
  }

  private endAfter(ms: number | undefined, cause: () => Error): void {
    clearTimeout(this.timer);
    if (ms !== undefined) this.timer = setTimeout(() => this.end(cause()), ms).unref();
  }

  private end(error: Error): void {
    void this.thread?.terminate();
    this.thread = undefined;
    this.settle?.({ error });
  }
}

function closedError(): Error {
  return new Error('The server is stopping.');
}

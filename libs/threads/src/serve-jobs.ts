import { parentPort } from 'node:worker_threads';

/** Plain functions, whose inputs and outputs can be copied between threads. */
export type Jobs = Record<string, (...inputs: never[]) => unknown>;

export interface Request {
  job: string;
  inputs: unknown[];
}

export type Reply = { output: unknown } | { error: unknown };

/** The far end of a `JobThread`. A job that throws fails alone, and the thread keeps whatever it holds for others. */
export function serveJobs(jobs: Jobs): void {
  parentPort?.on('message', ({ job, inputs }: Request) => {
    try {
      parentPort?.postMessage({ output: Reflect.apply(jobs[job], undefined, inputs) } satisfies Reply);
    } catch (error) {
      parentPort?.postMessage({ error } satisfies Reply);
    }
  });
}

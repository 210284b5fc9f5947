import { parentPort } from 'node:worker_threads';

/** Functions, whose inputs and outputs can be copied between threads. */
export type Jobs = Record<string, (...inputs: never[]) => unknown>;

export interface Request {
  job: string;
  inputs: unknown[];
}

export type Reply = { output: unknown } | { error: unknown };

/** The far end of a `JobThread`. A job that throws fails alone, and the thread keeps whatever it holds for others. */
export function serveJobs(jobs: Jobs): void {
  const serve = async ({ job, inputs }: Request): Promise<void> => {
    try {
      parentPort?.postMessage({ output: await Reflect.apply(jobs[job], undefined, inputs) } satisfies Reply);
    } catch (error) {
      parentPort?.postMessage({ error } satisfies Reply);
    }
  };
  parentPort?.on('message', (request: Request) => void serve(request));
}

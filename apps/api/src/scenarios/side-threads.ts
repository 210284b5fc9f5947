import { JobThread, Overtime } from '@highball/threads';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import pLimit from 'p-limit';
import { Problem } from '../problem.js';
import type { Jobs } from './jobs.thread.js';

export const SHORT_BYTES = 512 * 1024;

const FILE = new URL('./jobs.thread.js', import.meta.url);
const HEAP_MB = 1024;
const JOB_SECONDS = 120;
/** A short file that takes longer starts again among the long ones. */
const SHORT_MS = 5000;

/**
 * Even a short file may take seconds to compile, and live games may share this thread, so no author's is compiled here.
 * Each side thread does one job at a time, which bounds the memory. Long jobs have their own, and hold up no others.
 */
@Injectable()
export class SideThreads implements OnApplicationShutdown {
  private readonly short = new JobThread<Jobs>(FILE, { heapMb: HEAP_MB, jobMs: SHORT_MS, idleMs: 60_000 });
  private readonly long = new JobThread<Jobs>(FILE, { heapMb: HEAP_MB, jobMs: JOB_SECONDS * 1000, idleMs: 0 });
  private readonly turns = pLimit(1);

  /** For work on files of this many bytes. It may be begun twice. */
  bySize<Output>(bytes: number, on: (thread: JobThread<Jobs>) => Promise<Output>): Promise<Output> {
    if (bytes > SHORT_BYTES) return named(on(this.long));
    return named(
      on(this.short).catch((error: unknown) => {
        if (error instanceof Overtime) return on(this.long);
        throw error;
      }),
    );
  }

  /** For work on a version that is `large`. It fetches its inputs only when its turn comes, so waiting takes no memory. */
  inTurn<Output>(work: (thread: JobThread<Jobs>) => Promise<Output>): Promise<Output> {
    return named(this.turns(() => work(this.long)));
  }

  onApplicationShutdown(): void {
    this.short.close();
    this.long.close();
  }
}

async function named<Output>(job: Promise<Output>): Promise<Output> {
  try {
    return await job;
  } catch (error) {
    if (error instanceof Overtime) {
      throw new Problem('too-large', `The file takes more than the limit of ${JOB_SECONDS} s to work through.`);
    }
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new Problem('too-large', `The file takes more memory than the limit, which is at most ${HEAP_MB} MB.`);
  }
}

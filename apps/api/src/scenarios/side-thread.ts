import { JobThread } from '@highball/threads';
import { Injectable } from '@nestjs/common';
import { Problem } from '../problem.js';
import type { Jobs } from './jobs.thread.js';

const THREAD_HEAP_MB = 1536;

/** Work on a large scenario takes seconds, and live games may share this thread, so it gets its own. */
@Injectable()
export class SideThread {
  private readonly thread = new JobThread<Jobs>(new URL('./jobs.thread.js', import.meta.url), { heapMb: THREAD_HEAP_MB, idleMs: 0 });

  /** One job at a time, to bound the memory. */
  async run<Job extends keyof Jobs>(job: Job, ...inputs: Parameters<Jobs[Job]>): Promise<ReturnType<Jobs[Job]>> {
    try {
      return await this.thread.run(job, ...inputs);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
      throw new Problem('too-large', `The scenario takes more than ${THREAD_HEAP_MB} MB of memory to check.`);
    }
  }
}

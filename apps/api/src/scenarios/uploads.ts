import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { Injectable } from '@nestjs/common';
import { Problem } from '../problem.js';
import { examineIfSmall, type Contents, type Examined } from './examine.js';

const THREAD_HEAP_MB = 1536;

/** Checks authors' files. A large one takes seconds, and live games may share this thread, so it gets its own. */
@Injectable()
export class Uploads {
  private lastThread: Promise<unknown> = Promise.resolve();

  async check(source: Uint8Array): Promise<Contents> {
    const examined = examineIfSmall(source) ?? (await this.inTurn(source));
    if ('problems' in examined) throw Problem.invalid(examined.problems);
    return examined.contents;
  }

  /** One thread at a time, to bound the memory. */
  private inTurn(source: Uint8Array): Promise<Examined> {
    const examined = this.lastThread.then(() => examineInThread(source));
    this.lastThread = examined.catch(() => undefined);
    return examined;
  }
}

async function examineInThread(source: Uint8Array): Promise<Examined> {
  const thread = new Worker(new URL('./examine.thread.js', import.meta.url), {
    workerData: source,
    resourceLimits: { maxOldGenerationSizeMb: THREAD_HEAP_MB },
  });
  try {
    return ((await once(thread, 'message')) as [Examined])[0];
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new Problem('too-large', `The scenario takes more than ${THREAD_HEAP_MB} MB of memory to check.`);
  }
}

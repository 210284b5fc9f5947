import { MessageChannel, Worker } from 'node:worker_threads';
import { Database, documentOf } from '@highball/store';
import { Injectable, Logger } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import pLimit from 'p-limit';
import type { Surroundings } from '../session/live-session.js';
import type { Orders } from '../storage/orders.js';
import { Outages } from '../storage/outages.js';
import type { TakenSession } from '../storage/takeovers.js';
import type { Opening } from './calls.js';
import { RemoteSession } from './remote-session.js';

const THREADS = 4;
const HEAP_MB = 1024;

/** Nobody can tell which of its sessions has killed a thread, so one that had company is given this many lives. */
const LIVES = 3;

interface Thread {
  worker: Worker;
  sessions: Map<RemoteSession, string>;
}

/**
 * One step of a large scenario's game, such as starting or scoring it, can take many seconds. So it runs on a side
 * thread, where it holds up neither the other games nor the renewal of the jobs' locks. It has that thread to itself
 * while there are enough. Its job, its writes and its messages stay with the worker.
 */
@Injectable()
export class GameThreads {
  private readonly log = new Logger(GameThreads.name);
  private readonly threads = new Set<Thread>();
  private readonly deaths = new LRUCache<string, number>({ max: 10_000 });
  /** A document may be 8 MB, and a worker may take many sessions at once. */
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly database: Database,
    private readonly outages: Outages,
  ) {}

  async open(taken: TakenSession, orders: Orders, around: Surroundings): Promise<RemoteSession> {
    const document = await this.inTurn(() => this.outages.outwait(() => documentOf(this.database, taken.versionId)));
    const thread = this.leastBusy();
    const { port1, port2: port } = new MessageChannel();
    const session: RemoteSession = new RemoteSession(port1, around, () => this.leave(thread, session));
    thread.sessions.set(session, taken.id);
    thread.worker.postMessage({ port, document, taken, orders, graceMs: around.graceMs } satisfies Opening, [port]);
    return session;
  }

  private leastBusy(): Thread {
    if (this.threads.size === THREADS) {
      return [...this.threads].reduce((least, each) => (each.sessions.size < least.sessions.size ? each : least));
    }
    const file = new URL('./sessions.thread.js', import.meta.url);
    const worker = new Worker(file, { resourceLimits: { maxOldGenerationSizeMb: HEAP_MB } });
    const thread: Thread = { worker, sessions: new Map() };
    worker.on('error', (error: Error) => this.bury(thread, error));
    this.threads.add(thread);
    return thread;
  }

  private leave(thread: Thread, session: RemoteSession): void {
    thread.sessions.delete(session);
    if (thread.sessions.size > 0) return;
    this.threads.delete(thread);
    void thread.worker.terminate();
  }

  private bury(thread: Thread, error: Error): void {
    this.threads.delete(thread);
    for (const [session, id] of thread.sessions) {
      const deaths = (this.deaths.get(id) ?? 0) + 1;
      this.deaths.set(id, deaths);
      if (thread.sessions.size === 1 || deaths >= LIVES) session.fail(error);
      else session.letGo();
    }
    if (thread.sessions.size > 1) this.log.warn(error);
  }
}

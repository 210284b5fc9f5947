import { randomUUID } from 'node:crypto';
import { availableParallelism } from 'node:os';
import type { Changes, View } from '@highball/protocol';
import type { Seconds } from '@highball/scenario';
import { Database, documentOf } from '@highball/store';
import { ReliefThread, type Turn } from '@highball/threads';
import { Injectable } from '@nestjs/common';

/** One core is the games'. */
const THREADS = Math.min(4, Math.max(2, availableParallelism() - 1));
const LIMITS = { heapMb: 1024, jobMs: 30_000, idleMs: 600_000 };

/** One session's relief dispatcher, which lives on a thread. */
export interface RemoteRelief {
  start(view: View, t: Seconds): Promise<Turn>;
  /** Undefined if it has been lost with its thread. */
  turn(t: Seconds, changes: readonly Changes[]): Promise<Turn | undefined>;
  /** Call it once, and not during a turn. */
  drop(): void;
}

/** The threads that this worker's reliefs share. A relief keeps its plan, so it stays on the thread where it began. */
@Injectable()
export class ReliefThreads {
  private readonly pool: { thread: ReliefThread; reliefs: number }[];
  /** A turn in a large scenario takes seconds, for which every clock that shares its thread would wait. */
  private readonly ofLarge: (typeof this.pool)[number];

  constructor(database: Database) {
    [this.ofLarge, ...this.pool] = Array.from({ length: THREADS + 1 }, () => ({
      thread: new ReliefThread((id) => documentOf(database, id), LIMITS),
      reliefs: 0,
    }));
  }

  engage(versionId: number, large: boolean): RemoteRelief {
    const place = large
      ? this.ofLarge
      : this.pool.reduce((least, each) => (each.reliefs < least.reliefs ? each : least));
    const { thread } = place;
    const key = randomUUID();
    place.reliefs++;
    return {
      start: (view, t) => thread.start(key, versionId, view, t),
      turn: (t, changes) => thread.turn(key, t, changes),
      drop: () => {
        place.reliefs--;
        // If the thread has gone, so has the relief.
        thread.drop(key).catch(() => undefined);
      },
    };
  }

  close(): void {
    for (const { thread } of [this.ofLarge, ...this.pool]) thread.close();
  }
}

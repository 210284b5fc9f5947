import type { Advice } from '@highball/protocol';
import { Database, documentOf } from '@highball/store';
import { ReliefThread } from '@highball/threads';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { Problem } from '../problem.js';
import { Admission } from '../sessions/admission.js';
import { PlayService } from '../sessions/play.service.js';
import { checkOpen, gameOver, notStarted } from '../sessions/rights.js';
import { isSeated, type SessionRow } from '../sessions/session-rows.js';
import type { PlayerVisit } from '../sessions/visit.js';
import { WorkerLink } from '../sessions/worker-link.js';

const LIMITS = { heapMb: 1024, jobMs: 30_000, idleMs: 600_000 };

/** Behind more than these, advice would be stale before it was given. */
const MOST_WAITING = 8;

/** Advice needs only the view, so it is worked out here, on a thread of its own, and costs the game's worker nothing. */
@Injectable()
export class AdviceService implements OnApplicationShutdown {
  private readonly thread: ReliefThread;
  private waiting = 0;

  constructor(
    private readonly database: Database,
    private readonly admission: Admission,
    private readonly play: PlayService,
    private readonly link: WorkerLink,
  ) {
    this.thread = new ReliefThread((id) => documentOf(database, id), LIMITS);
  }

  onApplicationShutdown(): void {
    this.thread.close();
  }

  async give(visit: PlayerVisit): Promise<Advice> {
    const row = await this.admission.admit(visit);
    if (!isSeated(row, visit.caller)) {
      throw new Problem('not-a-player', 'Advice is for the dispatchers of this session. Take a position first.');
    }
    checkOpen(row);
    if (row.status === 'lobby') throw notStarted();
    const advice = await this.think(row);

    // Only advice that is given costs the rank. A session that has closed meanwhile keeps its score, and gets none.
    const where = { id: row.id, closedAt: null };
    const { count } = await this.database.session.updateMany({ where, data: { ranked: false } });
    if (count === 0) throw gameOver();
    if (row.ranked) await this.link.sync(row.id);
    return advice;
  }

  private async think({ id, versionId }: SessionRow): Promise<Advice> {
    if (this.waiting >= MOST_WAITING) {
      throw new Problem('unavailable', 'Too many dispatchers are waiting for advice. Try again shortly.');
    }
    this.waiting++;
    try {
      const { view, t } = await this.play.viewAdmitted(id);
      return await this.thread.advise(versionId, view, t);
    } finally {
      this.waiting--;
    }
  }
}

import { promisify } from 'node:util';
import { inflate } from 'node:zlib';
import type { ReelQuery } from '@highball/protocol';
import { Database } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { toPage } from '../http/pages.js';
import { Problem } from '../problem.js';
import { Admission } from '../sessions/admission.js';
import { isOver } from '../sessions/session-rows.js';
import type { Visit } from '../sessions/visit.js';
import { WorkerLink } from '../sessions/worker-link.js';

/** Each holds a whole view, so a page is kept shorter than other lists' may be. */
const MOST_REELS = 20;
/** A large scenario's page ends sooner. */
const FULL_BYTES = 8 * 1024 * 1024;

const inflated = promisify(inflate);

@Injectable()
export class PlaybackService {
  constructor(
    private readonly database: Database,
    private readonly admission: Admission,
    private readonly link: WorkerLink,
  ) {}

  /** A page of reels as JSON. They are never parsed here, since live games may share this thread. */
  async page(visit: Visit, { limit, cursor }: ReelQuery): Promise<Buffer> {
    const sessionId = await this.admit(visit);
    const most = Math.min(limit, MOST_REELS);
    const rows = await this.database.reel.findMany({
      select: { number: true },
      where: { sessionId, continues: false, number: { gt: Number(cursor ?? 0) } },
      orderBy: { number: 'asc' },
      take: most + 1,
    });
    if (rows.length === 0 && !cursor) {
      throw new Problem('not-started', 'The session ended before any of its game was kept, so it has no playback.');
    }
    const reels: Buffer[] = [];
    for (const [index, { number }] of rows.slice(0, most).entries()) {
      if (reels.reduce((sum, { length }) => sum + length, 0) >= FULL_BYTES) break;
      reels.push(await this.reel(sessionId, number, rows.at(index + 1)?.number));
    }
    const { next } = toPage(rows, reels.length, ({ number }) => number);
    return Buffer.concat([
      Buffer.from('{"items":['),
      ...reels.flatMap((reel, index) => (index === 0 ? [reel] : [Buffer.from(','), reel])),
      Buffer.from(`],"next":${JSON.stringify(next)}}`),
    ]);
  }

  /** Splices the lists of frames that continue a reel into its own, which is the last thing in it. */
  private async reel(sessionId: string, first: number, next: number | undefined): Promise<Buffer> {
    const rows = await this.database.reel.findMany({
      where: { sessionId, number: { gte: first, lt: next } },
      orderBy: { number: 'asc' },
    });
    const [reel, ...lists] = await Promise.all(rows.map(({ body }) => inflated(body)));
    const opening = reel.subarray(0, -']}'.length);
    const frames = lists.map((list) => list.subarray(1, -1)).filter(({ length }) => length > 0);
    const hasFrames = opening.at(-1) !== '['.charCodeAt(0);
    const more = frames.flatMap((some, index) => (hasFrames || index > 0 ? [Buffer.from(','), some] : [some]));
    return Buffer.concat([opening, ...more, Buffer.from(']}')]);
  }

  private async admit(visit: Visit): Promise<string> {
    const row = await this.admission.admit(visit);
    if (!isOver(row))
      throw new Problem('not-finished', 'Only a session that is over has a playback, and this one is not.');
    // The host can abandon a session while no worker is there to write its last reel.
    if (!row.closedAt && (await this.link.ask(row.id, { type: 'sync' }, this.link.deadline())) !== 'closed') {
      throw new Problem('unavailable', 'The session is still being closed. Try again shortly.');
    }
    return row.id;
  }
}

import { encodeFrame, type Frame } from '@highball/broker';
import type { Game } from '@highball/game';
import type { Delta, Result, Snapshot } from '@highball/protocol';

/** Each epoch numbers its frames in a range of its own. At 20 a second, this lasts a year and a half. */
const FRAMES_IN_EPOCH = 1_000_000_000;

/** Deltas kept for clients that resume, in characters. Past this, a snapshot is no dearer. */
const BACKLOG_SIZE = 48_000;

/** When nothing but the time changes, clients still hear it this often. */
const QUIET_MS = 1000;
const QUIET_GAME_SECONDS = 30;

export type Clock = Pick<Snapshot, 'status' | 'speed'>;
type Shown = Pick<Game, 't' | 'view' | 'takeChanges'>;

/** A session's stream for one epoch: a snapshot, then numbered deltas. */
export class Broadcast {
  private seq: number;
  private t: number;
  private sentAt = 0;
  private readonly backlog: Frame[] = [];
  private backlogSize = 0;

  constructor(
    private readonly game: Shown,
    epoch: number,
    private clock: Clock,
    private readonly publish: (frame: Frame) => void,
  ) {
    this.seq = (epoch - 1) * FRAMES_IN_EPOCH;
    this.t = game.t;
    game.takeChanges();
    publish(this.snapshot());
  }

  /** Sends what has changed. Call it only when all of that is committed. */
  show(clock: Clock, now: number, last: boolean): void {
    const { t } = this.game;
    const changes = this.game.takeChanges();
    const status = clock.status === this.clock.status ? undefined : clock.status;
    const speed = clock.speed === this.clock.speed ? undefined : clock.speed;
    const timeIsNews = t - this.t >= QUIET_GAME_SECONDS || (t > this.t && (last || now - this.sentAt >= QUIET_MS));
    if (!changes && !status && !speed && !timeIsNews) return;

    const data: Delta = { seq: ++this.seq, t, status, speed, changes: changes ?? {} };
    const frame = encodeFrame(data.seq, { event: 'delta', data });
    this.t = t;
    this.clock = clock;
    this.sentAt = now;
    this.keep(frame);
    this.publish(frame);
  }

  /** Call it straight after `show`, when the view is that of the last frame sent. */
  snapshot(): Frame {
    const { seq, clock, game } = this;
    return encodeFrame(seq, { event: 'snapshot', data: { seq, t: game.t, ...clock, view: game.view() } });
  }

  framesAfter(since: number | undefined): Frame[] {
    const missed = since === undefined ? Infinity : this.seq - since;
    if (missed < 0 || missed > this.backlog.length) return [this.snapshot()];
    return this.backlog.slice(this.backlog.length - missed);
  }

  end(result: Result | null): void {
    this.publish(encodeFrame(this.seq, { event: 'ended', data: { result } }));
  }

  private keep(frame: Frame): void {
    this.backlog.push(frame);
    this.backlogSize += frame.text.length;
    while (this.backlogSize > BACKLOG_SIZE) this.backlogSize -= this.backlog.shift()?.text.length ?? 0;
  }
}

import { isDeepStrictEqual } from 'node:util';
import { encodeFrame, type Frame } from '@highball/broker';
import type { Game } from '@highball/game';
import type { Changes, Delta, ParScore, Result, Situation } from '@highball/protocol';

/** Each epoch numbers its frames in a range of its own. At 20 a second, this lasts a year and a half. */
const FRAMES_IN_EPOCH = 1_000_000_000;

/** Deltas kept for clients that resume, in characters. Past this, a snapshot is no dearer. */
const BACKLOG_SIZE = 48_000;

/** When nothing but the time changes, clients still hear it this often. */
const QUIET_MS = 1000;
const QUIET_GAME_SECONDS = 30;

/** A session that is catching up with its clock, in a relief's short steps, sends no more often than this. */
const GATHER_MS = 50;

/** `last`: nothing follows. `soon`: more follows at once, and nobody is waiting for an answer. */
type Sequel = 'last' | 'soon' | 'later';

type Shown = Pick<Game, 't' | 'view'>;

/** A session's stream for one epoch: a snapshot, then numbered deltas. */
export class Broadcast {
  private seq: number;
  private t: number;
  private sentAt = 0;
  private unsent?: Changes;
  private readonly backlog: Frame[] = [];
  private backlogSize = 0;

  constructor(
    private readonly game: Shown,
    epoch: number,
    private situation: Situation,
    private readonly publish: (frame: Frame) => void,
  ) {
    this.seq = (epoch - 1) * FRAMES_IN_EPOCH;
    this.t = game.t;
    publish(this.snapshot());
  }

  /** Sends what has changed. Call it only when all of that is committed. */
  show(changes: Changes | undefined, situation: Situation, now: number, sequel: Sequel): void {
    const { t } = this.game;
    const news = newsIn(situation, this.situation);
    if (changes) this.unsent = merged(this.unsent, changes);
    if (sequel === 'soon' && !news && now - this.sentAt < GATHER_MS) return;
    const last = sequel === 'last';
    const timeIsNews = t - this.t >= QUIET_GAME_SECONDS || (t > this.t && (last || now - this.sentAt >= QUIET_MS));
    if (!this.unsent && !news && !timeIsNews) return;

    const data: Delta = { seq: ++this.seq, t, ...news, changes: this.unsent ?? {} };
    const frame = encodeFrame(data.seq, { event: 'delta', data });
    this.unsent = undefined;
    this.t = t;
    this.situation = situation;
    this.sentAt = now;
    this.keep(frame);
    this.publish(frame);
  }

  /** Frames may have been lost. The next is sent even if it says nothing, so that watchers notice the gap. */
  speakUp(): void {
    this.unsent ??= {};
  }

  /** Call it straight after a `show` that held nothing back, when the view is that of the last frame sent. */
  snapshot(situation = this.situation): Frame {
    const { seq, game } = this;
    return encodeFrame(seq, { event: 'snapshot', data: { seq, t: game.t, ...situation, view: game.view() } });
  }

  /** The snapshot that is kept for good. It has nobody's name, since an account may yet be deleted. */
  lastFrame(): string {
    return this.snapshot({ ...this.situation, positions: [] }).text;
  }

  framesAfter(since: number | undefined): Frame[] {
    const missed = since === undefined ? Infinity : this.seq - since;
    if (missed < 0 || missed > this.backlog.length) return [this.snapshot()];
    return this.backlog.slice(this.backlog.length - missed);
  }

  end(result: Result | null, par: ParScore | null): void {
    this.publish(encodeFrame(this.seq, { event: 'ended', data: { result, par } }));
  }

  private keep(frame: Frame): void {
    this.backlog.push(frame);
    this.backlogSize += frame.text.length;
    while (this.backlogSize > BACKLOG_SIZE) this.backlogSize -= this.backlog.shift()?.text.length ?? 0;
  }
}

function merged(earlier: Changes | undefined, later: Changes): Changes {
  if (!earlier) return later;
  const all: Record<string, object | undefined> = { ...earlier };
  for (const [name, items] of Object.entries(later)) all[name] = { ...all[name], ...items };
  return all;
}

function newsIn(now: Situation, before: Situation): Partial<Situation> | undefined {
  const changed = (Object.keys(now) as (keyof Situation)[]).filter(
    (part) => now[part] !== before[part] && !isDeepStrictEqual(now[part], before[part]),
  );
  return changed.length > 0 ? Object.fromEntries(changed.map((part) => [part, now[part]])) : undefined;
}

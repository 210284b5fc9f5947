import { constants, deflateSync } from 'node:zlib';
import type { Game } from '@highball/game';
import type { Changes, Reel } from '@highball/protocol';
import type { Footage } from '../storage/journal.js';

/** The changes that a session holds in memory before it wants them written, in characters. */
const FULL_SIZE = 64_000;

/** In game seconds. A reel opens with a whole view, so it is kept much longer than the stretch between checkpoints. */
const REEL_LENGTH = 1800;

/** Gathers what a game shows into reels, for playback. It alone takes the game's changes, so that it misses none. */
export class Recorder {
  /** Undefined once the reel's beginning has been cut. */
  private opening?: Pick<Reel, 't' | 'view'>;
  /** As JSON, which takes less memory than the objects. */
  private frames: string[] = [];
  private size = 0;
  private cutAt: number;
  private lastT: number;

  /** A game that is under way goes on with the reel that its last worker left. */
  constructor(private readonly game: Pick<Game, 't' | 'view' | 'takeChanges'>) {
    game.takeChanges();
    if (game.t === 0) this.opening = { t: 0, view: game.view() };
    this.cutAt = this.lastT = game.t;
  }

  get isFull(): boolean {
    return this.size >= FULL_SIZE;
  }

  get isBlank(): boolean {
    return this.frames.length === 0 && this.game.t === this.cutAt;
  }

  /** Notes what has changed since the last call, and returns it. */
  record(): Changes | undefined {
    const changes = this.game.takeChanges();
    if (changes) this.add(changes);
    return changes;
  }

  /** Gives all that it has, up to the present second. Call it straight after `record`. */
  cut(): Footage {
    const { game, opening } = this;
    if (game.t > this.lastT) this.add({});
    const frames = `[${this.frames.join()}]`;
    const json = opening ? `{"t":${opening.t},"view":${JSON.stringify(opening.view)},"frames":${frames}}` : frames;
    const endsReel = this.isFull || Math.floor(game.t / REEL_LENGTH) > Math.floor(this.cutAt / REEL_LENGTH);
    this.opening = endsReel ? { t: game.t, view: game.view() } : undefined;
    this.frames = [];
    this.size = 0;
    this.cutAt = game.t;
    return { continues: !opening, body: deflateSync(json, { level: constants.Z_BEST_SPEED }) };
  }

  private add(changes: Changes): void {
    const frame = JSON.stringify({ t: this.game.t, changes });
    this.frames.push(frame);
    this.size += frame.length;
    this.lastT = this.game.t;
  }
}

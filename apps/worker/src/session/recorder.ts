import { constants, deflateSync } from 'node:zlib';
import type { Game } from '@highball/game';
import type { Changes, Reel } from '@highball/protocol';

/** The changes that a session holds in memory before it wants them written, in characters. */
const FULL_SIZE = 64_000;

/** Gathers what a game shows into reels, for playback. It alone takes the game's changes, so that it misses none. */
export class Recorder {
  private opening: Pick<Reel, 't' | 'view'>;
  /** As JSON, which takes less memory than the objects. */
  private frames: string[] = [];
  private size = 0;
  private lastT: number;

  constructor(private readonly game: Pick<Game, 't' | 'view' | 'takeChanges'>) {
    game.takeChanges();
    this.opening = { t: game.t, view: game.view() };
    this.lastT = game.t;
  }

  get isFull(): boolean {
    return this.size >= FULL_SIZE;
  }

  get isBlank(): boolean {
    return this.frames.length === 0 && this.game.t === this.opening.t;
  }

  /** Notes what has changed since the last call, and returns it. */
  record(): Changes | undefined {
    const changes = this.game.takeChanges();
    if (changes) this.add(changes);
    return changes;
  }

  /** Ends the reel at the present second and begins the next. Call it straight after `record`. Gives JSON, deflated. */
  cut(): Uint8Array {
    const { game, opening } = this;
    if (game.t > this.lastT) this.add({});
    const reel = `{"t":${opening.t},"view":${JSON.stringify(opening.view)},"frames":[${this.frames.join()}]}`;
    this.opening = { t: game.t, view: game.view() };
    this.frames = [];
    this.size = 0;
    return deflateSync(reel, { level: constants.Z_BEST_SPEED });
  }

  private add(changes: Changes): void {
    const frame = JSON.stringify({ t: this.game.t, changes });
    this.frames.push(frame);
    this.size += frame.length;
    this.lastT = this.game.t;
  }
}

import type { Game } from '@highball/game';
import type { Orders } from '../storage/orders.js';

/** Real seconds of running for which a single stroke slows the clock. */
const SECONDS_AFTER_STROKE = 8;

type Speeds = Pick<Orders, 'speed' | 'bellSpeed'>;

/** Listens for the dispatchers' bells, so that the clock can slow down for them. */
export class BellWatch {
  private heard: Game['bells'];
  private struckAt = -Infinity;

  constructor(private readonly game: Pick<Game, 't' | 'bells' | 'advanceTo'>) {
    this.heard = game.bells;
  }

  /** Runs the game to `t`, or to the very second of a bell that would slow it. */
  advanceTo(t: number, speeds: Speeds): void {
    if (slowSpeedOf(speeds) === undefined) {
      this.game.advanceTo(t);
      this.disregard();
    } else {
      this.game.advanceTo(t, () => this.listen());
      this.listen();
    }
  }

  /** Takes the bells as they stand to be no news. A territory that changes hands brings its old strokes with it. */
  disregard(): void {
    this.heard = this.game.bells;
  }

  /** The speed that a bell holds the clock to, if one does. */
  limit(speeds: Speeds): number | undefined {
    const slow = slowSpeedOf(speeds);
    if (slow === undefined) return undefined;
    this.listen();
    return this.heard.ringing || this.game.t < this.struckAt + SECONDS_AFTER_STROKE * slow ? slow : undefined;
  }

  /** Whether a bell has sounded since the last call. */
  private listen(): boolean {
    const before = this.heard;
    const { strokes, ringing } = (this.heard = this.game.bells);
    if (strokes > before.strokes) this.struckAt = this.game.t;
    return strokes > before.strokes || (ringing && !before.ringing);
  }
}

function slowSpeedOf({ speed, bellSpeed }: Speeds): number | undefined {
  return bellSpeed !== null && bellSpeed < speed ? bellSpeed : undefined;
}

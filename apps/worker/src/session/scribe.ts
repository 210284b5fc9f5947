import type { Progress, Tenure } from '../storage/journal.js';
import type { Logbook } from './logbook.js';
import type { Pace } from './pace.js';

/** In game seconds. A successor replays what came after the last checkpoint, and one costs as much as replaying 100. */
const CHECKPOINT_EVERY = 450;

/** Decides what a turn must commit before it is shown. */
export class Scribe {
  private saved: Pick<Progress, 'horizon'> & Partial<Progress>;
  private savedT?: number;
  private writes = 0;
  private checkpointAt: number;

  constructor(
    private readonly tenure: Tenure,
    horizon: number,
    private readonly logbook: Logbook,
  ) {
    this.saved = { horizon };
    this.checkpointAt = logbook.restoredAt;
  }

  /** The game time that may be shown, once the last progress is committed. */
  get horizon(): number {
    return this.saved.horizon;
  }

  /** Undefined if there is nothing to commit. */
  progress(pace: Pace, parting: boolean): Progress | undefined {
    const { game, begun, recorder } = this.logbook;
    const standing = {
      horizon: pace.horizonAt(game.t, this.saved.horizon),
      vacant: begun && game.vacant,
      assisted: begun && game.assisted,
    };
    const entries = this.logbook.takeUnsaved();
    // A successor's first turn is not held up for one.
    const isDue = this.writes > 0 && (game.t - this.checkpointAt >= CHECKPOINT_EVERY || recorder.isFull);
    const checkpoint = isDue || (parting && begun) ? this.logbook.checkpoint() : undefined;
    // A clock that has stopped exactly at its horizon still has its time to record.
    const stopped = standing.horizon === game.t && this.savedT !== game.t;
    const { horizon, vacant, assisted } = this.saved;
    const isSame = standing.horizon === horizon && standing.vacant === vacant && standing.assisted === assisted;
    if (entries.length === 0 && !checkpoint && !stopped && isSame) return undefined;

    this.saved = standing;
    this.savedT = game.t;
    if (checkpoint) this.checkpointAt = game.t;
    return { ...this.tenure, writes: ++this.writes, t: game.t, ...standing, entries, checkpoint };
  }
}

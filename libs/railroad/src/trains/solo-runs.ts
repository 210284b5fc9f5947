import { endsOf, type Scenario, type Schedule, type Seconds } from '@highball/scenario';
import type { SlowOrder } from '../incidents/slow-orders.js';
import { runAlone, type SoloTimes } from './solo.js';

/** Runs of this length in all take up to 200 MB. Past it they are forgotten, and made again when they are wanted. */
const MOST_KEPT: Seconds = 20_000_000;

/** The times of a train that was ready at `ready`. */
export interface SoloRun {
  readonly ready: Seconds;
  readonly times: SoloTimes;
}

/** Whole runs alone. Trains that differ only in when they leave have the same run, shifted. */
export class SoloRuns {
  /** The length of all the runs that have had to be made. */
  worked: Seconds = 0;
  private kept: Seconds = 0;
  private readonly runs = new Map<string, SoloRun>();
  private byTrain: (SoloRun | undefined)[] = [];

  constructor(
    private readonly scenario: Scenario,
    private readonly slowOrders: readonly SlowOrder[],
  ) {}

  /** Give each train the same `ready` every time. */
  of(train: Schedule, ready: Seconds): SoloRun {
    const run = this.byTrain[train.index] ?? this.find(train, ready);
    return (this.byTrain[train.index] = run);
  }

  private find(train: Schedule, ready: Seconds): SoloRun {
    const stops = train.stops.map(
      ({ place, dwell, depart }, stop) =>
        `${place.index}/${dwell}/${depart === undefined ? '' : depart - ready}/${train.consists[stop + 1].id}`,
    );
    const timed = this.slowOrders.length > 0 ? ready : '';
    const key = [train.consist.id, endsOf(train), timed, ...stops].join(':');
    const known = this.runs.get(key);
    if (known) return known;

    if (this.kept > MOST_KEPT) this.forget();
    const run = { ready, times: runAlone(this.scenario, train, ready, this.slowOrders) };
    this.kept += run.times.arrived - ready;
    this.worked += run.times.arrived - ready;
    this.runs.set(key, run);
    return run;
  }

  private forget(): void {
    this.runs.clear();
    this.byTrain = [];
    this.kept = 0;
  }
}

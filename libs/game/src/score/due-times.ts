import { SoloRuns, type Fate, type SoloRun, type SoloTimes } from '@highball/railroad';
import type { PointId, Scenario, Schedule, Seconds } from '@highball/scenario';

interface Yardstick {
  readonly leaves: Seconds;
  readonly arrives: Seconds;
  readonly pace: SoloTimes['paces'][number];
}

/**
 * When each train is due. Its waypoints are its stops and then its destination, and it is due at each at the later of
 * its timetable time and the time of its unimpeded run.
 */
export class DueTimes {
  readonly runs: SoloRuns;

  constructor(
    scenario: Scenario,
    private readonly fate: Pick<Fate, 'ready' | 'slowOrders'>,
  ) {
    this.runs = new SoloRuns(scenario, fate.slowOrders);
  }

  /** The greatest lateness among these arrivals at a train's first waypoints. */
  delayOf(train: Schedule, arrivals: readonly Seconds[]): Seconds {
    return arrivals.reduce((most, t, waypoint) => Math.max(most, t - this.dueAt(train, waypoint)), 0);
  }

  dueAt(train: Schedule, waypoint: number): Seconds {
    const { ready, times } = this.runOf(train);
    const unimpeded = (times.stops[waypoint] ?? times.arrived) - ready + this.fate.ready[train.index]!;
    return Math.max(unimpeded, booked(train, waypoint));
  }

  /** The last second at which a train can pass a control point, or reach its waypoint if that is sooner, and be on time. */
  lastTimeAt(train: Schedule, waypoint: number, point: PointId | undefined): Seconds {
    const remaining = point === undefined ? undefined : this.forecast(train, waypoint, { point, t: 0 });
    return this.dueAt(train, waypoint) - Math.max(0, remaining ?? 0);
  }

  /** When a train would reach its next waypoint, if it lost no more time than it had when it passed a control point. */
  forecast(train: Schedule, waypoint: number, passed: { point: PointId; t: Seconds }): Seconds | undefined {
    const { times } = this.runOf(train);
    const passes = times.passes.get(passed.point);
    if (passes === undefined || passes < (times.stops[waypoint - 1] ?? 0)) return undefined;
    return passed.t + (times.stops[waypoint] ?? times.arrived) - passes;
  }

  unimpededRun(train: Schedule): { waypoints: Seconds[]; passes: [PointId, Seconds][] } {
    const { ready, times } = this.runOf(train);
    const shift = this.fate.ready[train.index]! - ready;
    return {
      waypoints: this.yardsticks(train).map(({ arrives }) => arrives),
      passes: [...times.passes].map(([point, t]) => [point, t + shift]),
    };
  }

  /** What lost time is measured against: the unimpeded run, waypoint by waypoint. */
  yardsticks(train: Schedule): Yardstick[] {
    const { ready, times } = this.runOf(train);
    const shift = this.fate.ready[train.index]! - ready;
    return times.paces.map((pace, waypoint) => ({
      leaves: pace.leaves + shift,
      arrives: (times.stops[waypoint] ?? times.arrived) + shift,
      pace,
    }));
  }

  private runOf(train: Schedule): SoloRun {
    return this.runs.of(train, this.fate.ready[train.index]!);
  }
}

/** Most games of a scenario use its own seed. */
const SEEDS_KEPT = 4;
const shared = new WeakMap<Scenario, Map<number, DueTimes>>();

/** The games of one scenario and seed have one fate, and share the work of running its trains alone. */
export function dueTimesOf(scenario: Scenario, seed: number, fate: Fate): DueTimes {
  const bySeed = shared.get(scenario) ?? new Map<number, DueTimes>();
  const dueTimes = bySeed.get(seed) ?? new DueTimes(scenario, fate);
  bySeed.delete(seed);
  shared.set(scenario, bySeed.set(seed, dueTimes));
  if (bySeed.size > SEEDS_KEPT) bySeed.delete([...bySeed.keys()][0]);
  return dueTimes;
}

/** A stop with only a departure time must be reached in time to make its dwell. */
function booked(train: Schedule, waypoint: number): Seconds {
  if (waypoint === train.stops.length) return train.arrive ?? 0;
  const { arrive, depart = 0, dwell } = train.stops[waypoint];
  return arrive ?? depart - dwell;
}

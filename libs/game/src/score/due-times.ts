import { runAlone, type Fate, type SoloTimes } from '@highball/railroad';
import type { PointId, Scenario, Schedule, Seconds } from '@highball/scenario';

/**
 * When each train is due. Its waypoints are its stops and then its destination, and it is due at each at the later of
 * its timetable time and the time of its unimpeded run.
 */
export class DueTimes {
  /** Trains that differ only in when they leave have the same run, shifted. */
  private readonly runs = new Map<string, { ready: Seconds; times: SoloTimes }>();

  constructor(
    private readonly scenario: Scenario,
    private readonly fate: Fate,
  ) {}

  /** The greatest lateness among these arrivals at a train's first waypoints. */
  delayOf(train: Schedule, arrivals: readonly Seconds[]): Seconds {
    if (arrivals.length === 0) return 0;
    const unimpeded = this.unimpeded(train);
    return arrivals.reduce(
      (most, t, waypoint) => Math.max(most, t - Math.max(unimpeded[waypoint], booked(train, waypoint))),
      0,
    );
  }

  /** When a train would reach its next waypoint, if it lost no more time than it had when it passed a control point. */
  forecast(train: Schedule, waypoint: number, passed: { point: PointId; t: Seconds }): Seconds | undefined {
    const { times } = this.runOf(train);
    const passes = times.passes.get(passed.point);
    if (passes === undefined || passes < (times.stops[waypoint - 1] ?? 0)) return undefined;
    return passed.t + (times.stops[waypoint] ?? times.arrived) - passes;
  }

  private unimpeded(train: Schedule): Seconds[] {
    const { ready, times } = this.runOf(train);
    return [...times.stops, times.arrived].map((t) => t! - ready + this.fate.ready[train.index]!);
  }

  private runOf(train: Schedule): { ready: Seconds; times: SoloTimes } {
    const { slowOrders } = this.fate;
    const ready = this.fate.ready[train.index]!;
    const stops = train.stops.map(
      ({ place, dwell, depart }) => `${place.index}/${dwell}/${depart === undefined ? '' : depart - ready}`,
    );
    const key = [train.consist.id, train.from.index, train.to.index, slowOrders.length > 0 ? ready : '', ...stops].join(
      ':',
    );
    const run = this.runs.get(key) ?? { ready, times: runAlone(this.scenario, train, ready, slowOrders) };
    this.runs.set(key, run);
    return run;
  }
}

/** A stop with only a departure time must be reached in time to make its dwell. */
function booked(train: Schedule, waypoint: number): Seconds {
  if (waypoint === train.stops.length) return train.arrive ?? 0;
  const { arrive, depart = 0, dwell } = train.stops[waypoint];
  return arrive ?? depart - dwell;
}

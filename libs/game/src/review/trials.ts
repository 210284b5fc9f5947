import { leavingTime, runAlone } from '@highball/railroad';
import { awaitedFirst, endsOf, type Leg, type Scenario, type Schedule, type Seconds } from '@highball/scenario';
import { named, type Doubt } from './doubts.js';

/** Seconds of running that are simulated, in all. */
const MOST_RUNNING: Seconds = 12_000_000;

/** A train's run from rest to one waypoint: its next stop, or its destination. */
interface Stage {
  readonly takes: Seconds;
  readonly stalledOn: Leg | undefined;
}

/** How a train does with the railroad to itself, and no disruption. */
export interface Trial {
  readonly train: Schedule;
  readonly ready: Seconds;
  /** By waypoint. */
  readonly stages: readonly Stage[];
  readonly arrivals: readonly Seconds[];
}

export function tryTrains(scenario: Scenario): { trials: Trial[]; untried: Doubt[] } {
  const stages = new Stages(scenario);
  const trials = new Map<Schedule, Trial>();
  for (const train of awaitedFirst(scenario.trains)) {
    const ready = readyTime(train, trials);
    const own = ready === undefined ? undefined : stages.of(train);
    if (ready !== undefined && own)
      trials.set(train, { train, ready, stages: own, arrivals: arrivalsOf(train, ready, own) });
  }
  const untried = scenario.trains.filter((train) => !trials.has(train));
  return {
    trials: scenario.trains.flatMap((train) => trials.get(train) ?? []),
    untried: untried.map((train) => ({
      code: 'not-tried',
      path: ['trains', train.index],
      message: `${named(train)} was not tried for warnings: the timetable has too many runs that differ from one another.`,
      of: { train, cause: '' },
    })),
  };
}

function readyTime({ depart, after }: Schedule, trials: ReadonlyMap<Schedule, Trial>): Seconds | undefined {
  if (!after) return depart;
  const arrived = trials.get(after.train)?.arrivals.at(after.stop ?? -1);
  if (arrived === undefined) return undefined;
  return Math.max(
    depart,
    after.by + (after.stop === undefined ? arrived : leavingTime(after.train, after.stop, arrived)),
  );
}

function arrivalsOf(train: Schedule, ready: Seconds, stages: readonly Stage[]): Seconds[] {
  let t = ready;
  return stages.map(({ takes }, waypoint) => (t = takes + (waypoint === 0 ? t : leavingTime(train, waypoint - 1, t))));
}

/** A stage takes as long whenever it is run, and whatever stops come before or after, so most trains need no run of their own. */
class Stages {
  private readonly known = new Map<string, Stage>();
  private running: Seconds = 0;

  constructor(private readonly scenario: Scenario) {}

  of(train: Schedule): Stage[] | undefined {
    const ends = endsOf(train);
    const places = [train.from, ...train.stops.map(({ place }) => place), train.to];
    const keys = train.consists.map(({ id }, stop) => `${ends}:${places[stop].index}:${places[stop + 1].index}:${id}`);
    if (keys.every((key) => this.known.has(key))) return keys.map((key) => this.known.get(key)!);
    if (this.running > MOST_RUNNING) return undefined;

    const { stops, arrived, paces, stalled } = runAlone(this.scenario, train, 0, []);
    return keys.map((key, stop) => {
      const takes = (stops[stop] ?? arrived) - (stop === 0 ? 0 : paces[stop].leaves);
      const stage = { takes, stalledOn: stalled?.stop === stop ? stalled.leg : undefined };
      this.running += takes;
      // Once it has stalled, it is pushed for the rest of its way.
      if (stop <= (stalled?.stop ?? Infinity) || !this.known.has(key)) this.known.set(key, stage);
      return stage;
    });
  }
}

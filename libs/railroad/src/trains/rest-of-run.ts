import type { Scenario, Schedule, Seconds } from '@highball/scenario';
import type { Field } from '../field/field.js';
import type { Fate } from '../incidents/fate.js';
import { leavingTime, type Motion } from './motion.js';
import { runAlone, runFromSpur, runOnAlone, type SoloTimes } from './solo.js';
import type { TrainsState } from './state.js';
import type { Trains } from './trains.js';

interface Moment {
  readonly scenario: Scenario;
  readonly fate: Fate;
  readonly field: Field;
  readonly trains: Trains;
  readonly state: { readonly trains: TrainsState };
}

/** The rest of a train's run, if it started from where it is, no sooner than `t`, and had the railroad to itself. */
export function restOfRunAlone(
  { scenario, fate, field, trains, state }: Moment,
  schedule: Schedule,
  t: Seconds,
): SoloTimes {
  const { legs, places } = scenario.graph;
  const { yard, stops, job } = state.trains.trains[schedule.index];
  const run = trains.runOf(schedule.index);
  if (!run) {
    const ready = Math.max(t, job?.leaves ?? fate.ready[schedule.index]!);
    if (job)
      return runFromSpur(scenario, schedule, trains.spurs.legOf(schedule.index), stops.length, ready, fate.slowOrders);
    return runAlone(scenario, schedule, ready, fate.slowOrders, places[yard ?? schedule.from.index], stops.length);
  }
  const holding = field.occupancy.routeUsedBy(run.train, legs[run.legs[run.backing ? 0 : run.legs.length - 1]]);
  const hasYetToBegin = job?.phase === 'wants-in' || job?.phase === 'wants-switching';
  const asOf = hasYetToBegin
    ? leavingTime(schedule, stops.length - 1, t)
    : Math.max(t, job?.leaves ?? (run.early ? fate.ready[run.train]! : run.heldUntil));
  const motion: Motion = { ...run, legs: [...run.legs], speed: 0, asOf, passed: 'clear', halting: false };
  return runOnAlone(scenario, schedule, motion, run.backing ? holding?.mirror : holding, fate.slowOrders);
}

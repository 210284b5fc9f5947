import { NONE } from '../problem/network.js';
import type { Schedule } from '../schedule/schedule.js';

const SHORTEST_MEAN_WAIT = 30;

/** Seconds for which other trains hold up the start of an operation. */
export function waitBefore(schedule: Schedule, op: number): number {
  return schedule.time[op] - schedule.readyAt(op);
}

/** The train for which a delayed operation waits. */
export function blockerOf(schedule: Schedule, op: number): number {
  const { firstUse, userOf, trainOf } = schedule.network;
  for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
    const before = schedule.queues.previous[use];
    if (schedule.freeAfter(before, trainOf[op]) === schedule.time[op]) return userOf[before];
  }
  return NONE;
}

/** The sizes of things in a plan, in seconds. Moves and temperatures are scaled to them. */
export interface Scale {
  meanWait: number;
  meanJourney: number;
  /** What a mean wait costs a mean train. */
  unit: number;
}

export function scaleOf(schedule: Schedule): Scale {
  const { network, time } = schedule;
  let waits = 0;
  let waited = 0;
  let travelled = 0;
  for (let train = 0; train < network.trains; train++) {
    let entered = Infinity;
    for (let op = network.first(train); op !== NONE; op = schedule.paths.next[op]) {
      if (entered === Infinity && network.holdsResources(op)) entered = time[op];
      const wait = waitBefore(schedule, op);
      if (wait < 1) continue;
      waits++;
      waited += wait;
    }
    travelled += Math.max(0, time[network.last(train)] - entered);
  }
  const meanWait = Math.max(SHORTEST_MEAN_WAIT, waited / (waits || 1));
  return { meanWait, meanJourney: travelled / network.trains, unit: meanWait * schedule.costs.meanWeight };
}

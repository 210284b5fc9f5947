import type { Result, TrainResult } from '@highball/protocol';
import { isRequest, restOfRunAlone, type Railroad } from '@highball/railroad';
import type { Schedule, Seconds } from '@highball/scenario';
import type { DueTimes } from './due-times.js';
import { stateHash } from './state-hash.js';

/** Whoever is still waiting when time runs out is charged as if for this much longer, so doing nothing never pays. */
const PENALTY_WAIT: Seconds = 3600;

export interface Ending {
  readonly outcome: Result['outcome'];
  readonly t: Seconds;
}

/** To two decimals, which keeps every second apart. */
export function inMinutes(seconds: Seconds): number {
  return Math.round((seconds * 100) / 60) / 100;
}

export function resultOf(railroad: Railroad, dueTimes: DueTimes, { outcome, t }: Ending): Result {
  const { scenario, fate, state } = railroad;
  const resumed = outcome === 'finished' ? t : scenario.timeLimit + PENALTY_WAIT;
  let score = 0;

  const trains = scenario.trains
    .filter(({ index }) => fate.ready[index] !== undefined)
    .map((train): TrainResult => {
      const { departed, arrived, stops } = state.trains.trains[train.index];
      const delay = dueTimes.delayOf(train, arrivalsOf(train, railroad, resumed));
      score += Math.round(delay * train.priority);
      return {
        id: train.id,
        class: train.consist.class,
        from: train.from.id,
        to: train.to.id,
        departed,
        arrived,
        delayMinutes: inMinutes(delay),
        priority: train.priority,
        stops: train.stops.map(({ place }, stop) => ({
          at: place.id,
          arrived: null,
          departed: null,
          ...stops.at(stop),
        })),
      };
    });

  const requests = scenario.disruptions.flatMap((work, index) => {
    const asked = fate.periods[index]?.begins;
    if (!isRequest(work) || asked === undefined || asked > t) return [];
    const granted = state.incidents.granted[index];
    const delay = Math.max(0, (granted ?? resumed) - asked - work.window);
    score += delay;
    return [{ id: work.id, asked, granted, delayMinutes: inMinutes(delay) }];
  });
  return {
    outcome,
    t,
    delayMinutes: inMinutes(score),
    delaySeconds: score,
    stateHash: stateHash(railroad, t),
    trains,
    requests,
    meets: [],
    moments: [],
  };
}

/** When a train reached each waypoint; for those it did not, when it would have, running unimpeded from `resumed`. */
function arrivalsOf(train: Schedule, railroad: Railroad, resumed: Seconds): Seconds[] {
  const { stops, arrived } = railroad.state.trains.trains[train.index];
  const made = stops.map((stop) => stop.arrived);
  if (arrived !== null) return [...made, arrived];
  const rest = restOfRunAlone(railroad, train, resumed);
  return [...made, ...rest.stops.slice(made.length).map((t) => t ?? rest.arrived), rest.arrived];
}

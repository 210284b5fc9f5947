import type { Chance } from '../chance.js';
import { NONE } from '../problem/network.js';
import type { Schedule } from '../schedule/schedule.js';
import { blockerOf, waitBefore, type Scale } from './waits.js';

/** The part of a plan that one move makes afresh: a few trains, between two times. */
export interface Neighbourhood {
  trains: number[];
  from: number;
  until: number;
}

/** How much of the trains' paths is taken out. The less it is, the more trains can be put back together. */
const SHAPES = [
  { odds: 0.3, mostTrains: 3, keepsHead: false, keepsTail: false },
  { odds: 0.2, mostTrains: 4, keepsHead: true, keepsTail: false },
  { odds: 0.05, mostTrains: 4, keepsHead: false, keepsTail: true },
  { odds: 0.45, mostTrains: 6, keepsHead: true, keepsTail: true },
];

/**
 * On a short, crowded line, trains run in fleets, and a better order of fleets is many small moves away. So where the
 * trains are few enough to afford it, many are sometimes taken out whole, and put back roughly as they would arrive.
 */
const FLEET = { odds: 0.25, mostInProblem: 20, fewestTrains: 3, mostTrains: 12, keepsHead: false, keepsTail: false };
/** In mean journeys: how far a fleet's order strays from that. */
const FLEET_DISORDER = 2.5;

/** Picks a wait, a window around it, and trains that have to do with it. */
export function pickNeighbourhood(schedule: Schedule, chance: Chance, scale: Scale): Neighbourhood {
  let draw = chance.fraction();
  const isFleet = schedule.network.trains <= FLEET.mostInProblem && chance.happens(FLEET.odds);
  const { mostTrains, keepsHead, keepsTail } = isFleet
    ? FLEET
    : (SHAPES.find(({ odds }) => (draw -= odds) < 0) ?? SHAPES[0]);
  const fewestTrains = isFleet ? FLEET.fewestTrains : 1;
  const size = fewestTrains + chance.below(1 + mostTrains - fewestTrains);
  const train = pickTrain(schedule, chance);
  const op = pickOperation(schedule, chance, train);
  const wait = waitBefore(schedule, op);
  const blocker = wait > 0 ? blockerOf(schedule, op) : NONE;
  const trains = chance.shuffle(blocker === NONE ? [train] : [train, blocker]).slice(0, size);

  const centre = schedule.time[op] - wait * chance.fraction();
  const reach = keepsHead || keepsTail ? scale.meanJourney * chance.scale(0.05, 0.5) : Infinity;
  const from = centre - reach * (0.3 + chance.fraction());
  const until = centre + reach * (0.3 + chance.fraction());
  while (trains.length < size) {
    const other = pickNeighbour(schedule, chance, { trains, from, until }, scale);
    if (other === NONE) break;
    trains.push(other);
  }
  const order = isFleet ? asTheyWouldArrive(trains, schedule, chance, scale) : chance.shuffle(trains);
  return { trains: order, from: keepsHead ? from : -Infinity, until: keepsTail ? until : Infinity };
}

function asTheyWouldArrive(trains: number[], schedule: Schedule, chance: Chance, { meanJourney }: Scale): number[] {
  const { network, time, trainCost, costs } = schedule;
  const arrivals = trains.map((train) => {
    const unhindered = time[network.last(train)] - trainCost[train] / costs.meanWeight;
    return { train, t: unhindered + FLEET_DISORDER * meanJourney * chance.fraction() };
  });
  return arrivals.sort((one, other) => one.t - other.t).map(({ train }) => train);
}

/** Any train, or as often one in proportion to its cost. */
function pickTrain({ trainCost, cost }: Schedule, chance: Chance): number {
  if (!chance.happens(0.5)) return chance.below(trainCost.length);
  let train = 0;
  for (let left = chance.fraction() * cost; train < trainCost.length - 1; train++) {
    left -= trainCost[train];
    if (left < 0) break;
  }
  return train;
}

/** Nearly always one that waits, if the train has any: any such, or as often one in proportion to its wait. */
function pickOperation(schedule: Schedule, chance: Chance, train: number): number {
  const isByLength = chance.happens(0.5);
  let picked = NONE;
  let total = 0;
  for (let op = schedule.network.first(train); op !== NONE; op = schedule.paths.next[op]) {
    const wait = waitBefore(schedule, op);
    const odds = wait < 1 ? 0.004 : isByLength ? wait : 1;
    total += odds;
    if (chance.fraction() * total < odds) picked = op;
  }
  return picked;
}

/** Another train that is next to one of these in some queue. The closer it comes, the likelier it is. */
function pickNeighbour(
  schedule: Schedule,
  chance: Chance,
  { trains, from, until }: Neighbourhood,
  scale: Scale,
): number {
  const { network, time, paths, queues } = schedule;
  const { firstUse, userOf, opOf, release } = network;
  let picked = NONE;
  let total = 0;
  const consider = (earlier: number, later: number, other: number): void => {
    if (other === NONE || trains.includes(other)) return;
    const headway = time[opOf[later]] - time[paths.next[opOf[earlier]]] - release[earlier];
    const closeness = 1 / (1 + (10 * headway) / scale.meanWait);
    total += closeness * closeness;
    if (chance.fraction() * total < closeness * closeness) picked = other;
  };
  for (const train of trains) {
    for (let op = network.first(train); op !== NONE && time[op] <= until; op = paths.next[op]) {
      if (time[op] < from) continue;
      for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
        consider(queues.previous[use], use, userOf[queues.previous[use]]);
        if (queues.next[use] !== NONE) consider(use, queues.next[use], userOf[queues.next[use]]);
      }
    }
  }
  return picked;
}

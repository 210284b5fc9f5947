import { runAlone, type SlowOrder } from '@highball/railroad';
import type { Scenario } from '@highball/scenario';

// About the size of the bundled Scioto division.
const MOST_TRAINS = 100;
const MOST_SEGMENTS = 800;
const MOST_DISRUPTIONS = 50;
const MOST_TRAIN_HOURS = 200;

/** Whether a step of its game, such as starting or scoring it, may keep a thread for long, under any seed. */
export function isLarge(scenario: Scenario): boolean {
  const { trains, graph, disruptions } = scenario;
  if (trains.length > MOST_TRAINS || graph.segments.length > MOST_SEGMENTS) return true;
  if (disruptions.length > MOST_DISRUPTIONS) return true;
  const slowOrders = disruptions.flatMap((each): SlowOrder[] =>
    each.kind === 'slow-order' ? [{ segments: each.segments, speed: each.speed, begins: 0, ends: Infinity }] : [],
  );
  let left = MOST_TRAIN_HOURS * 3600;
  return trains.some(
    (train) => (left -= runAlone(scenario, train, train.depart, slowOrders).arrived - train.depart) < 0,
  );
}

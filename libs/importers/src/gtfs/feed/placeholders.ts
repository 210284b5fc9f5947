import { entryOf, median, pairs } from '../collections.js';
import { distance } from '../geography.js';
import type { Call } from './calls.js';
import type { Station } from './stations.js';

/** In m/s. */
const WALKING = 1.4;

/**
 * Where the coordinates would have most trains go slower than a walk, they only fill their columns, and say nothing of
 * what is near what. This takes them off every call's station, and is true if it did.
 */
export function dropPlaceholders(trips: readonly (readonly Call[])[]): boolean {
  const speeds = trips
    .flatMap((calls) => pairs(calls.filter(({ arrive }) => arrive !== undefined)))
    .filter(([from, to]) => from.station !== to.station)
    .flatMap(([from, to]) => {
      const apart = distance(from.station.position, to.station.position);
      return apart === undefined ? [] : apart / Math.max(60, to.arrive! - from.depart!);
    });
  if ((median(speeds) ?? Infinity) >= WALKING) return false;
  const unplaced = new Map<Station, Station>();
  for (const call of trips.flat())
    call.station = entryOf(unplaced, call.station, () => ({ ...call.station, position: undefined }));
  return true;
}

import type { PlaceText } from '../format/line-schema.js';
import { METRE, whole, type Microns, type Units } from '../units.js';

/** From a home signal to the points of its switch. */
export const LEAD: Microns = 30 * METRE;
/** From the points to where the two tracks are clear of each other. */
export const TURNOUT: Microns = 60 * METRE;
/** A pair of crossovers, with a lead on either side of each. */
export const CROSSOVERS: Microns = 3 * LEAD + 2 * TURNOUT;
export const SHORTEST_TRACK: Microns = 30 * METRE;

type Placed = Pick<PlaceText, 'at' | 'kind' | 'length'>;

/** Stations and spurs have none, and take up no length of the line. */
export function hasControlPoint(kind: PlaceText['kind']): boolean {
  return kind !== 'station' && kind !== 'spur';
}

/** The two ends of a siding's clear length. */
export function clearLengthOf(place: Placed, units: Units): [Microns, Microns] {
  const length = whole(place.length ?? 0, units.length);
  const left = whole(place.at, units.distance) - Math.floor(length / 2);
  return [left, left + length];
}

/** The stretch of its line that a place may take up, from its first home signal to its last. */
export function extentOf(
  place: Placed,
  tracks: number,
  index: number,
  count: number,
  units: Units,
): [Microns, Microns] {
  const at = whole(place.at, units.distance);
  if (place.kind === 'siding') {
    const [left, right] = clearLengthOf(place, units);
    return [left - LEAD - TURNOUT, right + LEAD + TURNOUT];
  }
  const isEnd = index === 0 || index === count - 1;
  let reach = LEAD + TURNOUT;
  if (place.kind === 'crossover') reach = CROSSOVERS / 2;
  if (place.kind === 'end-of-double') reach = TURNOUT;
  if (place.kind === 'terminal' && isEnd) reach = LEAD;
  if (place.kind === 'junction') reach = isEnd ? tracks * TURNOUT : tracks === 2 ? CROSSOVERS : TURNOUT;
  return [index === 0 ? at : at - reach, index === count - 1 ? at : at + reach];
}

import {
  lengthFrom,
  type Microns,
  type Passage,
  type Place,
  type Schedule,
  type Track,
  type TrackGraph,
} from '@highball/scenario';
import type { Reports } from './knowledge.js';

/** A milepost that grows in a passage's direction. */
export function along({ direction }: Passage, { at }: Place): Microns {
  return direction === 'right' ? at : 0 - at;
}

/** The furthest place of its passage that a train is known to have reached, or -1; and whether it has left it. */
export function progressOf(sheet: Reports, train: Schedule, { places }: Passage): { at: number; left: boolean } {
  const { reached, left, arrived } = sheet.entry(train.index);
  if (arrived !== null) return { at: places.length - 1, left: true };
  const at = places.findLastIndex(({ index }) => reached.includes(index));
  return { at, left: at >= 0 && left.includes(places[at].index) };
}

/** Whether a train has come as far as a place. It has, if its way through the section begins there or beyond. */
export function hasReached(sheet: Reports, train: Schedule, passage: Passage, place: Place): boolean {
  const { at } = progressOf(sheet, train, passage);
  return along(passage, passage.places[Math.max(0, at)]) >= along(passage, place);
}

export function hasLeft(sheet: Reports, train: Schedule, passage: Passage, place: Place): boolean {
  const { at, left } = progressOf(sheet, train, passage);
  if (!passage.places.includes(place)) return at >= 0 || sheet.entry(train.index).left.includes(place.index);
  const here = passage.places.indexOf(place);
  return at > here || (at === here && left);
}

/** Whether a train has still to pass an office, or is at one, before it leaves a place. */
export function hasOfficeBy(sheet: Reports, train: Schedule, passage: Passage, place: Place): boolean {
  const offices = passage.places.filter((each) => each.operator && along(passage, each) <= along(passage, place));
  return [passage.office, ...offices].some((office) => !hasLeft(sheet, train, passage, office));
}

export function sidingAt({ pointsById }: TrackGraph, { id, kind }: Place): Track | undefined {
  return kind === 'siding'
    ? pointsById.get(`${id}.L`)!.routes.find(({ intoSiding }) => intoSiding)!.lane!.track
    : undefined;
}

export function fitsSiding(graph: TrackGraph, train: Schedule, place: Place): boolean {
  return lengthFrom(train, 0) <= (sidingAt(graph, place)?.length ?? 0);
}

import type { Diagram, Spot } from '@highball/protocol';
import * as size from '../measures.js';
import { boxAround, type Box } from './paths.js';

/** Everything that is drawn on the board itself. */
export type Figure = Required<Omit<Diagram, 'width' | 'height' | 'lines' | 'plates' | 'territories'>>;

/** Over the highest track there is room for a train's number. */
const OVER_TRACK = 32;
const OVER_LETTERS = 16;

export function frameOf({ rails, yards, signals, platformAreas, spurs, stretches, labels, notes }: Figure): Box {
  const around = ([x, y]: Spot, across: number, up: number, down: number): Spot[] => [
    [x - across, y - up],
    [x + across, y + down],
  ];
  const lettered = [...labels, ...notes, ...stretches.map(({ name, label }) => ({ text: name, at: label }))];
  const strokes = [...rails, ...yards, ...stretches, ...spurs.map(({ at, to }) => ({ from: at, to }))];
  return boxAround([
    ...strokes.flatMap(({ from, to }) => [from, to]).flatMap((at) => around(at, size.MARGIN, OVER_TRACK, size.MARGIN)),
    ...signals.flatMap(({ mast }) => around(mast!.head, size.MARGIN, OVER_LETTERS, OVER_LETTERS)),
    ...platformAreas.flatMap(({ from, to }) => [from, to]),
    ...lettered.flatMap(({ text, at }) =>
      around(at, Math.ceil(size.lettering(text).width / 2) + size.OFFICE, OVER_LETTERS, 2 * size.HALF_LETTER),
    ),
  ]);
}

/** A copy in which every spot, at whatever depth, is measured from another origin. */
export function movedTo<Part>(origin: Spot, part: Part): Part {
  if (typeof part !== 'object' || part === null) return part;
  if (!Array.isArray(part))
    return Object.fromEntries(Object.entries(part).map(([key, value]) => [key, movedTo(origin, value)])) as Part;
  const isSpot = typeof part[0] === 'number';
  return (
    isSpot ? [part[0] - origin[0], part[1] - origin[1]] : part.map((each: unknown) => movedTo(origin, each))
  ) as Part;
}

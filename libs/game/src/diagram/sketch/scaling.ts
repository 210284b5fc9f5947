import type { Spot } from '@highball/protocol';
import type { Drawing, Segment, TrackGraph } from '@highball/scenario';
import * as size from '../measures.js';
import { plateWidth } from '../plate-width.js';
import { boxAround, lengthOf, strokesOf, type Box } from './paths.js';

/** Empty room is closed up to this, so that one stray coordinate does not make the board endless. */
const WIDEST_GAP = 900;
const TALLEST_GAP = 6 * size.ROW;
/** How much wider than its track needs a drawing may be made, to bring the plates under their control points. */
const MOST_FOR_PLATES = 1.5;
/** A laptop shows a board this wide without panning. A drawing is narrowed to it, if that takes little. */
const ONE_VIEW = 1700;
const MOST_FOR_ONE_VIEW = 0.75;
const LEAST_TRACK = size.SIGNAL;
const LEAST_CIRCUIT = 16;
/** Each stroke is compared with this many of those that begin before it. */
const NEIGHBOURS = 60;

interface Span {
  readonly from: number;
  readonly to: number;
  readonly least: number;
}

/** A drawing that gives many of its tracks no length shows nothing. */
export function isLegible({ shapes }: Drawing, { tracks }: TrackGraph): boolean {
  const unseen = tracks.filter(({ lanes }) =>
    lanes[0].legs.every(({ segment }) => lengthOf(shapes[segment.index]) < 1e-9),
  );
  return unseen.length < tracks.length / 2;
}

/** A drawing in pixels. Neighbouring tracks lie a row apart, and whatever is still too short for its lamp is drawn out. */
export function scaled(drawing: Drawing, graph: TrackGraph): Drawing {
  const { shapes, hidden, labels, platforms } = drawing;
  const boxOf = (segments: readonly Segment[]): Box => boxAround(segments.flatMap(({ index }) => shapes[index]));
  const tracks = graph.tracks.map(({ lanes }) => boxOf(lanes[0].legs.map(({ segment }) => segment)));
  const spots = [...shapes.flat(), ...labels.map(({ at }) => at), ...platforms.flatMap(({ from, to }) => [from, to])];

  const lengths = tracks
    .map(({ from, to }) => Math.max(to[0] - from[0], to[1] - from[1]))
    .filter((each) => each > 1e-9);
  const forTracks = size.SIDING / lengths.sort((a, b) => a - b)[Math.floor(lengths.length / 2)];
  const spacing = spacingOf(graph.segments.flatMap((each) => (hidden.has(each) ? [] : strokesOf(shapes[each.index]))));
  const down = spacing ? size.ROW / spacing : forTracks;
  const usual = Math.max(forTracks, Math.min(down, 8 * forTracks));
  const whole = boxOf(graph.segments);
  const forOneView = ONE_VIEW / (whole.to[0] - whole.from[0]);
  const least = forOneView > Math.max(forTracks, MOST_FOR_ONE_VIEW * usual) ? Math.min(forOneView, usual) : usual;
  const plates = graph.points.reduce((sum, point) => sum + plateWidth(point) + size.BETWEEN_PLATES, 0);
  const across = Math.max(least, Math.min(plates / (whole.to[0] - whole.from[0]), MOST_FOR_PLATES * least));

  const spanOf = ({ from, to }: Box, width: number): Span[] =>
    to[0] > from[0] && (to[1] - from[1]) * down < width ? [{ from: from[0], to: to[0], least: width }] : [];
  const spans = [
    ...tracks.flatMap((box) => spanOf(box, LEAST_TRACK)),
    ...graph.circuits.flatMap(({ segments }) => spanOf(boxOf(segments), LEAST_CIRCUIT)),
  ];
  const xs = axisOf(
    spots.map(([x]) => x),
    across,
    WIDEST_GAP,
    spans,
  );
  const ys = axisOf(
    spots.map(([, y]) => y),
    down,
    TALLEST_GAP,
    [],
  );
  const move = ([x, y]: Readonly<Spot>): Spot => [xs.get(x)!, ys.get(y)!];
  return {
    shapes: shapes.map((shape) => shape.map(move)),
    hidden,
    labels: labels.map((label) => ({ ...label, at: move(label.at) })),
    platforms: platforms.map((platform) => ({ ...platform, from: move(platform.from), to: move(platform.to) })),
  };
}

/** How far apart tracks that run side by side are drawn. The closest fifth, by length, are taken for exceptions. */
function spacingOf(strokes: readonly Box[]): number | undefined {
  const level = strokes
    .filter(({ from, to }) => Math.abs(to[1] - from[1]) < Math.abs(to[0] - from[0]) / 50)
    .map(({ from, to }) => boxAround([from, to]))
    .sort((a, b) => a.from[0] - b.from[0]);
  const gaps: { gap: number; length: number }[] = [];
  let abreast: Box[] = [];
  for (const stroke of level) {
    abreast = abreast.filter(({ to }) => to[0] > stroke.from[0]).slice(-NEIGHBOURS);
    const beside = abreast.map(({ from, to }) => ({
      gap: Math.abs(from[1] - stroke.from[1]),
      length: Math.min(to[0], stroke.to[0]) - stroke.from[0],
    }));
    gaps.push(
      ...beside
        .filter(({ gap }) => gap > 1e-9)
        .sort((a, b) => a.gap - b.gap)
        .slice(0, 1),
    );
    abreast.push(stroke);
  }
  let closer = gaps.reduce((sum, { length }) => sum + length, 0) / 5;
  return gaps.sort((a, b) => a.gap - b.gap).find(({ length }) => (closer -= length) < 0)?.gap;
}

/** Where each coordinate falls on the board. They keep their order. */
function axisOf(values: readonly number[], scale: number, widest: number, spans: readonly Span[]): Map<number, number> {
  const inOrder = [...new Set(values)].sort((a, b) => a - b);
  const waiting = spans.toSorted((a, b) => b.to - a.to);
  const places = new Map<number, number>();
  let place = 0;
  inOrder.forEach((value, index) => {
    place += Math.min(widest, (value - inOrder[Math.max(0, index - 1)]) * scale);
    while (waiting.at(-1)?.to === value) {
      const { from, least } = waiting.pop()!;
      place = Math.max(place, places.get(from)! + least);
    }
    places.set(value, place);
  });
  return places;
}

import type { DrawingText, GraphText, PointText } from '@highball/scenario';
import { Ids } from './ids.js';
import type { Layout } from './layout.js';
import { oneLine } from './notes.js';
import type { Move, Piece } from './pieces.js';
import type { Places } from './places.js';
import type { Segments } from './segments.js';
import type { Simulation } from './simulation.js';

/** TS2 places a text by its top left corner, and a drawing by its centre. */
const LETTER = { width: 7, height: 16 };

export function graphOf(simulation: Simulation, layout: Layout, places: Places, segments: Segments): GraphText {
  const leftToRight = (pieces: readonly Piece[]): number =>
    pieces.reduce((least, { item }) => Math.min(least, item.x), Infinity);
  const points = layout.plant.points.toSorted((a, b) => leftToRight(a) - leftToRight(b));
  return {
    segments: segments.all,
    points: points.map((pieces) => pointOf(pieces, layout, places, segments)),
    yards: layout.yards
      .flat()
      .map((tip) => ({ node: segments.nodeAt(tip.moves[0]), terminal: places.terminalAt(tip)!.id })),
    drawing: drawingOf(simulation, places, segments),
  };
}

function pointOf(pieces: readonly Piece[], layout: Layout, places: Places, segments: Segments): PointText {
  const { plant, bearings } = layout;
  const { id } = places.controlPoint(pieces);
  const own = new Set(pieces);
  const gates = pieces
    .flatMap(({ moves }) => moves)
    .filter(({ onward }) => onward.every(({ piece }) => plant.trackOf(piece)))
    .sort((a, b) => a.to[1] - b.to[1]);
  // Where a loop turns trains round, left and right no longer tell one side from the other.
  const turnsRound = pieces.some(({ moves }) =>
    moves.some((move) => move.onward.some((next) => bearings.directionOf(next) !== bearings.directionOf(move))),
  );
  const sides = turnsRound
    ? [gates]
    : ['left', 'right'].map((side) => gates.filter((gate) => bearings.directionOf(gate) === side));
  const switches = plant.switches
    .filter(([toe]) => own.has(toe))
    .map((toes) => ({
      ends: toes.map(({ moves: [, inward] }) => {
        const [normal, reverse] = inward.onward.map(({ piece }) => segments.of(piece).id);
        return { node: segments.nodeAt(inward), normal, reverse };
      }),
    }));
  return {
    id,
    place: id,
    circuits: [...new Set(pieces.map((piece) => segments.of(piece).circuit))],
    ...(switches.length > 0 && { switches }),
    signals: sides.flatMap((side) => signalsAt(side, layout, segments)),
  };
}

/** Commands tell the tracks on one side of a control point apart by name: TS2's if it has one, or else a number. */
function signalsAt(gates: readonly Move[], { plant }: Layout, segments: Segments): NonNullable<PointText['signals']> {
  const names = new Ids();
  const given = gates.map(({ onward: [outside] }) => {
    const name = outside ? segments.of(outside.piece).track : 'yard';
    return name && names.fresh(name);
  });
  let number = 0;
  const unnamed = (): string => {
    while (given.includes(String(++number)));
    return gates.length === 1 ? 'main' : String(number);
  };
  return gates.map((gate, index) => ({
    node: segments.nodeAt(gate),
    track: given[index] ?? unnamed(),
    main: gate.onward.length > 0 && plant.laneOf(gate.onward[0]).at(-1)!.onward.length > 0,
  }));
}

function drawingOf({ trackItems }: Simulation, places: Places, { spots, bends, hidden }: Segments): DrawingText {
  const labels: NonNullable<DrawingText['labels']> = [];
  const platforms: NonNullable<DrawingText['platforms']> = [];
  for (const { __type__, x, y, xf, yf, name, placeCode } of trackItems.values()) {
    const place = places.withCode(placeCode);
    const text = oneLine(name ?? '', 200);
    const at: [number, number] = [x + (text.length * LETTER.width) / 2, y + LETTER.height / 2];
    if (__type__ === 'PlatformItem') platforms.push({ ...(place && { place: place.id }), from: [x, y], to: [xf, yf] });
    else if (__type__ === 'Place' && place) labels.push({ at, place: place.id });
    else if ((__type__ === 'Place' || __type__ === 'TextItem') && text) labels.push({ at, text });
  }
  return {
    nodes: Object.fromEntries([...spots].map(([node, spot]) => [node, [...spot]])),
    ...(bends.size > 0 && {
      bends: Object.fromEntries([...bends].map(([id, some]) => [id, some.map((spot) => [...spot])])),
    }),
    ...(hidden.length > 0 && { hidden }),
    labels,
    platforms,
  };
}

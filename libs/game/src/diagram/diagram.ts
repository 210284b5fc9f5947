import type { Diagram, Spot } from '@highball/protocol';
import { inUnit, type Circuit, type HomeSignal, type Route, type Scenario } from '@highball/scenario';
import type { Band } from './band.js';
import { Board } from './board.js';
import * as size from './measures.js';
import { otherEnd, type End, type Piece } from './pieces.js';

/** An OS section's lamp stays this far from a switch. */
const CLEAR_OF_POINTS = 12;

export interface Drawing {
  readonly diagram: Diagram;
  railsOf(route: Route): number[];
}

/** Draws any scenario's model board from its track graph. */
export function draw(scenario: Scenario): Drawing {
  const { graph, units } = scenario;
  const board = new Board(scenario);
  const { pieces, bands, width, height } = board;
  const railOf = new Map(pieces.flatMap(({ legs }, rail) => legs.map(({ segment }) => [segment, rail])));
  const piecesIn = (circuit: Circuit): Piece[] => [
    ...new Set(circuit.segments.map((each) => pieces[railOf.get(each)!])),
  ];
  const gateOf = ({ leg }: HomeSignal): Spot => board.spotOf(board.endAt(leg.next!.opposite));

  const diagram: Diagram = {
    width,
    height,
    lines: bands.map(({ line, y, rows, columns }) => ({
      id: line,
      top: y + rows.top * size.ROW - board.headroom,
      bottom: y + rows.bottom * size.ROW + size.FOOTROOM,
      scale: columns.mileposts.map((at) => [inUnit(at, units.distance), Math.round(columns.x(at))]),
    })),
    rails: pieces.map(({ circuit, ends }) => ({
      circuit: circuit.id,
      from: board.spotOf(ends[0]),
      to: board.spotOf(ends[1]),
    })),
    lamps: graph.circuits.map((circuit) => ({ circuit: circuit.id, at: lampOf(piecesIn(circuit), board) })),
    yards: graph.yardSignals.flat().map((signal) => {
      const [x, y] = gateOf(signal);
      const to: Spot = [x + (signal.leg.direction === 'right' ? -size.YARD : size.YARD), y];
      return { place: signal.leg.yard!.id, signal: signal.id, from: [x, y], to };
    }),
    signals: graph.homeSignals.map((signal) => ({
      id: signal.id,
      at: gateOf(signal),
      direction: signal.leg.direction,
    })),
    switches: switchesOf(
      pieces.flatMap(({ ends }) => ends),
      board,
    ),
    platforms: bands.flatMap((band) =>
      band.labels
        .filter(({ place }) => place.kind === 'station')
        .map(({ place, at }) => ({ place: place.id, at: board.spotOn(band, at, band.outermostRow(1, at, 0)) })),
    ),
    labels: bands.flatMap((band) =>
      band.labels.map(({ place, text, at, side, width: room }) => {
        const [x, y] = board.spotOn(band, at, band.outermostRow(side, at, room + 2 * size.SIGNAL));
        return { place: place.id, text, at: [x, y + (side < 0 ? -size.NAME_ABOVE : size.NAME_BELOW)], width: room };
      }),
    ),
    plates: bands.flatMap((band) =>
      band.plates.map(({ point, at, width: room }) => ({
        point: point.id,
        line: band.line,
        at: board.spotOn(band, at, 0),
        width: room,
      })),
    ),
    territories: scenario.territories.length > 1 ? bands.flatMap((band) => stretchesOf(band, board, scenario)) : [],
  };
  return { diagram, railsOf: ({ legs }) => [...new Set(legs.map(({ segment }) => railOf.get(segment)!))] };
}

/** In the middle of what a block's signals leave of it; in an OS section, on straight track and clear of its switches. */
function lampOf(pieces: readonly Piece[], board: Board): Spot {
  const straight = pieces.filter(({ turnout }) => !turnout);
  const ends = (straight.length > 0 ? straight : pieces).map((piece) => piece.ends);
  const inward = (end: End): number =>
    board.spotOf(end)[0] +
    (end.leg.signal?.kind === 'home' ? (end.leg.direction === 'left' ? size.SIGNAL : -size.SIGNAL) : 0);
  const middleOf = (some: readonly End[]): Spot => {
    const xs = some.map(inward);
    return [Math.round((Math.min(...xs) + Math.max(...xs)) / 2), board.spotOf(some[0])[1]];
  };
  const turnouts = pieces
    .filter(({ turnout }) => turnout)
    .map((piece) => piece.ends.map((end) => board.spotOf(end)[0]));
  const isClear = ([x]: Spot): boolean =>
    turnouts.every((xs) => x <= Math.min(...xs) - CLEAR_OF_POINTS || x >= Math.max(...xs) + CLEAR_OF_POINTS);
  const level = ends.filter(([left]) => left.piece.line === ends[0][0].piece.line);
  level.sort((a, b) => b[1].at - b[0].at - (a[1].at - a[0].at));
  return [middleOf(level.flat()), ...level.map(middleOf)].find(isClear) ?? middleOf(level[0]);
}

function switchesOf(ends: readonly End[], board: Board): Diagram['switches'] {
  const numbered = new Set<string>();
  return ends.flatMap((toe) => {
    const { facing, next } = toe.leg;
    if (!facing) return [];
    const { id } = facing.switch;
    const [normal, reverse] = [next!, facing.reverse].map((leg) => board.spotOf(otherEnd(board.endAt(leg.opposite))));
    const at = board.spotOf(toe);
    // The number goes on the straight side of the track, under or over the turnout.
    const label: Spot = [at[0] + Math.sign(reverse[0] - at[0]) * 18, at[1] + (reverse[1] > at[1] ? -8 : 15)];
    const isFirst = !numbered.has(id);
    numbered.add(id);
    return [{ id, at, normal, reverse, label: isFirst ? label : null }];
  });
}

/** A territory reaches half way to the first control point of the next. */
function stretchesOf(band: Band, board: Board, { territories }: Scenario): Diagram['territories'] {
  const stretches: Diagram['territories'] = [];
  const y = band.y + band.rows.top * size.ROW - board.headroom;
  const [left, right] = band.extent.map(Math.round);
  band.plates.forEach(({ point, at }, index) => {
    const { id } = territories[point.territory];
    const last = stretches.at(-1);
    if (last?.id === id) return;
    const from = last ? Math.round((band.columns.x(band.plates[index - 1].at) + band.columns.x(at)) / 2) : left;
    if (last) last.to = from;
    stretches.push({ id, y, from, to: right });
  });
  return stretches;
}

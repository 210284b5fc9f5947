import type { Diagram, Spot } from '@highball/protocol';
import { inUnit, type Circuit, type HomeSignal, type Scenario } from '@highball/scenario';
import type { Band } from './band.js';
import { Board } from './board.js';
import type { Drawn } from './drawn.js';
import type { Lettering } from './labels.js';
import { lampOf } from './lamps.js';
import * as size from './measures.js';
import { otherEnd, type End, type Piece } from './pieces.js';

/** Draws track as lines lay it: each line in a band, in order of milepost. */
export function drawInBands(scenario: Scenario): Drawn {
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
    spurs: bands.flatMap((band) =>
      band.stubs.map(({ place, row, side }) => {
        const [x, y] = board.spotOn(band, place.at, row);
        return { place: place.id, at: [x, y], to: [x + size.SPUR, y + side * size.SPUR] };
      }),
    ),
    stretches: bands.flatMap((band) =>
      band.marked.map((marked) => {
        const [from, to] = [marked.from, marked.to].map((at) => board.spotOn(band, at, band.rows.lowestMain));
        return {
          id: marked.id,
          kind: marked.kind,
          name: marked.text,
          from,
          to,
          label: baselineOf(marked, band, board),
        };
      }),
    ),
    offices: bands.flatMap((band) =>
      band.labels
        .filter(({ office }) => office)
        .map((label) => {
          const [x, y] = baselineOf(label, band, board);
          return { place: label.place.id, at: [Math.round(x - (label.width + size.OFFICE) / 2), y - size.HALF_LETTER] };
        }),
    ),
    labels: bands.flatMap((band) =>
      band.labels.map((label) => ({
        place: label.place.id,
        text: label.text,
        at: baselineOf(label, band, board),
        width: label.width,
      })),
    ),
    plates: bands.flatMap((band) =>
      band.plates.map(({ point, at, width: room }) => ({
        point: point.id,
        line: band.line,
        at: board.spotOn(band, at, 0),
        width: room,
      })),
    ),
    territories: scenario.territories.length > 1 ? bands.flatMap((band) => territoriesOn(band, board, scenario)) : [],
  };
  return { diagram, railsOf: ({ legs }) => [...new Set(legs.map(({ segment }) => railOf.get(segment)!))] };
}

/** Lettering stands clear of all the track beside it, and of that track's signals. */
function baselineOf({ at, side, width }: Lettering, band: Band, board: Board): Spot {
  const [x, y] = board.spotOn(band, at, band.outermostRow(side, at, width + 2 * size.SIGNAL));
  return [x, y + (side < 0 ? -size.NAME_ABOVE : size.NAME_BELOW)];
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
    const turnout = next!.segment.turnout && !facing.reverse.segment.turnout ? normal : reverse;
    const label: Spot = [at[0] + Math.sign(turnout[0] - at[0]) * 18, at[1] + (turnout[1] > at[1] ? -8 : 15)];
    const isFirst = !numbered.has(id);
    numbered.add(id);
    return [{ id, at, normal, reverse, label: isFirst ? label : null }];
  });
}

/** A territory reaches half way to the first control point of the next. */
function territoriesOn(band: Band, board: Board, { territories }: Scenario): Diagram['territories'] {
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

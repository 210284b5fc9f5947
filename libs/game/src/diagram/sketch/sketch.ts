import type { Diagram, Spot } from '@highball/protocol';
import { inUnit, isBufferStop, type Drawing, type Scenario } from '@highball/scenario';
import type { Drawn } from '../drawn.js';
import * as size from '../measures.js';
import { platesOf } from './deck.js';
import { bufferOf, lampOf, numberSwitches, signalOf, spurOf, switchesOf, takeBlades } from './devices.js';
import { frameOf, movedTo, type Figure } from './framing.js';
import { Names } from './names.js';
import { middleOf } from './paths.js';
import { Room, type Size } from './room.js';
import { Trackwork } from './trackwork.js';

const TAG: Size = [44, 14];
const TAG_ABOVE = 19;

/** The model board of a drawing that is in pixels. The track stays as it is, and all else finds room beside it. */
export function drawSketch(scenario: Scenario, drawing: Drawing): Drawn {
  const { graph, lines, territories } = scenario;
  const track = new Trackwork(graph, drawing);
  const figure = figureOf(scenario, drawing, track);
  const frame = frameOf(figure);
  const origin: Spot = [frame.from[0], frame.from[1] - (territories.length > 1 ? size.TERRITORY_STRIP : 0)];
  const decks = lines.map(({ id }) =>
    movedTo(
      origin,
      platesOf(
        graph.points.filter(({ place }) => place.line === id),
        track,
        frame,
      ),
    ),
  );
  const plates = decks.flat();
  const width = plates.reduce(
    (most, plate) => Math.max(most, Math.ceil(plate.at[0] + plate.width / 2)),
    frame.to[0] - origin[0],
  );
  const height = frame.to[1] - origin[1];
  const scales = scalesOf(scenario, track, origin[0]);
  const diagram: Diagram = {
    width,
    height,
    lines: lines.map(({ id }) => ({ id, top: 0, bottom: height, scale: scales.get(id) ?? [[0, 0]] })),
    ...movedTo(origin, figure),
    plates,
    territories: territories.length > 1 ? territoriesOf(scenario, plates, width) : [],
  };
  return { diagram, railsOf: ({ legs }) => legs.flatMap(({ segment }) => track.railsOf[segment.index]) };
}

/** Things take their room in order of importance. */
function figureOf(scenario: Scenario, drawing: Drawing, track: Trackwork): Figure {
  const { graph } = scenario;
  const yards = graph.yardSignals.flat().map(({ id, leg }) => {
    const [to, from] = track.pathOf(leg).map((spot): Spot => [...spot]);
    return { place: leg.yard!.id, signal: id, from, to };
  });
  const [room, lights] = [new Room(), new Room()];
  room.layRails([...track.rails, ...yards]);

  const switches = switchesOf(graph, track);
  for (const each of switches) takeBlades(each, lights);
  const turned = new Set(
    graph.tracks.flatMap(({ lanes: [{ legs }] }) =>
      legs.filter(({ direction }) => direction !== legs[0].direction).map(({ circuit }) => circuit),
    ),
  );
  const lamps = graph.circuits.map((circuit) => ({
    ...lampOf(circuit, track, lights),
    turned: turned.has(circuit),
  }));
  const signals = graph.homeSignals
    .filter((each) => !isBufferStop(each))
    .map((each) => signalOf(each, track, room, lights));
  const buffers = graph.homeSignals.filter(isBufferStop).map((each) => bufferOf(each, track));
  const spurs = graph.spurs.map((spur) => spurOf(spur, track, room));
  for (const { at } of [...lamps, ...buffers]) room.take(at, [12, 12]);
  lamps.forEach(({ at: [x, y] }, index) => graph.circuits[index].track && room.take([x, y - TAG_ABOVE], TAG));

  const names = new Names(scenario, drawing, track, room);
  const lettering = { ...names.places(), notes: names.notes(), stretches: names.stretches() };
  numberSwitches(switches, room);
  const platformAreas = names.platforms();
  return {
    rails: track.rails,
    lamps,
    yards,
    signals,
    buffers,
    switches,
    platforms: [],
    platformAreas,
    spurs,
    ...lettering,
  };
}

/** For each line, the x of the first end of a segment that has each milepost. */
function scalesOf({ graph, units }: Scenario, track: Trackwork, left: number): Map<string, [number, number][]> {
  const lines = new Map<string, Map<number, number>>();
  for (const leg of graph.legs.filter(({ yard }) => !yard)) {
    const { line, from, to } = leg.segment;
    const xs = lines.get(line) ?? lines.set(line, new Map()).get(line)!;
    const at = inUnit(leg.direction === 'right' ? to : from, units.distance);
    if (!xs.has(at)) xs.set(at, track.endOf(leg)[0] - left);
  }
  return new Map([...lines].map(([line, xs]) => [line, [...xs].sort((a, b) => a[0] - b[0])]));
}

/** Along the top of the board. A territory reaches half way to the first control point of the next. */
function territoriesOf(
  { graph, territories }: Scenario,
  plates: Diagram['plates'],
  width: number,
): Diagram['territories'] {
  const sites = plates
    .map(({ point, site }) => ({ id: territories[graph.pointsById.get(point)!.territory].id, x: middleOf(site!)[0] }))
    .sort((a, b) => a.x - b.x);
  const starts = sites.flatMap(({ id, x }, index) => {
    if (index === 0) return { id, from: 0 };
    return id === sites[index - 1].id ? [] : { id, from: Math.round((sites[index - 1].x + x) / 2) };
  });
  return starts.map((start, index) => ({ ...start, y: 0, to: starts.at(index + 1)?.from ?? width }));
}

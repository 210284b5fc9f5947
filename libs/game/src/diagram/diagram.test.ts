import { inGraphForm } from '@highball/scenario';
import { bundled, bundledIds } from '../testing/bundled.js';
import { compiled, crossover, junction, railroad, siding, station, terminal } from '../testing/layouts.js';
import { seeds } from '../testing/monitored.js';
import { dice, randomRailroad } from '../testing/random.js';
import { draw } from './diagram.js';
import { lettering } from './measures.js';
import { box, meet, overlaps } from './testing/boxes.js';

/** The room that the panel draws each thing in. */
function namesOf({ labels, stretches, offices }) {
  return [
    ...labels.map(({ text, at: [x, y], width }) => box(text, [x, y - 4], width, 13)),
    ...stretches.map(({ name, label: [x, y] }) => box(name, [x, y - 4], lettering(name).width, 13)),
    ...offices.map(({ place, at }) => box(`the office at ${place}`, at, 14, 14)),
  ];
}

function boxesOf({ signals, lamps, switches, spurs }) {
  return [
    ...spurs.map(({ place, at, to }) => box(`spur ${place}`, [(at[0] + to[0]) / 2, (at[1] + to[1]) / 2], 12, 12)),
    ...signals.map(({ id, at: [x, y], direction }) =>
      box(id, direction === 'right' ? [x - 14, y + 15] : [x + 14, y - 15], 25, 15),
    ),
    ...lamps.map(({ circuit, at }) => box(circuit, at, 14, 14)),
    ...switches.flatMap(({ id, label }) => (label ? box(id, [label[0], label[1] - 3], 16, 8) : [])),
  ];
}

function faultsOf(scenario, { crossesBands = false } = {}) {
  const { diagram, railsOf } = draw(scenario);
  const names = namesOf(diagram);
  const boxes = [...names, ...boxesOf(diagram)];
  const plates = diagram.plates.map(({ point, line, at: [x], width }) =>
    box(point, [x, diagram.lines.findIndex(({ id }) => id === line)], width, 1),
  );
  const isOnBoard = ({ x, y, width }) =>
    x - width / 2 >= 0 && x + width / 2 <= diagram.width && y >= 0 && y <= diagram.height;
  const crosses = ({ from, to }, label) =>
    Array.from({ length: 41 }, (_, step) => from.map((part, axis) => part + ((to[axis] - part) * step) / 40)).some(
      (at) => meet(box('', at, 4, 4), label),
    );
  // Two branches that run toward each other on one side cannot both lie next to their line, so one lead crosses a band.
  const rails = diagram.rails.filter(
    ({ from, to }) =>
      !diagram.lines.some(
        ({ top, bottom }) => Math.min(from[1], to[1]) < top && bottom < Math.max(from[1], to[1]) && crossesBands,
      ),
  );
  const spots = new Map(diagram.signals.map(({ id, at }) => [id, String(at)]));
  const isUnbroken = (route) => {
    const ends = railsOf(route)
      .map((index) => diagram.rails[index])
      .map(({ from, to }) => (route.signal.leg.direction === 'right' ? [from, to] : [to, from]));
    const chain = [spots.get(route.signal.id), ...ends.flat().map(String), spots.get(route.mirror.signal.id)];
    return chain.every((spot, index) => index % 2 === 1 || spot === chain[index + 1]);
  };
  return [
    ...overlaps(boxes),
    ...overlaps(plates),
    ...[...boxes, ...plates].filter((each) => !isOnBoard(each)).map(({ name }) => `${name} is off the board`),
    ...names.filter((label) => rails.some((rail) => crosses(rail, label))).map(({ name }) => `track crosses ${name}`),
    ...scenario.graph.routes
      .filter((route) => !isUnbroken(route))
      .map(({ signal }) => `a route from ${signal.id} is broken`),
    ...diagram.rails.filter(({ from, to }) => from[0] >= to[0]).map(({ circuit }) => `${circuit} runs backward`),
  ];
}

test('a siding is drawn beside its main, joined at both ends', () => {
  //  west ======+======+====== east
  //              \_mid_/
  const { rails } = draw(compiled(railroad())).diagram;
  const railOf = (circuit) => rails.find((rail) => rail.circuit === circuit && rail.from[1] !== rail.to[1]);
  const [left, right] = [railOf('mid.L:os'), railOf('mid.R:os')];

  expect(rails.filter(({ from, to }) => String([from, to]) === String([left.to, right.from]))).toHaveLength(1);
  expect([left.from[1], left.to[1] - left.from[1]]).toEqual([right.to[1], 40]);
});

test.each(bundledIds)('nothing overlaps on the board of %s', (id) => {
  expect(faultsOf(bundled(id))).toEqual([]);
});

test.each(seeds(60))('nothing overlaps on the board of random railroad %i', (seed) => {
  const { scenario } = randomRailroad(seed, { trains: 3 });

  expect(faultsOf(scenario, { crossesBands: scenario.lines.length > 2 })).toEqual([]);
});

test('long names on places close together push them apart', () => {
  const name = (place) => ({ ...place, name: `${place.id} ${'東京WM'.repeat(20)}` });
  const places = [station('a', 0.5), station('b', 0.6), siding('c', 1.5, 2000), siding('d', 2.2, 2000)].map(name);

  expect(faultsOf(compiled(railroad({ miles: 3, places })))).toEqual([]);
});

test.each([
  ['longer', 60],
  ['shorter', 3],
])('a branch that comes back, %s than the main, meets it at both junctions', (_, miles) => {
  //  west ===+=====mid=====+=== east
  //           \___loop____/
  const document = railroad({ places: [junction('out', 5), siding('mid', 15), junction('back', 25)] });
  document.lines.push({
    id: 'loop',
    speed: 30,
    places: [junction('out', 0), siding('far', miles / 2), junction('back', miles)],
  });

  expect(faultsOf(compiled(document))).toEqual([]);
});

test('a branch of a branch, and a line that joins no other, each get room of their own', () => {
  const document = railroad({ places: [junction('out', 5)] });
  document.lines.push(
    { id: 'branch', speed: 30, places: [junction('out', 0), junction('fork', 5), terminal('mine', 9)] },
    { id: 'twig', speed: 30, places: [junction('fork', 0), terminal('tipple', 4)] },
    { id: 'island', speed: 30, places: [terminal('here', 0), terminal('there', 4)] },
  );

  expect(faultsOf(compiled(document))).toEqual([]);
});

const endOfDouble = (id, at) => ({ id, at, kind: 'end-of-double' });
const spur = (id, at, track) => ({ id, at, kind: 'spur', track });
const boardOf = (options) => draw(compiled(railroad(options))).diagram;
const rowOf = ({ rails }, track) => rails.find(({ circuit }) => circuit.startsWith(`main:${track}:`)).from[1];

test('a single main runs straight on into track 2, with track 1 above it', () => {
  //            /====== 1 ======\
  //  west ====+======= 2 =======+==== east
  const board = boardOf({ places: [endOfDouble('a', 10), endOfDouble('b', 20)] });

  expect([rowOf(board, 'main'), rowOf(board, 1) + 40]).toEqual([rowOf(board, 2), rowOf(board, 2)]);
  expect(board.switches.map(({ at, normal }) => normal[1] - at[1])).toEqual([0, -40]);
});

test('four tracks lie in the order 3, 1, 2, 4, and no crossover joins the two directions', () => {
  const board = boardOf({ places: [crossover('x', 15)], line: { tracks: 4 } });
  const below = (y) => y - rowOf(board, 3);

  expect([3, 1, 2, 4].map((track) => below(rowOf(board, track)))).toEqual([0, 40, 80, 120]);
  expect(new Set(board.switches.map(({ reverse }) => below(reverse[1])))).toEqual(new Set([20, 100]));
});

test('a spur leaves its own track, away from the one beside it, and is named', () => {
  //  west ======+===/=======+====== east
  //              \____\____/
  const board = boardOf({ places: [spur('mill', 14.8), siding('mid', 15), spur('mine', 15.2, 'siding')] });
  const [main, side] = [rowOf(board, 'main'), rowOf(board, 'siding')];

  expect(board.spurs.map(({ place, at, to }) => [place, at[1], Math.sign(to[1] - at[1])])).toEqual([
    ['mill', main, -1],
    ['mine', side, 1],
  ]);
  expect(board.labels.map(({ place }) => place)).toEqual(['west', 'mill', 'mid', 'mine', 'east']);
});

test('a short tunnel is long enough to see, and a fence stops at the end of the line', () => {
  const line = { tunnels: [{ id: 'bore', from: 5, to: 5.01 }], slideFences: [{ id: 'cliff', from: 28, to: 99 }] };
  const { stretches, rails } = boardOf({ line });
  const [tunnel, fence] = stretches;

  expect([tunnel.kind, fence.kind]).toEqual(['tunnel', 'fence']);
  expect(tunnel.to[0] - tunnel.from[0]).toBeGreaterThanOrEqual(47);
  expect(fence.to).toEqual(rails.at(-1).to);
});

test('only the terminals that give train orders are shown as offices', () => {
  const places = [{ ...siding('a', 10), operator: true }, siding('b', 20)];
  const { offices } = boardOf({ places, line: { trainOrders: [{ id: 'orders', from: 'west', to: 'b' }] } });

  expect(offices.map(({ place }) => place)).toEqual(['west', 'a']);
});

test('the name of a fence that is centred on a junction keeps clear of the branch', () => {
  const document = railroad({ places: [junction('out', 5)], line: { slideFences: [{ id: 'cliff', from: 4, to: 6 }] } });
  document.lines.push({ id: 'branch', speed: 30, places: [junction('out', 0), terminal('mine', 9)] });

  expect(faultsOf(compiled(document))).toEqual([]);
});

/** Every kind of place, close together, on a line whose count of mains keeps changing. */
function crowded(seed) {
  const roll = dice(seed);
  const tracks = roll.pick([1, 1, 2, 4]);
  const kinds = {
    1: ['siding', 'end-of-double', 'spur', 'station', 'junction'],
    2: ['siding', 'end-of-double', 'spur', 'crossover', 'junction'],
    4: ['spur', 'spur', 'crossover', 'station'],
  };
  const [places, branches] = [[], []];
  let mains = tracks;
  for (let at = 1; at < 12; at++) {
    const kind = roll.pick(kinds[mains].filter((each) => each !== 'junction' || branches.length === 0));
    const track = mains > 1 ? roll.between(1, mains) : undefined;
    const place = { id: `${kind}-${at}`, at, kind };
    places.push(place);
    if (['spur', 'siding', 'junction'].includes(kind)) place.track = track;
    if (kind === 'crossover' && mains === 2) place.only = roll.pick(['1-2', '2-1', undefined]);
    if (kind === 'end-of-double') mains = 3 - mains;
    if (kind === 'siding') {
      place.length = 3000;
      places.push(spur(`mill-${at}`, at + roll.pick([0, 0.28]), roll.pick(['siding', track])));
    }
    if (kind === 'junction') {
      const stops = [junction(place.id, 0), endOfDouble('fork', 2), terminal('port', 4)];
      branches.push({ id: 'branch', speed: 30, tracks: roll.pick([1, 2]), places: stops });
    }
  }
  const slideFences = [{ id: 'cliff', from: roll.between(1, 5), to: roll.between(6, 13) }];
  const document = railroad({ miles: 12, places, line: { tracks, slideFences } });
  document.lines.push(...branches);
  return compiled(document);
}

test.each(seeds(60))('nothing overlaps on crowded board %i', (seed) => {
  expect(faultsOf(crowded(seed))).toEqual([]);
});

test.each([
  ...bundledIds.map((id) => [id, () => bundled(id)]),
  ...seeds(8).map((seed) => [`random railroad ${seed}`, () => randomRailroad(seed, { trains: 1 }).scenario]),
  ...seeds(8).map((seed) => [`crowded board ${seed}`, () => crowded(seed)]),
])('the graph form of %s is drawn just as its lines are', (_, make) => {
  const scenario = make();

  expect(draw(compiled(inGraphForm(scenario))).diagram).toEqual(draw(scenario).diagram);
});

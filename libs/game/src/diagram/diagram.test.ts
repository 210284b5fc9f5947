import { readFileSync } from 'node:fs';
import { readScenario } from '@highball/scenario';
import { compiled, junction, railroad, siding, station, terminal } from '../testing/layouts.js';
import { seeds } from '../testing/monitored.js';
import { randomRailroad } from '../testing/random.js';
import { describeLayout } from '../view/layout.js';

const box = (name, [x, y], width, height) => ({ name, x, y, width, height });
const meet = (a, b) => Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2;

/** The room that the panel draws each thing in. */
function boxesOf({ labels, signals, lamps, switches }) {
  return [
    ...labels.map(({ text, at: [x, y], width }) => box(text, [x, y - 4], width, 13)),
    ...signals.map(({ id, at: [x, y], direction }) =>
      box(id, direction === 'right' ? [x - 14, y + 15] : [x + 14, y - 15], 25, 15),
    ),
    ...lamps.map(({ circuit, at }) => box(circuit, at, 14, 14)),
    ...switches.flatMap(({ id, label }) => (label ? box(id, [label[0], label[1] - 3], 16, 8) : [])),
  ];
}

function faultsOf(scenario, { crossesBands = false } = {}) {
  const { diagram, points } = describeLayout(scenario);
  const boxes = boxesOf(diagram);
  const plates = diagram.plates.map(({ point, line, at: [x], width }) =>
    box(point, [x, diagram.lines.findIndex(({ id }) => id === line)], width, 1),
  );
  const overlaps = (all) =>
    all.flatMap((a, index) =>
      all
        .slice(index + 1)
        .filter((b) => meet(a, b))
        .map((b) => `${a.name} overlaps ${b.name}`),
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
  const isUnbroken = ({ signal, endsAt, rails, direction }) => {
    const ends = rails
      .map((index) => diagram.rails[index])
      .map(({ from, to }) => (direction === 'right' ? [from, to] : [to, from]));
    const chain = [spots.get(signal), ...ends.flat().map(String), spots.get(endsAt)];
    return chain.every((spot, index) => index % 2 === 1 || spot === chain[index + 1]);
  };
  return [
    ...overlaps(boxes),
    ...overlaps(plates),
    ...[...boxes, ...plates].filter((each) => !isOnBoard(each)).map(({ name }) => `${name} is off the board`),
    ...boxes
      .slice(0, diagram.labels.length)
      .filter((label) => rails.some((rail) => crosses(rail, label)))
      .map(({ name }) => `track crosses ${name}`),
    ...points
      .flatMap(({ routes }) => routes)
      .filter((route) => !isUnbroken(route))
      .map(({ signal }) => `a route from ${signal} is broken`),
    ...diagram.rails.filter(({ from, to }) => from[0] >= to[0]).map(({ circuit }) => `${circuit} runs backward`),
  ];
}

test('a siding is drawn beside its main, joined at both ends', () => {
  //  west ======+======+====== east
  //              \_mid_/
  const { rails } = describeLayout(compiled(railroad())).diagram;
  const railOf = (circuit) => rails.find((rail) => rail.circuit === circuit && rail.from[1] !== rail.to[1]);
  const [left, right] = [railOf('mid.L:os'), railOf('mid.R:os')];

  expect(rails.filter(({ from, to }) => String([from, to]) === String([left.to, right.from]))).toHaveLength(1);
  expect([left.from[1], left.to[1] - left.from[1]]).toEqual([right.to[1], 40]);
});

test.each(['first-meet', 'scioto'])('nothing overlaps on the board of %s', (id) => {
  expect(faultsOf(readScenario(readFileSync(`scenarios/${id}.yaml`)).scenario)).toEqual([]);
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

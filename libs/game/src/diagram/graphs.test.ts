import { diagramSchema } from '@highball/protocol';
import { inGraphForm, isBufferStop } from '@highball/scenario';
import { compiled, railroad } from '../testing/layouts.js';
import { seeds } from '../testing/monitored.js';
import { randomGraph } from '../testing/random-graph.js';
import { dice } from '../testing/random.js';
import { terminus } from '../testing/terminus.js';
import { describeLayout } from '../view/layout.js';
import { draw } from './diagram.js';
import { box, overlaps } from './testing/boxes.js';

const thingsOn = ({ signals, lamps, labels }) => [
  ...signals.map(({ id, at, mast }) => box(id, mast?.head ?? at, 14, 14)),
  ...lamps.map(({ circuit, at }) => box(circuit, at, 9, 9)),
  ...labels.map(({ text, at: [x, y], width }) => box(text, [x, y - 4], width, 12)),
];

/** What must hold however badly a railroad was drawn. */
function faultsOf(scenario) {
  const { diagram, points } = describeLayout(scenario);
  diagramSchema.parse(diagram);
  const plates = diagram.plates.map(({ point, at: [x], width }) => box(point, [x, 1], width, 1));
  const ends = diagram.rails.flatMap(({ circuit, from, to }) => [box(circuit, from, 0, 0), box(circuit, to, 0, 0)]);
  const isOnBoard = ({ x, y, width }) =>
    x - width / 2 >= -1 && x + width / 2 <= diagram.width && y >= 0 && y <= diagram.height;
  const spots = new Map(diagram.signals.map(({ id, at }) => [id, String(at)]));
  const isUnbroken = ({ signal, endsAt, rails }) => {
    const odd = new Set();
    const strokes = rails.map((index) => diagram.rails[index]);
    for (const at of [spots.get(signal), spots.get(endsAt), ...strokes.flatMap(({ from, to }) => [from, to])])
      if (!odd.delete(String(at))) odd.add(String(at));
    return odd.size === 0;
  };
  const buffers = scenario.graph.homeSignals.filter(isBufferStop).length;
  return [
    ...overlaps(plates),
    ...[...thingsOn(diagram), ...plates, ...ends].flatMap((each) => (isOnBoard(each) ? [] : `${each.name} is off`)),
    ...points.flatMap(({ routes }) => routes).flatMap((each) => (isUnbroken(each) ? [] : `${each.signal} is broken`)),
    ...((diagram.buffers?.length ?? 0) === buffers ? [] : ['a buffer stop is missing']),
  ];
}

const sharedRows = ({ rails, yards }) =>
  overlaps(
    [...rails, ...yards]
      .filter(({ from, to }) => from[1] === to[1] && from[0] !== to[0])
      .map(({ circuit, from, to }) => box(circuit, [(from[0] + to[0]) / 2, from[1]], Math.abs(to[0] - from[0]), 30)),
  );

describe('a graph with no drawing', () => {
  test.each(seeds(40))('%i has each track in a row of its own, and room for every signal, lamp and name', (seed) => {
    const scenario = compiled(randomGraph(seed));
    const { diagram } = draw(scenario);

    expect([...faultsOf(scenario), ...sharedRows(diagram), ...overlaps(thingsOn(diagram))]).toEqual([]);
    expect(new Set(diagram.labels.map(({ place }) => place)).size).toBe(scenario.graph.places.length);
  });

  test('has its platforms side by side, each with its name and a buffer stop', () => {
    const { buffers, notes, platformAreas } = draw(compiled(terminus())).diagram;
    const [one, two] = buffers!;

    expect([Math.abs(one.at[1] - two.at[1]), one.from[0] < one.at[0]]).toEqual([40, true]);
    expect([notes!.map(({ text }) => text), platformAreas!.length]).toEqual([['1', '2'], 2]);
  });

  test('is not drawn in bands if its siding is not marked as one', () => {
    const document = inGraphForm(compiled(railroad()));
    for (const segment of document.graph.segments) delete segment.turnoutSpeed;
    const scenario = compiled(document);

    expect([...faultsOf(scenario), ...sharedRows(draw(scenario).diagram)]).toEqual([]);
  });

  test('keeps its spurs, tunnels and fences', () => {
    const line = { tunnels: [{ id: 'bore', from: 5, to: 6 }], slideFences: [{ id: 'cliff', from: 28, to: 99 }] };
    const document = inGraphForm(compiled(railroad({ line, places: [{ id: 'mill', at: 9, kind: 'spur' }] })));
    document.graph.segments[0].from -= 1;
    document.graph.segments[0].to -= 1;
    const { spurs, stretches, plates } = draw(compiled(document)).diagram;

    expect(plates[0].site).toBeDefined();
    expect(stretches.map(({ id }) => id)).toEqual(['bore', 'cliff']);
    expect(stretches[0].to[0]).toBeLessThan(spurs[0].at[0] + 24);
  });
});

describe('a drawing', () => {
  const NODES = { w: [0, 0], a: [2, 0], b: [10, 0], toe: [11, 0], c1: [13, 0], c2: [13, 1], e1: [20, 0], e2: [20, 1] };
  const drawnAs = (move, more = {}) => {
    const document = terminus();
    const nodes = Object.fromEntries(Object.entries(NODES).map(([id, at]) => [id, move(at)]));
    document.graph.drawing = { nodes, bends: { over: [move([12, 1])] }, ...more };
    return draw(compiled(document)).diagram;
  };
  const asItIs = (at) => at;

  test('keeps its shape, with its tracks a row apart', () => {
    const { rails } = drawnAs(asItIs);
    const [left, top] = rails[0].from;

    expect(rails.map(({ to: [x, y] }) => [(x - left) / 40, (y - top) / 40].join(' '))).toEqual([
      '2 0',
      '10 0',
      '11 0',
      '13 0',
      '12 1',
      '13 1',
      '20 0',
      '20 1',
    ]);
  });

  test.each([1e-4, 37, 2e4])('looks the same at %d times the size, wherever it lies', (scale) => {
    expect(drawnAs(([x, y]) => [(x - 30) * scale, (y - 7) * scale])).toEqual(drawnAs(asItIs));
  });

  test('that is mirrored has its signals and buffer stops turned with it', () => {
    const { signals, buffers, lamps } = drawnAs(([x, y]) => [-x, y]);

    for (const { direction, mast } of signals) expect(mast!.head[0] < mast!.foot[0]).toBe(direction === 'right');
    for (const { at, toward } of lamps) expect(toward![0]).toBeLessThan(at[0]);
    for (const { at, from } of buffers!) expect(at[0]).toBeLessThan(from[0]);
  });

  test('shows only the ends of a hidden link, and letters them alike', () => {
    const { rails, notes } = drawnAs(asItIs, { hidden: ['line'] });

    expect(rails.filter(({ circuit }) => circuit === 'line').map(({ from, to }) => to[0] - from[0])).toEqual([18, 18]);
    expect(notes!.filter(({ text }) => text === '(a)')).toHaveLength(2);
  });

  test('has its platforms and lettering where the author put them, but never on the rails', () => {
    const labels = [
      { at: [16, -2], place: 'town' },
      { at: [4, 0], text: 'Cutting' },
    ];
    const diagram = drawnAs(asItIs, { labels, platforms: [{ from: [19, 0.75], to: [14, 0.25] }] });
    const [left, top] = diagram.rails[0].from;
    const [x, y] = diagram.notes!.find(({ text }) => text === 'Cutting')!.at;

    expect(diagram.platformAreas).toEqual([{ from: [left + 560, top + 10], to: [left + 760, top + 30] }]);
    expect(diagram.labels[0]).toMatchObject({ text: 'Town', at: [left + 640, top - 76] });
    expect([x - left, Math.abs(y - 4 - top) > 8]).toEqual([160, true]);
  });

  test('is divided among its territories, half way between their control points', () => {
    const territories = ['west', 'throat'].map((id) => ({ id: `${id}-end`, places: [id] }));
    const positions = [{ id: 'regular', territories: territories.map(({ id }) => id) }];
    const diagram = draw(compiled({ ...terminus(), territories, positions })).diagram;
    const [west, throat] = diagram.plates.map(({ site }) => site!);
    const [one, other] = diagram.territories;

    expect([one.id, one.from, other.id, other.from, other.to]).toEqual([
      'west-end',
      0,
      'throat-end',
      one.to,
      diagram.width,
    ]);
    expect(west.to[0] < one.to && one.to < throat.from[0]).toBe(true);
  });

  test('that is all on one spot gives way to the automatic one', () => {
    expect(drawnAs(() => [5, 5])).toEqual(draw(compiled(terminus())).diagram);
  });

  test.each(seeds(20))('made at random, number %i, still has every route whole and every plate apart', (seed) => {
    const [roll, document] = [dice(seed), randomGraph(seed, { plants: 3 })];
    const axes = [0, 1].map(() => [roll.pick([0, 1, 3, 1000]), roll.pick([1e-7, 1, 1000])]);
    const spot = () => axes.map(([most, scale]) => roll.between(-most, most) * scale);
    const { segments } = document.graph;
    document.graph.drawing = {
      nodes: Object.fromEntries(segments.flatMap(({ left, right }) => [left, right]).map((id) => [id, spot()])),
      bends: Object.fromEntries(segments.filter(() => roll.chance(0.2)).map(({ id }) => [id, [spot(), spot()]])),
      labels: [
        { at: spot(), place: 'west' },
        { at: spot(), text: 'Here' },
      ],
      platforms: [{ from: spot(), to: spot() }],
    };

    expect(faultsOf(compiled(document))).toEqual([]);
  });
});

import { bundled } from '../../../game/src/testing/bundled.js';
import { harbour, inward, outward } from '../../../game/src/testing/harbour.js';
import { compiled } from '../../../game/src/testing/layouts.js';
import { seeds } from '../../../game/src/testing/monitored.js';
import { play } from '../../../game/src/testing/play.js';
import { randomPlant } from '../../../game/src/testing/random-plant.js';
import { checkScenario, inGraphForm, isBufferStop } from '../index.js';

describe('the graph form of a scenario plays exactly as its lines do', () => {
  const resultOf = (document) => play(document, { control: 'office' }).runToEnd();

  test.each([
    ...['first-meet', 'shenandoah-lofton'].map((id) => [id, () => bundled(id)]),
    ...seeds(4).map((seed) => [
      `random railroad ${seed}`,
      () => randomPlant(seed, { disruptions: 3, hours: 3 }).scenario,
    ]),
  ])('%s', (_, make) => {
    const scenario = make();

    const written = JSON.parse(JSON.stringify(inGraphForm(scenario)));

    expect(written.graph.segments.length).toBeGreaterThan(5);
    expect(resultOf(written)).toEqual(resultOf(scenario.document));
    expect(inGraphForm(compiled(written))).toEqual(written);
  });
});

test('every way into a control point gets a home signal, and a loose end is a buffer stop', () => {
  const { graph } = compiled(harbour());

  expect(graph.pointsById.get('throat').signals.map((signal) => [signal.id, isBufferStop(signal)])).toEqual([
    ['throat:right:main', false],
    ['throat:left:1', false],
    ['throat:left:2', false],
    ['throat:right:1:end', true],
    ['throat:right:2:end', true],
  ]);
  expect(graph.routes.map(({ signal, mirror }) => `${signal.track} to ${mirror.signal.track}`)).toEqual([
    ...['yard to main', 'main to yard'],
    ...['main to 1', '1 to main', 'main to 2', '2 to main'],
  ]);
});

test('a balloon loop turns a train round', () => {
  //  west !--!-------!--+-- 1 --\
  //                      \-- 2 --/
  const document = harbour({ trains: [inward('1', '06:00', { to: 'west', stops: [{ at: 'harbour' }] })] });
  document.graph.segments.find(({ id }) => id === 'two').right = 'h';

  const game = play(document, { control: 'office' });

  expect(game.runToEnd().outcome).toBe('finished');
  expect(game.happenings('reversed')).toEqual([]);
});

describe('a fault in a graph is named', () => {
  const set = (id, changes) => (document) =>
    Object.assign(
      document.graph.segments.find((segment) => segment.id === id),
      changes,
    );
  const trains =
    (...list) =>
    (document) =>
      (document.trains = list);
  const throat = (changes) => (document) => Object.assign(document.graph.points[1], changes);

  test.each([
    ['lines[0].tracks', /graph lays the track/, (document) => (document.lines[0].tracks = 2)],
    ['graph.segments[1].to', /Mileposts rise/, set('outer', { to: 0.01 })],
    ['graph.segments[1].oneWay', /Say which way/, set('outer', { oneWay: true })],
    ['graph.segments[1].stops.right[0]', /Did you mean "elm"/, set('outer', { stops: { right: ['elms'] } })],
    ['graph.segments[2].signals[0]', /plain track on both sides/, set('inner', { signals: ['right'] })],
    ['graph.segments[1].signals[0]', /between two circuits/, set('inner', { circuit: 'b1', signals: [] })],
    ['graph.segments[7].circuit', /also somewhere else/, set('two', { circuit: 'p1' })],
    ['graph.segments[5].left', /must list a switch/, throat({ switches: [] })],
    ['graph.points[1].switches[0].ends[0].node', /must share one of the circuits/, set('turnout', { circuit: 'p2' })],
    ['graph.points[1].circuits[1]', /already belongs to "west"/, throat({ circuits: ['throat-os', 'west-os'] })],
    ['graph.points[1].signals[0].node', /no way into "throat"/, throat({ signals: [{ node: 'c' }] })],
    ['graph.points[1].id', /no command could tell them apart/, set('two', { track: '1' })],
    ['graph.segments[0].left', /ends at "a"/, (document) => delete document.graph.yards],
    ['graph.drawing.nodes', /Left out: b, c/, (document) => (document.graph.drawing = { nodes: { a: [0, 0] } })],
    ['trains[0].toTrack', /has no track "3". It has: 1, 2/, trains(inward('1', '06:00', { toTrack: '3' }))],
    ['trains[0].fromTrack', /only at a station/, trains(inward('1', '06:00', { fromTrack: '1' }))],
    ['trains[0].to', /too long to stand/, (document) => (document.consists.cars.length = 900)],
    ['trains[1].fromTrack', /ends on the track "2"/, (document) => (document.trains[1].fromTrack = '1')],
    [
      'trains[2].after.train',
      /already becomes "2"/,
      (document) => document.trains.push(outward('4', '07:00', { after: { train: '1' } })),
    ],
    [
      'trains[1].from',
      /Train "2" stands on that track/,
      trains(outward('2', '06:00', { from: 'elm' }), outward('4', '07:00', { from: 'elm' })),
    ],
    [
      'disruptions[0].train',
      /cannot be an extra/,
      (document) => (document.disruptions = [{ kind: 'extra', train: '2', notice: 5 }]),
    ],
  ])('at %s, as %s', (path, message, spoil) => {
    const document = harbour();
    spoil(document);

    expect(checkScenario(document).problems).toContainEqual(
      expect.objectContaining({ path, message: expect.stringMatching(message) }),
    );
  });

  test('a circle', () => {
    const document = harbour();
    set('one', { right: 'a' })(document);
    document.graph.yards = [];

    expect(
      checkScenario(document)
        .problems.map(({ message }) => message)
        .join(),
    ).toMatch(/could run in a circle/);
  });
});

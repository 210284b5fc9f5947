import { harbour, inward, outward } from '../../../game/src/testing/harbour.js';
import { play, trainOf } from '../../../game/src/testing/play.js';

//                                   /-- 1 --]
//  west !--!------- elm -------!--+            harbour
//                                   \-- 2 --]

const MINUTE = 60;

test('a train that ends at a station becomes the next, which changes ends and leaves at its own time', () => {
  const game = play(harbour(), { control: 'office' });

  const result = game.runToEnd();

  const { arrived } = trainOf(result, '1');
  expect(
    game.log.filter(({ type }) => ['arrived', 'became', 'reversed', 'departed'].includes(type)).slice(1, 5),
  ).toEqual([
    { t: arrived, type: 'arrived', train: '1' },
    { t: arrived, type: 'became', train: '1', as: '2' },
    { t: arrived, type: 'reversed', train: '2' },
    { t: 30 * MINUTE + 1, type: 'departed', train: '2' },
  ]);
  expect(game.passed('2', 'throat:left:2')).toBeDefined();
  expect(result).toMatchObject({ outcome: 'finished', delayMinutes: 0 });
});

test('the office sees one train or the other on the platform, at every second', () => {
  const game = play(harbour(), { control: 'office' });
  game.until(() => game.view().trains['1'].circuit === 'p2');

  game.until(() => {
    expect(Object.values(game.view().trains).filter(({ circuit }) => circuit === 'p2')).toHaveLength(1);
    return game.game.t === 29 * MINUTE;
  });

  expect(game.view().trains['2']).toMatchObject({ circuit: 'p2', direction: 'left', nextSignal: 'throat:left:2' });
});

test('a train that comes in late makes the next one late, and both are charged', () => {
  const game = play(harbour());
  game.wait(35 * MINUTE);
  game.route('west', 'right');
  game.route('throat', 'right', { to: '2' });
  game.until(() => game.train('2'));
  game.route('throat', 'left', { from: '2' });
  game.route('west', 'left');

  const result = game.runToEnd();

  expect(trainOf(result, '2').departed).toBe(trainOf(result, '1').arrived + 5 * MINUTE);
  expect(trainOf(result, '2').losses[0]).toMatchObject({ cause: 'knock-on', train: '1' });
  expect(trainOf(result, '2').delayMinutes).toBeGreaterThan(15);
});

test('an engineer will not take the route to a platform that is not his', () => {
  const game = play(harbour());
  game.route('west', 'right');
  game.route('throat', 'right', { to: '1' });

  game.wait(25 * MINUTE);

  expect(game.train('1')).toMatchObject({ at: 4, speed: 0 });
  expect(Object.values(game.view().alerts).map(({ kind }) => kind)).toContain('wrong-route');
});

test('a train that starts at a station holds its track from the first, and waits there for its time', () => {
  const trains = [outward('2', '06:30', { fromTrack: '1' }), inward('1', '06:00', { toTrack: '1' })];
  const document = harbour({ trains });
  document.graph.segments.find(({ id }) => id === 'one').stops.left = ['harbour'];
  const game = play(document);

  expect(game.try({ type: 'route', point: 'throat', direction: 'right', to: '1' }).code).toBe('route-conflict');
  game.route('throat', 'left', { from: '1' });
  game.until(() => game.train('2').speed > 0);

  expect(game.game.t).toBe(30 * MINUTE + 1);
});

test('a train that becomes no other is put away, and frees its platform', () => {
  const trains = [inward('1', '06:05', { toTrack: '1' }), inward('3', '06:15', { toTrack: '1' })];

  const result = play(harbour({ trains }), { control: 'office' }).runToEnd();

  expect(result).toMatchObject({ outcome: 'finished', delayMinutes: 0 });
});

test('a train cannot change ends while a route leads in behind it, which only raw levers can set', () => {
  const trains = [inward('1', '06:00', { to: 'elm' }), outward('2', '06:01', { from: 'elm', after: { train: '1' } })];
  const game = play(harbour({ trains }));
  game.route('west', 'right');
  game.untilPast('1', 1);
  expect(game.try({ type: 'route', point: 'west', direction: 'right' }).message).toMatch(/would shut in train 1/);
  game.give({ type: 'levers', point: 'west', signals: { 'west:right:yard': 'clear' } });
  game.wait(10 * MINUTE);
  expect(game.view().trains['2'].status).toBe('backing');
  expect(game.happenings('reversed')).toEqual([]);

  game.give({ type: 'cancel', point: 'west', direction: 'right' });
  game.until(() => game.view().trains['2'].direction === 'left');
  game.wait(10);
  game.route('west', 'left');

  expect(game.runToEnd().outcome).toBe('finished');
});

test('automatic meets send no train in behind one that is to turn back', () => {
  const trains = [
    inward('1', '06:05', { to: 'elm' }),
    outward('2', '06:15', { from: 'elm', after: { train: '1' } }),
    inward('3', '06:06'),
  ];

  const result = play(harbour({ trains }), { control: 'office' }).runToEnd();

  expect(result.outcome).toBe('finished');
  expect(trainOf(result, '3').departed).toBeGreaterThan(trainOf(result, '2').arrived);
});

test('trains that never leave are charged, whether they stand on the layout or have yet to be formed', () => {
  const result = play(harbour()).runToEnd();

  expect(result.trains.map(({ delayMinutes }) => delayMinutes)).toEqual([175, 150]);
});

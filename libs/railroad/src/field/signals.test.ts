import { eastward, railroad, siding } from '../../../game/src/testing/layouts.js';
import { play, trainOf } from '../../../game/src/testing/play.js';

const lined = (document, ...points) => {
  const game = play(document);
  for (const point of points) game.route(point, 'right');
  return game;
};

test('the signal before one at stop shows approach, and the train stops at the stop signal', () => {
  const game = lined(railroad(), 'west');

  const { at } = game.untilStanding('84');

  expect(game.aspectsSeenBy('84')).toEqual([...Array(7).fill('clear'), 'approach']);
  expect(at).toBeCloseTo(15 - 3000 / 5280 - 0.056, 2);
});

test('a route into a siding is announced, and taken under a medium aspect', () => {
  const game = lined(railroad(), 'west');
  game.route('mid.L', 'right', { to: 'siding' });

  game.untilStanding('84');

  expect(game.aspectsSeenBy('84').slice(-3)).toEqual(['clear', 'approach-medium', 'medium-approach']);
});

test('where a block is shorter than braking distance, the warning comes a signal earlier', () => {
  const game = lined(railroad({ places: [siding('mid', 15, 1200)] }), 'west', 'mid.L');

  game.untilStanding('84');

  expect(game.aspectsSeenBy('84').slice(-3)).toEqual(['clear', 'advance-approach', 'approach']);
});

test('a train that has been warned never needs more than its service brake', () => {
  const game = lined(railroad({ places: [siding('mid', 15, 3000)] }), 'west', 'mid.L');
  game.untilPast('84', 12);

  const speeds = [];
  game.until(() => speeds.push(game.train('84').speed) && speeds.at(-1) === 0);

  expect(Math.max(...speeds.slice(1).map((speed, index) => speeds[index] - speed))).toBeCloseTo(0.5, 3);
});

test('blocks are lengthened for a train that cannot stop in two miles', () => {
  const slowToStop = {
    class: 'freight',
    length: 4000,
    weight: 1000,
    maxSpeed: 60,
    power: 8000,
    effort: 200000,
    braking: 0.15,
  };
  const game = lined(railroad({ line: { speed: 60 }, consists: { coal: slowToStop } }), 'west');

  game.untilStanding('84');

  expect(game.aspectsSeenBy('84')).toEqual(['clear', 'clear', 'clear', 'approach']);
});

test('automatic signals let a fast train follow a slow one, and hold it behind', () => {
  const trains = [eastward('84', '06:05'), eastward('4', '06:06', { consist: 'coaches' })];
  const game = play(railroad({ places: [], line: { speed: { passenger: 65, freight: 25 } }, trains }), {
    control: 'office',
  });

  const result = game.runToEnd();

  expect(trainOf(result, '4').departed).toBeLessThan(trainOf(result, '84').arrived - 3000);
  expect(trainOf(result, '4').arrived).toBeGreaterThan(trainOf(result, '84').arrived);
  expect(game.aspectsSeenBy('4')).toContain('approach');
});

test('a train stops at an automatic signal at stop, then closes up at restricted speed', () => {
  const game = lined(railroad({ trains: [eastward('84', '06:05'), eastward('86', '06:15')] }), 'west');
  game.untilPast('84', 5);
  game.route('west', 'right');

  game.untilStanding('86');
  let fastest = 0;
  for (let second = 0; second < 1200; second++) {
    game.wait(1);
    fastest = Math.max(fastest, game.train('86').speed);
  }

  expect(game.happenings('signal-passed').at(-1)).toMatchObject({
    train: '86',
    aspect: 'stop-and-proceed',
    cause: 'stopped-first',
  });
  expect(fastest).toBe(15);
  expect((game.train('84').at - game.train('86').at) * 5280 - 4000).toBeCloseTo(98, -1);
});

test('an approach costs time even if the next signal clears as soon as it has been passed', () => {
  const game = lined(railroad(), 'west', 'mid.R', 'east');
  game.until(() => game.aspectsSeenBy('84').includes('approach'));

  game.route('mid.L', 'right');
  const result = game.runToEnd();

  expect(game.passed('84', 'mid.L:right:main').aspect).toBe('clear');
  expect(result.delayMinutes).toBeGreaterThan(0.5);
});

test('a signal that clears before it is sighted costs nothing', () => {
  const game = lined(railroad(), 'west', 'mid.R', 'east');
  game.untilPast('84', 11.5);

  game.route('mid.L', 'right');

  expect(game.runToEnd().delayMinutes).toBe(0);
});

test('a signal taken away too late is overrun, into a route that time locking still protects', () => {
  const game = lined(railroad(), 'west', 'mid.L', 'mid.R');
  game.untilPast('84', 14.2);

  game.give({ type: 'cancel', point: 'mid.L' });
  game.until(() => game.passed('84', 'mid.L:right:main'));
  game.wait(10);

  expect(game.passed('84', 'mid.L:right:main')).toMatchObject({ aspect: 'stop', cause: 'overrun' });
  expect(game.try({ type: 'switch', point: 'mid.L', position: 'reverse' }).code).toBe('switch-locked');
  expect(game.untilStanding('84').at).toBeLessThan(15);
  expect(Object.values(game.view().alerts).map(({ kind }) => kind)).toContain('overrun');
});

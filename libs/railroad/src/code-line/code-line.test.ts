import { railroad, siding } from '../../../game/src/testing/layouts.js';
import { play } from '../../../game/src/testing/play.js';

const cleared = (game) => game.happenings('signal').filter(({ aspect }) => aspect !== 'stop');

test('a control takes one code to reach the field, and its indication another to come back', () => {
  const game = play(railroad());
  const state = () => game.view().signals['west:right:yard'].state;

  game.route('west', 'right');
  expect(state()).toBe('called');

  expect(game.until(() => cleared(game).length > 0)).toBe(3);
  expect(state()).toBe('called');
  expect(game.until(() => state() === 'clear')).toBe(6);
});

test('a section carries one code at a time, and controls and indications take turns', () => {
  const game = play(railroad());

  for (const point of ['east', 'mid.R', 'west']) game.route(point, 'right');
  game.wait(60);

  expect(cleared(game).map(({ t }) => t)).toEqual([3, 9, 15]);
});

test('sections work independently', () => {
  const game = play(
    railroad({ places: [siding('mid', 10), siding('oak', 20)], signalling: { stationsPerSection: 3 } }),
  );

  for (const point of ['west', 'east']) game.route(point, 'right');
  game.wait(60);

  expect(cleared(game).map(({ t }) => t)).toEqual([3, 3]);
});

test('codes are timed more finely than a second', () => {
  const game = play(railroad({ signalling: { codeSeconds: 0.4 } }));

  for (const point of ['east', 'mid.R', 'west']) game.route(point, 'right');
  game.wait(2);

  expect(cleared(game)).toHaveLength(3);
});

test("the office learns of a train's movement only when it is indicated", () => {
  const game = play(railroad({ signalling: { codeSeconds: 20 } }));
  game.route('west', 'right');

  const moved = game.until(() => game.train('84'));
  const shown = game.until(
    () => game.view().circuits['west:os'].occupied || game.view().trains['84'].status === 'running',
  );

  expect(shown - moved).toBe(20);
});

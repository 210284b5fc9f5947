import { Game } from '@highball/game';
import { eastward, railroad, siding, westward } from '../../../game/src/testing/layouts.js';
import { seeds } from '../../../game/src/testing/monitored.js';
import { play } from '../../../game/src/testing/play.js';
import { randomRailroad } from '../../../game/src/testing/random.js';
import { scriptOf } from '../../../game/src/testing/script.js';
import { deadlockWarning } from './warning.js';

const route = (point, direction, more = {}) => ({ type: 'route', point, direction, ...more });
const warningOf = (table, command) => deadlockWarning(table.scenario, table.view(), command);

//  west ======+======+====== east      The siding holds 6,000 ft. A `long` train is 9,000.
//              \_mid_/
function underWay(trains, places = [siding('mid', 15)]) {
  const table = play(railroad({ places, trains }));
  table.route('west', 'right');
  table.untilPast('84', 1);
  return table;
}
const long = { consist: 'long' };

test('two trains that fit no siding may not be sent against each other', () => {
  const table = underWay([eastward('84', '06:01', long), westward('85', '06:01', long)]);

  expect(warningOf(table, route('east', 'left'))).toBe(
    'If 85 takes this route at east, it will have no way of getting by 84: a train would have to back up.',
  );
  expect(warningOf(table, route('mid.L', 'right'))).toBeUndefined();
});

test('the same goes for the levers', () => {
  const table = underWay([eastward('84', '06:01', long), westward('85', '06:01', long)]);
  const [lever] = table.scenario.graph.pointsById.get('east').signalLevers;

  expect(warningOf(table, { type: 'levers', point: 'east', positions: { [lever.name]: 'left' } })).toMatch(/^If 85/);
});

test('one of the two may be too long, until it is lined past the only place where they could meet', () => {
  const places = [siding('ash', 10), siding('elm', 20, 2000)];
  const table = underWay([eastward('84', '06:01'), westward('85', '06:01', long)], places);

  expect(warningOf(table, route('east', 'left'))).toBeUndefined();
  table.route('east', 'left');
  table.route('ash.L', 'right');
  table.wait(60);

  expect(warningOf(table, route('ash.R', 'right'))).toMatch(/^If 84 .* getting by 85:/);
});

test('two that follow each other may meet one, but not two, at a single siding', () => {
  const table = underWay([
    eastward('84', '06:01'),
    eastward('86', '06:01'),
    westward('85', '06:01'),
    westward('87', '06:01'),
  ]);
  table.route('east', 'left');
  table.untilPast('84', 5);
  expect(warningOf(table, route('west', 'right'))).toBeUndefined();
  table.route('west', 'right');
  table.untilPast('86', 1);

  expect(warningOf(table, route('east', 'left'))).toMatch(/^If 87 .* getting by (8[456], )(8[456]) and 8[456]:/);
});

test('there is none if two short trains could share the siding', () => {
  const short = { consist: 'coaches' };
  const table = underWay([
    eastward('84', '06:01', short),
    eastward('86', '06:01', short),
    westward('85', '06:01'),
    westward('87', '06:01'),
  ]);
  table.route('east', 'left');
  table.untilPast('84', 5);
  table.route('west', 'right');
  table.untilPast('86', 1);

  expect(warningOf(table, route('east', 'left'))).toBeUndefined();
});

test('a command that names nothing, or lines nothing, gets none', () => {
  const table = underWay([eastward('84', '06:01', long), westward('85', '06:01', long)]);

  for (const command of [route('nowhere', 'left'), route('east', 'left', { to: 'siding' }), { type: 'acknowledge' }])
    expect(warningOf(table, command)).toBeUndefined();
});

test.each(seeds(8))('no route of a game that finishes is warned of, case %i', (seed) => {
  const { scenario } = randomRailroad(seed, { singleTrack: seed % 4 > 0, trains: 12 });
  const game = Game.start(scenario, { seed: scenario.seed, control: 'office', unattended: 'pause' });
  const routes = scriptOf(scenario).filter(({ command }) => command.type === 'route');

  const warnings = routes.flatMap(({ t, command }) => {
    game.advanceTo(t - 1);
    return deadlockWarning(scenario, game.view(), command) ?? [];
  });

  expect(routes.length).toBeGreaterThan(0);
  expect(warnings).toEqual([]);
});

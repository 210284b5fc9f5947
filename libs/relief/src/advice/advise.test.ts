import { adviceSchema } from '@highball/protocol';
import { crossover, eastward, railroad, siding, westward } from '../../../game/src/testing/layouts.js';
import { play } from '../../../game/src/testing/play.js';
import { advise } from './advise.js';

const afton = { ...siding('afton', 15), name: 'Afton' };
const adviceOn = (table) => advise(table.scenario, table.view(), table.game.t);
const words = (table) => adviceOn(table).moves.map(({ text }) => text);
const fast = { consist: 'coaches', priority: 5 };
const twoSpeeds = { speed: { passenger: 65, freight: 30 } };

test('a meet is advised in words, and drawn as two paths that cross at the siding', () => {
  const table = play(railroad({ places: [afton], trains: [eastward('84', '06:05'), westward('23', '06:15', fast)] }));

  const advice = adviceSchema.parse(adviceOn(table));

  expect(advice.moves).toMatchObject([
    { kind: 'meet', train: '84', other: '23', at: 'afton', text: 'Put 84 in the siding at Afton for 23.' },
  ]);
  const [freight, passenger] = ['84', '23'].map((id) => advice.paths.find(({ train }) => train === id).times);
  expect(freight.map(({ at }) => at)).toEqual(['west', 'afton.L', 'afton.R', 'east']);
  expect(freight[2].arrived).toBeLessThan(passenger[1].left);
  expect(freight[2].left).toBeGreaterThan(passenger[1].left);
});

test('it allows for what the player has already lined', () => {
  const table = play(railroad({ places: [afton], trains: [eastward('84', '06:05'), westward('23', '06:15', fast)] }));
  table.route('west', 'right');
  table.route('afton.L', 'right');
  table.untilPast('84', 1);

  expect(words(table)).toEqual(['Put 23 in the siding at Afton for 84.']);
});

test('a pass on single track', () => {
  const trains = [eastward('84', '06:00'), eastward('2', '06:20', fast)];

  expect(words(play(railroad({ places: [afton], line: twoSpeeds, trains })))).toEqual([
    'Put 84 in the siding at Afton for 2 to pass.',
  ]);
});

test('a pass on double track', () => {
  const places = [
    { ...crossover('a', 8), name: 'Lane' },
    { ...crossover('b', 30), name: 'Amboy' },
  ];
  const trains = [eastward('84', '06:00'), eastward('2', '06:12', fast)];
  const table = play(railroad({ miles: 40, places, line: { tracks: 2, ...twoSpeeds }, trains }));
  for (const point of ['west', 'a', 'b']) table.route(point, 'right');
  table.untilPast('84', 1);

  expect(words(table)).toContainEqual(expect.stringMatching(/^Run 2 round 84 on track 1, from \w+ to \w+\.$/));
});

test('with no siding, one train is held in its yard', () => {
  const trains = [eastward('84', '06:05'), westward('23', '06:10', fast)];

  expect(words(play(railroad({ places: [], trains })))).toEqual(['Hold 84 at west for 23.']);
});

test('a train that is alone needs none', () => {
  expect(words(play(railroad()))).toEqual([]);
});

import { playOffline } from '@highball/game';
import { checkScenario } from '@highball/scenario';
import { compiled, eastward, railroad, siding, westward } from '../../game/src/testing/layouts.js';
import { playRelieved } from './play.js';

//  west ====one==== [mid] ====two==== east
const withTerminal = (trains, line = {}) => {
  const document = railroad({
    places: [siding('one', 8), { id: 'mid', at: 15, kind: 'terminal' }, siding('two', 22)],
    trains,
  });
  Object.assign(document.lines[0], line);
  return document;
};
const call = (depart) => ({ consist: 'coaches', stops: [{ at: 'mid', depart }] });
const TRAINS = [
  eastward('1', '06:05', call('06:40')),
  westward('2', '06:30', call('07:20')),
  eastward('3', '07:40', { consist: 'coaches', to: 'mid' }),
];

test.each([
  ['relief', {}],
  ['office', {}],
  ['field', {}],
  ['relief', { tracks: 2 }],
  ['relief', { trainOrders: [{ id: 'all', from: 'west', to: 'east' }] }],
  ['relief', { trainOrders: [{ id: 'half', from: 'mid', to: 'east' }] }],
])('a train calls at a terminal that it runs through, and another ends there, under %s with %j', (control, line) => {
  const play = control === 'relief' ? playRelieved : playOffline;
  const { result } = play(compiled(withTerminal(TRAINS, line)), { seed: 1, control, unattended: 'pause' }, []);

  expect(result.outcome).toBe('finished');
  for (const [train, due] of [
    [0, 2400],
    [1, 4800],
  ])
    expect(result.trains[train].stops[0].departed).toBeGreaterThanOrEqual(due);
});

test("a terminal at the end of a train's way is no stop", () => {
  const { problems } = checkScenario(withTerminal([eastward('1', '06:05', { to: 'mid', stops: [{ at: 'mid' }] })]));

  expect(problems).toMatchObject([{ path: 'trains[0].stops[0].at' }]);
});

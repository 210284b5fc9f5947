import { layoutSchema, viewSchema } from '@highball/protocol';
import { crossover, railroad } from '../testing/layouts.js';
import { play } from '../testing/play.js';
import { randomRailroad } from '../testing/random.js';
import { describeLayout } from '../view/layout.js';

//  west ======+======+====== east
//         103  \_mid_/           levers: 102 at west; 103 and 104 at mid.L
const code = (table, positions, point = 'mid.L') => table.try({ type: 'levers', point, positions });
const lampsOf = (table, lever) => table.view().levers[lever].lamps;

test('the view has an item for every lever and lamp of the layout, and no other', () => {
  for (const seed of [1, 2, 3, 4, 5]) {
    const table = play(randomRailroad(seed).document, { control: 'office' });
    table.wait(1800);
    const layout = layoutSchema.parse(describeLayout(table.scenario));
    const view = viewSchema.parse(table.view());

    expect(Object.keys(view.lamps).sort()).toEqual(layout.lamps.map(({ id }) => id).sort());
    expect(Object.keys(view.levers).sort()).toEqual(layout.levers.map(({ id }) => id).sort());
    for (const { id, kind, positions, lamps } of layout.levers) {
      expect(view.levers[id]).toMatchObject({ kind, lamps: lamps.map(() => expect.any(String)) });
      expect(positions.map((position) => position.id)).toContain(view.levers[id].position);
    }
  }
});

test('levers and a code button line a route: the switch goes dark, lights reverse and locks, and the signal clears', () => {
  const table = play(railroad());
  expect([lampsOf(table, 103), lampsOf(table, 104)]).toEqual([
    ['on', 'off', 'off'],
    ['off', 'on', 'off'],
  ]);

  code(table, { 103: 'reverse', 104: 'right' });
  expect(table.view().levers).toMatchObject({
    103: { position: 'reverse', lamps: ['off', 'off', 'off'] },
    104: { position: 'right' },
  });
  expect(table.view().lamps['mid.L:code'].light).toBe('on');

  table.wait(20);
  expect([lampsOf(table, 103), lampsOf(table, 104)]).toEqual([
    ['off', 'on', 'on'],
    ['off', 'off', 'on'],
  ]);
  expect(table.view().signals['mid.L:right:main']).toMatchObject({ state: 'clear', to: 'siding' });
  expect(table.view().lamps['mid.L:code'].light).toBe('off');
});

test("the switches choose which of a lever's signals clears", () => {
  const table = play(railroad());
  code(table, { 103: 'reverse', 104: 'left' });
  table.wait(20);

  expect(table.view().signals).toMatchObject({
    'mid.L:left:siding': { state: 'clear' },
    'mid.L:left:main': { state: 'stop' },
  });
});

test('all three lamps of a signal that was taken away are dark until its time has run', () => {
  const table = play(railroad());
  code(table, { 104: 'right' });
  table.wait(20);
  code(table, { 104: 'normal' });
  table.wait(20);
  expect(table.view().levers[104]).toMatchObject({
    position: 'normal',
    lamps: ['off', 'off', 'off'],
    tag: 'Time',
    until: 203,
  });

  table.wait(180);
  expect(table.view().levers[104]).toMatchObject({ lamps: ['off', 'on', 'off'], tag: null });
});

test('the normal lamp flashes while an automatic call is pending, and the lever stays at normal', () => {
  const table = play(railroad());
  table.give({ type: 'autoClear', on: true });
  table.route('west', 'right');
  table.until(() => table.view().signals['mid.L:right:main'].state === 'called');

  expect(lampsOf(table, 104)).toEqual(['off', 'flashing', 'off']);
  table.wait(20);
  expect(table.view().levers[104]).toMatchObject({ position: 'normal', lamps: ['off', 'off', 'on'] });
});

test('a lever that the field ignores falls back, and an alert says so', () => {
  const table = play(railroad());
  table.route('mid.L', 'right');
  table.wait(20);
  code(table, { 103: 'reverse' });
  table.wait(20);

  expect(table.view().levers[103].position).toBe('normal');
  expect(Object.values(table.view().alerts)).toMatchObject([
    { title: 'Control ignored', point: 'mid.L', urgent: true },
  ]);
});

test('on double track each main has its own signal lever, so trains pass each other', () => {
  const table = play(railroad({ places: [crossover('x', 15)], line: { tracks: 2 } }));
  code(table, { 106: 'left', 108: 'right' }, 'x');
  table.wait(20);

  expect(table.view().signals).toMatchObject({ 'x:left:1': { state: 'clear' }, 'x:right:2': { state: 'clear' } });
});

test.each([
  [{ 999: 'normal' }, 'mid.L has no lever "999". It has: 103, 104.'],
  [{ 103: 'left' }, 'Lever 103 has no position "left". It has: normal, reverse.'],
])('%j is refused', (positions, message) => {
  expect(code(play(railroad()), positions)).toEqual({ code: 'unknown-lever', message });
});

test('the approach lamp is lit from when a train is announced until it has left its yard', () => {
  const table = play(railroad());
  const light = () => table.view().lamps['west:approach'].light;
  expect(table.until(() => light() === 'on')).toBe(180);

  table.route('west', 'right');
  table.until(() => light() === 'off');
  expect(table.train('84').at).toBeLessThan(0.05);
});

test("a desk lever's own command moves it", () => {
  const table = play(railroad());
  const { id, positions } = describeLayout(table.scenario).levers.find(({ point }) => point === null);
  table.give(positions[1].command);

  expect(table.view().levers[id]).toMatchObject({ position: 'on', lamps: ['on'] });
  expect(table.view().territories.division.autoClear).toBe(true);
});

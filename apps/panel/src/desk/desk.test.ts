import { describeLayout } from '@highball/game';
import { crossover, eastward, railroad, siding, westward } from '../../../../libs/game/src/testing/layouts.js';
import { play } from '../../../../libs/game/src/testing/play.js';
import { terminus } from '../../../../libs/game/src/testing/terminus.js';
import { meetsAhead } from './meets.js';
import { needsOf } from './needs.js';
import { Picture } from './picture.js';
import { Railroad } from './railroad.js';
import { waysOf } from './ways.js';

//  west ====+====+====+====+==== east
//            \mid/     \oak/
const places = [siding('mid', 10), siding('oak', 20, 3000)];

function seated(document) {
  const table = play(document);
  const line = new Railroad(describeLayout(table.scenario));
  const picture = () => new Picture(table.view(), table.game.t);
  const needs = () => needsOf(line, picture()).map(({ train, signal, when }) => `${train} ${signal.id} ${when}`);
  return {
    table,
    line,
    needs,
    meets: () => meetsAhead(line, picture()).map(({ trains, point }) => [...trains, point.place]),
  };
}

describe('the signal that a train needs', () => {
  test('is the first on its way with no route, and presses as the train comes up to it', () => {
    const { table, needs } = seated(railroad({ places }));
    expect(needs()).toEqual([]);
    table.wait(200);
    expect(needs()).toEqual(['84 west:right:yard now']);
    table.route('west', 'right');
    expect(needs()).toEqual(['84 mid.L:right:main later']);
    table.untilPast('84', 2);
    expect(needs()).toEqual(['84 mid.L:right:main next']);
    table.untilPast('84', 9);
    expect(needs()).toEqual(['84 mid.L:right:main now']);
  });

  test("is the office's business under automatic clearing, unless a switch lies the wrong way", () => {
    const { table, needs } = seated(railroad({ places }));
    table.give({ type: 'autoClear', on: true });
    table.route('west', 'right');
    table.untilPast('84', 1);
    expect(needs()).toEqual(['84 mid.L:right:main automatic']);

    table.give({ type: 'switch', point: 'mid.L', position: 'reverse' });
    table.wait(20);
    expect(needs()).toEqual(['84 mid.L:right:main next']);
  });

  test('is still needed by the second of two trains, when one route is set', () => {
    const { table, needs } = seated(railroad({ places, trains: [eastward('1', '06:00'), eastward('2', '06:01')] }));
    table.route('west', 'right');
    expect(needs()).toEqual(['2 west:right:yard now', '1 mid.L:right:main later']);

    table.route('west', 'right', { train: '2', stack: true });
    expect(needs()[0]).toBe('2 west:right:yard stacked');
  });

  test.each([
    ['a spur', { at: 'mine', dwell: 900 }, '71:in', 'mid.L'],
    ['a siding', { at: 'mid', dwell: 900, switching: true }, '71:switching', 'mid.R'],
  ])('does not press while its crew has work at %s, and does afterwards', (_, stop, request, point) => {
    const mine = { id: 'mine', at: 9, kind: 'spur', lock: 'lever' };
    const { table, needs } = seated(
      railroad({ places: [mine, ...places], trains: [eastward('71', '06:05', { stops: [stop] })] }),
    );
    table.route('west', 'right');
    if (point === 'mid.R') table.route('mid.L', 'right');
    table.until(() => table.view().requests[request] && table.view().trains[71].nextStop === null);
    expect(needs()).toEqual([`71 ${point}:right:main later`]);

    table.give({ type: 'grant', request });
    const answer = () => Object.values(table.view().requests).find(({ actions }) => actions.length > 0);
    table.wait(60);
    table.until(answer);
    table.give(answer().actions[0].command);
    table.wait(600);
    expect(needs()).toEqual([`71 ${point}:right:main now`]);
  });
});

test.each([
  ['06:05', '06:20', [['84', '85', 'oak']]],
  ['06:18', '06:05', [['84', '85', 'mid']]],
])('trains that leave at %s and %s will meet where their paths cross', (east, west, expected) => {
  const { table, meets } = seated(
    railroad({ places: [siding('mid', 10), siding('oak', 20)], trains: [eastward('84', east), westward('85', west)] }),
  );
  table.route('west', 'right');
  table.route('east', 'left');
  table.wait(1230);

  expect(meets()).toEqual(expected);
});

test('the way to a far track keeps to the current of traffic, and crosses over only when it must', () => {
  const { line } = seated(railroad({ places: [crossover('x', 10), crossover('y', 20)], line: { tracks: 2 } }));
  const way = line.wayFrom(line.signals.get('x:right:2'), ({ track }) => track === 'y~east:1');

  expect(way.map(({ point, from, to }) => `${point} ${from} to ${to}`)).toEqual(['x 2 to 2', 'y 2 to 1']);
  expect(line.wayFrom(line.signals.get('x:right:2'), ({ track }) => track === 'west~x:1')).toBeUndefined();
});

test('stations that are working by themselves ask for no signal and no meet', () => {
  const trains = [eastward('84', '06:05'), westward('85', '06:05')];
  const { table, needs, meets } = seated(railroad({ places, trains, line: { automation: 'field' } }));
  table.give({ type: 'transfer' });
  table.wait(600);

  expect(needs().map((need) => need.split(' ')[2])).toEqual(['automatic', 'automatic']);
  expect(meets()).toEqual([]);
});

describe('a train that turns back at a station', () => {
  test('is led to its own platform, and needs no signal beyond it', () => {
    const { table, line, needs } = seated(terminus());
    table.wait(70);
    table.route('west', 'right');
    const train = table.view().trains.in;

    expect([line.endOf(train), train.becomes]).toEqual(['Town 2', 'out']);
    expect(waysOf(train, line.signals.get('throat:right:main')!, line.signals).map(({ to }) => to)).toEqual(['2']);
    expect(needs()).toEqual(['in throat:right:main later']);
    table.give({ type: 'route', point: 'throat', direction: 'right', to: '2' });
    expect(needs()).toEqual([]);
  });

  test('keeps the next train for its platform waiting, since a route behind it would stop it from turning', () => {
    const document = terminus();
    document.trains.push({ ...document.trains[0], id: 'next', depart: '06:02' });
    const { table, needs } = seated(document);
    table.route('west', 'right');
    table.until(() => table.view().trains.in.circuit === 'line');
    table.give({ type: 'route', point: 'west', direction: 'right', stack: true });
    table.give({ type: 'route', point: 'throat', direction: 'right', to: '2' });
    const seen: string[] = [];
    table.until(() => {
      if (table.view().trains.in.status === 'arrived') return true;
      seen.push(...needs().filter((need) => need.includes('throat')));
      return false;
    });

    expect(new Set(seen)).toEqual(new Set(['next throat:right:main later']));
  });

  test('faces the other way as the train that it becomes, which wants its signal when it is nearly ready', () => {
    const { table, line, needs } = seated(terminus());
    table.route('west', 'right');
    table.give({ type: 'route', point: 'throat', direction: 'right', to: '2' });
    table.until(() => table.game.t >= 12 * 60);

    expect(line.headingOf(table.view().trains.out)).toBe('left');
    expect(needs()).toEqual(['out throat:left:2 later']);
    table.wait(60);
    expect(needs()).toEqual(['out throat:left:2 now']);
  });
});

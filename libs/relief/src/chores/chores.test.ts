import { eastward, railroad, siding } from '../../../game/src/testing/layouts.js';
import { play } from '../../../game/src/testing/play.js';
import { Chores } from './chores.js';

//  west ======+======+======+======+====== east
//              \_mid_/       \_oak_/
//    0           10            20          30
const line = ({ equipment = {}, ...more } = {}) =>
  play(
    railroad({
      places: [siding('mid', 10), siding('oak', 20)],
      line: { maintainers: ['west'], ...equipment },
      trains: [eastward('84', '11:00')],
      ...more,
    }),
  );

/** Gives the chores a turn every ten seconds. Returns all that they did but acknowledge; a refusal fails the test. */
function attend(table, minutes, territories = new Set([0])) {
  const chores = new Chores(table.scenario);
  const given = [];
  for (const end = table.game.t + minutes * 60; table.game.t < end && !table.game.over; table.wait(10)) {
    for (const command of chores.turn(table.view(), table.game.t, territories)) {
      table.give(command);
      if (command.type !== 'acknowledge') given.push(command);
    }
  }
  return given;
}

test('a long train that runs from end to end is not taken for a fault', () => {
  const table = line({ trains: [eastward('84', '06:01', { consist: 'long' })], equipment: { block: 0.8 } });
  for (const point of ['west', 'mid.L', 'mid.R', 'oak.L', 'oak.R', 'east']) table.route(point, 'right');

  expect(attend(table, 90)).toEqual([]);
  expect(table.game.over).toBe(true);
});

test.each([
  ['switch', { kind: 'switch-failure', point: 'mid.L' }],
  ['track circuit', { kind: 'circuit-failure', line: 'main', track: 'siding', at: 10 }],
])('the maintainer is called once to a failed %s, and his lamp is put out when he has been', (_, fault) => {
  const table = line({ disruptions: [fault] });

  expect(attend(table, 90)).toMatchObject([
    { type: 'callMaintainer', on: true },
    { type: 'callMaintainer', on: false },
  ]);
  expect(table.happenings('disruption').map(({ state }) => state)).toEqual(['began', 'ended']);
});

test('a dead carrier gets its standby set, and stations that went automatic are restored', () => {
  const sections = [
    { id: 'near', from: 'west', to: 'mid' },
    { id: 'far', from: 'oak', to: 'east', carrier: true },
  ];
  const disruptions = [{ kind: 'carrier-failure', section: 'far', time: '06:01' }];
  const table = line({ codeLine: { sections }, equipment: { automation: 'field' }, disruptions });
  table.wait(600);

  expect(attend(table, 10).map(({ type }) => type)).toEqual(['standby', 'restore', 'restore', 'restore']);
  expect(new Set(Object.values(table.view().points).map(({ control }) => control))).toEqual(new Set(['machine']));
  expect(table.view().alerts).toEqual({});
});

test('the melters are on for as long as it snows', () => {
  const table = line({ equipment: { snowMelters: true }, disruptions: [{ kind: 'snow', time: '06:05', minutes: 30 }] });
  const melters = () => table.view().levers['mid.L:melters'].lamps[0];

  attend(table, 10);
  expect(melters()).toBe('on');

  attend(table, 30);
  expect(melters()).toBe('off');
});

test('a stalled train is sent a helper', () => {
  const table = line({
    equipment: { grades: [{ from: 3, to: 6, percent: 3 }] },
    trains: [eastward('84', '06:01')],
    helperMinutes: 10,
  });
  table.route('west', 'right');
  table.until(() => table.view().trains[84].status === 'stalled');

  expect(attend(table, 1)).toEqual([{ type: 'assist', train: '84' }]);
  table.wait(600);
  expect(table.train('84').speed).toBeGreaterThan(0);
});

describe('what a person has left set', () => {
  function leftSet() {
    const table = line({ equipment: { fleeting: true } });
    table.give({ type: 'autoClear', on: true });
    table.route('mid.L', 'right');
    table.give({ type: 'blockSwitch', point: 'oak.R', on: true });
    table.give({ type: 'blockTrack', track: table.scenario.graph.tracks.at(-1).id, on: true });
    table.wait(60);
    table.give({ type: 'fleet', point: 'mid.L', on: true });
    table.route('mid.L', 'right', { to: 'siding', stack: true });
    table.wait(60);
    return table;
  }

  test('is taken off', () => {
    const types = attend(leftSet(), 10).map(({ type }) => type);

    expect(types.sort()).toEqual(['autoClear', 'blockSwitch', 'blockTrack', 'fleet', 'unstack']);
  });

  test("stays, in another's territory", () => {
    expect(attend(leftSet(), 10, new Set())).toEqual([]);
  });
});

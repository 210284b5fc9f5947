import { recordSchema } from '@highball/protocol';
import { playOffline } from './offline.js';
import { makeRecord, replay } from './record.js';
import { RULES } from './state.js';
import { bundled } from './testing/bundled.js';
import { playAtRandom, playPlantAtRandom } from './testing/monitored.js';

const OFFICE = { seed: 1, control: 'office', unattended: 'pause' };

// If one of these changes, so have the rules: raise RULES, and put the new hashes under the new number.
const GOLDEN = {
  1: [
    'b7953d141ed65bee',
    '5ba33b4a5ae9df9e',
    '9cc63f4162df4782',
    'f206c521f0150cb2',
    'c4a44e0987ce7672',
    '417d183b00d777a5',
    'afd9f5ac5e04b05f',
    '1acda5166c69611c',
    '9fb04391090da0b4',
    '0a1b5f804cfba857',
  ],
};

test('the simulation behaves as its rules number says', () => {
  const played = [
    ...[1, 2, 3, 4].map((seed) => playAtRandom(seed)),
    ...[1, 2, 3, 4, 5, 6].map((seed) => playPlantAtRandom(seed)),
  ];

  expect(played.map(({ game }) => game.result().stateHash.slice(0, 16))).toEqual(GOLDEN[RULES]);
});

describe('a record', () => {
  const scenario = bundled('first-meet');
  const given = [
    { t: 0, staff: { regular: 'ann' } },
    { t: 5, by: 'ann', command: { type: 'autoClear', on: true } },
    { t: 200, by: 'ann', command: { type: 'route', point: 'west', direction: 'right' } },
  ];
  const setup = { ...OFFICE, control: 'manual' };
  const { result, entries } = playOffline(scenario, setup, given);
  const record = makeRecord(scenario, setup, entries, result);

  test('of a live game replays to its time limit, and to the same hash', () => {
    expect(replay(scenario, JSON.parse(JSON.stringify(record)))).toEqual({ verdict: 'matches', result });
    expect(result.outcome).toBe('time-limit');
  });

  test('from a version that gave no causes still replays', () => {
    const older = structuredClone(record);
    delete older.result.meets;
    delete older.result.moments;
    for (const train of older.result.trains) for (const key of ['losses', 'account']) delete train[key];

    expect(replay(scenario, recordSchema.parse(older)).verdict).toBe('matches');
  });

  test.each([
    ['other costly moments', { result: { ...result, moments: [] } }, 'differs'],
    ['a better score', { result: { ...result, delayMinutes: 0 } }, 'differs'],
    ['a command at another time', { commands: given.with(2, { ...given[2], t: 260 }) }, 'differs'],
    ["a stranger's command", { commands: [...given, { ...given[1], t: 300, by: 'bob' }] }, 'differs'],
    ['an earlier rules number', { rules: RULES - 1 }, 'older-rules'],
  ])('with %s does not pass', (_, change, verdict) => {
    expect(replay(scenario, { ...record, ...change }).verdict).toBe(verdict);
  });
});

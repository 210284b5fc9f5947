import { layoutSchema } from '@highball/protocol';
import { readScenario } from '@highball/scenario';
import { readFileSync } from 'node:fs';
import { playOffline } from './offline.js';
import { makeRecord, replay } from './record.js';
import { RULES } from './state.js';
import { playAtRandom, playMonitored } from './testing/monitored.js';
import { describeLayout } from './view/layout.js';

const bundled = (id) => readScenario(readFileSync(new URL(`../../../scenarios/${id}.yaml`, import.meta.url))).scenario;
const OFFICE = { seed: 1, control: 'office', unattended: 'pause' };

// If one of these changes, so have the rules: raise RULES, and put the new hashes under the new number.
const GOLDEN = {
  1: {
    1: 'f6716d1544cf07a9',
    2: '6b3e7aaa5cf9117c',
    3: 'c9d9727ebb85e71e',
    4: '81363e03e751dd1f',
    5: '3324fdd5754a46c8',
    6: '80f2ab0381105c5b',
  },
};

test('the simulation behaves as its rules number says', () => {
  const hashes = Object.keys(GOLDEN[RULES]).map((seed) => [
    seed,
    playAtRandom(Number(seed)).game.result().stateHash.slice(0, 16),
  ]);

  expect(Object.fromEntries(hashes)).toEqual(GOLDEN[RULES]);
});

describe.each(['first-meet', 'scioto-first-trick', 'scioto'])('%s', (id) => {
  const scenario = bundled(id);

  test('is played to the last arrival by automatic meets, safely', () => {
    const { game, seen } = playMonitored(scenario, 'office');

    expect(game.result().outcome).toBe('finished');
    expect(seen.overrun).toBe(0);
  });

  test('finishes within its time on other seeds too', () => {
    const outcomes = [2, 3, 4].map((seed) => playOffline(scenario, { ...OFFICE, seed }, []).result.outcome);

    expect(outcomes).toEqual(['finished', 'finished', 'finished']);
  });

  test('says which of its figures are estimates, and has a layout', () => {
    expect(scenario.document.sources.estimated.length).toBeGreaterThan(0);
    expect(layoutSchema.parse(describeLayout(scenario))).toEqual(describeLayout(scenario));
  });
});

test('the Cincinnati line has 96 miles, 11 sidings and 13 scheduled trains, eight of them after the first trick', () => {
  const { document, trains, graph } = bundled('scioto');
  const { places } = document.lines.find(({ id }) => id === 'cincinnati');
  const scheduled = trains.filter(
    ({ from, to, consist }) => [from.id, to.id].includes('clare') && consist.class !== 'local',
  );

  expect(places.at(-1).at - places[0].at).toBe(96);
  expect(graph.places.filter(({ line, kind }) => line === 'cincinnati' && kind === 'siding')).toHaveLength(11);
  expect([scheduled.length, scheduled.filter(({ depart }) => depart >= 8 * 3600).length]).toEqual([13, 8]);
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

  test.each([
    ['a better score', { result: { ...result, delayMinutes: 0 } }, 'differs'],
    ['a command at another time', { commands: given.with(2, { ...given[2], t: 260 }) }, 'differs'],
    ["a stranger's command", { commands: [...given, { ...given[1], t: 300, by: 'bob' }] }, 'differs'],
    ['an earlier rules number', { rules: RULES - 1 }, 'older-rules'],
  ])('with %s does not pass', (_, change, verdict) => {
    expect(replay(scenario, { ...record, ...change }).verdict).toBe(verdict);
  });
});

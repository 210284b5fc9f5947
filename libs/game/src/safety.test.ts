import { Locks } from '@highball/railroad';
import { jest } from '@jest/globals';
import { Trains } from '../../railroad/src/trains/trains.js';
import { expectExactAccounts } from './testing/accounts.js';
import { compiled, railroad } from './testing/layouts.js';
import { playAtRandom, playMonitored, playPlantAtRandom, seeds } from './testing/monitored.js';
import { Unsafe } from './testing/safety-monitor.js';

afterEach(() => jest.restoreAllMocks());

describe('over random layouts, commands and failures', () => {
  const seen = {};

  test.each([
    ...seeds(25).map((seed) => ['plain', seed, playAtRandom]),
    ...seeds(40).map((seed) => ['equipped', seed, playPlantAtRandom]),
  ])('%s railroad %i stays safe, and every second that it loses has a cause', (_, seed, playGame) => {
    const played = playGame(seed);

    expectExactAccounts(played.game);
    for (const [what, count] of Object.entries(played.seen)) seen[what] = (seen[what] ?? 0) + count;
  });

  test('those games put every kind of move before the monitor', () => {
    expect(Object.keys(seen)).toEqual([
      'passes',
      'overrun',
      'authorized',
      'stopped-first',
      'grade-signal',
      'throws',
      'reversals',
    ]);
    expect(Math.min(...Object.values(seen))).toBeGreaterThan(0);
  });
});

describe('the monitor finds the danger when a lock is taken out', () => {
  test.each([
    ['traffic locking', Locks, 'opposingMove', /opposing signals|clear into train|in one place/],
    ['switch locking', Locks, 'againstSwitch', /moved under train|had been moved/],
  ])('%s', (_, owner, lock, danger) => {
    jest.spyOn(owner.prototype, lock).mockReturnValue(undefined);

    const found = firstDanger();

    expect(found).toBeInstanceOf(Unsafe);
    expect(found.message).toMatch(danger);
  });

  test('approach locking', () => {
    // With next to no time locking, the signal is taken away in the train's face, and its switch thrown.
    const scenario = compiled(railroad({ hours: 1, signalling: { timeLocking: 1 } }));
    const script = ['west', 'mid.L', 'mid.R'].map((point) => ({ type: 'route', point, direction: 'right' }));
    const levers = { type: 'levers', point: 'mid.L', signals: { '104R': 'stop' }, switches: { 1: 'reverse' } };
    const play = () => playMonitored(scenario, 'manual', ({ t }) => (t > 1480 && t % 6 === 0 ? levers : script[t]));
    expect(play().seen.overrun).toBe(1);

    jest.spyOn(Trains.prototype, 'isReliedOn').mockReturnValue(false);

    expect(play).toThrow(/overran signal mid.L:right:main onto switch mid.L:1/);
  });
});

function firstDanger() {
  for (let seed = 1; seed <= 200; seed++) {
    try {
      playAtRandom(seed);
    } catch (error) {
      // Without its locks the simulation may also trip over itself, which is not the monitor's doing.
      if (error instanceof Unsafe) return error;
    }
  }
  return undefined;
}

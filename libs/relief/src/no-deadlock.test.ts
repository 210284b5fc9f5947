import { bundled } from '../../game/src/testing/bundled.js';
import { compiled } from '../../game/src/testing/layouts.js';
import { seeds } from '../../game/src/testing/monitored.js';
import { randomPlant } from '../../game/src/testing/random-plant.js';
import { randomRailroad } from '../../game/src/testing/random.js';
import { playRelieved } from './play.js';
import { delayUnder, RELIEVED } from './testing/relieved.js';

function played(scenario) {
  const { result, entries } = playRelieved(scenario, { ...RELIEVED, seed: scenario.seed });
  return { ...result, backed: entries.some(({ command }) => command.type === 'backUp') };
}

describe('the relief gets every train through', () => {
  test.each(seeds(6))('crowded single track with overlong trains, case %i, and backs none', (seed) => {
    const { scenario } = randomRailroad(seed, { singleTrack: true, trains: 10 });

    expect(played(scenario)).toMatchObject({ outcome: 'finished', backed: false });
  });

  test.each(seeds(2))('single track with trains too long for every siding, case %i, and backs none', (seed) => {
    const { document } = randomRailroad(seed, { singleTrack: true, trains: 8 });
    for (const consist of Object.values(document.consists)) consist.length += 7000;

    expect(played(compiled(document))).toMatchObject({ outcome: 'finished', backed: false });
  });

  test.each(seeds(4))('junctions, double track and failures, case %i, and backs none', (seed) => {
    const { scenario } = randomRailroad(seed, { disruptions: 8 });

    expect(played(scenario)).toMatchObject({ outcome: 'finished', backed: false });
  });

  test.each(seeds(5))('every kind of equipment, case %i', (seed) => {
    const { scenario } = randomPlant(seed, { singleTrack: seed % 2 === 0, trains: 8 });

    expect(played(scenario).outcome).toBe('finished');
  });
});

test('over the short shifts, it is charged at most three quarters of what the office is', () => {
  const shifts = [
    'automatic-500-night',
    'buchanan-tunnel',
    'lake-shore-snow',
    'paulista-line-break',
    'scioto-first-trick',
    'shenandoah-lofton',
  ].map(bundled);
  const total = (delays) => delays.reduce((sum, delay) => sum + delay);

  const results = shifts.map(played);

  expect(results.map(({ outcome }) => outcome)).toEqual(shifts.map(() => 'finished'));
  expect(total(results.map(({ delayMinutes }) => delayMinutes))).toBeLessThan(
    0.75 * total(shifts.map((shift) => delayUnder('office', shift))),
  );
});

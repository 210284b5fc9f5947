import { eastward, railroad } from './testing/layouts.js';
import { seeds } from './testing/monitored.js';
import { caseOf, playCase } from './testing/whatever-validates.js';

const UNWORDED = /undefined|Infinity|\[object/;

test.each(seeds(20))('whatever is done to scenario %i, it either has problems or runs to an end', (seed) => {
  const { refusals, ...valid } = caseOf(seed);

  const { result, warnings, layout } = playCase(valid);

  expect(refusals.filter((problems) => problems.length === 0)).toEqual([]);
  expect([...refusals.flat(), ...warnings].filter(({ message }) => UNWORDED.test(message))).toEqual([]);
  expect([Number.isInteger(result.delaySeconds), layout.points.length > 0]).toEqual([true, true]);
});

test('the changes are of both kinds: those that are refused, and those that are kept', () => {
  const kept = [1, 2, 3, 4].reduce((sum, seed) => sum + caseOf(seed).kept, 0);

  expect(kept).toBeGreaterThan(10);
  expect(kept).toBeLessThan(35);
});

test('a train may be called `constructor`', () => {
  const document = railroad({ trains: [eastward('constructor', '06:05')] });

  expect(playCase({ document, control: 'relief' }).result.outcome).toBe('finished');
});

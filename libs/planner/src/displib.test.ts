import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkSolution, faultsInProblem, Planner } from './index.js';
import { checked } from './testing/solving.js';

const data = process.env.HIGHBALL_DATA;
const withData = data ? test : test.skip;
const read = (name) => JSON.parse(readFileSync(join(data, 'displib', `${name}.json`), 'utf8'));

withData.each([
  ['headway1', 34],
  ['swapping1', 30],
  ['swapping2', 15],
])('%s costs %i, and the checker accepts the published solution (needs HIGHBALL_DATA)', (name, cost) => {
  const problem = read(`tiny/displib_testinstances_${name}`);

  expect(checked(problem, { moves: 50 }).objective_value).toBe(cost);
  expect(checkSolution(problem, read(`tiny/displib_solution_testinstances_${name}`))).toBeUndefined();
});

withData.each([
  ['infeasible1', 'same-place'],
  ['infeasible2', 'deadlock'],
])('%s has no plan, for the cause %s (needs HIGHBALL_DATA)', (name, cause) => {
  expect(new Planner(read(`tiny/displib_testinstances_${name}`)).noPlan).toEqual({ cause, trains: [0, 1] });
});

// The best values known on 2025-09-17.
withData.each([
  ['smi_headway_0', 1483],
  ['nor1_critical_0', 4133],
  ['nor3_1', 3667],
  ['swi_2', 0],
])('%s comes within 0.5%% of %i in 600 moves (needs HIGHBALL_DATA)', (name, bestKnown) => {
  const problem = read(`problems/${name}`);

  expect(faultsInProblem(problem)).toEqual([]);
  expect(checked(problem, { moves: 600 }).objective_value).toBeLessThanOrEqual(bestKnown * 1.005);
});

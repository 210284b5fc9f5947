import { Planner } from '../index.js';
import { Network } from '../problem/network.js';
import { crowdedLine } from '../testing/crowded-line.js';
import { laterOn } from '../testing/later-on.js';
import { problemOf, train } from '../testing/small-problems.js';
import { checked, seeds } from '../testing/solving.js';
import { untangle } from './untangle.js';

test('trains get past each other when each must first move part of the way', () => {
  //  0> 1>        <2 <3
  //  a==b==+==m==+==c==d
  //         \_s_/   the siding has two blocks
  const problem = problemOf(train('a b m c d'), train('b m c d'), train('c s1 s2 b a'), train('d c s1 s2 b a'));

  expect(untangle(new Network(problem))).toBeInstanceOf(Array);
  expect(checked(problem, { moves: 0 })).toBeDefined();
});

test('every crowded line that has a plan gets one from scratch', () => {
  for (const seed of seeds(8)) {
    const line = crowdedLine(seed, { trains: 24, stations: 6, onLine: 0, overlong: 0.3 });
    const solution = checked(line, { moves: 0 });
    for (const share of [0.3, 0.6]) {
      const { problem } = laterOn(line, solution, share);

      expect(untangle(new Network(problem))).toBeInstanceOf(Array);
      expect(checked(problem, { moves: 0 })).toBeDefined();
    }
  }
});

test('a deadlock names the trains in it, and no others', () => {
  const problem = problemOf(train('x y z'), train('a b c d'), train('y z'), train('d c b a'));

  expect(new Planner(problem).noPlan).toEqual({ cause: 'deadlock', trains: [1, 3] });
});

test('two overlong trains cannot meet', () => {
  const problem = problemOf(train('w w+main|w+siding e'), train('e e+main|e+siding w'));

  expect(new Planner(problem).noPlan).toEqual({ cause: 'deadlock', trains: [0, 1] });
});

test('two trains cannot start in one place', () => {
  expect(new Planner(problemOf(train('a b'), train('a c'))).noPlan).toEqual({ cause: 'same-place', trains: [0, 1] });
});

test('unless one of them is gone in no time', () => {
  expect(checked(problemOf(train('a b'), train('a c', 0)), { moves: 0 }).objective_value).toBe(20);
});

test('an upper bound that cannot be met is named', () => {
  const problem = problemOf(train('a b', 30), train('c a'));
  problem.trains[1][1].start_ub = 29;

  expect(new Planner(problem).noPlan).toEqual({ cause: 'too-late', train: 1, operation: 1 });
});

test('two trains that cannot both be on time are found out among many that have no part in it', () => {
  const others = Array.from({ length: 20 }, (_, index) => train(`x${index} y${index} z${index}`));
  const problem = problemOf(train('a junction'), train('b junction'), ...others);
  for (const operations of problem.trains) operations[1].start_ub = 15;

  expect(new Planner(problem).noPlan).toMatchObject({ cause: 'too-late', operation: 1 });
});

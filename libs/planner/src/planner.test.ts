import { checkSolution, faultsInProblem, Planner, solve } from './index.js';
import { crowdedLine } from './testing/crowded-line.js';
import { oddProblem, optimum, problemOf, train } from './testing/small-problems.js';
import { checked, seeds } from './testing/solving.js';

const busyLine = (seed) => crowdedLine(seed, { trains: 12, stations: 6, onLine: 0 });

test('opposing trains meet at the siding', () => {
  //  w ===+=== main ===+=== e
  //        \_ siding _/
  const problem = problemOf(train('w main|siding e'), train('e main|siding w'));

  expect(checked(problem, { moves: 0 }).objective_value).toBe(60);
});

test('the train whose time is worth more goes first', () => {
  const problem = problemOf(train('a junction'), train('b junction'));
  for (const first of [0, 1]) {
    problem.objective.forEach((cost) => (cost.coeff = cost.train === first ? 5 : 1));

    expect(checked(problem, { moves: 20 }).objective_value).toBe(5 * 20 + 30);
  }
});

test('a train waits to end on a track until the others have passed over it', () => {
  const problem = problemOf(train('a'), train('b c platform'));
  problem.trains[0][1].resources = [{ resource: 'platform' }];

  expect(checked(problem, { moves: 20 }).objective_value).toBe(60);
});

test('a problem with no trains has an empty plan', () => {
  expect(solve(problemOf(), { moves: 10 })).toEqual({ objective_value: 0, events: [] });
});

test('on small problems with every feature, it finds a plan exactly when there is one, and nearly always the best', () => {
  const costs = seeds(150).map((seed) => {
    const problem = oddProblem(seed);
    expect(faultsInProblem(problem)).toEqual([]);
    return [checked(problem, { moves: 100 })?.objective_value ?? Infinity, optimum(problem)];
  });

  expect(costs.filter(([ours, best]) => ours < best || (ours === Infinity && best < ours))).toEqual([]);
  expect(costs.filter(([ours, best]) => ours > best).length).toBeLessThan(costs.length / 50);
});

test.each([
  ['single track', { trains: 10, stations: 8 }],
  ['double track', { trains: 16, stations: 4, mains: 2, onLine: 0.3 }],
  ['a line on which some trains stay', { trains: 8, stations: 6, onLine: 0.3, staying: 0.2 }],
])('plans for %s are valid, and moves improve them', (_, line) => {
  let [first, improved] = [0, 0];
  for (const seed of seeds(6)) {
    const problem = crowdedLine(seed, line);
    first += checked(problem, { moves: 0 })?.objective_value ?? 0;
    improved += checked(problem, { moves: 100 })?.objective_value ?? 0;
  }

  expect(improved).toBeLessThan(first);
});

test('a seed and a number of moves give the same plan, with pauses or without', () => {
  const planner = new Planner(busyLine(1), { seed: 7 });
  while (!planner.improve({ moves: 100 }, () => true))
    expect(checkSolution(busyLine(1), planner.best())).toBeUndefined();

  expect(planner.moves).toBe(100);
  expect(planner.best()).toEqual(solve(busyLine(1), { seed: 7, moves: 100 }));
  expect(planner.best()).not.toEqual(solve(busyLine(1), { seed: 8, moves: 100 }));
});

test("it stops when the caller's own budget is spent", () => {
  const planner = new Planner(busyLine(1));

  planner.improve({ moves: 1000, spent: () => planner.moves / 16 });

  expect(planner.moves).toBe(16);
});

test('it makes no moves when no train is held up', () => {
  const planner = new Planner(problemOf(train('a b'), train('c d')));

  planner.improve({ moves: 1000 });

  expect([planner.cost, planner.moves]).toEqual([40, 0]);
});

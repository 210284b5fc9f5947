import { Chance } from '../chance.js';
import { crowdedLine } from '../testing/crowded-line.js';
import { laterOn } from '../testing/later-on.js';
import { problemOf, train } from '../testing/small-problems.js';
import { checked, queuesOf, seeds } from '../testing/solving.js';

/** Busy lines part of the way through a plan, each with the rest of that plan. */
const underWay = seeds(5).map((seed) => {
  const line = crowdedLine(seed, { trains: 14, stations: 6, onLine: 0 });
  return laterOn(line, checked(line, { moves: 40 }), 0.3);
});

const without = (events, train) => events.filter((event) => event.train !== train);

test('a plan that still holds keeps its order on every resource, and moves never make it dearer', () => {
  for (const { problem, from } of underWay) {
    const kept = checked(problem, { from, moves: 0 });

    expect(queuesOf(problem, kept.events)).toEqual(queuesOf(problem, from));
    expect(checked(problem, { from, moves: 30 }).objective_value).toBeLessThanOrEqual(kept.objective_value);
  }
});

test('a plan is not given up for another of the same cost', () => {
  const problem = problemOf(train('a junction main|siding'), train('b junction main|siding'));
  const plans = seeds(8).map((seed) => checked(problem, { seed, moves: 0 }));

  expect(new Set(plans.map((plan) => JSON.stringify(plan))).size).toBeGreaterThan(1);
  for (const plan of plans) expect(checked(problem, { from: plan.events, moves: 50 })).toEqual(plan);
});

test.each([
  ['is missing', (events) => without(events, 3)],
  ['stops part of the way', (events) => events.filter((event) => event.train !== 3 || event.operation < 6)],
  ['skips an operation', (events) => events.filter((event) => event.train !== 3 || event.operation % 8 < 5)],
])('a train that %s is planned around the others, which keep their order', (_, damage) => {
  for (const { problem, from } of underWay) {
    const { events } = checked(problem, { from: damage(from), moves: 0 });

    expect(queuesOf(problem, without(events, 3))).toEqual(queuesOf(problem, without(from, 3)));
  }
});

test('a train whose turn can no longer come is planned again, and the others are left alone', () => {
  const earlier = problemOf(train('a junction'), train('b junction'), train('c crossing'), train('d crossing'));
  const order = '0.0 1.0 2.0 3.0 0.1 0.2 1.1 1.2 3.1 3.2 2.1 2.2'
    .split(' ')
    .map((event) => event.split('.').map(Number));
  const from = order.map(([train, operation]) => ({ time: 0, train, operation }));
  earlier.trains[1] = train('b+junction junction');
  earlier.objective[2].coeff = 10;

  const queues = queuesOf(earlier, checked(earlier, { from, moves: 0 }).events);

  expect(queues).toMatchObject({ junction: ['1.0', '1.1', '0.1'], crossing: ['3.1', '2.1'] });
});

test('an order that now breaks an upper bound is changed', () => {
  const problem = problemOf(train('a junction'), train('b junction'));
  const from = checked(problem, { moves: 0 }).events;
  const second = from.findLast((event) => event.operation === 1).train;
  problem.trains[second][1].start_ub = 10;

  expect(checked(problem, { from, moves: 0 }).events).toContainEqual({ time: 10, train: second, operation: 1 });
});

test('no earlier plan, however garbled, stands in the way of a valid one', () => {
  const chance = new Chance(1);
  for (const { problem, from } of underWay) {
    const strangers = [
      { time: 0, train: 99, operation: 0 },
      { time: 0, train: 0, operation: 999 },
    ];
    const jolted = from
      .map((event) => ({ ...event, time: event.time + event.train * 300 }))
      .sort((one, other) => one.time - other.time);
    for (const garbled of [jolted, chance.shuffle([...from]), from.toReversed(), [...strangers, ...from, ...from]]) {
      expect(checked(problem, { from: garbled, moves: 5 })).toBeDefined();
    }
  }
});

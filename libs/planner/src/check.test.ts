import { checkSolution } from './check.js';
import { problemOf, train } from './testing/small-problems.js';

/** Events as `time:train.operation`. */
function plan(objective_value, text) {
  const events = text.split(' ').map((each) => each.split(/[:.]/).map(Number));
  return { objective_value, events: events.map(([time, train, operation]) => ({ time, train, operation })) };
}

//  0: a > b > out      1: c > a > out
const following = () => problemOf(train('a b'), train('c a'));
const VALID = '0:0.0 0:1.0 10:0.1 10:1.1 20:0.2 20:1.2';

test('a valid plan has no fault', () => {
  expect(checkSolution(following(), plan(40, VALID))).toBeUndefined();
});

test.each([
  ['takes a, which train 0 holds', 40, '0:0.0 0:1.0 10:1.1 10:0.1 20:0.2 20:1.2'],
  ['is earlier than the event before it', 41, '0:0.0 0:1.0 10:0.1 10:1.1 21:0.2 20:1.2'],
  ['cuts operation 0 short', 40, '0:0.0 0:1.0 9:0.1 10:1.1 20:0.2 20:1.2'],
  ['is after its upper bound, 0', 40, '0:0.0 1:1.0'],
  ["is not the train's first operation", 40, '0:0.1'],
  ['is no successor of operation 0', 40, '0:0.0 10:0.2'],
  ['names no operation', 40, '0:2.0'],
  ['Train 1 does not reach its last operation', 20, '0:0.0 0:1.0 10:0.1 10:1.1 20:0.2'],
  ['The plan costs 40, not 39', 39, VALID],
])('a plan is refused with "%s"', (fault, cost, events) => {
  expect(checkSolution(following(), plan(cost, events))).toContain(fault);
});

test('an operation may not start before its lower bound', () => {
  const problem = following();
  problem.trains[0][1].start_lb = 11;

  expect(checkSolution(problem, plan(40, VALID))).toContain('is before its lower bound, 11');
});

test('a long release still counts after the same train has given the resource up again', () => {
  const problem = problemOf(train('a a'), train('c a'));
  problem.trains[0][0].resources[0].release_time = 15;

  const fault = checkSolution(problem, plan(50, '0:0.0 0:1.0 10:0.1 20:0.2 20:1.1 30:1.2'));

  expect(fault).toContain('takes a, which train 0 releases at 25');
});

test('a last operation never gives up its resources', () => {
  const problem = problemOf(train('a'), train('c b'));
  problem.trains[0][1].resources = [{ resource: 'b' }];

  expect(checkSolution(problem, plan(0, '0:0.0 0:1.0 10:0.1 999:1.1'))).toContain('takes b, which train 0 holds');
});

test('an increment is charged from the threshold on, and components add up', () => {
  const cost = { type: 'op_delay', train: 0, operation: 2 };
  const objective = [
    { ...cost, threshold: 20, increment: 7 },
    { ...cost, threshold: 21, increment: 100 },
    { ...cost, threshold: 15, coeff: 2 },
  ];

  expect(checkSolution({ ...following(), objective }, plan(17, VALID))).toBeUndefined();
});

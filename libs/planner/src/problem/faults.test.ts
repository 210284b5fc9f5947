import { problemOf, train } from '../testing/small-problems.js';
import { faultsInProblem } from './faults.js';

test.each([
  ['trains.0.1.min_duration: must be a whole number', ({ trains }) => (trains[0][1].min_duration = 1.5)],
  ['trains.0.1.start_lb: must be a whole number, 0 or more', ({ trains }) => (trains[0][1].start_lb = -1)],
  ['trains.0.1: has the unknown field "duration"', ({ trains }) => (trains[0][1].duration = 5)],
  ['trains.0.1: has no "successors"', ({ trains }) => delete trains[0][1].successors],
  ['trains.0.1.resources.0: must be an object, not "b"', ({ trains }) => (trains[0][1].resources = ['b'])],
  ['top level: has no "objective"', (problem) => delete problem.objective],
  ['trains.1: a train needs at least one operation', ({ trains }) => trains.push([])],
  ['trains.0.1.successors: there is no operation 3', ({ trains }) => trains[0][1].successors.push(3)],
  ['trains.0.1.successors: 1 must be later', ({ trains }) => trains[0][1].successors.push(1)],
  ['trains.0.1: has no successors', ({ trains }) => (trains[0][1].successors = [])],
  ['trains.0.1: is the successor of no operation', ({ trains }) => (trains[0][0].successors = [2])],
  ['objective.0.train: there is no train 1', ({ objective }) => (objective[0].train = 1)],
  ['objective.0.operation: train 0 has no operation 3', ({ objective }) => (objective[0].operation = 3)],
  ['trains: times may reach', ({ trains }) => (trains[0][1].start_lb = 1e15)],
  ['objective: costs may grow too large', ({ objective }) => (objective[0].coeff = 1e15)],
])('a problem is refused with "%s"', (fault, spoil) => {
  const problem = problemOf(train('a b'));
  spoil(problem);

  expect(faultsInProblem(problem)[0]).toContain(fault);
});

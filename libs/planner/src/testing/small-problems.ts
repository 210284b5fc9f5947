import { Chance } from '../chance.js';
import type { Operation, PlanEvent, Problem } from '../problem/problem.js';

/** A train that stands on its first tracks at time 0, and runs over the rest. `a|b` is a choice and `a+b` is both. */
export function train(way: string, min_duration = 10): Operation[] {
  const places = [...way.split(' '), '-'].map((place) => place.split('|'));
  let next = 0;
  return places.flatMap((choices, index) => {
    next += choices.length;
    const successors = (places[index + 1] ?? []).map((_, choice) => next + choice);
    return choices.map((tracks) => ({
      ...(index === 0 && { start_ub: 0 }),
      min_duration: tracks === '-' ? 0 : min_duration,
      resources: tracks === '-' ? [] : tracks.split('+').map((resource) => ({ resource })),
      successors,
    }));
  });
}

/** Each train costs the time at which it ends. */
export function problemOf(...trains: Operation[][]): Problem {
  const objective = trains.map((each, train) => ({ train, operation: each.length - 1, coeff: 1 }));
  return { trains, objective: objective.map((each) => ({ type: 'op_delay', ...each })) };
}

/** Two or three short trains on a few resources, using every feature of the format. */
export function oddProblem(seed: number): Problem {
  const chance = new Chance(seed);
  const sometimes = (odds: number, most: number): number => (chance.happens(odds) ? chance.below(most) : 0);
  const problem: Problem = { trains: [], objective: [] };
  for (let train = 0, trains = 2 + chance.below(2); train < trains; train++) {
    const last = chance.below(5);
    const operations = Array.from({ length: last + 1 }, (_, index): Operation => {
      const held = index === last ? sometimes(0.2, 2) : chance.below(3);
      const start_lb = sometimes(0.2, 20);
      if (index === last || chance.happens(0.3)) {
        const cost = { threshold: chance.below(20), coeff: chance.below(4), increment: sometimes(0.3, 20) };
        problem.objective.push({ type: 'op_delay', train, operation: index, ...cost });
        if (chance.happens(0.3)) problem.objective.push({ type: 'op_delay', train, operation: index, coeff: 1 });
      }
      return {
        start_lb,
        ...(chance.happens(index === 0 ? 0.6 : 0.1) && { start_ub: start_lb + (index === 0 ? 0 : chance.below(40)) }),
        min_duration: sometimes(0.7, 10),
        resources: Array.from({ length: held }, () => ({
          resource: `r${chance.below(5)}`,
          release_time: sometimes(0.4, 15),
        })),
        successors: [index + 1, index + 2].filter(
          (next) => next <= last && (next === index + 1 || chance.happens(0.3)),
        ),
      };
    });
    problem.trains.push(operations);
  }
  return problem;
}

/** The least cost over every order of events, or infinity if there is no plan. */
export function optimum({ trains, objective }: Problem): number {
  const visits: (PlanEvent & { ended: number })[] = [];
  const search = (cost: number, clock: number): number => {
    const now = trains.map((_, train) => visits.findLast((visit) => visit.train === train));
    if (now.every((visit, train) => visit?.operation === trains[train].length - 1)) return cost;
    let least = Infinity;
    now.forEach((visit, train) => {
      for (const operation of visit ? trains[train][visit.operation].successors : [0]) {
        const { start_lb = 0, start_ub = Infinity, resources = [] } = trains[train][operation];
        let time = Math.max(
          clock,
          start_lb,
          visit ? visit.time + (trains[train][visit.operation].min_duration ?? 0) : 0,
        );
        for (const other of visits.filter((each) => each.train !== train)) {
          for (const { resource, release_time = 0 } of trains[other.train][other.operation].resources ?? []) {
            if (resources.some((use) => use.resource === resource)) time = Math.max(time, other.ended + release_time);
          }
        }
        if (time === Infinity || time > start_ub) continue;
        const charged = objective
          .filter((each) => each.train === train && each.operation === operation && time >= (each.threshold ?? 0))
          .reduce(
            (sum, { threshold = 0, coeff = 0, increment = 0 }) => sum + coeff * (time - threshold) + increment,
            0,
          );
        if (visit) visit.ended = time;
        visits.push({ train, operation, time, ended: Infinity });
        least = Math.min(least, search(cost + charged, time));
        visits.pop();
        if (visit) visit.ended = Infinity;
      }
    });
    return least;
  };
  return search(0, 0);
}

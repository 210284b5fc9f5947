import type { Network } from './network.js';

const NOBODY = -1;
const SEVERAL = -2;

/**
 * The trains that are on the railroad when the plan begins: each must start at time 0, on resources that no other train
 * can have before it. They take their places before anything else happens.
 */
export function standingTrains(network: Network): Set<number> {
  const { firstUse, resourceOf, tooLate } = network;
  const fleeting = fleetingUsers(network);
  const isStanding = (train: number): boolean => {
    const op = network.first(train);
    const resources = resourceOf.subarray(firstUse[op], firstUse[op + 1]);
    const isFirstThere = resources.every((resource) => fleeting[resource] === NOBODY || fleeting[resource] === train);
    return tooLate[op] === 1 && network.earliest[op] === 0 && resources.length > 0 && isFirstThere;
  };
  return new Set([...network.problem.trains.keys()].filter(isStanding));
}

/** For each resource, the train that could take it and give it back while the time is still 0. */
function fleetingUsers(network: Network): Int32Array {
  const { firstUse, resourceOf, release, successors, earliest, duration, trainOf } = network;
  const users = new Int32Array(network.resourceNames.length).fill(NOBODY);
  const reached = new Set(network.problem.trains.map((_, train) => network.first(train)));
  for (const op of reached) {
    if (earliest[op] > 0 || duration[op] >= 1) continue;
    for (let use = firstUse[op]; use < firstUse[op + 1]; use++) {
      const resource = resourceOf[use];
      if (release[use] >= 1 || users[resource] === trainOf[op]) continue;
      users[resource] = users[resource] === NOBODY ? trainOf[op] : SEVERAL;
    }
    for (let index = successors.from[op]; index < successors.from[op + 1]; index++)
      reached.add(successors.items[index]);
  }
  return users;
}

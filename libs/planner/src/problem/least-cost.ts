import type { Costs } from './costs.js';
import type { Network } from './network.js';

/** No plan costs less than this, which charges each operation as if the train had the railroad to itself. */
export function leastCost(network: Network, costs: Costs): number {
  const { from, items } = network.predecessors;
  const start = new Float64Array(network.ops);
  const cost = new Float64Array(network.ops);
  let total = 0;
  for (let train = 0; train < network.trains; train++) {
    for (let op = network.first(train); op <= network.last(train); op++) {
      let soonest = Infinity;
      let cheapest = Infinity;
      for (let index = from[op]; index < from[op + 1]; index++) {
        soonest = Math.min(soonest, start[items[index]] + network.duration[items[index]]);
        cheapest = Math.min(cheapest, cost[items[index]]);
      }
      start[op] = Math.max(soonest, network.earliest[op]);
      cost[op] = soonest === Infinity ? Infinity : cheapest + costs.of(op, start[op]);
    }
    total += cost[network.last(train)];
  }
  return total;
}

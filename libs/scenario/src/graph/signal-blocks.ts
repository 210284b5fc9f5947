import type { Consist } from '../scenario.js';
import { worstBraking } from './braking.js';
import type { Block, Lane, Leg, Route, Signal } from './track-graph.js';
import { distinct, lengthOf, writable } from './under-way.js';

/** Gives every signal its block, and notes what its aspect depends on. */
export function linkBlocks(routes: readonly Route[], lanes: readonly Lane[]): void {
  for (const route of routes) writable(route).block = blockOf(route.signal, route.legs);
  for (const lane of lanes) {
    for (const { signal, next } of lane.legs) {
      if (signal?.kind !== 'automatic') continue;
      writable(signal).block = blockOf(signal, [next!]);
      writable(lane).automatics.push(signal);
    }
  }
}

function blockOf(signal: Signal, firstLegs: readonly Leg[]): Block {
  const legs = [...firstLegs];
  let last = legs[legs.length - 1];
  while (!last.signal && last.next?.lane) legs.push((last = last.next));
  const block = { circuits: distinct(legs.map(({ circuit }) => circuit)), length: lengthOf(legs), next: last.signal };
  for (const circuit of block.circuits) if (!circuit.guards.includes(signal)) writable(circuit).guards.push(signal);
  if (block.next && !block.next.inRear.includes(signal)) writable(block.next).inRear.push(signal);
  return block;
}

/** Near the start of a lane a train may still be coming off faster track, so the railroad's worst case applies there. */
export function setWarnings(lanes: readonly Lane[], consists: readonly Consist[]): void {
  const brakingOn = lanes.map(({ legs }) =>
    worstBraking(
      consists,
      legs.map(({ segment }) => segment.limit),
    ),
  );
  const worstAnywhere = brakingOn.reduce((most, each) => Math.max(most, each), 0);
  for (const lane of lanes) {
    const braking = brakingOn[lane.index];
    for (const signal of [...lane.automatics, lane.exit]) {
      writable<Signal>(signal).warning = signal.leg.laneOffset >= braking ? braking : worstAnywhere;
    }
  }
}

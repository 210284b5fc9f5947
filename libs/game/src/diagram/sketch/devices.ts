import type { Diagram, Spot } from '@highball/protocol';
import type { Circuit, HomeSignal, Leg, Spur, TrackGraph } from '@highball/scenario';
import * as size from '../measures.js';
import { along, between, lengthOf, middleOf, rounded, type Box } from './paths.js';
import type { Room, Size } from './room.js';
import type { Trackwork } from './trackwork.js';

const SIGNAL: Size = [25, 14];
const HEAD: Size = [14, 14];
const LAMP: Size = [11, 11];
const NUMBER: Size = [17, 9];
/** From a signal's joint back to the foot of its mast, and from there on to its head. */
const TO_FOOT = 26;
const MAST = 17;
/** How far back from its joint a signal may be moved, and how far to the engineer's right, the best first. */
const STANCES = [
  ...[0, 8, 16].map((back) => [back, 15]),
  [0, -15],
  ...[26, 38].map((back) => [back, 15]),
  ...[8, 16, 26].map((back) => [back, -15]),
  ...[24, -24].flatMap((aside) => [0, 12].map((back) => [back, aside])),
];
/** A switch's gap reaches this far from its points. */
const BLADE = 17;
const LAMP_SHARES = [0.5, 0.3, 0.7, 0, 1];
const LAMP_STROKES = 12;

/** It would rather stand across a rail than hide another signal, or a lamp: `lights` holds those. */
export function signalOf(
  { id, leg }: HomeSignal,
  track: Trackwork,
  room: Room,
  lights: Room,
): Diagram['signals'][number] {
  const side = -track.sideOf(leg.opposite);
  const approach = track.ahead(leg.opposite, 3 * size.SIGNAL);
  const stances = STANCES.map(([back, aside]) => {
    const [x, y] = rounded(along(approach, TO_FOOT + back));
    return { foot: [x, y] as Spot, head: [x + side * MAST, y + side * aside] as Spot };
  });
  const clear = stances.filter(({ head }) => lights.isFree(head, HEAD));
  const masts = clear.length > 0 ? clear : stances;
  const middles = masts.map(({ head: [x, y] }): Spot => [x - 5 * side, y]);
  const mast = masts[middles.indexOf(room.takeBest(middles, SIGNAL))];
  lights.take(mast.head, HEAD);
  room.take([mast.foot[0], (mast.foot[1] + mast.head[1]) / 2], [2, Math.abs(mast.foot[1] - mast.head[1])]);
  return { id, at: track.endOf(leg), direction: leg.direction, mast };
}

export function bufferOf({ id, leg }: HomeSignal, track: Trackwork): NonNullable<Diagram['buffers']>[number] {
  return { signal: id, at: track.endOf(leg), from: rounded(track.ahead(leg.opposite, 10).at(-1)!) };
}

/** Their numbers are left for later, when all that matters more has its room. */
export function switchesOf({ legs }: TrackGraph, track: Trackwork): Diagram['switches'] {
  const bladeOf = (leg: Leg): Spot => rounded(track.ahead(leg, BLADE).at(-1)!);
  return legs.flatMap((toe) => {
    if (!toe.facing) return [];
    const [normal, reverse] = [toe.next!, toe.facing.reverse].map(bladeOf);
    return { id: toe.facing.switch.id, at: track.endOf(toe), normal, reverse, label: null };
  });
}

/** A number goes on the straight side of its switch, if it can. One that would hide something is left out. */
export function numberSwitches(switches: Diagram['switches'], room: Room): void {
  const numbered = new Set<string>();
  for (const each of switches) {
    if (numbered.has(each.id)) continue;
    const { at, normal, reverse } = each;
    const turnout = Math.abs(normal[1] - at[1]) > Math.abs(reverse[1] - at[1]) ? normal : reverse;
    const [on, away] = [Math.sign(turnout[0] - at[0]), turnout[1] > at[1] ? -1 : 1];
    const middles = [13, -13, 22].flatMap((down) =>
      [4, 14, -8, -18].map((ahead): Spot => [at[0] + on * ahead, at[1] + away * down]),
    );
    const middle = room.takeFree(middles, NUMBER);
    if (!middle) continue;
    each.label = [middle[0], middle[1] + 3];
    numbered.add(each.id);
  }
}

/** On its circuit's longest level stroke, where it hides no switch and no other lamp. `room` holds only those. */
export function lampOf(circuit: Circuit, track: Trackwork, room: Room): Diagram['lamps'][number] {
  const merit = ({ from, to }: Box): number => between(from, to) * (from[1] === to[1] ? 4 : 1);
  const rails = circuit.segments.flatMap(({ index }) => track.railsOf[index].map((rail) => track.rails[rail]));
  const strokes = joined(rails)
    .sort((a, b) => merit(b) - merit(a))
    .slice(0, LAMP_STROKES);
  const spots = strokes.flatMap(({ from, to }) =>
    LAMP_SHARES.map((share) => rounded(along([from, to], share * lengthOf([from, to])))),
  );
  const at = room.takeBest(spots, LAMP);
  const { from, to } = strokes[Math.floor(spots.indexOf(at) / LAMP_SHARES.length)];
  return { circuit: circuit.id, at, toward: [at[0] + to[0] - from[0], at[1] + to[1] - from[1]] };
}

/** Marks what a lamp must not hide of a switch. */
export function takeBlades({ at, normal, reverse }: Diagram['switches'][number], room: Room): void {
  for (const blade of [normal, reverse]) room.take(along([at, blade], BLADE - 3), [6, 6]);
}

/** Level strokes that follow each other, as one. */
function joined(strokes: readonly Box[]): Box[] {
  const whole: Box[] = [];
  for (const { from, to } of strokes.toSorted((a, b) => a.from[1] - b.from[1] || a.from[0] - b.from[0])) {
    const last = whole.at(-1);
    const isLevel = from[1] === to[1] && last?.from[1] === from[1] && last.to[1] === from[1];
    if (isLevel && last.to[0] === from[0]) last.to = to;
    else if (isLevel && last.from[0] === to[0]) last.from = from;
    else whole.push({ from, to });
  }
  return whole;
}

export function spurOf({ place, legs }: Spur, track: Trackwork, room: Room): Diagram['spurs'][number] {
  const at = track.endOf(legs[0]);
  const ends = [1, -1].map((side): Spot => [at[0] + size.SPUR, at[1] + side * size.SPUR]);
  const to = room.takeBest(ends, [size.SPUR, size.SPUR]);
  room.take(middleOf({ from: at, to }), [size.SPUR, size.SPUR]);
  return { place: place.id, at, to };
}

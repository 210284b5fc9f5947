import type {
  HomeSignal,
  Lane,
  Leg,
  LegId,
  Microns,
  Schedule,
  Seconds,
  Signal,
  Speed,
  TrainId,
} from '@highball/scenario';
import type { Aspect } from '../field/aspects.js';

/** A train on the track, and what its engineer has in mind. */
export interface Motion {
  readonly train: TrainId;
  /** The legs under it, from its rear to its head. */
  legs: LegId[];
  /** How far its head is into the last leg, and its rear into the first. */
  head: Microns;
  rear: Microns;
  speed: Speed;
  /** The second that this position is for. A train in open running is not moved until it matters. */
  asOf: Seconds;
  /** The speed limit that it has been running under since then. */
  limit: Speed;
  /** The last aspect passed. */
  passed: Aspect;
  /** The index of its next stop. */
  stop: number;
  standingSince: Seconds | null;
  /** It is to stop as soon as it can. */
  halting: boolean;
  backing: boolean;
  /** Each is as strong as its own engines. */
  helpers: number;
  /** It is kept moving whatever the grade, as by a yard engine. */
  pushed: boolean;
}

/** The railroad as a train finds it. */
export interface Road {
  legAfter(leg: Leg): Leg | undefined;
  /** A signal's meaning to this train. */
  aspectFor(signal: Signal, motion: Motion): Aspect;
  /** Whether a signal's route would take this train where it should not go. */
  leadsAstray(signal: HomeSignal, motion: Motion): boolean;
  /** By segment, any slow order on it. */
  readonly slowOrders: ReadonlyMap<number, Speed>;
  /** How far into a lane the rear of the train ahead is; infinite if there is none. */
  rearAhead(lane: Lane, motion: Motion): Microns;
  /** `permitted` is false if a signal at the end of `from` was overrun. */
  headEnters(motion: Motion, leg: Leg, from: Leg, permitted: boolean): void;
  rearLeaves(motion: Motion, leg: Leg): void;
}

/** The rear becomes the head. */
export function changeEnds(motion: Motion, legs: readonly Leg[]): void {
  const under = motion.legs.map((index) => legs[index]);
  [motion.head, motion.rear] = [under[0].length - motion.rear, under[under.length - 1].length - motion.head];
  motion.legs = under.reverse().map(({ opposite }) => opposite.index);
  motion.backing = !motion.backing;
}

/** When a train that has just reached its next stop may leave it. */
export function leavingTime(schedule: Schedule, stop: number, arrived: Seconds): Seconds {
  const { dwell, depart = 0 } = schedule.stops[stop];
  return Math.max(arrived + dwell, depart);
}

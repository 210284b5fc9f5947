import type {
  Aspect,
  Consist,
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
  /** The last aspect passed, or the one in the cab. */
  passed: string;
  /** The speed that the last home signal allowed through its control point, if it named one. */
  through: Speed | null;
  /** Which of its consists it has. */
  formed: number;
  /** How much of its length has yet to come onto the track: cars just picked up, or those still in a spur. */
  slack: Microns;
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

/**
 * What sets a train's speed, where its engines could do more. `own` is its top speed, a stop of its timetable, or cars
 * still to be drawn out. `signal` is a stop that it must be ready for, and `signalled-speed` a speed that a signal names.
 */
export type Restraint =
  | 'own'
  | 'track'
  | 'turnout'
  | 'slow-order'
  | 'signal'
  | 'signalled-speed'
  | 'restricting'
  | 'train'
  | 'backing'
  | 'halt';

/** The railroad as a train finds it. */
export interface Road {
  legAfter(leg: Leg): Leg | undefined;
  /** A signal's meaning to this train. */
  aspectFor(signal: Signal, motion: Motion): Aspect;
  /** Whether a stop lies too close beyond a signal for that signal to warn of it. */
  isShortBeyond(signal: Signal): boolean;
  /** Whether the rest of a train's block, up to this signal, is free. */
  isFreeTo(signal: Signal, motion: Motion): boolean;
  /** Whether its crew has no right, by timetable and train order, to go past a signal. */
  isWithheld(signal: HomeSignal, motion: Motion): boolean;
  /** Whether a signal's route would take this train where it should not go. */
  leadsAstray(signal: HomeSignal, motion: Motion): boolean;
  /** By segment, any slow order on it. */
  readonly slowOrders: ReadonlyMap<number, Speed>;
  /** How far into a lane the rear of the train ahead is; infinite if there is none. */
  rearAhead(lane: Lane, motion: Motion): Microns;
  /** `permitted` is false if a signal at the end of `from` was overrun. */
  headEnters(motion: Motion, leg: Leg, from: Leg, permitted: boolean): void;
  rearLeaves(motion: Motion, leg: Leg): void;
  /** Is told before a step in which a train is held back, and on which leg it is that holds it. */
  restrained(motion: Motion, restraint: Restraint, leg: Leg): void;
}

export function consistOf({ consists }: Schedule, { formed }: Motion): Consist {
  return consists[formed];
}

/** From its rear to its head. */
export function legsUnder(motion: Motion, legs: readonly Leg[]): Leg[] {
  return motion.legs.map((index) => legs[index]);
}

/** Puts a train's head at a spur's switch, with all the rest of it still inside. */
export function pullOut(motion: Motion, leg: Leg, schedule: Schedule): void {
  motion.legs = [leg.index];
  motion.head = motion.rear = leg.length;
  motion.formed = motion.stop;
  motion.slack = consistOf(schedule, motion).length;
  motion.passed = 'approach';
  motion.through = null;
}

/** The rear becomes the head. */
export function changeEnds(motion: Motion, legs: readonly Leg[]): void {
  const under = legsUnder(motion, legs);
  [motion.head, motion.rear] = [under[0].length - motion.rear, under[under.length - 1].length - motion.head];
  motion.legs = under.reverse().map(({ opposite }) => opposite.index);
  motion.backing = !motion.backing;
}

/** When a train that has just reached its next stop may leave it. */
export function leavingTime(schedule: Schedule, stop: number, arrived: Seconds): Seconds {
  const { dwell, depart = 0 } = schedule.stops[stop];
  return Math.max(arrived + dwell, depart);
}

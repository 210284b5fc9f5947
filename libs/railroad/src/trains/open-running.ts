import {
  effortAt,
  METRE,
  MPH,
  type Acceleration,
  type Consist,
  type Leg,
  type Microns,
  type Seconds,
  type Speed,
} from '@highball/scenario';
import type { Motion } from './motion.js';
import { accelerationOf } from './traction.js';

// A train with nothing ahead to slow it, and no joint to cross, affects nobody. It is left alone until it matters, and
// then brought up to date, with exactly the result of taking each step in its turn.

/** A train below this speed that can gain next to nothing has stalled. */
const STALLING_SPEED: Speed = MPH;
const LEAST_ACCELERATION: Acceleration = 200;
const PUSHED_SPEED: Speed = 5 * MPH;
const PUSHED_ACCELERATION: Acceleration = METRE / 50;

/** A train's speed a second from now; zero if it stalls. The forces are those half way through the step. */
export function speedAtFullThrottle(
  motion: Pick<Motion, 'helpers' | 'pushed'>,
  speed: Speed,
  grade: number,
  consist: Consist,
): Speed {
  const engines = 1 + motion.helpers;
  const first = accelerationOf(consist, effortAt(consist, speed) * engines, speed, grade);
  const halfWay = Math.max(0, speed + Math.min(first / 2, METRE));
  const gain = accelerationOf(consist, effortAt(consist, halfWay) * engines, halfWay, grade);
  if (motion.pushed) return Math.max(speed + gain, Math.min(speed + PUSHED_ACCELERATION, PUSHED_SPEED));
  return speed + gain < STALLING_SPEED && gain < LEAST_ACCELERATION ? 0 : speed + gain;
}

export function canStartOn(grade: number, consist: Consist): boolean {
  return speedAtFullThrottle({ helpers: 0, pushed: false }, 0, grade, consist) > 0;
}

/** Averaged over the train's length, once it has run `ahead` further on the same legs. */
export function gradeUnder(motion: Motion, ahead: Microns, legs: readonly Leg[], { length }: Consist): number {
  const last = motion.legs.length - 1;
  let rise = 0;
  for (let index = 0; index <= last; index++) {
    const leg = legs[motion.legs[index]];
    rise += leg.grade * ((index === last ? motion.head + ahead : leg.length) - (index === 0 ? motion.rear + ahead : 0));
  }
  return rise / length;
}

/** How many steps a train can be left for, if nothing is to be seen for `undisturbed`. */
export function openSteps(
  motion: Motion,
  limit: Speed,
  undisturbed: Microns,
  legs: readonly Leg[],
  consist: Consist,
): number {
  if (motion.speed <= 2 * STALLING_SPEED || motion.speed > limit) return 0;
  const rearRoom = legs[motion.legs[0]].length - motion.rear - 1;
  const steps = Math.floor(Math.min(undisturbed, rearRoom) / limit);
  if (steps < 1 || holdsLimit(motion, limit, legs, consist)) return steps;
  const worstLoss = Math.max(1, 0 - accelerationOf(consist, 0, limit, steepestUnder(motion, legs)));
  return Math.min(steps, Math.floor((motion.speed - 2 * STALLING_SPEED) / worstLoss));
}

/** Takes the steps that a train was left for, up to the one that ends at `t`. */
export function catchUp(motion: Motion, t: Seconds, legs: readonly Leg[], consist: Consist): void {
  let steps = t - motion.asOf;
  if (steps <= 0) return;
  motion.asOf = t;
  const { limit } = motion;
  let { speed } = motion;
  let distance = 0;
  if (speed === 0 || holdsLimit(motion, limit, legs, consist)) {
    distance = speed * steps;
    steps = 0;
  }
  for (; steps > 0; steps--) {
    const next = Math.min(
      limit,
      speedAtFullThrottle(motion, speed, gradeUnder(motion, distance, legs, consist), consist),
    );
    distance += Math.floor((speed + next) / 2);
    speed = next;
  }
  motion.speed = speed;
  motion.head += distance;
  motion.rear += distance;
}

/** Whether a train is at its limit, with power to spare on every grade that it is on. */
function holdsLimit(motion: Motion, limit: Speed, legs: readonly Leg[], consist: Consist): boolean {
  return (
    motion.speed === limit &&
    speedAtFullThrottle(motion, limit, steepestUnder(motion, legs), consist) > limit + LEAST_ACCELERATION
  );
}

function steepestUnder(motion: Motion, legs: readonly Leg[]): number {
  let steepest = -Infinity;
  for (const index of motion.legs) steepest = Math.max(steepest, legs[index].grade);
  return steepest;
}

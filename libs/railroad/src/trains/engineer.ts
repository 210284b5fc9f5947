import {
  METRE,
  MPH,
  type Acceleration,
  type Consist,
  type Leg,
  type Microns,
  type Schedule,
  type Seconds,
  type Speed,
} from '@highball/scenario';
import { isStop } from '../field/aspects.js';
import { Lookout } from './lookout.js';
import { catchUp, type Motion, type Road } from './motion.js';
import { fullAcceleration } from './traction.js';

/** A train below this speed that can gain next to nothing has stalled. */
const STALLING_SPEED: Speed = MPH;
const LEAST_ACCELERATION: Acceleration = 200;
const PUSHED_SPEED: Speed = 5 * MPH;
const PUSHED_ACCELERATION: Acceleration = METRE / 50;
const EMERGENCY_BRAKING = 1.5;
/** Rounding may leave a train a few µm/s above its braking curve. */
const ROUNDING: Speed = 16;

/** How a step ended. `steady` means that the train was not moved, and needs no thought for `steadySteps`. */
export type Progress = 'moving' | 'steady' | 'at-stop' | 'held' | 'stalled';

/** Runs trains, one second at a time, as fast as the rules and their engines allow. */
export class Engineer {
  readonly lookout: Lookout;
  steadySteps = 0;

  constructor(
    private readonly legs: readonly Leg[],
    private readonly road: Road,
  ) {
    this.lookout = new Lookout(legs, road);
  }

  /** Runs the second that ends at `t`. */
  drive(motion: Motion, schedule: Schedule, t: Seconds): Progress {
    const { lookout } = this;
    const { consist } = schedule;
    catchUp(motion, t - 1);
    lookout.look(motion, schedule);
    if (this.canRunSteadily(motion, consist)) return 'steady';

    const { speed } = motion;
    const emergency = lookout.signal !== undefined && isStop(lookout.aspect);
    const slowest = speed - Math.floor(consist.braking * (emergency ? EMERGENCY_BRAKING : 1)) - ROUNDING;
    const wanted = Math.max(lookout.allowed, slowest);
    if (wanted <= 0) {
      const reaches = !motion.halting || 2 * lookout.stopDistance <= speed;
      this.move(motion, reaches ? lookout.stopDistance : Math.floor(speed / 2), 0, t);
      return reaches && lookout.obstruction === 'station' ? 'at-stop' : 'held';
    }
    const possible = this.speedAtFullThrottle(motion, consist);
    const next = Math.min(wanted, possible);
    this.move(motion, Math.floor((speed + next) / 2), next, t);
    return next === 0 ? 'stalled' : 'moving';
  }

  /** Moves a train's head onto the next leg, past any signal. */
  enterNextLeg(motion: Motion, mayPassAtStop: boolean): void {
    const from = this.legs[motion.legs[motion.legs.length - 1]];
    const leg = this.road.legAfter(from)!;
    const aspect = from.signal && this.road.aspectFor(from.signal, motion);
    if (aspect) motion.passed = isStop(aspect) ? 'restricting' : aspect;
    motion.head -= from.length;
    motion.legs.push(leg.index);
    this.road.headEnters(motion, leg, from, !aspect || !isStop(aspect) || mayPassAtStop);
  }

  private canRunSteadily(motion: Motion, consist: Consist): boolean {
    const { speed } = motion;
    if (speed === 0 || speed !== this.lookout.limit) return false;
    const rearRoom = this.legs[motion.legs[0]].length - motion.rear - 1;
    this.steadySteps = Math.floor(Math.min(this.lookout.undisturbed, rearRoom) / speed);
    if (this.steadySteps < 1) return false;
    let steepest = -Infinity;
    for (const index of motion.legs) steepest = Math.max(steepest, this.legs[index].grade);
    return fullAcceleration(consist, speed, steepest, motion.helpers) > LEAST_ACCELERATION;
  }

  /** Zero if the train stalls. The forces are those half way through the step. */
  private speedAtFullThrottle(motion: Motion, consist: Consist): Speed {
    const { speed, helpers } = motion;
    const grade = this.gradeUnder(motion, consist.length);
    const halfWay = Math.max(0, Math.min(speed + fullAcceleration(consist, speed, grade, helpers) / 2, speed + METRE));
    const gain = fullAcceleration(consist, halfWay, grade, helpers);
    if (motion.pushed) return Math.max(speed + gain, Math.min(speed + PUSHED_ACCELERATION, PUSHED_SPEED));
    return speed + gain < STALLING_SPEED && gain < LEAST_ACCELERATION ? 0 : speed + gain;
  }

  /** Averaged over the train's length. */
  private gradeUnder({ legs, head, rear }: Motion, length: Microns): number {
    const last = legs.length - 1;
    let rise = 0;
    for (let index = 0; index <= last; index++) {
      const leg = this.legs[legs[index]];
      rise += leg.grade * ((index === last ? head : leg.length) - (index === 0 ? rear : 0));
    }
    return rise / length;
  }

  private move(motion: Motion, distance: Microns, speed: Speed, t: Seconds): void {
    if (speed > 0) motion.standingSince = null;
    else if (distance > 0 || motion.standingSince === null) motion.standingSince = t;
    motion.speed = speed;
    motion.asOf = t;
    motion.head += distance;
    motion.rear += distance;
    while (motion.head > this.legs[motion.legs[motion.legs.length - 1]].length)
      this.enterNextLeg(motion, this.lookout.mayPassAtStop);
    while (motion.legs.length > 1 && motion.rear >= this.legs[motion.legs[0]].length) {
      const leg = this.legs[motion.legs.shift()!];
      motion.rear -= leg.length;
      this.road.rearLeaves(motion, leg);
    }
  }
}

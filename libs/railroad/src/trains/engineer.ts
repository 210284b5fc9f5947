import type { Leg, Microns, Schedule, Seconds, Speed } from '@highball/scenario';
import { isStop } from '../field/aspects.js';
import { Lookout } from './lookout.js';
import type { Motion, Road } from './motion.js';
import { catchUp, gradeUnder, openSteps, speedAtFullThrottle } from './open-running.js';

const EMERGENCY_BRAKING = 1.5;
/** Rounding may leave a train a few µm/s above its braking curve. */
const ROUNDING: Speed = 16;

/** How a step ended. `open` means that the train was not moved, and needs no thought for `openSteps`. */
export type Progress = 'moving' | 'open' | 'at-stop' | 'held' | 'stalled';

/** Runs trains, one second at a time, as fast as the rules and their engines allow. */
export class Engineer {
  readonly lookout: Lookout;
  openSteps = 0;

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
    catchUp(motion, t - 1, this.legs, consist);
    lookout.look(motion, schedule);
    motion.limit = lookout.limit;
    this.openSteps = openSteps(motion, lookout.limit, lookout.undisturbed, this.legs, consist);
    if (this.openSteps > 0) return 'open';

    const { speed } = motion;
    const cannotStop = speed * (speed - ROUNDING) > 2 * consist.braking * lookout.stopDistance;
    const emergency = cannotStop && lookout.signal !== undefined && isStop(lookout.aspect);
    const slowest = speed - Math.floor(consist.braking * (emergency ? EMERGENCY_BRAKING : 1)) - ROUNDING;
    const wanted = Math.max(lookout.allowed, slowest);
    if (wanted <= 0) {
      const reaches = !motion.halting || 2 * lookout.stopDistance <= speed;
      this.move(motion, reaches ? lookout.stopDistance : Math.floor(speed / 2), 0, t);
      return reaches && lookout.obstruction === 'station' ? 'at-stop' : 'held';
    }
    const possible = speedAtFullThrottle(motion, speed, gradeUnder(motion, 0, this.legs, consist), consist);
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

import type { AspectTable, Leg, Microns, Schedule, Seconds, Speed } from '@highball/scenario';
import { Lookout } from './lookout.js';
import { consistOf, pullOut, type Motion, type Road } from './motion.js';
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
    aspects: AspectTable,
    private readonly road: Road,
  ) {
    this.lookout = new Lookout(legs, aspects, road);
  }

  /** Runs the second that ends at `t`. */
  drive(motion: Motion, schedule: Schedule, t: Seconds): Progress {
    const { lookout } = this;
    if (motion.formed !== motion.stop) this.makeUp(motion, schedule);
    const consist = consistOf(schedule, motion);
    catchUp(motion, t - 1, this.legs, consist);
    lookout.look(motion, schedule);
    motion.limit = lookout.limit;
    this.openSteps = openSteps(motion, lookout.limit, lookout.undisturbed, this.legs, consist);
    if (this.openSteps > 0) return 'open';

    const { speed } = motion;
    const cannotStop = speed * (speed - ROUNDING) > 2 * consist.braking * lookout.stopDistance;
    const emergency = cannotStop && lookout.signal !== undefined && lookout.aspect.stopsIn === 0;
    const slowest = speed - Math.floor(consist.braking * (emergency ? EMERGENCY_BRAKING : 1)) - ROUNDING;
    const wanted = Math.max(lookout.allowed, slowest);
    if (wanted <= 0) {
      this.road.restrained(motion, lookout.restraint, lookout.restraintLeg);
      const reaches = !motion.halting || 2 * lookout.stopDistance <= speed;
      this.move(motion, reaches ? lookout.stopDistance : Math.floor(speed / 2), 0, t);
      return reaches && lookout.obstruction === 'station' ? 'at-stop' : 'held';
    }
    const possible = speedAtFullThrottle(motion, speed, gradeUnder(motion, 0, this.legs, consist), consist);
    const next = Math.min(wanted, possible);
    if (next === wanted) this.road.restrained(motion, lookout.restraint, lookout.restraintLeg);
    this.move(motion, Math.floor((speed + next) / 2), next, t);
    return next === 0 ? 'stalled' : 'moving';
  }

  /** Moves a train's head onto the next leg, past any signal. */
  enterNextLeg(motion: Motion, mayPassAtStop: boolean): void {
    const from = this.legs[motion.legs[motion.legs.length - 1]];
    const leg = this.road.legAfter(from)!;
    const aspect = from.signal && this.road.aspectFor(from.signal, motion);
    const isAtStop = aspect?.stopsIn === 0;
    if (aspect) motion.passed = isAtStop ? 'restricting' : aspect.id;
    if (from.signal?.kind === 'home') motion.through = aspect!.speed < Infinity ? aspect!.speed : null;
    motion.head -= from.length;
    motion.legs.push(leg.index);
    this.road.headEnters(motion, leg, from, !isAtStop || mayPassAtStop);
  }

  /** When a stop is over: what was set out is gone from the rear at once, and what was picked up is drawn on behind. */
  private makeUp(motion: Motion, schedule: Schedule): void {
    if (schedule.stops[motion.formed].spur) return pullOut(motion, this.legs[motion.legs.at(-1)!], schedule);
    const onTheTrack = consistOf(schedule, motion).length - motion.slack;
    motion.formed = motion.stop;
    const gain = consistOf(schedule, motion).length - onTheTrack;
    motion.slack = Math.max(0, gain);
    this.moveRear(motion, motion.slack - gain);
  }

  private move(motion: Motion, distance: Microns, speed: Speed, t: Seconds): void {
    if (speed > 0) motion.standingSince = null;
    else if (distance > 0 || motion.standingSince === null) motion.standingSince = t;
    motion.speed = speed;
    motion.asOf = t;
    motion.head += distance;
    while (motion.head > this.legs[motion.legs[motion.legs.length - 1]].length)
      this.enterNextLeg(motion, this.lookout.mayPassAtStop);
    const drawnOn = Math.min(motion.slack, distance);
    motion.slack -= drawnOn;
    this.moveRear(motion, distance - drawnOn);
  }

  private moveRear(motion: Motion, distance: Microns): void {
    motion.rear += distance;
    while (motion.legs.length > 1 && motion.rear >= this.legs[motion.legs[0]].length) {
      const leg = this.legs[motion.legs.shift()!];
      motion.rear -= leg.length;
      this.road.rearLeaves(motion, leg);
    }
  }
}

import {
  FOOT,
  METRE,
  placeOfStop,
  type Aspect,
  type AspectTable,
  type Consist,
  type Leg,
  type Microns,
  type Schedule,
  type Seconds,
  type Signal,
  type Speed,
} from '@highball/scenario';
import { consistOf, type Motion, type Restraint, type Road } from './motion.js';

export const SIGHT: Microns = 2000 * FOOT;
/** How far short of the train ahead a train at restricted speed stops. */
export const STANDING_GAP: Microns = 30 * METRE;
/** How long a train stands at a signal before it may pass it at stop. */
export const STOP_BEFORE_PROCEEDING: Seconds = 60;

export type Obstruction = 'station' | 'signal' | 'wrong-route' | 'orders' | 'train' | 'end-of-track';

const RESTRAINTS: Readonly<Record<Obstruction, Restraint>> = {
  station: 'own',
  signal: 'signal',
  'wrong-route': 'signal',
  orders: 'signal',
  train: 'train',
  'end-of-track': 'own',
};

/**
 * What an engineer makes of the line ahead. He knows the road, with its limits and its stops, but of the signals only
 * the last one passed and the one in sight. One lookout serves every train in turn, since this runs at every step.
 */
export class Lookout {
  /** The limit where the train is. */
  limit: Speed = 0;
  /** The most that it may be doing a second from now, and still meet every limit and stop ahead. */
  allowed: Speed = 0;
  /** What sets that, and where. */
  restraint: Restraint = 'own';
  restraintLeg: Leg;
  /** The nearest place where it must stop, if any is near enough to matter. */
  obstruction: Obstruction | undefined;
  stopDistance: Microns = 0;
  /** The next signal and what it shows, while it is in sight. */
  signal: Signal | undefined;
  aspect: Aspect;
  /** Whether it has stood at that signal for long enough to pass it at stop. */
  mayPassAtStop = false;
  /** How far it can run, at up to its limit, before anything here has to be thought about again. */
  undisturbed: Microns = 0;
  private passed: Aspect;
  private speed: Speed = 0;
  private braking = 0;

  constructor(
    private readonly legs: readonly Leg[],
    private readonly aspects: AspectTable,
    private readonly road: Road,
  ) {
    this.aspect = this.passed = aspects.named('clear');
    this.restraintLeg = legs[0];
  }

  look(motion: Motion, schedule: Schedule): void {
    const consist = consistOf(schedule, motion);
    const headLeg = this.legs[motion.legs[motion.legs.length - 1]];
    this.speed = motion.speed;
    this.braking = consist.braking;
    this.obstruction = undefined;
    this.stopDistance = Infinity;
    this.undisturbed = headLeg.length - motion.head;
    this.passed = this.aspects.named(motion.passed);
    this.sight(motion, headLeg);

    const cautious = motion.backing || motion.passed === 'restricting' || motion.slack > 0;
    this.allowed = Infinity;
    if (motion.halting) this.holdTo(0, 'halt', headLeg);
    else this.keepToLimits(motion, consist, headLeg, cautious);
    this.limit = this.allowed;
    if (cautious) this.undisturbed = 0;
    this.scan(motion, schedule, headLeg, cautious || this.mayPassAtStop || this.seesRestricting);
  }

  private get seesRestricting(): boolean {
    return this.signal !== undefined && this.aspect.id === 'restricting';
  }

  /** A signal can be seen from its own approach circuit, within sighting distance. */
  private sight(motion: Motion, headLeg: Leg): void {
    this.signal = undefined;
    this.mayPassAtStop = false;
    if (!headLeg.lane) return;
    let leg = headLeg;
    let distance = leg.length - motion.head;
    while (!leg.signal) distance += (leg = leg.next!).length;
    const aspect = this.road.aspectFor(leg.signal, motion);
    if (headLeg.segment.equipment.cabSignals && headLeg.lane.signalled) this.readCab(motion, leg.signal, aspect);
    if (distance > SIGHT) {
      // Sighting one more green changes nothing, and the train is woken if the aspect does not stay so.
      if (!this.passed.isGreen || !aspect.isGreen) this.undisturbed = Math.min(this.undisturbed, distance - SIGHT);
      return;
    }
    this.signal = leg.signal;
    this.aspect = aspect;
    const stood = motion.standingSince === null ? 0 : motion.asOf - motion.standingSince;
    this.mayPassAtStop = aspect.id === 'stop-and-proceed' && distance === 0 && stood >= STOP_BEFORE_PROCEEDING;
  }

  /** The cab signal shows at every moment what a signal just behind the engine would. */
  private readCab(motion: Motion, next: Signal, aspect: Aspect): void {
    if (motion.backing) return;
    this.passed = this.road.isFreeTo(next, motion)
      ? this.aspects.proceed(undefined, aspect, this.road.isShortBeyond(next))
      : this.aspects.named('restricting');
    motion.passed = this.passed.id;
  }

  /** A limit holds until the rear has passed it. An approach holds a train to medium speed until it sees better. */
  private keepToLimits(motion: Motion, consist: Consist, headLeg: Leg, cautious: boolean): void {
    const { medium, restricted } = this.aspects.rules.speeds;
    this.holdTo(consist.maxSpeed, 'own', headLeg);
    if (cautious) this.holdTo(restricted, cautionOf(motion), headLeg);
    for (const index of motion.legs) {
      const leg = this.legs[index];
      const limit = this.limitOn(leg, consist);
      this.holdTo(limit, sourceOf(limit, leg, consist), leg);
      if (motion.through !== null && !leg.lane && !leg.yard) this.holdTo(motion.through, 'turnout', leg);
    }
    if (this.passed.stopsIn === 1 && (!this.signal || this.aspect.stopsIn === 0))
      this.holdTo(medium, 'signal', headLeg);
  }

  private holdTo(speed: Speed, restraint: Restraint, leg: Leg): void {
    if (speed >= this.allowed) return;
    this.allowed = speed;
    this.restraint = restraint;
    this.restraintLeg = leg;
  }

  private limitOn({ segment }: Leg, consist: Consist): Speed {
    const { slowOrders } = this.road;
    const limit = segment.limit[consist.class];
    return slowOrders.size === 0 ? limit : Math.min(limit, slowOrders.get(segment.index) ?? limit);
  }

  private scan(motion: Motion, schedule: Schedule, headLeg: Leg, watchForTrains: boolean): void {
    const nextStop = motion.backing ? undefined : placeOfStop(schedule, motion.stop);
    let signalsLeft = this.signal ? 1 + (this.mayPassAtStop ? 1 : this.aspect.stopsIn) : this.passed.stopsIn;
    // The speeds that he has been told to be down to, at the next signal and at the one after it.
    let told = this.signal ? this.aspect.speed : this.passed.nextSpeed;
    let toldNext = this.signal ? this.aspect.nextSpeed : Infinity;
    let leg = headLeg;
    let distance = leg.length - motion.head;
    const fastest = Math.max(this.limit, motion.speed);
    const horizon = distance + (fastest * fastest) / (2 * this.braking) + 2 * fastest;
    for (;;) {
      if (watchForTrains && leg.lane && (leg === headLeg || leg === leg.lane.legs[0])) {
        const room = distance - leg.laneOffset + this.road.rearAhead(leg.lane, motion) - STANDING_GAP;
        if (room < Infinity) this.stopAt(Math.max(0, room), 'train', leg);
      }
      if (nextStop && leg.stops.includes(nextStop)) return this.stopAt(distance, 'station', leg);
      if (leg.signal?.kind === 'home' && this.road.leadsAstray(leg.signal, motion))
        return this.stopAt(distance, 'wrong-route', leg);
      if (leg.signal?.kind === 'home' && this.road.isWithheld(leg.signal, motion))
        return this.stopAt(distance, 'orders', leg);
      if (leg.signal) {
        if (--signalsLeft <= 0) return this.stopAt(distance, 'signal', leg);
        if (told < fastest) this.slowTo(told, distance, 'signalled-speed', leg);
        [told, toldNext] = [toldNext, Infinity];
      }
      if (distance > horizon || leg.yard) return;
      const next = this.road.legAfter(leg);
      if (!next) return this.stopAt(distance, 'end-of-track', leg);
      const limit = this.limitOn(next, schedule.consist);
      if (limit < fastest) this.slowTo(limit, distance, sourceOf(limit, next, schedule.consist), next);
      leg = next;
      distance += leg.length;
    }
  }

  private stopAt(distance: Microns, obstruction: Obstruction, leg: Leg): void {
    if (distance > this.stopDistance) return;
    this.stopDistance = distance;
    this.obstruction = obstruction;
    this.slowTo(0, distance, RESTRAINTS[obstruction], leg);
  }

  /** Solves v² = target² + 2·b·(distance − (speed + v)/2), so that the step ends on the braking curve. */
  private slowTo(target: Speed, distance: Microns, restraint: Restraint, leg: Leg): void {
    const { speed, braking, limit } = this;
    const slack = target * target + braking * (2 * distance - speed);
    const onCurve = slack > 0 ? Math.floor((Math.sqrt(braking * braking + 4 * slack) - braking) / 2) : 0;
    this.holdTo(Math.max(target, onCurve), restraint, leg);
    this.undisturbed = Math.min(this.undisturbed, distance - (limit * limit - target * target) / (2 * braking) - limit);
  }
}

function cautionOf({ backing, passed }: Motion): Restraint {
  if (backing) return 'backing';
  return passed === 'restricting' ? 'restricting' : 'own';
}

function sourceOf(limit: Speed, { segment }: Leg, consist: Consist): Restraint {
  return limit < segment.limit[consist.class] ? 'slow-order' : 'track';
}

import type { Lane, Leg, Microns, PlaceId, Seconds, Signal, TrainId } from '@highball/scenario';
import type { TrainReport } from '../code-line/telephone.js';
import { isPassingPlace } from '../locks.js';
import type { Restraint } from '../trains/motion.js';
import type { Run } from '../trains/state.js';
import type { Movements } from '../trains/wires.js';
import { faultOn, lapseOf, slowOrderOn } from './disruptions.js';
import { encountersOf } from './encounters.js';
import { FRONT_OF_YARD, Holds } from './holds.js';
import { InTheWay, placeBehind, turnoutAt } from './in-the-way.js';
import type { Scene } from './scene.js';
import { blame, isSameBlame, openHold, type Blame, type DelayLogState, type Mark, type Spell } from './state.js';

/**
 * Notes what holds each train back, and where the train is whenever that changes. It is told only of steps that a train
 * takes anyway, so one that is cruising costs nothing. It knows the truth, and only a game's result may read it.
 */
export class DelayLog implements Movements {
  readonly state: DelayLogState;
  readonly holds: Holds;
  private readonly inTheWay: InTheWay;

  /** Its timer must be the agenda's last, so that it sees each instant when everything in it has happened. */
  constructor(private readonly scene: Scene) {
    this.state = scene.state.delayLog;
    this.inTheWay = new InTheWay(scene);
    const markOf = (train: TrainId): Mark => this.markOf(train);
    this.holds = new Holds(scene, this.inTheWay, markOf, (train) => this.feelHold(markOf(train), train, true));
  }

  /** Where a train is now, once every train has taken its step. */
  markOf(train: TrainId): Mark {
    return this.markAt(train, this.scene.trains.runOf(train), this.scene.agenda.second);
  }

  /** The place that a train is at, or that it last left. */
  placeOf(train: TrainId): PlaceId {
    const { scenario, state } = this.scene;
    const { run, yard, stops, job } = state.trains.trains[train];
    const schedule = scenario.trains[train];
    if (run && !job) return placeOn(scenario.graph.legs[run.legs[run.legs.length - 1]]);
    return yard ?? (stops.length > 0 ? schedule.stops[stops.length - 1].place : schedule.from).index;
  }

  restrained(run: Run, restraint: Restraint, leg: Leg): void {
    if (restraint === 'signal' || restraint === 'signalled-speed') return this.signalled(run, restraint, leg);
    const by = this.blameFor(run, restraint, leg);
    if (by !== undefined) this.setBy(run, by);
  }

  headEnters(run: Run, leg: Leg, from: Leg): void {
    const log = this.state.trains[run.train];
    const { signal } = from;
    log.odometer += run.backing ? 0 - from.length : from.length;
    if (!signal) return;
    log.lastSignal = signal.index;
    if (signal.kind === 'home' && !run.backing && isPassingPlace(from.lane))
      this.state.encounters.push(...encountersOf(run, signal, this.scene));
    if (openHold(log)?.signal === signal.index) this.holds.close(run.train, this.markOn(run));
    if (run.passed === 'clear' || run.backing) return;
    // The train may feel this warning only after the signal has cleared, when it is too late to see why.
    const next = this.scene.scenario.signalling.aspects.named(run.passed).stopsIn === 1 && this.signalFrom(leg);
    if (next && openHold(log)?.signal !== next.index && this.holds.isHeldAt(run.train, next))
      this.holds.open(run.train, next, this.markOn(run));
  }

  putOn(run: Run): void {
    this.state.trains[run.train].odometer -= travelInLeg(run);
  }

  takenOff(run: Run): void {
    this.holds.close(run.train, this.markOn(run, this.scene.agenda.second));
    this.state.trains[run.train].odometer += travelInLeg(run);
  }

  leftYard(train: TrainId, yard: PlaceId): void {
    this.holds.close(train, this.markOf(train));
    const next = this.scene.state.trains.yards[yard].at(FRONT_OF_YARD - 1);
    if (next !== undefined) this.holds.lookSoon(next);
  }

  hear(report: TrainReport): void {
    const { train } = report;
    switch (report.kind) {
      case 'at-stop':
        this.state.trains[train].odometer = 0 - this.scene.state.trains.trains[train].run!.head;
        return;
      case 'ready':
      case 'back-in-yard':
        return this.holds.lookSoon(train);
      case 'wants':
      case 'done-switching':
        if (report.kind === 'wants' && report.want === 'out') return this.holds.lookSoon(train);
        return this.begin(this.markOf(train), train, blame('permission', this.placeOf(train)));
      case 'out-of-spur':
        return this.holds.close(train, this.markOf(train));
      case 'stalled':
        return this.begin(this.markOf(train), train, blame('stall', this.placeOf(train)));
      default:
    }
  }

  /** Null for what its unimpeded run meets too, and undefined where what last held it back still does. */
  private blameFor(run: Run, restraint: Restraint, leg: Leg): Blame | null | undefined {
    const { lane, segment } = leg;
    switch (restraint) {
      case 'track':
        return segment.turnout || isSiding(lane) ? this.turnoutOn(leg) : null;
      case 'turnout':
        return this.turnoutOn(leg);
      case 'slow-order':
        return blame('slow-order', placeOn(leg), null, slowOrderOn(segment, this.scene));
      case 'train':
        return blame('following', placeOn(leg), this.inTheWay.aheadOf(run.train, lane!));
      case 'restricting':
        return this.restrictedBy(run, leg);
      case 'backing':
        return this.lastBlame(run)?.cause === 'backing' ? undefined : blame('backing', placeOn(leg));
      case 'halt':
        return this.haltedBy(run, leg);
      default:
        return isSiding(lane) ? this.turnoutOn(leg) : null;
    }
  }

  private haltedBy(run: Run, leg: Leg): Blame | undefined {
    if (run.reversing) return this.blameFor(run, 'backing', leg) ?? undefined;
    if (run.closing) return turnoutAt(this.scene.scenario.graph.places[placeOn(leg)]);
    const lapse = lapseOf(run.train, this.scene);
    return blame(lapse === undefined ? 'overrun' : 'failure', placeOn(leg), null, lapse);
  }

  /** Whatever kept the last signal from showing better, or else what the cab signal has found since. */
  private restrictedBy(run: Run, leg: Leg): Blame | undefined {
    const { holds, lastSignal } = this.state.trains[run.train];
    const last = this.lastBlame(run)?.cause;
    if (last === 'backing' || last === 'overrun') return undefined;
    const hold = holds.findLast(({ ended }) => ended !== null);
    if (hold?.signal === lastSignal) return hold.reasons.at(-1)!.blame;
    const fault = leg.circuit && faultOn([leg.circuit], this.scene);
    if (fault !== undefined) return blame('failure', placeOn(leg), null, fault);
    const ahead = leg.lane ? this.inTheWay.aheadOf(run.train, leg.lane) : null;
    return ahead === null ? undefined : blame('following', placeOn(leg), ahead);
  }

  private signalled(run: Run, restraint: Restraint, leg: Leg): void {
    const signal = this.signalFrom(leg);
    if (!signal || run.backing) return;
    const log = this.state.trains[run.train];
    const isHeld = openHold(log)?.signal === signal.index;
    if (!isHeld && this.holds.isHeldAt(run.train, signal)) this.holds.open(run.train, signal, this.markOn(run));
    const hold = log.holds.at(-1);
    const isWarned = restraint === 'signal' && !this.isAlwaysWarnedOf(signal);
    if (hold?.signal === signal.index && (hold.ended === null || isWarned))
      return this.feelHold(this.markOn(run), run.train, run.speed === 0);
    // The signal is not what slows the train: a turnout beyond it is.
    if (signal.kind === 'home' && this.scene.field.plant.routeAt(signal)?.diverging)
      this.setBy(run, turnoutAt(signal.point.place));
  }

  /** Some railroads tell every train that enters a siding to be ready to stop at its far end. */
  private isAlwaysWarnedOf({ leg: { lane } }: Signal): boolean {
    return this.scene.scenario.signalling.aspects.rules.intoSiding !== undefined && isSiding(lane);
  }

  private feelHold(mark: Mark, train: TrainId, isStanding: boolean): void {
    const { holds } = this.state.trains[train];
    const hold = holds[holds.length - 1];
    hold.felt = true;
    if (isStanding && hold.ended === null) hold.stood ??= mark.t;
    this.begin(mark, train, holds.length - 1);
  }

  private setBy(run: Run, by: Blame | null): void {
    if (this.isNews(run.train, by)) this.begin(this.markOn(run), run.train, by);
  }

  private begin(mark: Mark, train: TrainId, by: Spell['by']): void {
    if (this.isNews(train, by)) this.state.trains[train].spells.push({ ...mark, by });
  }

  private isNews(train: TrainId, by: Spell['by']): boolean {
    const { spells } = this.state.trains[train];
    const last = spells.length === 0 ? null : spells[spells.length - 1].by;
    if (by === last || this.scene.state.trains.trains[train].arrived !== null) return false;
    return !by || !last || typeof by === 'number' || typeof last === 'number' || !isSameBlame(by, last);
  }

  private lastBlame({ train }: Run): Blame | undefined {
    const by = this.state.trains[train].spells.at(-1)?.by;
    return typeof by === 'number' ? undefined : (by ?? undefined);
  }

  private turnoutOn({ lane, circuit, yard }: Leg): Blame {
    return turnoutAt(yard ?? (lane?.exit.point ?? circuit!.station).place);
  }

  /** The first signal at or beyond the end of a leg, as the switches lie. */
  private signalFrom(from: Leg): Signal | undefined {
    let leg: Leg | undefined = from;
    while (leg && !leg.signal && !leg.yard) leg = this.scene.trains.road.legAfter(leg);
    return leg?.signal;
  }

  /** For a train in the middle of its own step. */
  private markOn(run: Run, t: Seconds = run.asOf): Mark {
    return this.markAt(run.train, run, t);
  }

  private markAt(train: TrainId, run: Run | null, t: Seconds): Mark {
    const along = this.state.trains[train].odometer + (run ? travelInLeg(run) : 0);
    return { t, stops: this.scene.state.trains.trains[train].stops.length, along };
  }
}

function isSiding(lane: Lane | undefined): boolean {
  return lane?.exit.onMain === false && isPassingPlace(lane);
}

function travelInLeg({ head, backing }: Run): Microns {
  return backing ? 0 - head : head;
}

function placeOn({ lane, circuit, yard }: Leg): PlaceId {
  return lane ? placeBehind(lane) : (yard ?? circuit!.station.place).index;
}

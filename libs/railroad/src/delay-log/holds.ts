import {
  isBufferStop,
  isHome,
  stopAfter,
  type ControlPoint,
  type HomeSignal,
  type Lane,
  type PointId,
  type Signal,
  type TrainId,
} from '@highball/scenario';
import type { Timers } from '../agenda.js';
import { include } from '../include.js';
import type { Run } from '../trains/state.js';
import { lanesToNextSiding, type InTheWay } from './in-the-way.js';
import type { Scene } from './scene.js';
import { blame, isSameBlame, openHold, type Blame, type Hold, type DelayLogState, type Mark } from './state.js';

/** Behind so many in a yard, a train is waiting for the one before it. A full yard would otherwise cost its size squared. */
export const FRONT_OF_YARD = 6;

/** Keeps the reasons of every hold up to date. A hold is looked at only when a station near it has changed. */
export class Holds {
  private readonly state: DelayLogState;
  private readonly looks: Timers;
  /** By station, the held trains that it bears on; and the same by train. */
  private readonly watchers: TrainId[][];
  private readonly watched = new Map<TrainId, readonly PointId[]>();
  private readonly stationsBySignal = new Map<Signal, readonly PointId[]>();

  constructor(
    private readonly scene: Scene,
    private readonly inTheWay: InTheWay,
    private readonly markOf: (train: TrainId) => Mark,
    /** A train has been found waiting off the stage. */
    private readonly keptOff: (train: TrainId) => void,
  ) {
    const state = (this.state = scene.state.delayLog);
    this.looks = scene.agenda.timers('delayLog', 1, () => {
      for (const train of state.stale.splice(0)) this.review(train);
    });
    this.watchers = scene.scenario.graph.points.map(() => []);
    state.trains.forEach((log, train) => {
      if (openHold(log)) this.watch(train);
    });
  }

  stationChanged({ index }: ControlPoint): void {
    for (const train of this.watchers[index]) this.lookSoon(train);
  }

  lookAtAll(): void {
    for (const train of this.watched.keys()) this.lookSoon(train);
  }

  lookAgain(train: TrainId): void {
    if (this.watched.has(train)) this.lookSoon(train);
  }

  lookSoon(train: TrainId): void {
    if (this.state.stale.length === 0) this.looks.set(0, this.scene.agenda.now);
    include(this.state.stale, train, true);
  }

  /** Whether a train may not pass a signal, or only at restricted speed. */
  isHeldAt(train: TrainId, signal: Signal): boolean {
    const { road } = this.scene.trains;
    const run = this.scene.state.trains.trains[train].run!;
    if (signal.kind === 'home' && this.endsBefore(run, signal)) return false;
    if (road.aspectFor(signal, run).route === undefined) return true;
    return signal.kind === 'home' && (road.isWithheld(signal, run) || road.leadsAstray(signal, run));
  }

  open(train: TrainId, signal: Signal | undefined, mark: Mark): void {
    const { holds } = this.state.trains[train];
    this.close(train, mark);
    if (holds.at(-1)?.felt === false) holds.pop();
    const reasons = [{ ...mark, blame: this.reasonFor(train, signal) }];
    holds.push({ signal: signal?.index ?? null, reasons, stood: null, ended: null, felt: false });
    this.watch(train);
  }

  close(train: TrainId, mark: Mark): void {
    const hold = openHold(this.state.trains[train]);
    if (!hold) return;
    hold.ended = mark;
    for (const station of this.watched.get(train) ?? []) include(this.watchers[station], train, false);
    this.watched.delete(train);
  }

  private endsBefore({ train, stop }: Run, signal: HomeSignal): boolean {
    const schedule = this.scene.scenario.trains[train];
    return isBufferStop(signal) || isHome(schedule, stopAfter(schedule, stop, signal.leg.lane?.stops ?? []));
  }

  private review(train: TrainId): void {
    const { yard, job } = this.scene.state.trains.trains[train];
    const hold = openHold(this.state.trains[train]);
    if (!hold) {
      if (yard === null && job?.phase !== 'wants-out') return;
      this.open(train, undefined, this.markOf(train));
      return this.keptOff(train);
    }
    const signal = this.signalOf(hold);
    if (signal && !this.isHeldAt(train, signal)) return this.close(train, this.markOf(train));
    const reason = this.reasonFor(train, signal);
    const lingers = reason.cause === 'late-signal' && signal?.kind === 'home' && this.isBeingClosed(signal.point);
    if (!lingers && !isSameBlame(reason, hold.reasons.at(-1)!.blame))
      hold.reasons.push({ ...this.markOf(train), blame: reason });
    if (!this.watched.has(train)) this.watch(train);
  }

  /** A train that has gone by is still in the way while its brakeman closes the switch behind it. */
  private isBeingClosed({ switches }: ControlPoint): boolean {
    const states = this.scene.field.plant.state.switches;
    return switches.some(({ index }) => states[index].byHand && states[index].moving === 'normal');
  }

  private reasonFor(train: TrainId, signal: Signal | undefined): Blame {
    const { scenario, state } = this.scene;
    const { yard } = state.trains.trains[train];
    if (signal) return this.inTheWay.atSignal(train, signal);
    if (yard === null) return this.inTheWay.inSpur(train);
    const waiting = state.trains.yards[yard];
    const place = waiting.indexOf(train);
    return place < FRONT_OF_YARD
      ? this.inTheWay.inYard(train, scenario.graph.places[yard])
      : blame('yard', yard, waiting[place - 1]);
  }

  private watch(train: TrainId): void {
    const stations = this.stationsBearingOn(train);
    if (!stations) return;
    this.watched.set(train, stations);
    for (const station of stations) include(this.watchers[station], train, true);
  }

  private stationsBearingOn(train: TrainId): readonly PointId[] | undefined {
    const { scenario, state, trains } = this.scene;
    const { yard } = state.trains.trains[train];
    const signal = this.signalOf(this.state.trains[train].holds.at(-1)!);
    if (signal) return this.stationsAround(signal);
    if (yard === null) return stationsAlong(trains.spurs.legOf(train).lane);
    if (state.trains.yards[yard].indexOf(train) >= FRONT_OF_YARD) return undefined;
    return scenario.graph.yardSignals[yard].flatMap((each) => this.stationsAround(each));
  }

  private stationsAround(signal: Signal): readonly PointId[] {
    let stations = this.stationsBySignal.get(signal);
    if (!stations) {
      const routes = signal.kind === 'home' ? signal.routes : [];
      const lanes = [signal.leg.lane, ...routes.flatMap(({ lane }) => [lane, ...lanesToNextSiding(lane)])];
      this.stationsBySignal.set(signal, (stations = [...new Set(lanes.flatMap(stationsAlong))]));
    }
    return stations;
  }

  private signalOf({ signal }: Hold): Signal | undefined {
    return signal === null ? undefined : this.scene.scenario.graph.signals[signal];
  }
}

function stationsAlong(lane: Lane | undefined): PointId[] {
  if (!lane) return [];
  const { track, exit, opposite } = lane;
  const stations = [exit.point, opposite.exit.point, track.station, ...track.circuits.map(({ station }) => station)];
  return stations.map(({ index }) => index);
}

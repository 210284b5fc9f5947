import type {
  Circuit,
  ControlPoint,
  Lane,
  Leg,
  Place,
  PlaceId,
  Scenario,
  Seconds,
  SignalId,
  Spur,
  Stop,
  TrainId,
} from '@highball/scenario';
import type { Sighting } from '../code-line/codes.js';
import { stationSeeing } from '../code-line/in-sight.js';
import type { TrainReport } from '../code-line/telephone.js';
import { include } from '../include.js';
import { isPassingPlace } from '../locks.js';
import type { News } from './news.js';
import type { SheetEntry, SheetState } from './state.js';
import { noteArrival, noteLeaving, notePassing, noteStanding, noteStop } from './times.js';

/** Where the office believes each train to be, from indications and from what it has been told. */
export class TrainSheet {
  constructor(
    private readonly scenario: Scenario,
    private readonly state: SheetState,
    private readonly news: News,
  ) {}

  get onTheRoad(): readonly TrainId[] {
    return this.state.onTheRoad;
  }

  entry(train: TrainId): SheetEntry {
    return this.state.entries[train];
  }

  trainsIn(lane: Lane): readonly TrainId[] {
    return this.state.lanes[lane.index];
  }

  announcedAt(terminal: Place): readonly TrainId[] {
    return this.state.yards[terminal.index];
  }

  /** The leg that a train's head was last seen on; undefined while it is off the stage. */
  headOf(train: TrainId): Leg | undefined {
    const legs = this.entry(train).sighting?.legs;
    return legs && legs.length > 0 ? this.scenario.graph.legs[legs[legs.length - 1]] : undefined;
  }

  /** Whether it is on the road, where lamps show it. Otherwise its legs are only where it was last heard of. */
  isSeen(train: TrainId): boolean {
    return this.headOf(train) !== undefined && !this.entry(train).sighting!.unseen;
  }

  /** The stop that a train is at, or last made. */
  lastStopOf(train: TrainId): Stop | undefined {
    return this.scenario.trains[train].stops[this.entry(train).stops.length - 1];
  }

  /** The spur that a train is at or in. */
  spurOf(train: TrainId): Spur | undefined {
    if (!this.entry(train).atSpur) return undefined;
    return (this.lastStopOf(train) ?? this.scenario.trains[train].start!).spur;
  }

  /** The lane that a train's head is in, or is entering. */
  laneOf(train: TrainId): Lane | undefined {
    const route = this.entry(train).sighting?.route ?? null;
    return route === null ? this.headOf(train)?.lane : this.scenario.graph.routes[route].lane;
  }

  /** The terminal where a train is waiting, or is still due; undefined once it has left. */
  terminalOf(train: TrainId): Place | undefined {
    const { yard, sighting } = this.entry(train);
    if (yard !== null) return this.scenario.graph.places[yard];
    return sighting ? undefined : this.scenario.trains[train].from;
  }

  /** Since when a train's crew has been waiting, at a signal or to leave its origin or a spur. */
  stoodSince(train: TrainId): Seconds | undefined {
    const { word, isReady, reached, ready, atSpur, leaves } = this.entry(train);
    if (word?.kind === 'standing') return word.t;
    if (isReady && reached.length === 0) return ready;
    return atSpur && !this.headOf(train) ? leaves : undefined;
  }

  isBacking(train: TrainId): boolean {
    return this.headOf(train) !== undefined && this.entry(train).sighting!.backing;
  }

  /** The station that a train is at or nearest to; for one off the stage, that of where it starts or has ended. */
  stationOf(train: TrainId): ControlPoint {
    const { graph, trains } = this.scenario;
    const { yard, arrived } = this.entry(train);
    const { from, to, start, berths } = trains[train];
    const terminal = arrived === null ? (yard ?? from.index) : to.index;
    const near = this.headOf(train)?.circuit?.station ?? this.spurOf(train)?.track.station;
    return (
      near ??
      graph.yardSignals[terminal].at(0)?.point ??
      (arrived === null ? start!.leg : berths[0]).lane!.track.station
    );
  }

  /** Whether a known train accounts for a circuit's being occupied. */
  hasTrainOn(circuit: Circuit): boolean {
    const { legs } = this.scenario.graph;
    return this.onTheRoad.some(
      (train) => this.isSeen(train) && this.entry(train).sighting!.legs.some((leg) => legs[leg].circuit === circuit),
    );
  }

  /** Returns whether the train's head has come into another circuit, or turned. */
  sight(heard: Sighting): boolean {
    const { train, serial, t, unseen } = heard;
    const entry = this.entry(train);
    if (entry.sighting && entry.sighting.serial > serial) return false;
    const hasGoneDark = unseen && heard.legs.length === 0 && entry.sighting !== null;
    const sighting = hasGoneDark ? { ...entry.sighting!, serial, t, unseen } : heard;
    const before = this.headOf(train);
    const turned = entry.sighting?.backing !== sighting.backing;
    this.markLanes(train, false);
    entry.sighting = sighting;
    this.markLanes(train, true);
    this.news.trains.add(train);

    const head = this.headOf(train);
    include(this.state.onTheRoad, train, head !== undefined);
    if (head && !sighting.backing) this.leaveYard(train);
    if (entry.word && entry.word.t < sighting.t) entry.word = null;
    if (!head?.circuit || (head.circuit === before?.circuit && !turned)) return false;
    entry.enteredCircuit = sighting.t;
    if (head.lane) {
      if (unseen) this.noteVisit(train, head.lane.opposite.exit.point.place);
      return true;
    }
    entry.passed = { point: head.circuit.station.index, t: sighting.t };
    const { id, place } = head.circuit.station;
    this.noteVisit(train, place);
    if (entry.arrived === null || place !== this.scenario.trains[train].to) notePassing(entry.times, id, sighting.t);
    return true;
  }

  /** The trains that were wholly on the circuits of stations which have been cut off. */
  loseSight(isLit: (station: ControlPoint) => boolean): void {
    const { legs } = this.scenario.graph;
    for (const train of this.onTheRoad) {
      const sighting = this.entry(train).sighting!;
      if (!sighting.unseen && !sighting.legs.some((leg) => stationSeeing(legs[leg], isLit)))
        this.sight({ ...sighting, unseen: true });
    }
  }

  hear(report: TrainReport, t: Seconds): void {
    const entry = this.entry(report.train);
    const schedule = this.scenario.trains[report.train];
    this.news.trains.add(report.train);
    switch (report.kind) {
      case 'listed':
      case 'late':
        Object.assign(entry, { listed: true, isCalled: true, ready: report.ready });
        if (schedule.start?.standing) entry.leaves = report.ready;
        break;
      case 'ready':
        entry.isReady = true;
        entry.atSpur = schedule.start?.spur !== undefined;
        if (schedule.start?.standing) notePassing(entry.times, schedule.from.id, t);
        break;
      case 'approaching':
      case 'back-in-yard':
        entry.yard = report.yard;
        this.markYard(report.train, report.yard, true);
        break;
      case 'at-stop': {
        entry.stops.push(t);
        const { spur, place } = this.lastStopOf(report.train)!;
        entry.leaves = report.leaves;
        entry.atSpur = spur !== undefined;
        noteStop(entry.times, place.id, t, report.leaves);
        entry.word = null;
        break;
      }
      case 'at-work':
        entry.leaves = report.leaves;
        this.noteLeavingStop(report.train, report.leaves);
        break;
      case 'out-of-spur':
        this.noteLeavingStop(report.train, t);
        this.noteOutOfSpur(report.train, t);
        break;
      case 'reset':
        this.noteLeavingStop(report.train, t);
        break;
      case 'standing':
      case 'needs-orders':
      case 'wrong-route':
        entry.word = { kind: 'standing', t, signal: report.signal };
        this.noteStandingAt(report, t);
        break;
      case 'stalled':
        entry.word = { kind: 'stalled', t, signal: null };
        break;
      case 'assisted':
        Object.assign(entry, { word: null, helperComing: false });
        break;
      case 'arrived':
        entry.arrived = t;
        noteArrival(entry.times, schedule.to.id, t);
        this.leaveYard(report.train);
        break;
      default:
    }
  }

  /** The place that a train is in, or has just come from. */
  private noteVisit(train: TrainId, { index }: Place): void {
    const { reached, left } = this.entry(train);
    include(reached, index, true);
    include(left, index, !isPassingPlace(this.laneOf(train)));
  }

  private noteLeavingStop(train: TrainId, t: Seconds): void {
    const stop = this.lastStopOf(train);
    if (stop) noteLeaving(this.entry(train).times, stop.place.id, t);
  }

  private noteOutOfSpur(train: TrainId, t: Seconds): void {
    const entry = this.entry(train);
    const { from } = this.scenario.trains[train];
    entry.atSpur = false;
    if (entry.stops.length > 0) return;
    entry.reached.push(from.index);
    entry.left.push(from.index);
    notePassing(entry.times, from.id, t);
  }

  private noteStandingAt({ train, signal: index }: { train: TrainId; signal: SignalId | null }, t: Seconds): void {
    const signal = index === null ? undefined : this.scenario.graph.signals[index];
    if (signal?.kind === 'home' && signal.leg.lane) noteStanding(this.entry(train).times, signal.point.id, t);
  }

  private leaveYard(train: TrainId): void {
    const entry = this.entry(train);
    if (entry.yard !== null) this.markYard(train, entry.yard, false);
    entry.yard = null;
  }

  private markYard(train: TrainId, yard: PlaceId, present: boolean): void {
    include(this.state.yards[yard], train, present);
    this.news.stations.add(this.scenario.graph.yardSignals[yard][0].point);
  }

  private markLanes(train: TrainId, present: boolean): void {
    let last: Lane | undefined;
    const { sighting } = this.entry(train);
    for (const index of !sighting || sighting.unseen ? [] : sighting.legs) {
      const { lane } = this.scenario.graph.legs[index];
      if (!lane || lane === last) continue;
      last = lane;
      const trains = this.state.lanes[lane.index];
      include(trains, train, present);
      if (trains.length > 1) trains.sort((a, b) => this.turnIn(lane, a) - this.turnIn(lane, b));
      this.news.stations.add(lane.track.station);
    }
  }

  /** A train whose head has already left a lane is ahead of all the others in it. */
  private turnIn(lane: Lane, train: TrainId): Seconds {
    return this.headOf(train)?.lane === lane ? this.entry(train).sighting!.since : -1;
  }
}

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
  TrainId,
} from '@highball/scenario';
import type { Sighting } from '../code-line/codes.js';
import type { Report } from '../code-line/telephone.js';
import type { News } from './news.js';
import type { SheetEntry, SheetState } from './state.js';
import { noteArrival, notePassing, noteStanding, noteStop } from './times.js';

export type TrainReport = Extract<Report, { train: TrainId }>;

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

  isBacking(train: TrainId): boolean {
    return this.headOf(train) !== undefined && this.entry(train).sighting!.backing;
  }

  /** The station that a train is at or nearest to; for one off the stage, its terminal's. */
  stationOf(train: TrainId): ControlPoint {
    const { graph, trains } = this.scenario;
    const { yard, arrived } = this.entry(train);
    const terminal = arrived === null ? (yard ?? trains[train].from.index) : trains[train].to.index;
    return this.headOf(train)?.circuit?.station ?? graph.yardSignals[terminal][0].point;
  }

  /** Whether a known train accounts for a circuit's being occupied. */
  hasTrainOn(circuit: Circuit): boolean {
    const { legs } = this.scenario.graph;
    return this.onTheRoad.some((train) =>
      this.entry(train).sighting!.legs.some((leg) => legs[leg].circuit === circuit),
    );
  }

  /** Returns whether the train's head has come into another circuit, or turned. */
  sight(sighting: Sighting): boolean {
    const { train } = sighting;
    const entry = this.entry(train);
    if (entry.sighting && entry.sighting.serial > sighting.serial) return false;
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
    if (head.lane) return true;
    entry.passed = { point: head.circuit.station.index, t: sighting.t };
    const { id, place } = head.circuit.station;
    if (entry.arrived === null || place !== this.scenario.trains[train].to) notePassing(entry.times, id, sighting.t);
    return true;
  }

  hear(report: TrainReport, t: Seconds): void {
    const entry = this.entry(report.train);
    const schedule = this.scenario.trains[report.train];
    this.news.trains.add(report.train);
    switch (report.kind) {
      case 'listed':
      case 'late':
        Object.assign(entry, { listed: true, ready: report.ready });
        break;
      case 'ready':
        entry.isReady = true;
        break;
      case 'approaching':
      case 'back-in-yard':
        entry.yard = report.yard;
        this.markYard(report.train, report.yard, true);
        break;
      case 'at-stop':
        entry.stops.push(t);
        entry.leaves = report.leaves;
        noteStop(entry.times, schedule.stops[entry.stops.length - 1].place.id, t, report.leaves);
        entry.word = null;
        break;
      case 'standing':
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
    for (const index of this.entry(train).sighting?.legs ?? []) {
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

/** Puts an item at the end of a list unless it is in it already, or takes it out. */
export function include<Item>(list: Item[], item: Item, present: boolean): void {
  const index = list.indexOf(item);
  if (present && index < 0) list.push(item);
  if (!present && index >= 0) list.splice(index, 1);
}

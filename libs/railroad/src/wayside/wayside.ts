import type { ControlPoint, HomeSignal, PointId, Scenario, TrainId } from '@highball/scenario';
import type { Agenda, Timers } from '../agenda.js';
import type { Addressed, Answer, Control, Sighting } from '../code-line/codes.js';
import type { TrainReport } from '../code-line/telephone.js';
import type { Field } from '../field/field.js';
import { lampsOf } from '../field/lamps.js';
import type { Mode } from '../field/state.js';
import type { Witness } from '../happenings.js';
import { include } from '../include.js';
import { initialRouting, pictureOf, type Charge, type Picture, type RoutingState } from '../meets/picture.js';
import { Router } from '../meets/router.js';
import { News } from '../office/news.js';
import { initialBoard, initialSheet, type BoardState, type SheetState } from '../office/state.js';
import type { TrainOrder } from '../orders/papers.js';
import type { RunningTimes } from '../orders/running-times.js';
import type { Trains } from '../trains/trains.js';
import { Crews, initialCrews, type CrewsState } from './crews.js';
import { Shunting } from './shunting.js';

export interface WaysideState {
  board: BoardState;
  sheet: SheetState;
  routing: RoutingState;
  crews: CrewsState;
  /** What has happened in this instant, and has not been looked at yet. */
  changed: PointId[];
  answers: (Answer & { station: PointId })[];
}

/** Whether anything but the office will ever route a train, or the office ever lose sight of one. */
export function needsWayside({ graph, disruptions }: Scenario): boolean {
  return (
    graph.spurs.length > 0 ||
    graph.orderSections.length > 0 ||
    graph.points.some(({ worked, equipment }) => worked !== 'machine' || equipment.automation === 'field') ||
    disruptions.some(({ kind }) => kind === 'line-break' || kind === 'carrier-failure' || kind === 'power-failure')
  );
}

export function initialWayside(scenario: Scenario, field: Field, extras: ReadonlySet<TrainId>): WaysideState {
  const { graph, signalling, trains } = scenario;
  return {
    board: initialBoard(graph, (point) => lampsOf(point, field.plant, signalling)),
    sheet: initialSheet(scenario, extras),
    routing: initialRouting(scenario),
    crews: initialCrews(trains),
    changed: [],
    answers: [],
  };
}

/**
 * Whatever routes trains out on the line, with no code line: stations under automatic control or their fallback,
 * towers, and crews under train orders. It sees the railroad as it is, and tells the office nothing.
 */
export class Wayside {
  readonly crews: Crews;
  private readonly picture: Picture;
  private readonly router: Router;
  private readonly shunting: Shunting;
  private readonly looks: Timers;

  constructor(
    private readonly scenario: Scenario,
    private readonly state: WaysideState,
    private readonly field: Field,
    private readonly trains: Trains,
    times: RunningTimes,
    private readonly agenda: Agenda,
    /** Is told of each crew that has been handed orders, or has gained or lost a right. */
    private readonly ordersChanged: (train: TrainId) => void,
    private readonly witness: Witness,
  ) {
    this.picture = pictureOf(scenario, state, agenda, new News(), (control) => this.work(control));
    this.crews = new Crews(state.crews, this.picture, times, (train, at) => this.router.remind(train, at), witness);
    this.router = new Router('waysideReminders', state.routing, this.picture, this.charge(), () => this.lookSoon());
    this.shunting = new Shunting(this.picture, this.router.meets, this.crews, field, trains);
    this.looks = agenda.timers('wayside', 1, () => this.look());
  }

  notice(station: ControlPoint): void {
    include(this.state.changed, station.index, true);
    this.lookSoon();
  }

  sight(sighting: Sighting): void {
    this.picture.sheet.sight(sighting);
    this.router.watch(sighting.train);
    this.lookSoon();
  }

  hear(report: TrainReport): void {
    this.picture.sheet.hear(report, this.agenda.second);
    this.router.watch(report.train);
    this.lookSoon();
  }

  lookSoon(): void {
    this.looks.set(0, this.agenda.now);
  }

  /** Returns a train that the order comes too late for, if there is one. */
  post(order: TrainOrder): TrainId | undefined {
    this.catchUp();
    this.router.watchAll();
    this.lookSoon();
    return this.crews.operators.post(order);
  }

  hasRight(train: TrainId, signal: HomeSignal): boolean {
    return this.crews.hasRight(train, signal);
  }

  /**
   * The office's automatic meets cannot see all that is done out here, so together they could trap a train.
   * The wayside has the last word on them. What a dispatcher asks for is his own affair.
   */
  allows(control: Control): boolean {
    if (!('by' in control) || control.by !== 'meets') return true;
    const { graph } = this.scenario;
    const { work } = this.trains;
    this.catchUp();
    if (control.kind !== 'unlock') return this.router.meets.approves(graph.routes[control.route], control.train!);
    const spur = graph.spurs[control.spur];
    const next = work.callers.find((train) => work.phaseOf(train) === 'wants-out' && work.spurOf(train) === spur);
    return work.isStandingAt(spur) || (next !== undefined && this.shunting.mayComeOut(next));
  }

  private charge(): Charge {
    const modeOf = ({ index }: ControlPoint): Mode => this.field.plant.state.stations[index].mode;
    const isLocal = (point: ControlPoint): boolean => modeOf(point) !== 'machine';
    const isAutomatic = (point: ControlPoint): boolean => modeOf(point) === 'automatic' || modeOf(point) === 'fallback';
    return {
      isChecked: false,
      lines: isLocal,
      tends: isLocal,
      blocksByStation: isAutomatic,
      gate: (route, train) => !this.crews.waitBefore(route, train),
      // Out here the first train to approach holds the main.
      takesSiding: (train, point) =>
        this.crews.takesSiding(train, point.place) || (modeOf(point) === 'tower' ? undefined : false),
      mayFill: (train, _, place) => !this.crews.waitWithin(train, place),
      tell: (point, command) => this.witness?.({ type: 'local', point: point.id, command }),
    };
  }

  private look(): void {
    this.catchUp();
    if (this.shunting.review()) return this.lookSoon();
    if (this.scenario.graph.orderSections.length > 0) this.attendCrews();
    this.router.review();
  }

  private attendCrews(): void {
    const { scenario, sheet } = this.picture;
    const waiting = scenario.graph.places.flatMap((place) => sheet.announcedAt(place));
    for (const train of new Set([...sheet.onTheRoad, ...waiting, ...this.trains.work.callers])) {
      if (scenario.trains[train].passages.length === 0) continue;
      const { read } = this.state.crews.operators;
      const hadRead = read[train];
      const signals = this.crews.attend(train);
      for (const signal of signals) {
        this.trains.signalChanged(signal);
        this.trains.wake(train);
      }
      if (signals.length > 0 || read[train] !== hadRead) this.ordersChanged(train);
    }
  }

  private catchUp(): void {
    const { graph, signalling } = this.scenario;
    const { board } = this.picture;
    const answers = this.state.answers.splice(0);
    const transferred: ControlPoint[] = [];
    for (const station of this.state.changed.splice(0)) {
      const point = graph.points[station];
      const lamps = lampsOf(point, this.field.plant, signalling);
      if (board.lampsAt(point).mode === 'machine' && lamps.mode !== 'machine') transferred.push(point);
      const own = answers.filter((answer) => answer.station === station);
      for (const { pending, obeyed } of board.receive({ station, lamps, sightings: [], answers: own }))
        if (!obeyed && 'route' in pending.control) this.router.rebuffed(pending.control.train!, pending.control.route);
    }
    if (transferred.length > 0) this.takeOver(transferred);
  }

  /** A route that the dispatcher left for no train would stand in the way for good. */
  private takeOver(stations: readonly ControlPoint[]): void {
    const { board } = this.picture;
    const wanted = this.router.meets.claims().flatMap(({ course }) => course.linings.map(({ route }) => route));
    for (const signal of stations.flatMap(({ signals }) => signals)) {
      const route = board.liningAt(signal)?.route;
      if (route && !wanted.includes(route)) board.send(signal.point, { kind: 'cancel', signal: signal.index }, true);
    }
    this.router.watchAll();
  }

  private work({ serial, station, control }: Addressed): void {
    const point = this.scenario.graph.points[station];
    this.state.answers.push({ serial, station, obeyed: this.field.obey(point, control) });
    this.notice(point);
  }
}

import {
  isHome,
  leadsOn,
  stopAfter,
  turnsBack,
  type HomeSignal,
  type Lane,
  type Microns,
  type Route,
  type Scenario,
  type Schedule,
  type Seconds,
  type TrainId,
} from '@highball/scenario';
import { SIGHT } from '../trains/lookout.js';
import type { Board, Lining } from './board.js';
import type { TrainSheet } from './train-sheet.js';

/** Allowed for codes to go out and come back, and for switches to throw. */
const TIME_TO_CLEAR: Seconds = 45;

/** How far a train can go on the routes that are already lined for it. */
export interface Course {
  readonly train: TrainId;
  /** The route that its head is on, if any, and then those ahead. */
  readonly routes: Route[];
  readonly linings: Lining[];
  /** The last lane. Undefined if the train has no way out of its yard yet, or is lined into a terminal. */
  end: Lane | undefined;
  /** Another train will reach the signal at the end first. */
  following: boolean;
  /** Its next stop beyond the end. */
  stop: number;
  /** To the end, from the far end of the circuit that its head is in. */
  distance: Microns;
  /** The signal at the end must be called now, if the engineer is to see nothing but green. */
  due: boolean;
}

/** Follows trains' ways ahead of them on the board. */
export class Courses {
  constructor(
    private readonly scenario: Scenario,
    private readonly board: Board,
    private readonly sheet: TrainSheet,
  ) {}

  /** The course of a train that is in a lane, or in none, with nothing lined for it. */
  from(train: TrainId, end: Lane | undefined): Course {
    const stop = stopAfter(this.scenario.trains[train], this.sheet.entry(train).stops.length, end?.stops ?? []);
    return { train, routes: [], linings: [], end, following: false, stop, distance: 0, due: true };
  }

  of(train: TrainId): Course {
    const schedule = this.scenario.trains[train];
    const { sighting } = this.sheet.entry(train);
    let head = this.sheet.headOf(train);
    const course = this.from(train, head?.lane);
    if (head?.lane) {
      while (!head.signal) head = head.next!;
      course.distance = head.lane!.track.length - head.laneOffset;
    } else if (head) {
      this.extend(course, this.scenario.graph.routes[sighting!.route!]);
    } else {
      const lining = this.liningOutOfYard(train);
      if (lining) this.extend(course, lining.route, lining);
    }

    // The first signal that the train cannot sight before the office next hears of it.
    const margin = SIGHT + TIME_TO_CLEAR * schedule.consist.maxSpeed;
    let unsighted: Microns | undefined;
    while (course.end) {
      const { exit, automatics, track } = course.end;
      for (const { leg } of automatics) {
        const distance = course.distance - track.length + leg.laneOffset;
        if (distance > margin) unsighted ??= distance;
      }
      if (course.distance > margin) unsighted ??= course.distance;
      if (isHome(schedule, course.stop)) return { ...course, due: false };
      course.due = unsighted === undefined || course.distance - unsighted < exit.warning;
      course.following = this.isFollowing(train, course.end);
      const lining = course.following ? undefined : this.board.liningAt(exit);
      // On a loop of track the routes could lead round for ever.
      if (!lining || (lining.train ?? train) !== train || course.routes.includes(lining.route)) break;
      this.extend(course, lining.route, lining);
    }
    return course;
  }

  /** A train that is in a lane, or entering it, and is to change ends there. */
  turningBackIn(lane: Lane | undefined): Schedule | undefined {
    const { sheet, scenario } = this;
    const train = sheet.onTheRoad.find(
      (each) => lane && sheet.laneOf(each) === lane && turnsBack(scenario.trains[each], this.from(each, lane).stop),
    );
    return train === undefined ? undefined : scenario.trains[train];
  }

  /** The train that a signal out of a terminal is lined for. */
  trainLeavingBy(signal: HomeSignal): TrainId | undefined {
    const lining = this.board.liningAt(signal);
    if (!lining) return undefined;
    const waiting = this.sheet.announcedAt(signal.leg.yard!);
    return waiting.find((train) => train === (lining.train ?? train) && this.leadsOn(train, lining.route));
  }

  /** The next train that could take any of one signal's routes: the nearest on the track behind it, or else the first that is due. */
  nextTrainFor(...routes: Route[]): TrainId | undefined {
    const signals = new Set([routes[0].signal]);
    const goesThisWay = (train: TrainId): boolean => {
      const { to } = this.scenario.trains[train];
      return routes.some(({ index }) => this.scenario.graph.costs[to.index][index] < Infinity);
    };
    for (const { leg } of signals) {
      const onTheRoad = this.sheet.onTheRoad.filter(
        (train) => leg.lane && this.sheet.laneOf(train) === leg.lane && goesThisWay(train),
      );
      if (onTheRoad.length > 0)
        return onTheRoad.find((train) => this.sheet.trainsIn(leg.lane!)[0] === train) ?? onTheRoad[0];
      for (const entry of leg.lane?.entries ?? []) signals.add(entry.signal);
    }
    const terminals = new Set([...signals].flatMap(({ leg }) => leg.yard ?? []));
    const isDue = (train: TrainId): boolean => {
      const terminal = this.sheet.terminalOf(train);
      return this.sheet.entry(train).listed && terminal !== undefined && terminals.has(terminal);
    };
    return this.scenario.trains
      .map(({ index }) => index)
      .filter((train) => isDue(train) && goesThisWay(train))
      .sort((a, b) => this.sheet.entry(a).ready - this.sheet.entry(b).ready)
      .at(0);
  }

  private leadsOn(train: TrainId, route: Route): boolean {
    return leadsOn(this.scenario.graph, this.scenario.trains[train], this.sheet.entry(train).stops.length, route);
  }

  private liningOutOfYard(train: TrainId): Lining | undefined {
    const { yard } = this.sheet.entry(train);
    const signal =
      yard === null
        ? undefined
        : this.scenario.graph.yardSignals[yard].find((each) => this.trainLeavingBy(each) === train);
    return signal && this.board.liningAt(signal);
  }

  private extend(course: Course, route: Route, lining?: Lining): void {
    course.routes.push(route);
    if (lining) course.linings.push(lining);
    course.end = route.lane;
    course.distance += route.length + (route.lane?.track.length ?? 0);
    course.stop = stopAfter(this.scenario.trains[course.train], course.stop, route.stops);
  }

  private isFollowing(train: TrainId, lane: Lane): boolean {
    for (const other of this.sheet.trainsIn(lane)) {
      if (other === train) return false;
      if (this.sheet.headOf(other)?.lane === lane) return true;
    }
    return false;
  }
}

import type { HomeSignal, Place, Route, Schedule, Seconds, SignalId, TrainId } from '@highball/scenario';
import type { Witness } from '../happenings.js';
import { isPassingPlace } from '../locks.js';
import type { Picture } from '../meets/picture.js';
import { RuleBook, type Wait } from '../orders/rule-book.js';
import type { RunningTimes } from '../orders/running-times.js';
import { Flagging, initialFlagging, type FlaggingState } from './flagging.js';
import { initialOperators, Operators, type OperatorsState } from './operators.js';

/** How often a crew that is waiting for another train looks at its watch. */
const LOOK_AGAIN: Seconds = 60;

export interface CrewsState {
  operators: OperatorsState;
  flagging: FlaggingState;
  /** By train: signals of the dispatcher's that it has the right to take. */
  rights: SignalId[][];
}

export function initialCrews(trains: readonly Schedule[]): CrewsState {
  return { operators: initialOperators(trains), flagging: initialFlagging(trains), rights: trains.map(() => []) };
}

/** Crews under timetable and train order: what the orders in their hands let them do. */
export class Crews {
  readonly operators: Operators;
  private readonly flagging: Flagging;
  private readonly rules: RuleBook;

  constructor(
    private readonly state: CrewsState,
    private readonly picture: Picture,
    times: RunningTimes,
    private readonly remind: (train: TrainId, at: Seconds) => void,
    witness: Witness,
  ) {
    this.operators = new Operators(state.operators, picture, (train, signal) => this.hasRight(train, signal), witness);
    this.flagging = new Flagging(state.flagging, picture, (train) => this.waitOf(train), witness);
    this.rules = new RuleBook(picture, times, (train, other) => this.flagging.hasFreed(train, other));
  }

  /** Brings a crew up to date. Returns the signals at which it has gained or lost the right to go on. */
  attend(train: TrainId): HomeSignal[] {
    this.operators.deliver(train);
    if (this.flagging.consider(train)) this.remind(train, this.picture.agenda.second + LOOK_AGAIN);
    return this.takeRights(train);
  }

  /** Why a crew may not take a route, or leave the spur where it starts. Asking changes nothing. */
  reasonToWait(train: TrainId, before: Route | Place): Wait | undefined {
    const schedule = this.picture.scenario.trains[train];
    if (schedule.passages.length === 0) return undefined;
    if ('signal' in before) return this.waitAtSignal(schedule, before);
    return this.rules.waitAt(schedule, before, true, this.operators.inHand(train));
  }

  waitBefore(route: Route, train: TrainId): Wait | undefined {
    return this.noted(train, this.reasonToWait(train, route));
  }

  waitIn(train: TrainId, spur: Place): Wait | undefined {
    return this.noted(train, this.reasonToWait(train, spur));
  }

  /** A train takes the siding if it will have to wait, by its own orders or by those that the operator has for it. */
  takesSiding(train: TrainId, place: Place): boolean {
    return this.rules.takesSiding(this.picture.scenario.trains[train], place, this.operators.knownAt(train, place));
  }

  /** What a train would have to wait for at a siding that it is coming to. */
  waitWithin(train: TrainId, place: Place): Wait | undefined {
    return this.rules.waitAt(this.picture.scenario.trains[train], place, true, this.operators.knownAt(train, place));
  }

  hasRight(train: TrainId, signal: HomeSignal): boolean {
    return !this.needsRight(train, signal) || this.state.rights[train].includes(signal.index);
  }

  /** An operator who has orders for a train keeps his signal against it until it has come to get them. */
  private waitAtSignal(schedule: Schedule, route: Route): Wait | undefined {
    const { index: train } = schedule;
    // A train that is not ready yet may still be given orders.
    if (route.signal.leg.yard && route.signal.point.worked === 'crews' && !this.picture.sheet.entry(train).isReady)
      return { for: 'orders' };
    const isLeaving = route.lane !== undefined && !isPassingPlace(route.lane);
    if (isLeaving && route.signal.point.place.operator && this.operators.waitingFor(train).length > 0)
      return { for: 'orders' };
    return this.rules.against(schedule, route, this.operators.inHand(train));
  }

  /** A right is not lost once the train is too close to stop. */
  private takeRights(train: TrainId): HomeSignal[] {
    const { scenario, courses } = this.picture;
    const { linings, distance } = courses.of(train);
    const held = this.state.rights[train];
    const rights: SignalId[] = [];
    let toSignal = distance;
    for (const { route } of [...linings].reverse()) {
      const { signal, length, lane } = route;
      toSignal -= length + (lane?.track.length ?? 0);
      const isCommitted = held.includes(signal.index) && !signal.leg.yard && toSignal < signal.warning;
      if (this.needsRight(train, signal) && (isCommitted || !this.waitBefore(route, train))) rights.push(signal.index);
    }
    this.state.rights[train] = rights;
    const changed = [...held, ...rights].filter((index) => held.includes(index) !== rights.includes(index));
    return changed.map((index) => scenario.graph.homeSignals[index]);
  }

  /** Why a train that is standing at a signal, or ready in a yard or a spur, may not go. */
  private waitOf(train: TrainId): Wait | undefined {
    const { sheet, scenario } = this.picture;
    const schedule = scenario.trains[train];
    const { isReady, reached } = sheet.entry(train);
    const exit = sheet.laneOf(train)?.exit;
    if (!exit) return isReady && reached.length === 0 ? this.waitIn(train, schedule.from) : undefined;
    const route = exit.routes.find(({ lane }) => lane && !isPassingPlace(lane));
    return route ? this.waitBefore(route, train) : this.waitWithin(train, exit.point.place);
  }

  /** Nothing else would wake a crew that is waiting for the clock. */
  private noted(train: TrainId, wait: Wait | undefined): Wait | undefined {
    if (wait?.for === 'time') this.remind(train, wait.until);
    return wait;
  }

  /** At a signal that crews work, it is never cleared without the right. At the dispatcher's, they must hold back. */
  private needsRight(train: TrainId, { point: { place, worked }, leg }: HomeSignal): boolean {
    return (
      worked !== 'crews' &&
      (place.kind !== 'siding' || isPassingPlace(leg.lane)) &&
      this.picture.scenario.trains[train].passages.some(({ office, places }) => place === office || place === places[0])
    );
  }
}

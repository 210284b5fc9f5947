import type { ControlPoint, HomeSignal, Route, Seconds, TerritoryId, TrainId } from '@highball/scenario';
import { include } from '../include.js';
import type { Charge } from '../meets/picture.js';
import { Router } from '../meets/router.js';
import { RuleBook, type Wait } from '../orders/rule-book.js';
import { Attendant } from './attendant/attendant.js';
import { clearAhead } from './clearing.js';
import type { Course } from './courses.js';
import type { OfficeOptions, OfficeParts } from './parts.js';
import type { Stack } from './stack.js';
import type { AutomationState } from './state.js';

/** A crew that has stood this long may have flagged, and have a right to go that the office does not know of. */
export const LONG_STANDING: Seconds = 1020;

/** Whenever the office learns something: tries the stacked routes, and then automatic clearing and automatic meets. */
export class Automation {
  readonly attendant: Attendant;
  private readonly router: Router;
  private readonly rules: RuleBook;

  constructor(
    private readonly state: AutomationState,
    private readonly parts: OfficeParts,
    private readonly stack: Stack,
    { restores, isChecked }: Pick<OfficeOptions, 'restores' | 'isChecked'>,
  ) {
    const charge = this.charge(isChecked);
    this.rules = new RuleBook(parts, parts.times);
    this.router = new Router('reminders', state.routing, parts, charge, () => this.review());
    this.attendant = new Attendant(state, parts, this.router.meets, this.rules, restores, (...told) =>
      charge.tell(...told),
    );
  }

  /** Whether automatic meets have the fleeting controls of a station. */
  hasMeetsAt({ territory, equipment }: ControlPoint): boolean {
    return this.state.unattended || (this.state.meets[territory] && equipment.automation === 'office');
  }

  setClearing(territory: TerritoryId, on: boolean): void {
    const { homeSignals } = this.parts.scenario.graph;
    if (this.state.clearing[territory] === on) return;
    this.state.clearing[territory] = on;
    this.state.held = this.state.held.filter((signal) => homeSignals[signal].point.territory !== territory);
  }

  setMeets(territory: TerritoryId, on: boolean): void {
    if (this.state.meets[territory] === on) return;
    this.state.meets[territory] = on;
    if (on) this.takeOver(territory);
  }

  /** From the start of a game, and for the whole of it. */
  leaveUnattended(): void {
    this.state.unattended = true;
    this.attendant.lookAtEverything();
  }

  /** Or the circuits would clear again, at once, the signal that the dispatcher has just taken away. */
  hold(signal: HomeSignal): void {
    include(this.state.held, signal.index, true);
  }

  release(point: ControlPoint): void {
    for (const signal of point.signals) include(this.state.held, signal.index, false);
  }

  /** Why a train may not take a signal, by the orders that are complete. */
  waitAt(train: TrainId, { point, onMain }: HomeSignal): Wait | undefined {
    return this.rules.waitAt(this.parts.scenario.trains[train], point.place, !onMain, this.parts.book.complete);
  }

  watch(train: TrainId): void {
    if (this.isOn) this.router.watch(train);
  }

  rebuffed(train: TrainId, route: Route): void {
    this.router.rebuffed(train, route.index);
  }

  /** After anything that could have changed any train's course. */
  reviewAll(): void {
    if (this.isOn) this.router.watchAll();
    this.review(true);
  }

  review(thorough = false): void {
    this.stack.review();
    if (!this.isOn) return;
    this.attendant.answerCalls(thorough);
    this.router.review();
  }

  private get isOn(): boolean {
    const { unattended, meets, clearing } = this.state;
    return unattended || meets.includes(true) || clearing.includes(true);
  }

  /** Automatic meets keep clear of deadlock only over routes that they know of in time. */
  private takeOver(territory: TerritoryId): void {
    const { scenario, board } = this.parts;
    const isTaken = (point: ControlPoint): boolean => point.territory === territory && this.hasMeetsAt(point);
    this.stack.clear(isTaken);
    for (const signal of scenario.graph.homeSignals) {
      if (isTaken(signal.point) && board.isFleeted(signal))
        board.send(signal.point, { kind: 'fleet', signal: signal.index, on: false }, true);
    }
  }

  private charge(isChecked: boolean): Charge {
    const { scenario, board, book, witness } = this.parts;
    const { trains, territories } = scenario;
    return {
      isChecked,
      lines: (point) => this.hasMeetsAt(point) && board.controls(point),
      tends: (point) => this.state.unattended && board.controls(point),
      gate: (route, train) => this.hasOrdersFor(route, train) && this.parts.gate(route, train),
      takesSiding: (train, { place }) =>
        (trains[train].passages.length > 0 && this.rules.takesSiding(trains[train], place, book.complete)) || undefined,
      // A train may come out of the dark at any moment, and must find a track.
      mayFill: (train, { lane }) =>
        lane!.exit.routes.every((onward) => !onward.lane || board.isLit(onward.lane.exit.point)) ||
        this.hasLongStood(train),
      blocksByStation: () => false,
      otherwise: (course) => this.clear(course),
      tell: ({ territory }, command) => witness?.({ type: 'automatic', territory: territories[territory].id, command }),
    };
  }

  /** A route that a train has no right to use would only stand in the way of the trains that it is waiting for. */
  private hasOrdersFor(route: Route, train: TrainId): boolean {
    const { scenario, book } = this.parts;
    if (scenario.trains[train].passages.length === 0) return true;
    const wait = this.rules.against(scenario.trains[train], route, book.complete);
    if (!wait || wait.for === 'orders') return !wait;
    if (wait.for !== 'time') return this.hasLongStood(train);
    this.router.remind(train, wait.until);
    return false;
  }

  private hasLongStood(train: TrainId): boolean {
    const until = (this.parts.sheet.stoodSince(train) ?? Infinity) + LONG_STANDING;
    const isYet = this.parts.agenda.second >= until;
    if (!isYet && until < Infinity) this.router.remind(train, until);
    return isYet;
  }

  private clear(course: Course): void {
    const signal = course.end!.exit;
    const { point } = signal;
    const isInService = this.state.clearing[point.territory] && point.automaticClearing !== 'none';
    const isLeftAlone = this.state.held.includes(signal.index) || this.stack.at(signal).length > 0;
    if (isInService && !isLeftAlone && this.parts.board.controls(point)) clearAhead(course, this.parts);
  }
}

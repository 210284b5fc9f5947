import type { ControlPoint, HomeSignal, Place, Seconds, TerritoryId, TrainId } from '@highball/scenario';
import type { Timers } from '../agenda.js';
import { clearAhead } from './clearing.js';
import type { Course } from './courses.js';
import { isPassingPlace } from './meets/choice.js';
import { Meets } from './meets/meets.js';
import { Windows } from './meets/windows.js';
import type { OfficeParts } from './parts.js';
import type { Stack } from './stack.js';
import type { AutomationState } from './state.js';
import { include } from './train-sheet.js';

/** Trains further back in a yard than this wait for their turn without being looked at. */
const YARD_FRONT = 8;

/** Whenever the office learns something: tries the stacked routes, and then automatic clearing and automatic meets. */
export class Automation {
  private readonly meets: Meets;
  private readonly windows: Windows;
  private readonly terminals: readonly Place[];
  private readonly reminders: Timers;
  private readonly reviews: Timers;

  constructor(
    private readonly state: AutomationState,
    private readonly parts: OfficeParts,
    private readonly stack: Stack,
  ) {
    const { scenario, agenda } = parts;
    this.meets = new Meets(state, parts);
    this.windows = new Windows(state, this.meets, parts);
    this.terminals = scenario.graph.places.filter(({ kind }) => kind === 'terminal');
    this.reminders = agenda.timers('reminders', scenario.trains.length, (train) => {
      this.watch(train);
      this.review();
    });
    this.reviews = agenda.timers('reviews', 1, () => this.reviewAll());
  }

  setClearing(territory: TerritoryId, on: boolean): void {
    const { homeSignals } = this.parts.scenario.graph;
    if (this.state.clearing[territory] === on) return;
    this.state.clearing[territory] = on;
    this.state.held = this.state.held.filter((signal) => homeSignals[signal].point.territory !== territory);
  }

  setMeets(territory: TerritoryId, on: boolean): void {
    // Automatic meets keep clear of deadlock only over routes that they know of in time.
    if (on && !this.state.meets[territory]) this.stack.clear(territory);
    this.state.meets[territory] = on;
  }

  /** Or the circuits would clear again, at once, the signal that the dispatcher has just taken away. */
  hold(signal: HomeSignal): void {
    include(this.state.held, signal.index, true);
  }

  release(point: ControlPoint): void {
    for (const signal of point.signals) include(this.state.held, signal.index, false);
  }

  watch(train: TrainId): void {
    if (this.isOn) include(this.state.watched, train, this.parts.sheet.headOf(train) !== undefined);
  }

  /** After anything that could have changed any train's course. */
  reviewAll(): void {
    for (const train of this.parts.sheet.onTheRoad) this.watch(train);
    this.review(true);
  }

  review(thorough = false): void {
    this.stack.review();
    if (!this.isOn) return;
    const again = this.windows.answerRequests(thorough);
    if (again !== undefined) this.reviews.setBy(0, again * 1000);
    this.state.watched = this.state.watched.filter((train) => this.attend(train));
    for (const terminal of this.terminals) this.attendYard(terminal);
  }

  private get isOn(): boolean {
    return this.state.meets.includes(true) || this.state.clearing.includes(true);
  }

  private attendYard(terminal: Place): void {
    const { scenario, sheet, courses } = this.parts;
    const waiting = sheet.announcedAt(terminal);
    const served: Place[] = [];
    for (let place = 0; place < Math.min(waiting.length, YARD_FRONT); place++) {
      const train = waiting[place];
      if (sheet.headOf(train)) continue;
      const course = courses.of(train);
      const { to } = scenario.trains[train];
      if (course.routes.length > 0) this.attend(train, course);
      else if (!served.includes(to) && this.state.meets[sheet.stationOf(train).territory]) this.meets.route(course);
      served.push(to);
    }
  }

  /** Returns whether the train needs more attention before the office next hears of it. */
  private attend(train: TrainId, course = this.parts.courses.of(train)): boolean {
    const { sheet, layovers, agenda } = this.parts;
    const { word } = sheet.entry(train);
    if (sheet.isBacking(train)) return false;
    if (word?.kind === 'stalled' && this.state.meets[sheet.stationOf(train).territory]) this.meets.sendHelper(train);
    this.remind(train, this.meets.checkSignal(course));

    // A route that the dispatcher lined may turn out to have been for the train ahead.
    const isUnsettled = word !== null || course.linings.some((lining) => !lining.confirmed || lining.train === null);
    if (!course.end || !this.isDue(course)) return isUnsettled;
    if (course.following) return true;
    const until = layovers.until(train, course.stop, course.distance, agenda.second);
    if (until === undefined) this.serve(course, course.end.exit);
    else if (until < Infinity) this.remind(train, until);
    return true;
  }

  /** Automatic meets settle both ends of a passing place together, or an opposing train could slip in between. */
  private isDue({ due, end }: Course): boolean {
    return due || (isPassingPlace(end) && this.state.meets[end!.exit.point.territory]);
  }

  private serve(course: Course, signal: HomeSignal): void {
    const { territory, automaticClearing } = signal.point;
    if (this.state.meets[territory]) {
      // A route lined beyond one that the field then ignored would be left for nobody.
      if (course.linings.every(({ confirmed }) => confirmed)) this.meets.route(course);
    } else if (
      this.state.clearing[territory] &&
      automaticClearing !== 'none' &&
      !this.state.held.includes(signal.index) &&
      this.stack.at(signal).length === 0
    ) {
      clearAhead(course, this.parts);
    }
  }

  private remind(train: TrainId, at: Seconds | undefined): void {
    if (at !== undefined) this.reminders.setBy(train, at * 1000);
  }
}

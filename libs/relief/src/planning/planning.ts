import type { Changes } from '@highball/protocol';
import type { Schedule, Seconds } from '@highball/scenario';
import type { Desk } from '../desk.js';
import type { Picture } from '../picture/survey.js';
import { draft } from './draft.js';
import { Plan } from './plan.js';
import { Progress } from './progress.js';
import { WEIGHT } from './stakes.js';

/** How far ahead trains that have not started are planned for. */
const HORIZON: Seconds = 7200;
/** However well the railroad keeps to a plan, its times drift. A larger plan costs more, and is reviewed less often. */
const SOONEST_REVIEW: Seconds = 300;
const LATEST_REVIEW: Seconds = 600;
const SECONDS_FOR_EACH_OPERATION = 0.5;
/** While any train is caught, a way out may open at any moment. */
const IN_TROUBLE: Seconds = 60;
/** The least time between two plans. */
const BREATHER: Seconds = 15;
/** A review's budget, of which a plan that is made sooner gets its share. A move costs more with longer journeys. */
const MOVES_FOR_EACH_TRAIN = 40;
const MOST_OPERATIONS_MOVED = 5000;
/** The first plan has no earlier one to start from, and gets the budget of this many reviews. */
export const FIRST_EFFORT = 12;
/** A plan is given up only for one that saves this much. */
const WORTH_CHANGING: Seconds = 15;

/** Keeps a plan in force: makes the first, and another whenever the railroad has left it or time has gone by. */
export class Planning {
  caught: ReadonlySet<Schedule> = new Set();
  private progress: Progress | undefined;
  private last: Plan | undefined;
  private plannedAt: Seconds = -Infinity;
  private reviewAfter = SOONEST_REVIEW;
  private isStale = true;
  private entered: ReadonlySet<Schedule> = new Set();

  constructor(private readonly desk: Desk) {}

  see({ points, requests, slowOrders }: Changes): void {
    if (points || requests || slowOrders) this.isStale = true;
  }

  /** Undefined while there is no plan that can be followed. */
  inForce(picture: Picture): Progress | undefined {
    const isKept =
      this.progress?.follow(picture) && [...picture.trains.keys()].every((train) => this.entered.has(train));
    const age = picture.t - this.plannedAt;
    if (!isKept) this.progress = undefined;
    const lasts = this.isStale || !this.last ? BREATHER : this.caught.size > 0 ? IN_TROUBLE : this.reviewAfter;
    if (age >= (isKept || !this.last ? lasts : 0)) {
      const plan = this.plan(picture.t, age === Infinity ? FIRST_EFFORT : Math.min(1, age / this.reviewAfter));
      this.progress = plan && new Progress(plan, this.desk.lamps);
      this.progress?.follow(picture);
    }
    return this.progress;
  }

  /** `effort` multiplies the budget. */
  plan(t: Seconds, effort: number): Plan | undefined {
    const { survey, forecaster } = this.desk;
    const { trains } = survey.picture(t, survey.dueBy(t + HORIZON));
    forecaster.forgetAllBut(trains);
    [this.plannedAt, this.isStale, this.entered] = [t, false, new Set(trains.keys())];
    const found = draft(this.desk, [...trains.values()], this.last, t);
    this.caught = found?.caught ?? new Set();
    if (!found) return (this.last = undefined);
    const { model, planner } = found;
    const [kept, cost] = [planner.best()!, planner.cost];
    const operations = model.problem.trains.reduce((sum, { length }) => sum + length, 1);
    this.reviewAfter = Math.min(LATEST_REVIEW, Math.max(SOONEST_REVIEW, operations * SECONDS_FOR_EACH_OPERATION));
    planner.improve({ moves: Math.ceil(effort * movesFor(model.runners.length, operations)) });
    const isBetter = planner.cost < cost - (this.last ? WORTH_CHANGING * WEIGHT : 0);
    return (this.last = new Plan(model, isBetter ? planner.best()! : kept));
  }
}

function movesFor(trains: number, operations: number): number {
  return trains < 2 ? 1 : trains * Math.min(MOVES_FOR_EACH_TRAIN, MOST_OPERATIONS_MOVED / operations);
}

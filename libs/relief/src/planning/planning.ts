import { Planner } from '@highball/planner';
import type { Changes } from '@highball/protocol';
import type { Schedule, Seconds } from '@highball/scenario';
import type { Desk } from '../desk.js';
import type { Picture } from '../picture/survey.js';
import type { Whereabouts } from '../picture/whereabouts.js';
import { closuresOf } from './closures.js';
import { Darkness } from './darkness.js';
import { Hindrances } from './hindrances.js';
import { Model } from './model.js';
import { Plan } from './plan.js';
import { Progress } from './progress.js';
import { WEIGHT } from './stakes.js';

const env = (name: string, usual: number): number => Number(process.env[name] ?? usual);
/** How far ahead trains that have not started are planned for, and the most of them. */
const HORIZON: Seconds = env('HORIZON', 7200);
const MOST_WAITING = 30;
/** However well the railroad keeps to a plan, its times drift. */
const REVIEW_AFTER: Seconds = env('REVIEW', 300);
/** The least time between two plans. */
const BREATHER: Seconds = 15;
/** The budget of a review. A plan that is made sooner gets its share. */
const MOVES_FOR_EACH_TRAIN = env('MOVES', 10);
/** A plan is given up only for one that saves this much. */
const WORTH_CHANGING: Seconds = env('WORTH', 30);

/** Keeps a plan in force: makes the first, and another whenever the railroad has left it or time has gone by. */
export class Planning {
  private progress: Progress | undefined;
  private last: Plan | undefined;
  private plannedAt: Seconds = -Infinity;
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
    if (age >= (isKept && !this.isStale ? REVIEW_AFTER : isKept || !this.last ? BREATHER : 0)) {
      const plan = this.plan(picture.t, Math.min(1, age / REVIEW_AFTER));
      this.progress = plan && new Progress(plan, this.desk.lamps);
      this.progress?.follow(picture);
    }
    return this.progress;
  }

  /** `effort` multiplies the budget. */
  plan(t: Seconds, effort: number): Plan | undefined {
    const { survey, forecaster } = this.desk;
    const { trains } = survey.picture(t, survey.dueBy(t + HORIZON).slice(0, MOST_WAITING));
    forecaster.forgetAllBut(trains);
    const model = this.modelOf([...trains.values()], t);
    const planner = new Planner(model.problem, { seed: t, from: this.last?.startFor(model) });
    const [kept, cost] = [planner.best(), planner.cost];
    [this.plannedAt, this.isStale, this.entered] = [t, false, new Set(trains.keys())];
    if (process.env.DEBUG)
      console.log(t, 'plan', model.runners.length, model.problem.trains.flat().length, kept ? cost : planner.noPlan);
    if (!kept) return (this.last = undefined);
    planner.improve({ moves: Math.ceil(effort * MOVES_FOR_EACH_TRAIN * model.runners.length) });
    const isBetter = planner.cost < cost - (this.last ? WORTH_CHANGING * WEIGHT : 0);
    return (this.last = new Plan(model, isBetter ? planner.best()! : kept));
  }

  private modelOf(trains: readonly Whereabouts[], t: Seconds): Model {
    const { desk } = this;
    const { scenario, lamps, troubles, forecaster } = desk;
    const darkness = new Darkness(lamps);
    const entrants = trains
      .map((train) => forecaster.entrant(train, darkness, this.isLeftToOthers(train), t))
      .filter(({ hidden, course }) => !hidden || course.choices[0].next?.at(0)?.kind === 'enter');
    return new Model(entrants, closuresOf(scenario, lamps, t), t, {
      scenario,
      lamps,
      darkness,
      hindrances: new Hindrances(scenario, lamps, troubles),
      restraint: (train, route) => desk.restraint(train, route, t),
    });
  }

  private isLeftToOthers(train: Whereabouts): boolean {
    const { desk } = this;
    if (train.where === 'spur') return !desk.works(train.spur.track.station);
    const signal =
      train.end ?? (train.where === 'yard' ? desk.scenario.graph.yardSignals[train.yard.index][0] : undefined);
    return signal !== undefined && !desk.works(signal.point);
  }
}

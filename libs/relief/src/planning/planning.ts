import { Planner } from '@highball/planner';
import type { Changes } from '@highball/protocol';
import type { Schedule, Seconds } from '@highball/scenario';
import type { Desk } from '../desk.js';
import type { Picture } from '../picture/survey.js';
import type { Whereabouts } from '../picture/whereabouts.js';
import { closuresOf } from './closures.js';
import { Darkness } from './darkness.js';
import { Frontier } from './frontier.js';
import { Hindrances, type Restraint } from './hindrances.js';
import { Model, type Entrant } from './model.js';
import { Plan } from './plan.js';
import { Progress } from './progress.js';
import { WEIGHT } from './stakes.js';

const env = (name: string, usual: number): number => Number(process.env[name] ?? usual);
/** How far ahead trains that have not started are planned for, and the most of them. */
const HORIZON: Seconds = env('HORIZON', 7200);
const MOST_WAITING = 30;
/** However well the railroad keeps to a plan, its times drift. */
const REVIEW_AFTER: Seconds = env('REVIEW', 300);
/** While any train is caught, a way out may open at any moment. */
const IN_TROUBLE: Seconds = 60;
/** The least time between two plans. */
const BREATHER: Seconds = 15;
/** The budget of a review. A plan that is made sooner gets its share. */
const MOVES_FOR_EACH_TRAIN = env('MOVES', 10);
/** A plan is given up only for one that saves this much. */
const WORTH_CHANGING: Seconds = env('WORTH', 15);

/** Keeps a plan in force: makes the first, and another whenever the railroad has left it or time has gone by. */
export class Planning {
  /** The trains that the plan leaves where they are, for want of any way to move them. */
  caught: ReadonlySet<Schedule> = new Set();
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
    const lasts = this.isStale || !this.last ? BREATHER : this.caught.size > 0 ? IN_TROUBLE : REVIEW_AFTER;
    if (age >= (isKept || !this.last ? lasts : 0)) {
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
    [this.plannedAt, this.isStale, this.entered] = [t, false, new Set(trains.keys())];
    const found = this.firstPlan([...trains.values()], t);
    if (!found) return (this.last = undefined);
    const { model, planner } = found;
    const [kept, cost] = [planner.best()!, planner.cost];
    if (process.env.DUMP === String(t))
      model.runners.forEach((r, i) =>
        console.log(
          (r.owner as any).id,
          (kept
            ? kept.events.filter((e) => e.train === i)
            : model.problem.trains[i].slice(0, r.settled + 2).map((_, operation) => ({ operation, time: 0 }))
          )
            .map(
              ({ operation: o, time }) =>
                `\n    ${time} ${r.steps[o]?.kind} d${model.problem.trains[i][o].min_duration} lb${model.problem.trains[i][o].start_lb} ${model.problem.trains[i][o].resources?.map((x) => x.resource + '+' + x.release_time).join(', ')}`,
            )
            .slice(0, Number(process.env.N ?? 5))
            .join(''),
        ),
      );
    planner.improve({ moves: Math.ceil(effort * MOVES_FOR_EACH_TRAIN * model.runners.length) });
    const isBetter = planner.cost < cost - (this.last ? WORTH_CHANGING * WEIGHT : 0);
    return (this.last = new Plan(model, isBetter ? planner.best()! : kept));
  }

  /** Trains that are in a deadlock, or behind one, are left where they are, and the rest are planned round them. */
  private firstPlan(trains: readonly Whereabouts[], t: Seconds): { model: Model; planner: Planner } | undefined {
    const { desk } = this;
    const { scenario, lamps, troubles, forecaster } = desk;
    const darkness = new Darkness(scenario.graph, lamps);
    const hindrances = new Hindrances(scenario, lamps, troubles);
    const restraint: Restraint = (train, route) => desk.restraint(train, route, t);
    let closures = closuresOf(scenario, lamps, t);
    let entrants = trains
      .map((train) => forecaster.entrant(train, darkness, this.isLeftToOthers(train), t))
      .filter(({ hidden, course }) => !hidden || course.choices[0].next?.at(0)?.kind === 'enter');
    let frontier = entrants.some(({ hidden }) => hidden) ? new Frontier(entrants, desk, t) : undefined;
    for (;;) {
      const model = new Model(entrants, closures, t, { scenario, lamps, darkness, hindrances, restraint, frontier });
      const planner = new Planner(model.problem, { seed: t, from: this.last?.startFor(model) });
      const { noPlan } = planner;
      if (process.env.DEBUG)
        console.log(
          t,
          'plan',
          model.runners.length,
          model.problem.trains.flat().length,
          noPlan
            ? [noPlan.cause, (noPlan as any).trains?.map((i: number) => (model.runners[i].owner as any).id)].join()
            : planner.cost,
        );
      this.caught = new Set(entrants.filter(({ goesOn }) => goesOn === Infinity).map(({ train }) => train.schedule));
      if (!noPlan) return { model, planner };
      if (frontier) {
        frontier = undefined;
        continue;
      }
      const blamed = 'trains' in noPlan ? noPlan.trains.map((index) => model.runners[index].owner) : [];
      const isBlamed = ({ train }: Entrant): boolean => blamed.length === 0 || blamed.includes(train.schedule);
      const holdsTrack = ({ train, hidden }: Entrant): boolean =>
        !hidden && (train.where === 'road' || train.lined.length > 0);
      const [fewer, unasked] = [
        entrants.filter((each) => holdsTrack(each) || !isBlamed(each)),
        closures.filter((each) => !(each.wanted && blamed.includes(each))),
      ];
      const isMoving = (each: Entrant): boolean => blamed.includes(each.train.schedule) && each.goesOn < Infinity;
      if (fewer.length < entrants.length || unasked.length < closures.length) [entrants, closures] = [fewer, unasked];
      else if (entrants.some(isMoving))
        entrants = entrants.map((each) => (isMoving(each) ? { ...each, goesOn: Infinity } : each));
      else return undefined;
    }
  }

  private isLeftToOthers(train: Whereabouts): boolean {
    const { desk } = this;
    if (train.where === 'spur') return !desk.works(train.spur.track.station);
    const signal =
      train.end ?? (train.where === 'yard' ? desk.scenario.graph.yardSignals[train.yard.index][0] : undefined);
    return signal !== undefined && !desk.works(signal.point);
  }
}

import { Planner } from '@highball/planner';
import type { Schedule, Seconds } from '@highball/scenario';
import type { Desk } from '../desk.js';
import type { Whereabouts } from '../picture/whereabouts.js';
import { closuresOf, type Closure } from './closures.js';
import { Darkness } from './darkness.js';
import { Frontier } from './frontier.js';
import { Hindrances } from './hindrances.js';
import { Model, type Entrant, type Surroundings } from './model.js';
import type { Plan } from './plan.js';

/** The most trains that are planned for before they have a way out of their yards. The rest wait their turn. */
const MOST_WAITING = 30;

export interface Draft {
  readonly model: Model;
  /** It has a first plan. */
  readonly planner: Planner;
  /** The trains that the plan leaves where they are, for want of any way to move them. */
  readonly caught: ReadonlySet<Schedule>;
}

/**
 * Finds a first plan, keeping what it can of the last. Trains that are in a deadlock, or behind one, are left where they
 * are, and the rest are planned round them.
 */
export function draft(
  desk: Desk,
  trains: readonly Whereabouts[],
  last: Plan | undefined,
  t: Seconds,
): Draft | undefined {
  const { scenario, lamps, troubles, forecaster } = desk;
  const darkness = new Darkness(scenario.graph, lamps);
  let closures: readonly Closure[] = closuresOf(scenario, lamps, t);
  let entrants: readonly Entrant[] = withFewWaiting(trains)
    .map((train) => forecaster.entrant(train, darkness, isLeftToOthers(train, desk), t))
    .filter(({ hidden, course }) => !hidden || course.choices[0].next?.at(0)?.kind === 'enter');
  let around: Surroundings = {
    scenario,
    lamps,
    forecaster,
    darkness,
    hindrances: new Hindrances(scenario, lamps, troubles),
    restraint: (train, route) => desk.restraint(train, route, t),
    frontier: Frontier.of(entrants, trains, desk, t),
  };
  for (;;) {
    const model = new Model(entrants, closures, t, around);
    const planner = new Planner(model.problem, { seed: t, from: last?.startFor(model) });
    const { noPlan } = planner;
    if (!noPlan) {
      const caught = entrants.filter(({ goesOn }) => goesOn === Infinity).map(({ train }) => train.schedule);
      return { model, planner, caught: new Set(caught) };
    }
    if (around.frontier) {
      around = { ...around, frontier: undefined };
      continue;
    }
    const blamed = 'trains' in noPlan ? noPlan.trains.map((index) => model.runners[index].owner) : undefined;
    const easier = withoutBlamed(entrants, closures, blamed);
    if (!easier) return undefined;
    [entrants, closures] = easier;
  }
}

/** First, whoever holds no track is left out. Then trains are left standing. With no `blamed`, only the first is tried. */
function withoutBlamed(
  entrants: readonly Entrant[],
  closures: readonly Closure[],
  blamed: readonly (Schedule | Closure)[] | undefined,
): [readonly Entrant[], readonly Closure[]] | undefined {
  const isBlamed = (owner: Schedule | Closure): boolean => blamed?.includes(owner) ?? true;
  const fewer = entrants.filter(({ train, hidden }) => (!hidden && holdsTrack(train)) || !isBlamed(train.schedule));
  const unasked = closures.filter((closure) => !closure.wanted || !isBlamed(closure));
  if (fewer.length < entrants.length || unasked.length < closures.length) return [fewer, unasked];
  const isStopped = ({ train, goesOn }: Entrant): boolean => goesOn < Infinity && isBlamed(train.schedule);
  if (!blamed || !entrants.some(isStopped)) return undefined;
  return [entrants.map((each) => (isStopped(each) ? { ...each, goesOn: Infinity } : each)), closures];
}

function withFewWaiting(trains: readonly Whereabouts[]): Whereabouts[] {
  const waiting = trains.filter((train) => !holdsTrack(train)).sort((a, b) => a.item.ready - b.item.ready);
  return [...trains.filter(holdsTrack), ...waiting.slice(0, MOST_WAITING)];
}

function holdsTrack({ where, lined }: Whereabouts): boolean {
  return where === 'road' || lined.length > 0;
}

function isLeftToOthers(train: Whereabouts, desk: Desk): boolean {
  if (train.where === 'spur') return !desk.works(train.spur.track.station);
  const outOfYard = train.where === 'yard' ? desk.scenario.graph.yardSignals[train.yard.index][0] : undefined;
  const signal = train.end ?? outOfYard;
  return signal !== undefined && !desk.works(signal.point);
}

import type { Component, Operation, Problem, ResourceUse } from '@highball/planner';
import type { Scenario, Schedule, Seconds } from '@highball/scenario';
import type { Lamps } from '../picture/lamps.js';
import type { Whereabouts } from '../picture/whereabouts.js';
import { claimOf, Claims, type Claim } from './claims.js';
import type { Closure } from './closures.js';
import type { Course } from './course.js';
import type { Darkness } from './darkness.js';
import type { Forecaster } from './forecaster.js';
import type { Frontier } from './frontier.js';
import type { Hindrances, Restraint } from './hindrances.js';
import { stakesOf, WEIGHT } from './stakes.js';
import type { Step, Ways } from './ways.js';

/** For the rear of a moving train to clear a circuit that it is about to leave. */
const CLEARING: Seconds = 30;

/** A train as the planner is to have it. */
export interface Entrant {
  readonly train: Whereabouts;
  readonly ways: Ways;
  readonly course: Course;
  /** It is out of sight, and holds no track. */
  readonly hidden: boolean;
  /** The earliest that it is expected to take one of its choices. Infinite for one that will stay where it is. */
  readonly goesOn: Seconds;
}

/** One of the planner's trains, which goes on as any that its owner becomes. `steps` are by operation: the first is none, and a closure has none. */
export interface Runner {
  readonly owner: Schedule | Closure;
  readonly steps: readonly (Step | undefined)[];
  /** How many of its first operations are settled already. */
  readonly settled: number;
}

export interface Surroundings {
  readonly scenario: Scenario;
  readonly lamps: Lamps;
  readonly forecaster: Forecaster;
  readonly darkness: Darkness;
  readonly hindrances: Hindrances;
  readonly restraint: Restraint;
  readonly frontier: Frontier | undefined;
}

/** The railroad at one moment, as a train dispatching problem. Its times are in seconds from that moment. */
export class Model {
  readonly problem: Problem = { trains: [], objective: [] };
  readonly runners: Runner[] = [];
  private readonly claims: Claims;

  constructor(
    entrants: readonly Entrant[],
    closures: readonly Closure[],
    readonly now: Seconds,
    private readonly around: Surroundings,
  ) {
    const ofTrains = entrants.map(({ train, hidden }) => (hidden ? undefined : claimOf(train)));
    const ofClosures = closures.map(({ circuits, wanted }): Claim | undefined =>
      wanted ? undefined : { circuits, head: -Infinity, since: Infinity },
    );
    this.claims = new Claims([...ofTrains, ...ofClosures].filter((claim) => claim !== undefined));
    entrants.forEach((entrant, index) => this.addTrain(entrant, ofTrains[index]));
    closures.forEach((closure, index) => this.addClosure(closure, ofClosures[index]));
  }

  private addClosure(closure: Closure, claim: Claim | undefined): void {
    const { circuits, seconds, wanted } = closure;
    const resources: ResourceUse[] = [];
    for (const circuit of circuits) {
      if (claim) resources.push(this.claims.reserving(circuit, claim, CLEARING));
      else this.claims.addUse(resources, circuit, undefined, CLEARING);
    }
    if (wanted) this.charge(1, { threshold: this.fromNow(wanted.chargedFrom), coeff: WEIGHT });
    this.problem.trains.push([
      { start_ub: 0, resources: claim ? resources : [], successors: [1] },
      { min_duration: Math.round(seconds), resources, successors: [2] },
      { successors: [] },
    ]);
    this.runners.push({ owner: closure, steps: [], settled: claim ? 2 : 1 });
  }

  private addObstacle(claim: Claim): void {
    const resources = claim.circuits.map((circuit) => this.claims.reserving(circuit, claim, 0));
    this.problem.trains.push([
      { start_ub: 0, resources, successors: [1] },
      { resources, successors: [] },
    ]);
    this.runners.push({ owner: { circuits: claim.circuits, seconds: Infinity }, steps: [], settled: 2 });
  }

  private addTrain(entrant: Entrant, claim: Claim | undefined): void {
    const { train, ways, course, goesOn } = entrant;
    const { darkness, frontier, forecaster } = this.around;
    if (goesOn === Infinity) return this.addObstacle(claim!);
    const choices = darkness.choicesAmong(course.choices, ways);
    const workings = forecaster.workingsOf(train.schedule);
    const sequelOf = (step: Step): Step | undefined => {
      const next = step.kind === 'arrive' ? workings.at(workings.indexOf(step.train) + 1) : undefined;
      return next && forecaster.waysOf(next).starting();
    };
    const open = inOrderOfTravel(choices, (step) => {
      const [own, sequel] = [forecaster.waysOf(step.train), sequelOf(step)];
      return sequel ? [sequel] : darkness.choicesAmong(own.after(step), own);
    });
    if (open.size === 0) return;

    const steps = [undefined, ...course.steps, ...open.keys()];
    const settled = 1 + course.steps.length;
    const indices = new Map([...open.keys()].map((step, index) => [step, settled + index]));
    const indicesOf = (some: readonly Step[]): number[] => some.map((step) => indices.get(step)!);
    const first = choices.filter((step) => open.has(step));
    const operations = steps.map((step, index): Operation => {
      const successors = index < settled - 1 ? [index + 1] : indicesOf(index < settled ? first : open.get(step!)!);
      if (!step) return { start_ub: 0, resources: [], successors };
      // Between arriving and starting as another, a train stands where it is. Its claim is not good for a second visit.
      const sequel = sequelOf(step);
      const layover = sequel && { ...step, holds: sequel.holds, seconds: sequel.train.after!.by };
      return this.operationOf(layover ?? step, successors, step.train === train.schedule ? claim : undefined);
    });
    const notBefore = (indices: readonly number[], t: Seconds): void => {
      for (const index of indices)
        operations[index].start_lb = Math.max(operations[index].start_lb ?? 0, this.fromNow(t));
    };
    steps.forEach(
      (step, index) => step && step.until > this.now && notBefore(operations[index].successors, step.until),
    );
    notBefore(operations[settled - 1].successors, goesOn);
    if (train.where !== 'road') notBefore(operations[0].successors, course.ready);
    else if (settled > 1) this.shorten(operations, course);
    if (claim) this.reserve(operations, course.steps, claim);
    const wayIn = frontier?.wayInOf(entrant)?.signal.point;
    const comesIn = steps.findIndex((step) => step?.kind === 'enter' && step.route!.signal.point === wayIn);
    for (let index = 0; index < comesIn; index++)
      operations[index].resources!.push({ resource: coming(train.schedule) });

    for (const working of workings) this.chargeFor(working, working === train.schedule ? train.stop : 0, steps);
    for (const next of new Set([first, ...open.values()]))
      if (next.length > 1) this.dislike(next, forecaster.waysOf(next[0].train), indices);
    this.problem.trains.push(operations);
    this.runners.push({ owner: train.schedule, steps, settled });
  }

  private operationOf(step: Step, successors: number[], claim: Claim | undefined): Operation {
    const { train } = step;
    const resources: ResourceUse[] = [];
    for (const { circuit, release } of step.holds) this.claims.addUse(resources, circuit, claim, release);
    const { restraint, frontier } = this.around;
    const held = step.kind === 'enter' ? restraint(train, step.route!) : undefined;
    if (step.kind === 'enter' && frontier)
      for (const other of frontier.toWaitFor(train, step.route!)) resources.push({ resource: coming(other) });
    return {
      start_lb: this.fromNow(held ?? 0),
      min_duration: Math.max(
        0,
        Math.round(step.leadIn + step.seconds - step.leadOut + this.around.hindrances.delayIn(step)),
      ),
      resources,
      successors,
    };
  }

  /** A train on the road is part way through its first step. If it has been standing, it has yet to lose the next one's lead. */
  private shorten(operations: Operation[], { steps, over }: Course): void {
    const { leadOut } = steps[0];
    const left = Math.round(over[0] - this.now);
    operations[1].min_duration = Math.max(0, left - leadOut);
    const past = Math.max(0, leadOut - Math.abs(left));
    if (steps.length > 1) operations[2].min_duration = Math.max(0, operations[2].min_duration! - past);
  }

  /** Until a train gets to the track that it has been promised, nobody else can have it. */
  private reserve(operations: Operation[], steps: readonly Step[], claim: Claim): void {
    const { circuits } = claim;
    let reached = -1;
    for (let index = 0; index <= steps.length; index++) {
      const { resources } = operations[index];
      reached = Math.max(reached, circuits.indexOf(steps[index - 1]?.leg.circuit as Claim['circuits'][number]));
      for (const circuit of circuits.slice(reached + 1)) {
        const use = this.claims.reserving(circuit, claim, index === 0 ? CLEARING : 0);
        if (!resources!.some(({ resource }) => resource === use.resource)) resources!.push(use);
      }
    }
  }

  private chargeFor(schedule: Schedule, stop: number, steps: readonly (Step | undefined)[]): void {
    const { lamps, scenario, forecaster } = this.around;
    const { times } = forecaster.waysOf(schedule);
    for (const { waypoint, after, perSecond } of stakesOf(schedule, stop, times, lamps.view, scenario)) {
      const isThere = (step: Step | undefined): boolean =>
        step?.train === schedule &&
        (waypoint === schedule.stops.length
          ? step.kind === 'arrive'
          : step.kind === 'stand' && step.stop === waypoint + 1);
      steps.forEach(
        (step, index) => isThere(step) && this.charge(index, { threshold: this.fromNow(after), coeff: perSecond }),
      );
    }
  }

  private dislike(among: readonly Step[], ways: Ways, indices: ReadonlyMap<Step, number>): void {
    const { priority } = ways.train;
    for (const step of among) {
      const seconds = this.around.hindrances.dislikeOf(step, among, ways);
      if (seconds > 0) this.charge(indices.get(step)!, { increment: Math.ceil(seconds * priority * WEIGHT) });
    }
  }

  /** For the train that is being added. */
  private charge(operation: number, cost: Pick<Component, 'threshold' | 'coeff' | 'increment'>): void {
    this.problem.objective.push({ type: 'op_delay', train: this.problem.trains.length, operation, ...cost });
  }

  private fromNow(t: Seconds): Seconds {
    return Math.max(0, Math.round(t - this.now));
  }
}

/** A resource that a train which may be coming regardless holds until it is in. */
function coming({ id }: Schedule): string {
  return `train ${id}`;
}

/**
 * The steps from which a train can get to its destination, each before all that can follow it, with those that come
 * next. A way that leads round in a loop is left out.
 */
function inOrderOfTravel(first: readonly Step[], after: (step: Step) => readonly Step[]): Map<Step, readonly Step[]> {
  const entered = new Set<Step>();
  const finished = new Map<Step, readonly Step[]>();
  const stack = [...first];
  while (stack.length > 0) {
    const step = stack[stack.length - 1];
    const next = after(step);
    const unseen = entered.has(step) ? [] : next.filter((each) => !entered.has(each));
    entered.add(step);
    if (unseen.length > 0) {
      stack.push(...unseen);
      continue;
    }
    stack.pop();
    if (finished.has(step)) continue;
    const onward = next.every((each) => finished.has(each)) ? next : next.filter((each) => finished.has(each));
    if (onward.length > 0 || step.kind === 'arrive') finished.set(step, onward);
  }
  return new Map([...finished].reverse());
}

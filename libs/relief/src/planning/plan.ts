import type { PlanEvent, Solution } from '@highball/planner';
import type { Circuit, Route, Schedule, Seconds, Track } from '@highball/scenario';
import type { Closure } from './closures.js';
import type { Model } from './model.js';
import type { Step } from './ways.js';

/** A train, or the id of a request for track. */
export type Owner = Schedule | string;

export interface Timed {
  readonly step: Step;
  /** When it begins. */
  readonly t: Seconds;
}

/** Something that waits for the dispatcher's leave: a route, coming out of a spur, or work on a track. */
export interface Turn {
  readonly owner: Owner;
  /** Among its owner's turns. */
  readonly number: number;
  readonly t: Seconds;
  readonly route: Route | undefined;
  /** The train's next stop. */
  readonly stop: number;
  /** It brings a train out of the dark. */
  readonly fromDark: boolean;
  /** For each OS section and track that it takes: everyone's turns there, in order. */
  readonly queues: readonly (readonly Turn[])[];
}

/** What is to happen, and in what order. Its times are only a forecast: it is the order that keeps trains out of deadlock. */
export class Plan {
  readonly t: Seconds;
  readonly steps = new Map<Schedule, Timed[]>();
  readonly turns = new Map<Owner, Turn[]>();
  private readonly queues = new Map<Circuit | Track, Turn[]>();
  private readonly events: { owner: Owner; step: Step | undefined }[] = [];

  constructor({ runners, now }: Model, { events }: Solution) {
    this.t = now;
    for (const { time, train, operation } of events) {
      const { owner, steps, settled } = runners[train];
      const name = ownerOf(owner);
      if (name === undefined) continue;
      if (operation === 0) {
        this.begin(name);
        continue;
      }
      const step = steps[operation];
      this.events.push({ owner: step?.train ?? name, step });
      if (step) this.add(step.train, { step, t: now + time + step.leadIn }, operation >= settled);
      else if (operation === 1) this.queue(name, now + time, undefined, 0, false, [(owner as Closure).wanted!.track]);
    }
  }

  /** As much of this plan as still applies, in terms of a later model. */
  startFor({ runners, problem }: Model): PlanEvent[] {
    const places = new Map<Owner | undefined, { train: number; operation: number }>();
    runners.forEach(({ owner, steps }, train) => {
      const place = { train, operation: 0 };
      for (const step of [undefined, ...steps]) places.set(step?.train ?? ownerOf(owner), place);
    });
    const events = runners.map((_, train): PlanEvent => ({ time: 0, train, operation: 0 }));
    for (const { owner, step } of this.events) {
      const place = places.get(owner);
      if (!place) continue;
      const { train } = place;
      const { successors } = problem.trains[train][place.operation];
      const operation = successors.find((each) => isAlike(runners[train].steps[each], step));
      if (operation === undefined) continue;
      place.operation = operation;
      events.push({ time: 0, train, operation });
    }
    return events;
  }

  private begin(owner: Owner): void {
    this.turns.set(owner, []);
    if (typeof owner !== 'string') this.steps.set(owner, []);
  }

  private add(train: Schedule, timed: Timed, isOpen: boolean): void {
    if (!this.steps.has(train)) this.begin(train);
    const steps = this.steps.get(train)!;
    const { kind, route, leg, stop } = timed.step;
    const fromDark = steps.at(-1)?.step.kind === 'unseen';
    steps.push(timed);
    if (!isOpen) return;
    if (kind === 'come-out') this.queue(train, timed.t, undefined, stop, false, [leg.lane!.track]);
    if (kind === 'enter')
      this.queue(train, timed.t, route, stop, fromDark, [
        ...route!.circuits,
        ...(route!.lane ? [route!.lane.track] : []),
      ]);
  }

  private queue(
    owner: Owner,
    t: Seconds,
    route: Route | undefined,
    stop: number,
    fromDark: boolean,
    takes: readonly (Circuit | Track)[],
  ): void {
    const turns = this.turns.get(owner)!;
    const queues = takes.map((each) => this.queues.get(each) ?? this.queues.set(each, []).get(each)!);
    const turn = { owner, number: turns.length, t, route, stop, fromDark, queues };
    turns.push(turn);
    for (const queue of queues) queue.push(turn);
  }
}

function ownerOf(owner: Schedule | Closure): Owner | undefined {
  return 'circuits' in owner ? owner.wanted?.request : owner;
}

function isAlike(one: Step | undefined, other: Step | undefined): boolean {
  const isSameLeg = one?.leg === other?.leg || one?.kind === 'arrive';
  return (
    one?.train === other?.train &&
    one?.kind === other?.kind &&
    isSameLeg &&
    (one?.kind !== 'enter' || one.route === other!.route)
  );
}

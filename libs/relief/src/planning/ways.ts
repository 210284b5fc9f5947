import {
  bestRoute,
  leadsOn,
  placeOfStop,
  routesOutOf,
  stopAfter,
  turnsBack,
  type Circuit,
  type Consist,
  type Leg,
  type Microns,
  type Place,
  type Route,
  type Scenario,
  type Schedule,
  type Seconds,
} from '@highball/scenario';
import type { Whereabouts } from '../picture/whereabouts.js';
import type { LegTimes } from './leg-times.js';

/** For the codes to go both ways and a switch to throw, or for an engineer to sight a signal. */
const REACTION: Seconds = 20;

export interface Hold {
  readonly circuit: Circuit;
  /** How long after the step another train can be given it. */
  readonly release: Seconds;
}

/** A part of a train's journey. It can be kept waiting only between one step and the next. */
export interface Step {
  readonly train: Schedule;
  /** `enter`: past a home signal. `run`: to the next signal or stop. `inside`, `come-out`: of a spur. */
  readonly kind: 'enter' | 'run' | 'stand' | 'inside' | 'come-out' | 'unseen' | 'arrive';
  /** When it is over, the head is at the far end of this leg. */
  readonly leg: Leg;
  /** The route that it enters, or is on at any time. */
  readonly route: Route | undefined;
  /** The next stop after it. */
  readonly stop: number;
  /** The legs under the train when it is over. */
  readonly trail: readonly Leg[];
  readonly length: Microns;
  readonly seconds: Seconds;
  /**
   * A train loses time by being stopped, besides the wait. So it needs the track beyond a signal that long before it gets
   * there. These are for the signals at the step's start and at its end.
   */
  readonly leadIn: Seconds;
  readonly leadOut: Seconds;
  /** It is not over before this time. */
  readonly until: Seconds;
  readonly holds: readonly Hold[];
  next?: readonly Step[];
}

/** All the ways that one train can go, step by step. A long train's steps differ by the way that it came. */
export class Ways {
  private readonly known = new Map<string, Step>();

  constructor(
    private readonly scenario: Scenario,
    readonly train: Schedule,
    readonly times: LegTimes,
  ) {}

  /** The step that a train on the road is in, and when it will be over if nothing is in the way. */
  present(train: Extract<Whereabouts, { where: 'road' }>, now: Seconds): { step: Step; over: Seconds } {
    const { leg, route, stop, trail, t, isAtStop, item } = train;
    if (isAtStop && stop === 0) return { step: this.starting(trail), over: t + this.starting(trail).seconds };
    if (isAtStop && (t > now || item.spur !== null || leg.signal)) {
      const step = this.stand(leg, route, stop - 1, trail);
      return { step, over: item.spur === null ? t : now + step.seconds };
    }
    const step = this.run(leg, route, stop, trail);
    return { step, over: t + step.seconds };
  }

  outOfYard(yard: Place, stop: number): Step[] {
    return this.entering(routesOutOf(this.scenario.graph, yard), stop, []);
  }

  /** For a train that starts at a station: standing there, and drawing up to the end of the leg that it is on. */
  starting(trail = this.train.start!.standing!.legs): Step {
    const { start, depart } = this.train;
    const { leg, standing } = start!;
    return this.once(`start ${keyOf(trail)}`, () => {
      const drawingUp = Math.round(this.times.over(leg));
      const holds = this.holdsAt(trail, [], undefined, 0, 0);
      const ahead = new Set(
        standing!.turns ? leg.lane!.legs.slice(leg.lane!.legs.indexOf(leg)).map(({ circuit }) => circuit!) : [],
      );
      for (const { circuit } of holds) ahead.delete(circuit);
      return {
        ...this.still('stand', leg, undefined, 0, trail),
        seconds: drawingUp,
        until: depart + drawingUp,
        holds: [...holds, ...[...ahead].map((circuit) => ({ circuit, release: 0 }))],
      };
    });
  }

  outOfSpur(leg: Leg, stop: number): Step {
    const seconds = this.train.stops[stop - 1]?.comingOut ?? this.scenario.signalling.handTime / 1000;
    // Its switch is released only while the whole track is free.
    const holds = leg.lane!.track.circuits.map((circuit) => ({ circuit, release: 0 }));
    return this.once(`out ${leg.index} ${stop}`, () => ({
      ...this.still('come-out', leg, undefined, stop, [leg]),
      seconds,
      holds,
    }));
  }

  after(step: Step): readonly Step[] {
    return (step.next ??= this.findNext(step));
  }

  /** The one of some steps that the train would take if it had the railroad to itself. */
  usualOf(steps: readonly Step[]): Step | undefined {
    if (steps.length < 2) return steps[0];
    const routes = steps.map(({ route }) => route!);
    return steps[routes.indexOf(bestRoute(this.scenario.graph, this.train, steps[0].stop, routes)!)];
  }

  private findNext({ kind, leg, route, stop, trail }: Step): Step[] {
    const { stops } = this.train;
    if (kind === 'enter') return [this.run(leg, route, stop, trail)];
    if (kind === 'inside') return [this.outOfSpur(leg, stop)];
    if (kind === 'stand' && stops[stop - 1]?.spur) return [this.inside(leg, stop)];
    if (stop < stops.length && leg.stops.includes(stops[stop].place)) return [this.stand(leg, route, stop, trail)];
    if (stop === stops.length && this.train.berths.includes(leg)) return [this.arrival(leg)];
    if (leg.signal?.kind === 'home') return this.entering(leg.signal.routes, stop, trail);
    return [leg.next!.yard ? this.arrival() : this.run(leg, leg.lane ? undefined : route, stop, trail)];
  }

  /** There is one, wherever the train ends. */
  private arrival(leg = this.scenario.graph.yardSignals[this.train.to.index][0].leg): Step {
    return this.once('arrive', () => ({
      ...this.still('arrive', leg, undefined, this.train.stops.length, []),
      next: [],
    }));
  }

  private entering(routes: readonly Route[], stop: number, trail: readonly Leg[]): Step[] {
    return routes
      .filter((route) => leadsOn(this.scenario.graph, this.train, stop, route))
      .map((route) => this.enter(route, stop, trail));
  }

  private enter(route: Route, stop: number, behind: readonly Leg[]): Step {
    const { leg } = route.signal;
    const run = this.run(leg, route, stop, behind);
    return this.once(`enter ${route.index} ${stop} ${keyOf(run.trail)}`, () => {
      const consist = this.consistAt(stop);
      const loss = this.times.lossThrough(route, consist);
      const release = this.times.toRun(leg, route.length + consist.length) + loss / 2 + REACTION;
      const through = route.circuits.map((circuit) => ({ circuit, release: Math.round(release) }));
      const holds = [...through, ...run.holds.filter(({ circuit }) => !route.circuits.includes(circuit))];
      return { ...this.still('enter', leg, route, stop, behind), leadIn: this.leadAt(leg, stop), holds, next: [run] };
    });
  }

  private run(from: Leg, route: Route | undefined, stop: number, behind: readonly Leg[]): Step {
    const consist = this.consistAt(stop);
    const place = placeOfStop(this.train, stop);
    const legs: Leg[] = [];
    let leg = from;
    for (let next = legAfter(leg, route); !next.yard; next = legAfter(leg, route)) {
      legs.push((leg = next));
      if (leg.signal || leg.stops.includes(place!)) break;
    }
    const trail = trimmed([...behind, ...legs], consist.length);
    return this.once(`run ${from.index} ${route?.index} ${stop} ${keyOf(trail)}`, () => {
      const loss = route && from === route.signal.leg ? this.times.lossThrough(route, consist) : 0;
      const seconds = legs.reduce((sum, each) => sum + this.times.over(each), loss);
      const length = legs.reduce((sum, each) => sum + each.length, 0);
      const leadIn = from.signal?.kind === 'automatic' ? this.leadAt(from, stop) : 0;
      const leadOut = this.leadAt(leg, stop);
      const holds = this.holdsAt(trail, legs, route, stop, leadOut);
      return {
        train: this.train,
        kind: 'run',
        leg,
        route,
        stop,
        trail,
        length,
        seconds,
        leadIn,
        leadOut,
        until: 0,
        holds,
      };
    });
  }

  private stand(leg: Leg, route: Route | undefined, stop: number, trail: readonly Leg[]): Step {
    const { dwell, depart = 0, spur, goingIn } = this.train.stops[stop];
    return this.once(`stand ${stop} ${keyOf(trail)}`, () => ({
      ...this.still('stand', leg, route, stop + 1, trail),
      seconds: spur ? goingIn : dwell,
      until: spur ? 0 : depart,
      holds: this.holdsAt(trail, [], route, stop, 0).map((hold) => (spur ? { ...hold, release: 0 } : hold)),
    }));
  }

  private inside(leg: Leg, stop: number): Step {
    const { dwell, depart = 0, goingIn, comingOut } = this.train.stops[stop - 1];
    return this.once(`inside ${leg.index} ${stop}`, () => ({
      ...this.still('inside', leg, undefined, stop, []),
      seconds: Math.max(0, dwell - goingIn - comingOut),
      until: depart - comingOut,
    }));
  }

  /** What a train keeps others off, at the end of a step in which it has run over `legs`. */
  private holdsAt(
    trail: readonly Leg[],
    legs: readonly Leg[],
    route: Route | undefined,
    stop: number,
    lead: Seconds,
  ): Hold[] {
    const head = trail[trail.length - 1];
    const releases = new Map<Circuit, Seconds>();
    let behind = this.consistAt(stop).length;
    for (const { circuit, length } of [...trail].reverse()) {
      if (!releases.has(circuit!)) releases.set(circuit!, lead + this.times.toRun(head, behind) + REACTION);
      behind -= length;
    }
    // No opposing train may enter a track until this one is clear in its spur.
    const spur = this.train.stops.at(stop)?.spur;
    const beyond = head.lane
      ? spur?.track === head.lane.track
        ? [head.lane.exit.leg.circuit!]
        : []
      : route!.block.circuits;
    for (const circuit of [
      ...legs.flatMap((leg) => (leg.lane ? leg.circuit! : [])),
      ...beyond,
      ...this.wayBack(head, stop),
    ])
      if (!releases.has(circuit)) releases.set(circuit, 0);
    return [...releases].map(([circuit, release]) => ({ circuit, release: Math.round(release) }));
  }

  /** A train cannot change ends with another behind it, so it keeps all the track that it has come over there. */
  private wayBack({ lane, laneOffset }: Leg, stop: number): Circuit[] {
    if (!lane || lane !== this.train.berths.at(0)?.lane) return [];
    if (!turnsBack(this.train, stopAfter(this.train, stop, lane.stops))) return [];
    return lane.legs.flatMap((leg) => (leg.laneOffset <= laneOffset ? leg.circuit! : []));
  }

  /** No more than the time from the signal before, or from a stop that it makes since. */
  private leadAt(leg: Leg, stop: number): Seconds {
    if (!leg.signal || !leg.lane) return 0;
    const places = this.train.stops.slice(Math.max(0, stop - 1), stop + 1).map(({ place }) => place);
    const before = leg.lane.legs.slice(0, leg.lane.legs.indexOf(leg) + 1);
    const from = before.findLastIndex(
      (each) => (each !== leg && each.signal) || places.some((place) => each.stops.includes(place)),
    );
    const since = before.slice(from + 1).reduce((sum, each) => sum + this.times.over(each), 0);
    return Math.round(Math.min(since, this.times.lossStopping(leg, this.consistAt(stop))));
  }

  private consistAt(stop: number): Consist {
    return this.train.consists[stop];
  }

  private still(kind: Step['kind'], leg: Leg, route: Route | undefined, stop: number, trail: readonly Leg[]): Step {
    const { train } = this;
    return { train, kind, leg, route, stop, trail, length: 0, seconds: 0, leadIn: 0, leadOut: 0, until: 0, holds: [] };
  }

  private once(key: string, make: () => Step): Step {
    if (!this.known.has(key)) this.known.set(key, make());
    return this.known.get(key)!;
  }
}

function legAfter(leg: Leg, route: Route | undefined): Leg {
  const isOnRoute = route && (leg === route.signal.leg || !leg.lane);
  return (isOnRoute && route.legs[route.legs.indexOf(leg) + 1]) || leg.next!;
}

/** The last of some legs, as far back as a train of this length covers them. */
function trimmed(legs: readonly Leg[], length: Microns): Leg[] {
  let first = legs.length;
  for (let left = length; left > 0 && first > 0; left -= legs[first].length) first--;
  return legs.slice(first);
}

function keyOf(trail: readonly Leg[]): string {
  return trail.map(({ index }) => index).join();
}

import {
  costOfRoute,
  stopAfterRoutes,
  turnsBack,
  type Lane,
  type Route,
  type Schedule,
  type TrackGraph,
} from '@highball/scenario';
import { isPassingPlace } from '../locks.js';
import { STANDING_GAP } from '../trains/lookout.js';
import type { Charge, Picture } from './picture.js';
import { osCells, restAfter, type Cell, type Claim } from './claims.js';
import type { Standing, WayOut } from './way-out.js';

/** How many routes ahead to look for a place where a train can safely stand: three sidings on single track. */
const FARTHEST = 6;

/** Routes for one train that leave every train a way out, and what becomes of the plans that they cross. */
export interface Plan {
  readonly routes: readonly Route[];
  readonly displaced: readonly Standing[];
}

/** The routes that lead a train on, best first. */
export function inOrderOfMerit(graph: TrackGraph, schedule: Schedule, stop: number, routes: readonly Route[]): Route[] {
  const cost = (route: Route): number => costOfRoute(graph, schedule, stop, route);
  return routes.filter((route) => cost(route) < Infinity).sort((a, b) => cost(a) - cost(b));
}

/** What could safely be done for one train, with all the others as they are. */
export class Prospect {
  constructor(
    readonly mine: Claim,
    readonly others: readonly Claim[],
    private readonly wayOut: WayOut,
    private readonly picture: Picture,
    private readonly charge: Charge,
  ) {}

  /** The shortest safe plan that begins with these routes. */
  planBeginning(routes: readonly Route[]): Plan | undefined {
    const { concerned, others } = this.arrange(routes);
    if (!this.isOpen(routes, [...concerned.slice(1), ...others])) return undefined;
    const [me, ...dropped] = concerned;
    if (this.wayOut.existsFor(concerned, others)) return { routes, displaced: dropped };
    const moved = dropped.length === 1 ? this.movedOver(dropped[0].claim, routes, [me, ...others]) : undefined;
    if (moved && this.wayOut.existsFor([me, moved], others)) return { routes, displaced: [moved] };
    return routes.length < FARTHEST ? this.firstPlan(routes, this.routesAfter(routes)) : undefined;
  }

  /** Whether this train has no way out, with the plans that are known. */
  get isTrapped(): boolean {
    const [mine, ...others] = [this.mine, ...this.others].map((claim) => ({ claim, rest: claim.planned }));
    return !this.wayOut.existsFor([mine], others);
  }

  /** For a train that is off the track, in a spur: a plan by which it could come out into the lane outside. */
  planFromSpur(): Plan | undefined {
    const { mine } = this;
    const others = this.others.map((claim) => ({ claim, rest: claim.planned }));
    const taken = new Set(mine.lined.cells);
    if (others.some(({ rest }) => rest.plan.some((route) => this.crosses(route, taken)))) return undefined;
    if (this.wayOut.existsFor([{ claim: mine, rest: mine.lined }], others)) return { routes: [], displaced: [] };
    const { schedule, course } = mine;
    return this.firstPlan(
      [],
      inOrderOfMerit(this.picture.scenario.graph, schedule, course.stop, course.end!.exit.routes),
    );
  }

  /**
   * Under station-to-station block, whether a train ahead has yet to clear the far end of the next siding. The rule gives
   * way where it would trap this train: part way through a plan that was made before the station went automatic, or
   * behind a train that is bound elsewhere, and cannot go until this one has.
   */
  isStationBlocked(route: Route): boolean {
    const { lane, signal } = route;
    if (!lane || isPassingPlace(lane) || !this.charge.blocksByStation(signal.point)) return false;
    const block = [lane, ...lane.exit.routes.map((each) => each.lane).filter(isPassingPlace)];
    const leaders = this.others.filter(({ lanes }) => lanes.some((each) => block.includes(each)));
    if (leaders.length === 0 || this.mine.planned.plan.includes(route)) return false;
    return !this.hasFreeWay(this.mine) || leaders.some((leader) => this.hasFreeWay(leader));
  }

  private firstPlan(routes: readonly Route[], choices: readonly Route[]): Plan | undefined {
    for (const next of choices) {
      const plan = this.isStationBlocked(next) ? undefined : this.planBeginning([...routes, next]);
      if (plan) return plan;
    }
    return undefined;
  }

  /** Whether a train could run to its terminal with all the others standing still. */
  private hasFreeWay(claim: Claim): boolean {
    const all = [this.mine, ...this.others].map((each) => ({ claim: each, rest: each.lined }));
    return this.wayOut.isFree(
      all.find((each) => each.claim === claim)!,
      all,
    );
  }

  routesAfter(routes: readonly Route[]): Route[] {
    const { schedule, course } = this.mine;
    const stop = stopAfterRoutes(schedule, course.stop, routes);
    return inOrderOfMerit(
      this.picture.scenario.graph,
      schedule,
      stop,
      routes[routes.length - 1].lane?.exit.routes ?? [],
    );
  }

  /** The trains that would stop in a route's lane if they were given nothing more. */
  stoppingIn({ lane }: Route): Claim[] {
    return lane ? this.others.filter(({ lined }) => lined.cells.includes(lane.track.index)) : [];
  }

  /** A train may follow others into a lane if, with all of them closed up, its signal can clear and it is wholly inside. */
  fitsBehind(route: Route, leaders: readonly Claim[]): boolean {
    if (!route.lane || leaders.length === 0) return true;
    const taken = leaders.reduce((sum, { length }) => sum + length + STANDING_GAP, 0);
    return taken + Math.max(route.block.length - route.length, this.mine.length) <= route.lane.track.length;
  }

  /** Puts this train at the end of the routes. A plan that this crosses is dropped, which may in turn cross others. */
  private arrange(routes: readonly Route[]): { concerned: Standing[]; others: Standing[] } {
    const rest = restAfter(this.mine.course, routes, this.picture);
    const taken = new Set<Cell>([...rest.cells, ...routes.flatMap(({ lane }) => lane?.track.index ?? [])]);
    const concerned = [{ claim: this.mine, rest }];
    const others = this.others.map((claim) => ({ claim, rest: claim.planned }));
    for (let index = 0; index < others.length; index++) {
      if (!others[index].rest.plan.some((route) => this.crosses(route, taken))) continue;
      const [{ claim }] = others.splice(index, 1);
      concerned.push({ claim, rest: claim.lined });
      for (const cell of claim.lined.cells) taken.add(cell);
      index = -1;
    }
    return { concerned, others };
  }

  /** A train that was to have waited where this one now will, put on a free track beside it, if there is one that it fits. */
  private movedOver(claim: Claim, mine: readonly Route[], others: readonly Standing[]): Standing | undefined {
    const { schedule, course, planned } = claim;
    const before = planned.plan.slice(0, -1);
    const stop = stopAfterRoutes(schedule, course.stop, before);
    const taken = new Set(others.flatMap(({ rest }) => rest.cells));
    const spokenFor = [...mine, ...others.flatMap(({ rest }) => rest.plan)].flatMap(
      ({ lane }) => lane?.track.index ?? [],
    );
    for (const cell of spokenFor) taken.add(cell);
    if (before.some((route) => this.crosses(route, taken))) return undefined;
    for (const { claim: other } of others) for (const { track } of other.lanes) taken.add(track.index);

    const beside = inOrderOfMerit(
      this.picture.scenario.graph,
      schedule,
      stop,
      planned.plan[before.length].signal.routes,
    ).find((route) => route.lane && route.lane.track.length >= claim.length && !this.crosses(route, taken));
    return beside && { claim, rest: restAfter(course, [...before, beside], this.picture) };
  }

  private crosses(route: Route, taken: ReadonlySet<Cell>): boolean {
    return (
      (!!route.lane && taken.has(route.lane.track.index)) ||
      osCells(this.picture.scenario, route).some((cell) => taken.has(cell))
    );
  }

  /** Whether the train could run over the routes, with the others at rest. */
  private isOpen(routes: readonly Route[], others: readonly Standing[]): boolean {
    return routes.every((route, index) => {
      const { lane } = route;
      const cells = osCells(this.picture.scenario, route);
      if (others.some(({ rest }) => cells.some((cell) => rest.cells.includes(cell)))) return false;
      if (!lane) return true;
      if (others.some(({ claim }) => claim.lanes.includes(lane.opposite) || turnsBackIn(lane, claim))) return false;
      const leaders = others.filter(({ rest }) => rest.cells.includes(lane.track.index)).map(({ claim }) => claim);
      return leaders.length === 0 || (index === routes.length - 1 && this.fitsBehind(route, leaders));
    });
  }
}

function turnsBackIn(lane: Lane, { schedule, course }: Claim): boolean {
  return course.end === lane && turnsBack(schedule, course.stop);
}

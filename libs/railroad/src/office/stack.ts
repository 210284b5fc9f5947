import type { ControlPoint, HomeSignal, Route, TrainId } from '@highball/scenario';
import type { Obstacle } from '../locks.js';
import { Refused } from './desk/refused.js';
import type { News } from './news.js';
import type { OfficeParts } from './parts.js';
import type { StackedRoute, StackState } from './state.js';
import { capital, homeSignalName, switchName } from './wording.js';

const MOST_AT_A_SIGNAL = 6;
const STANDOFF = ', which is waiting for this train in its turn. One of them needs another route';

/**
 * Routes that the office keeps until the way is free. One signal's go in the order given. Otherwise the oldest that can
 * go does, so that a route never waits behind the very one that is waiting for its train.
 */
export class Stack {
  constructor(
    private readonly state: StackState,
    private readonly parts: OfficeParts,
    private readonly news: News,
  ) {}

  get routes(): readonly StackedRoute[] {
    return this.state.routes;
  }

  at(signal: HomeSignal): StackedRoute[] {
    return this.routes.filter((stacked) => this.wayOf(stacked).signal === signal);
  }

  routeOf(id: number): Route | undefined {
    const stacked = this.routes.find((each) => each.id === id);
    return stacked && this.wayOf(stacked);
  }

  /** Throws `Refused`. If the way is free, the next review sends it. */
  add(route: Route, train: TrainId | null, confirm?: () => void): void {
    const earlier = this.at(route.signal);
    const last = earlier.at(-1);
    if (last?.route === route.index && last.train === train) return;
    if (earlier.length === MOST_AT_A_SIGNAL) {
      const signal = capital(homeSignalName(route.signal));
      throw new Refused('stack-full', `${signal} has ${MOST_AT_A_SIGNAL} routes stacked already. Withdraw one first.`);
    }
    confirm?.();
    this.state.routes.push({ id: ++this.state.stacked, route: route.index, train, waitsFor: '' });
    this.news.notices = true;
  }

  remove(id: number): void {
    this.keep((stacked) => stacked.id !== id);
  }

  /** A route that is set by hand is for the very train that the first one stacked there was waiting for. */
  supersede(signal: HomeSignal, train: TrainId | null): void {
    const first = this.at(signal).at(0);
    if (first?.train === train) this.remove(first.id);
  }

  clear(isCleared: (point: ControlPoint) => boolean): void {
    this.keep((stacked) => !isCleared(this.wayOf(stacked).signal.point));
  }

  review(): void {
    if (this.routes.length === 0) return;
    const { board, sheet } = this.parts;
    const waiting = new Set<HomeSignal>();
    this.keep((stacked) => {
      const route = this.wayOf(stacked);
      const { train } = stacked;
      if (train !== null && sheet.terminalOf(train) !== route.signal.leg.yard) return false;
      const waitsFor = waiting.has(route.signal) ? 'the route stacked before it' : this.hindrance(route, train);
      if (waitsFor === undefined) {
        board.send(route.signal.point, { kind: 'route', route: route.index, train, by: 'stack' });
        return false;
      }
      waiting.add(route.signal);
      this.news.notices ||= stacked.waitsFor !== waitsFor;
      stacked.waitsFor = waitsFor;
      return true;
    });
  }

  private hindrance(route: Route, train: TrainId | null): string | undefined {
    const { board, locks, courses, gate } = this.parts;
    if (!board.controls(route.signal.point)) return 'the machine to get this station back';
    const lined = board.liningAt(route.signal)?.route;
    const obstacle: Obstacle | undefined = lined ? { kind: 'route', route: lined } : locks.againstRoute(route, 'power');
    if (obstacle) return this.nameOf(obstacle) + (this.isStandoff(route, obstacle) ? STANDOFF : '');
    const turning = courses.turningBackIn(route.lane);
    if (turning) return `train ${turning.id} to turn back`;
    // The office cannot tell what levers sent as they stood will have done, until the field answers.
    if (board.leversOnTheirWay(route.signal.point).length > 0) return 'the levers just sent';
    return gate(route, train ?? courses.nextTrainFor(route)) ? undefined : 'the next dispatcher to accept its train';
  }

  /** Whether the train in the way has a route stacked that waits, in its turn, for the train at this route's signal. */
  private isStandoff(route: Route, obstacle: Obstacle): boolean {
    if (obstacle.kind !== 'opposing-train') return false;
    const { sheet, locks } = this.parts;
    const signal = sheet.laneOf(obstacle.train)?.exit;
    const theirs = signal && this.at(signal).at(0);
    const inTheirWay = theirs && locks.againstRoute(this.wayOf(theirs), 'power');
    return inTheirWay?.kind === 'opposing-train' && sheet.laneOf(inTheirWay.train)?.exit === route.signal;
  }

  private nameOf(obstacle: Obstacle): string {
    const { board, scenario } = this.parts;
    switch (obstacle.kind) {
      case 'route':
      case 'opposing-route':
      case 'switch-locked': {
        const { signal } = obstacle.route;
        const isTiming = board.signalLamps(signal).phase === 'time-locked';
        return `${isTiming ? 'the time locking of' : 'the route from'} ${homeSignalName(signal)}`;
      }
      case 'opposing-train':
        return `train ${scenario.trains[obstacle.train].id}`;
      case 'switch-occupied':
        return `the track over ${switchName(obstacle.switch)} to clear`;
      case 'switch-blocked':
        return `the block on ${switchName(obstacle.switch)}`;
      case 'track-blocked':
        return `the block on ${obstacle.track.name}`;
    }
  }

  private keep(isKept: (stacked: StackedRoute) => boolean): void {
    const kept = this.routes.filter(isKept);
    this.news.notices ||= kept.length < this.routes.length;
    this.state.routes = kept;
  }

  private wayOf({ route }: StackedRoute): Route {
    return this.parts.scenario.graph.routes[route];
  }
}

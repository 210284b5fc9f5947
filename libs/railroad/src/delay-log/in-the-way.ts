import {
  bestRoute,
  leadsOn,
  routesOutOf,
  stopAfter,
  type HomeSignal,
  type Lane,
  type Place,
  type PlaceId,
  type Route,
  type Signal,
  type Track,
  type TrainId,
} from '@highball/scenario';
import { isPassingPlace, type Obstacle } from '../locks.js';
import type { Wait } from '../orders/rule-book.js';
import { faultAgainst, faultCuttingOff, faultOn, trackForcesOn } from './disruptions.js';
import type { Scene } from './scene.js';
import { blame, openHold, type Blame } from './state.js';

/**
 * What keeps a train from going on at this moment. Where nothing does, it gives `late-signal`, or `permission` at a
 * spur. Only hindsight can tell whether the dispatcher was then holding it for a train that had yet to come.
 */
export class InTheWay {
  constructor(private readonly scene: Scene) {}

  atSignal(train: TrainId, signal: Signal): Blame {
    const lane = signal.leg.lane!;
    if (signal.kind === 'automatic') {
      const isOccupied = signal.block.circuits.some(({ index }) => this.scene.field.plant.state.wheels[index] > 0);
      const fault = isOccupied ? undefined : faultOn(signal.block.circuits, this.scene);
      return this.failure(fault, placeBehind(lane)) ?? blame('following', placeBehind(lane), this.aheadOf(train, lane));
    }
    const at = signal.point.place.index;
    const ahead = this.aheadOf(train, lane);
    return ahead === null ? this.amongRoutes(train, signal.routes, at) : blame('following', at, ahead);
  }

  inYard(train: TrainId, yard: Place): Blame {
    const found = this.amongRoutes(train, routesOutOf(this.scene.scenario.graph, yard), yard.index);
    return found.train === null || found.cause === 'switching' ? found : { ...found, cause: 'yard' };
  }

  inSpur(train: TrainId): Blame {
    const { trains, field, state } = this.scene;
    const { place } = trains.work.spurOf(train)!;
    const lane = trains.spurs.legOf(train).lane!;
    const route = field.locks.routeInto(lane);
    const passing = field.plant.trainsIn(lane).at(-1) ?? (route ? this.trainFor(route) : null);
    const obstacle = field.locks.againstEntering(lane);
    const wait = state.trains.trains[train].stops.length === 0 ? this.scene.waitOf(train, place) : undefined;
    return (
      (obstacle && this.obstacle(obstacle, train, undefined, place.index)) ??
      (passing === null ? undefined : blame('pass', place.index, passing)) ??
      (wait && this.byOrders(train, wait, place.index)) ??
      blame('permission', place.index)
    );
  }

  /** The train next ahead in a lane that this one is in, or is coming to. */
  aheadOf(train: TrainId, lane: Lane): TrainId | null {
    const queue = this.scene.field.plant.trainsIn(lane);
    const place = queue.indexOf(train);
    return place === 0 ? null : (queue.at(place < 0 ? -1 : place - 1) ?? null);
  }

  /** A train that has no route yet is waiting for its usual one. At a siding either track will do, but for passing. */
  private amongRoutes(train: TrainId, routes: readonly Route[], at: PlaceId): Blame {
    const { scenario, field } = this.scene;
    const { graph } = scenario;
    const schedule = scenario.trains[train];
    const stop = this.stopBeyond(train, routes[0].signal);
    const onward = routes.filter((route) => leadsOn(graph, schedule, stop, route));
    const lined = routes.find((route) => {
      const { phase, route: set, reservedFor } = field.plant.state.homeSignals[route.signal.index];
      const isItsOwn = !route.signal.leg.yard || (train === (reservedFor ?? train) && onward.includes(route));
      return phase === 'set' && set === route.index && isItsOwn;
    });
    if (lined && !onward.includes(lined)) return blame('wrong-route', at);
    const wanted = lined ?? bestRoute(graph, schedule, stop, onward);
    if (!wanted) return blame('wrong-route', at);
    const others = !lined && isPassingPlace(wanted.lane) ? onward.filter((route) => route !== wanted) : [];
    const found = this.against(train, wanted, at);
    if (found && (found.cause === 'following' || others.every((route) => this.against(train, route, at)))) return found;
    const ahead = lined ? undefined : this.fillingNextSiding(train, wanted.lane);
    if (ahead !== undefined) return blame('following', at, ahead);
    return this.failure(faultCuttingOff(wanted.signal.point, this.scene), at) ?? blame('late-signal', at);
  }

  private against(train: TrainId, route: Route, at: PlaceId): Blame | undefined {
    const { plant, locks } = this.scene.field;
    const { phase } = plant.state.homeSignals[route.signal.index];
    const locked = plant.routeAt(route.signal);
    const isLined = phase === 'set' && locked === route;
    const obstacle: Obstacle | undefined =
      locked && !isLined ? { kind: 'route', route: locked } : locks.againstRoute(route, 'power');
    const found =
      (obstacle && this.obstacle(obstacle, train, route, at)) ??
      this.leader(train, route, at) ??
      this.failure(faultAgainst(route, this.scene), at);
    if (found) return found;
    const wait = this.scene.waitOf(train, route);
    if (wait) return this.byOrders(train, wait, at);
    return isLined ? this.atTheSwitch(route, at) : undefined;
  }

  private obstacle(obstacle: Obstacle, train: TrainId, route: Route | undefined, at: PlaceId): Blame | undefined {
    switch (obstacle.kind) {
      case 'opposing-train':
        return blame('meet', at, obstacle.train);
      case 'opposing-route':
      case 'route':
      case 'switch-locked': {
        const other = obstacle.route;
        if (this.scene.field.plant.state.homeSignals[other.signal.index].phase === 'time-locked')
          return blame('wrong-route', at);
        const holder = this.trainFor(other);
        if (holder === null || holder === train) return undefined;
        return blame(route && obstacle.kind !== 'opposing-route' ? conflictOf(route, other) : 'meet', at, holder);
      }
      case 'track-blocked':
        return this.closure(obstacle.track, train, at);
      case 'switch-blocked':
        return blame('blocked', at);
      case 'switch-occupied':
        return undefined;
    }
  }

  /** A station under its own circuits lets one train at a time run to the next. */
  private leader(train: TrainId, { signal, block, lane }: Route, at: PlaceId): Blame | undefined {
    const { wheels, stations } = this.scene.field.plant.state;
    const { mode } = stations[signal.point.index];
    const ahead = lane ? this.aheadOf(train, lane) : null;
    const isClose =
      mode === 'automatic' ||
      mode === 'fallback' ||
      block.circuits.some(({ index, track }) => track && wheels[index] > 0);
    return ahead !== null && isClose ? blame('following', at, ahead) : undefined;
  }

  /** To run up beside a train that has had to stop would leave no track for a meet. It counts until it has gone. */
  private fillingNextSiding(train: TrainId, lane: Lane | undefined): TrainId | undefined {
    const { field, state } = this.scene;
    const blamed = openHold(state.delayLog.trains[train])?.reasons.at(-1)!.blame.train;
    return lanesToNextSiding(lane)
      .flatMap((each) => field.plant.trainsIn(each))
      .find((other) => other === blamed || state.trains.trains[other].run!.speed === 0);
  }

  private closure(track: Track, train: TrainId, at: PlaceId): Blame | undefined {
    const { field, trains, state } = this.scene;
    const { blocked, trackForces, protectedFor, switching } = field.plant.blocksOn(track);
    if (trackForces) return blame('track-forces', at, null, trackForcesOn(track, this.scene));
    if (protectedFor.length > 0) return blame('track-forces', at, null, protectedFor[0]);
    if (blocked) return blame('blocked', at);
    const places = switching.map((lane) => field.plant.graph.lanes[lane].exit.point.place);
    const atWork = [...trains.work.callers, ...state.trains.onTheRoad].find((other) => {
      if (other === train || !trains.work.phaseOf(other)) return false;
      const spur = trains.work.spurOf(other);
      return spur ? spur.track === track : places.includes(trains.work.stationOf(other).place);
    });
    return atWork === undefined ? undefined : blame('switching', at, atWork);
  }

  private byOrders(train: TrainId, wait: Wait, at: PlaceId): Blame {
    if (!('train' in wait)) return blame('orders', at);
    const { trains } = this.scene.scenario;
    const isOpposing = trains[train].passages.some(({ section, direction }) =>
      trains[wait.train].passages.some((its) => its.section === section && its.direction !== direction),
    );
    return blame(isOpposing ? 'meet' : 'pass', at, wait.train);
  }

  /** A crew that has to stop and throw its own switch pays for the turnout, or for the failure that left it to them. */
  private atTheSwitch(route: Route, at: PlaceId): Blame | undefined {
    const { plant } = this.scene.field;
    const { point } = route.signal;
    if (plant.isLined(route) || !route.settings.some((each) => plant.isLeftToCrews(each.switch))) return undefined;
    const fault = point.worked === 'machine' ? faultCuttingOff(point, this.scene) : undefined;
    if (fault !== undefined) return this.failure(fault, at);
    return route.diverging ? turnoutAt(point.place) : undefined;
  }

  private trainFor({ signal }: Route): TrainId | null {
    const { plant } = this.scene.field;
    const { user, reservedFor } = plant.state.homeSignals[signal.index];
    return user ?? (signal.leg.lane && plant.trainsIn(signal.leg.lane).at(0)) ?? reservedFor;
  }

  /** The next stop that a train will have to make, once it is at a signal. */
  private stopBeyond(train: TrainId, { leg }: HomeSignal): number {
    const { scenario, state } = this.scene;
    return stopAfter(scenario.trains[train], state.trains.trains[train].stops.length, leg.lane?.stops ?? []);
  }

  private failure(fault: number | undefined, at: PlaceId): Blame | undefined {
    return fault === undefined ? undefined : blame('failure', at, null, fault);
  }
}

/** A lane of single track between places, and the tracks of the siding that it leads to. Otherwise none. */
export function lanesToNextSiding(lane: Lane | undefined): Lane[] {
  if (!lane || lane.against || lane.opposite.against || isPassingPlace(lane)) return [];
  return [lane, ...lane.exit.routes.flatMap((route) => (isPassingPlace(route.lane) ? route.lane! : []))];
}

export function turnoutAt({ kind, index }: Place): Blame {
  return blame(kind === 'siding' ? 'siding' : 'crossover', index);
}

export function placeBehind({ opposite }: Lane): PlaceId {
  return opposite.exit.point.place.index;
}

/** What it is to a train that wants one route that another train has the other. */
function conflictOf({ signal, mirror }: Route, other: Route): 'following' | 'meet' | 'pass' | 'crossing' {
  if (other.signal === signal) return 'following';
  if (other.signal === mirror.signal) return 'meet';
  const isAlongside = other.signal.leg.segment.line === signal.leg.segment.line;
  return isAlongside && other.mirror.signal === mirror.signal ? 'pass' : 'crossing';
}

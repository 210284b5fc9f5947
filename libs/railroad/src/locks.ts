import {
  isAtSiding,
  type Circuit,
  type HomeSignal,
  type Lane,
  type Route,
  type Switch,
  type SwitchPosition,
  type Track,
  type TrainId,
} from '@highball/scenario';
import type { TrackState } from './field/state.js';

/** The railroad as someone knows it: truly, in the field, or as indicated, in the office. */
export interface Plant {
  /** The route that a signal holds locked: set, time-locked or in use. */
  routeAt(signal: HomeSignal): Route | undefined;
  /** Where a switch lies or is going; undefined if that is not known. */
  lies(points: Switch): SwitchPosition | undefined;
  isOccupied(circuit: Circuit): boolean;
  isSwitchBlocked(points: Switch): boolean;
  blocksOn(track: Track): Readonly<TrackState>;
  /** The foremost first. */
  trainsIn(lane: Lane): readonly TrainId[];
}

export type Obstacle =
  | { readonly kind: 'route'; readonly route: Route }
  | { readonly kind: 'opposing-route'; readonly route: Route }
  | { readonly kind: 'opposing-train'; readonly train: TrainId; readonly track: Track }
  | { readonly kind: 'track-blocked'; readonly track: Track }
  | { readonly kind: 'switch-locked'; readonly switch: Switch; readonly route: Route }
  | { readonly kind: 'switch-occupied'; readonly switch: Switch }
  | { readonly kind: 'switch-blocked'; readonly switch: Switch };

/** A crew on the ground can see that a switch is clear when its track circuit says otherwise. */
export type Means = 'power' | 'hand';

/** The main or the siding between the two ends of one place. */
export function isPassingPlace(lane: Lane | undefined): boolean {
  return lane !== undefined && isAtSiding(lane.track);
}

/** Whether a track is closed in both directions. */
export function isBlocked({ blocked, trackForces, protectedFor, unlocked }: Readonly<TrackState>): boolean {
  return blocked || trackForces || protectedFor.length > 0 || unlocked.length > 0;
}

/** The rules of interlocking. Each gives what stands in the way of a move, if anything does. */
export class Locks {
  constructor(private readonly plant: Plant) {}

  againstRoute(route: Route, means: Means): Obstacle | undefined {
    const obstacle = this.conflictingRoute(route) ?? (route.lane && this.againstEntering(route.lane));
    if (obstacle) return obstacle;
    for (const { switch: points, position } of route.settings) {
      const lock = this.plant.lies(points) === position ? undefined : this.againstSwitch(points, means, route);
      if (lock) return lock;
    }
    return undefined;
  }

  againstSwitch(points: Switch, means: Means, onBehalfOf?: Route): Obstacle | undefined {
    if (this.plant.isSwitchBlocked(points)) return { kind: 'switch-blocked', switch: points };
    const route = this.routeOver(points, onBehalfOf);
    if (route) return { kind: 'switch-locked', switch: points, route };
    const occupied = means === 'power' && points.circuits.some((circuit) => this.plant.isOccupied(circuit));
    return occupied ? { kind: 'switch-occupied', switch: points } : undefined;
  }

  againstEntering(lane: Lane): Obstacle | undefined {
    const blocks = this.plant.blocksOn(lane.track);
    const isClosed = isBlocked(blocks) || blocks.switching.includes(lane.index);
    return this.opposingMove(lane) ?? (isClosed ? { kind: 'track-blocked', track: lane.track } : undefined);
  }

  conflictingRoute(route: Route): Obstacle | undefined {
    for (const signal of route.signal.point.signals) {
      const other = this.plant.routeAt(signal);
      if (other && other !== route && other.circuits.some((circuit) => route.circuits.includes(circuit))) {
        return { kind: 'route', route: other };
      }
    }
    return undefined;
  }

  /** Traffic locking: a track's direction is held while a route leads into it or a train is on it. */
  opposingMove({ opposite, track }: Lane): Obstacle | undefined {
    const trains = this.plant.trainsIn(opposite);
    if (trains.length > 0) return { kind: 'opposing-train', train: trains[0], track };
    const route = this.routeInto(opposite);
    return route && { kind: 'opposing-route', route };
  }

  routeInto(lane: Lane): Route | undefined {
    for (const route of lane.entries) if (this.plant.routeAt(route.signal) === route) return route;
    return undefined;
  }

  routeOver(points: Switch, except?: Route): Route | undefined {
    for (const signal of points.point.signals) {
      const route = this.plant.routeAt(signal);
      if (route && route !== except && route.settings.some((setting) => setting.switch === points)) return route;
    }
    return undefined;
  }

  /** Whether no train is on a track, or has a route into it. */
  isFree({ lanes }: Track): boolean {
    return !this.isHeld(lanes[0]) && !this.isHeld(lanes[1]);
  }

  isHeld(lane: Lane): boolean {
    return this.plant.trainsIn(lane).length > 0 || this.routeInto(lane) !== undefined;
  }
}

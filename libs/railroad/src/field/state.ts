import type { Microns, Millis, RouteId, SwitchPosition, TrackGraph, TrainId } from '@highball/scenario';
import type { Aspect } from './aspects.js';

export type RoutePhase = 'idle' | 'set' | 'time-locked' | 'in-use';

export interface HomeSignalState {
  phase: RoutePhase;
  route: RouteId | null;
  /** Whether an engineer may have been led to count on this route. */
  shown: boolean;
  lockedUntil: Millis;
  /** The train that is using the route. */
  user: TrainId | null;
  /** Whether to set the route again once that train is through. */
  again: boolean;
  /** The train that it was lined for. Only a terminal holds other trains to that. */
  reservedFor: TrainId | null;
  /** The train that may pass it at stop. */
  authorized: TrainId | null;
  failures: number;
}

export interface SwitchState {
  position: SwitchPosition;
  moving: SwitchPosition | null;
  blocked: boolean;
  failures: number;
}

export interface TrackState {
  blocked: boolean;
  trackForces: boolean;
}

export interface FieldState {
  homeSignals: HomeSignalState[];
  switches: SwitchState[];
  tracks: TrackState[];
  /** By circuit: how many of its legs trains are on, and how many failures it has. */
  wheels: number[];
  circuitFailures: number[];
  /** By lane, the foremost first. */
  queues: TrainId[][];
  /** By signal. `shortfalls` is how much more warning of a stop is owed in rear of it. */
  aspects: Aspect[];
  shortfalls: Microns[];
}

export function initialField(graph: TrackGraph): FieldState {
  return {
    homeSignals: graph.homeSignals.map(() => ({
      phase: 'idle',
      route: null,
      shown: false,
      lockedUntil: 0,
      user: null,
      again: false,
      reservedFor: null,
      authorized: null,
      failures: 0,
    })),
    switches: graph.switches.map(() => ({ position: 'normal', moving: null, blocked: false, failures: 0 })),
    tracks: graph.tracks.map(() => ({ blocked: false, trackForces: false })),
    wheels: graph.circuits.map(() => 0),
    circuitFailures: graph.circuits.map(() => 0),
    queues: graph.lanes.map(() => []),
    aspects: graph.signals.map(({ kind }) => (kind === 'home' ? 'stop' : 'stop-and-proceed')),
    shortfalls: graph.signals.map(({ warning }) => warning),
  };
}

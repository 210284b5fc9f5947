import type {
  LegId,
  Millis,
  PointId,
  RouteId,
  Seconds,
  SignalId,
  SwitchId,
  SwitchPosition,
  TrackId,
  TrainId,
} from '@highball/scenario';
import type { RoutePhase, TrackState } from '../field/state.js';

/** What the office asks of a control point. `authorize` and `hand-throw` go by telephone, and the rest by code. */
export type Control =
  | { readonly kind: 'route'; readonly route: RouteId; readonly train: TrainId | null }
  | { readonly kind: 'authorize'; readonly route: RouteId; readonly train: TrainId }
  | { readonly kind: 'cancel'; readonly signal: SignalId }
  | { readonly kind: 'switch' | 'hand-throw'; readonly switch: SwitchId; readonly position: SwitchPosition }
  | {
      readonly kind: 'levers';
      readonly stop: readonly SignalId[];
      readonly switches: readonly (readonly [SwitchId, SwitchPosition])[];
      readonly clear: readonly SignalId[];
    }
  | { readonly kind: 'block-switch'; readonly switch: SwitchId; readonly on: boolean }
  | { readonly kind: 'block-track'; readonly track: TrackId; readonly on: boolean }
  | { readonly kind: 'track-time'; readonly track: TrackId; readonly request: number };

export interface Addressed {
  readonly serial: number;
  readonly station: PointId;
  readonly control: Control;
}

export interface SignalLamps {
  readonly phase: RoutePhase;
  readonly route: RouteId | null;
  readonly clear: boolean;
  readonly again: boolean;
  readonly lockedUntil: Millis;
  readonly reservedFor: TrainId | null;
}

export interface SwitchLamps {
  readonly position: SwitchPosition | null;
  readonly blocked: boolean;
}

/** Each list is in the order of the station's own. */
export interface Lamps {
  readonly circuits: readonly boolean[];
  readonly switches: readonly SwitchLamps[];
  readonly signals: readonly SignalLamps[];
  readonly tracks: readonly Readonly<TrackState>[];
}

/**
 * Which train lit or darkened a lamp. It stands for the dispatcher's following each train along his board,
 * so it travels with the lamp's own indication and is no fresher.
 */
export interface Sighting {
  readonly train: TrainId;
  /** Counts one train's sightings, since stations may report out of turn. */
  readonly serial: number;
  readonly t: Seconds;
  /** From its rear to its head; empty once it is off the stage. */
  readonly legs: readonly LegId[];
  /** The route that its head is on, within a control point. */
  readonly route: RouteId | null;
  /** When it entered its lane, which puts the trains of one lane in order. */
  readonly since: Seconds;
  readonly backing: boolean;
}

export interface Answer {
  readonly serial: number;
  readonly obeyed: boolean;
}

export interface Indication {
  readonly station: PointId;
  readonly lamps: Lamps;
  readonly sightings: readonly Sighting[];
  readonly answers: readonly Answer[];
}

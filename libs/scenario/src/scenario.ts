import type { Start } from './clock.js';
import type { TrainClass } from './format/schema.js';
import type { Circuit, HomeSignal, Place, Segment, Switch, Track, TrackGraph } from './graph/track-graph.js';
import type { Acceleration, Kind, Microns, Millis, Newtons, Seconds, Speed, Units } from './units.js';

export type TrainId = Kind<'train'>;
export type TerritoryId = Kind<'territory'>;

/** The id of the only territory of a scenario that names none. */
export const WHOLE_RAILROAD = 'division';

export interface Consist {
  readonly id: string;
  readonly class: TrainClass;
  readonly length: Microns;
  readonly maxSpeed: Speed;
  readonly braking: Acceleration;
  /** In kg. */
  readonly mass: number;
  readonly rotatingMass: number;
  /** Tractive effort by speed, interpolated linearly and level beyond its ends. */
  readonly effortCurve: readonly (readonly [Speed, Newtons])[];
  /** In watts at the rail. It caps the curve, and may be infinite. */
  readonly power: number;
  /** Newtons, as `a + b·v + c·v²` with v in m/s. */
  readonly resistance: readonly [number, number, number];
}

export interface Stop {
  readonly place: Place;
  readonly arrive: Seconds | undefined;
  readonly depart: Seconds | undefined;
  readonly dwell: Seconds;
}

/** A train as the timetable has it. */
export interface Schedule {
  readonly index: TrainId;
  readonly id: string;
  readonly consist: Consist;
  readonly from: Place;
  readonly to: Place;
  readonly depart: Seconds;
  readonly arrive: Seconds | undefined;
  readonly stops: readonly Stop[];
  readonly priority: number;
}

export interface Territory {
  readonly index: TerritoryId;
  readonly id: string;
  readonly name: string;
}

export interface Duty {
  /** The weekdays on which a trick begins; 0 is Monday. */
  readonly days: readonly number[];
  readonly from: Seconds;
  readonly length: Seconds;
}

export interface Position {
  readonly id: string;
  readonly name: string;
  readonly territories: readonly Territory[];
  readonly coveredBy: string | undefined;
  readonly duty: Duty | undefined;
}

export interface Signalling {
  readonly timeLocking: Millis;
  readonly switchTime: Millis;
  readonly codeTime: Millis;
  readonly stationsPerSection: number;
}

/** The seed draws a value from the least to the most. */
export type Range = readonly [least: Seconds, most: Seconds];

export interface Period {
  readonly begins: Range;
  /** Undefined: to the end of the game. */
  readonly lasts: Range | undefined;
}

export type Disruption = { readonly id: string; readonly chance: number } & (
  | { readonly kind: 'late'; readonly train: Schedule; readonly by: Range }
  | { readonly kind: 'extra'; readonly train: Schedule; readonly notice: Seconds }
  | ({ readonly kind: 'slow-order'; readonly segments: readonly Segment[]; readonly speed: Speed } & Period)
  | ({ readonly kind: 'track-time'; readonly track: Track; readonly window: Seconds } & Period)
  | ({ readonly kind: 'circuit-failure'; readonly circuit: Circuit } & Period)
  | ({ readonly kind: 'switch-failure'; readonly switch: Switch } & Period)
  | ({ readonly kind: 'signal-failure'; readonly signals: readonly HomeSignal[] } & Period)
);

/** A compiled scenario. Nothing changes it, so any number of games may share one. */
export interface Scenario {
  /** As the author wrote it. */
  readonly document: Record<string, unknown>;
  readonly name: string;
  readonly description: string;
  readonly start: Start;
  readonly timeLimit: Seconds;
  readonly units: Units;
  readonly seed: number;
  readonly suggestedSpeed: number;
  readonly signalling: Signalling;
  /** How long a helper takes to reach a stalled train; undefined if the railroad has none. */
  readonly helperTime: Seconds | undefined;
  readonly lines: readonly { readonly id: string; readonly name: string }[];
  readonly graph: TrackGraph;
  readonly trains: readonly Schedule[];
  readonly trainsById: ReadonlyMap<string, Schedule>;
  readonly territories: readonly Territory[];
  readonly positions: readonly Position[];
  readonly disruptions: readonly Disruption[];
}

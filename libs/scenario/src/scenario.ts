import type { AspectTable } from './aspects/aspect-table.js';
import type { Start } from './clock.js';
import type { TrainClass } from './format/values.js';
import type { CodeLinePlan, CodeSection, LineFault, OrderSection, SlideFence, Spur, Tunnel } from './graph/fittings.js';
import type {
  Circuit,
  ControlPoint,
  Direction,
  HomeSignal,
  Leg,
  Place,
  Segment,
  Switch,
  Track,
  TrackGraph,
} from './graph/track-graph.js';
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
  /** At a spur this includes `goingIn` and `comingOut`. */
  readonly dwell: Seconds;
  /** The whole train clears into it. */
  readonly spur: Spur | undefined;
  /** How long it holds the main at a spur, for the lock and the switch and to pull in; and to open the switch again. */
  readonly goingIn: Seconds;
  readonly comingOut: Seconds;
  /** Its work, at a siding, needs authority for local switching. */
  readonly switching: boolean;
}

/** A train's way through one section that is worked by train order. */
export interface Passage {
  readonly section: OrderSection;
  readonly direction: Direction;
  /** In the order of travel, from where it enters or starts to where it leaves or ends. At least two. */
  readonly places: readonly Place[];
  /** Where it must have its first running order: the last office at or before the first place, or else its origin. */
  readonly office: Place;
}

/** A train at rest on plain track. */
export interface Standing {
  /** From its rear to its head, with how far its rear is into the first, and its head into the last. */
  readonly legs: readonly Leg[];
  readonly rear: Microns;
  readonly head: Microns;
  /** It came in the other way round, as another train. */
  readonly turns: boolean;
}

/** Where a train starts, if not in a terminal: in a spur, or standing at a station. */
export interface Origin {
  /** In the train's direction: the leg that ends at the spur's switch, or the one that its head is on. */
  readonly leg: Leg;
  readonly spur: Spur | undefined;
  readonly standing: Standing | undefined;
}

/** A train as the timetable has it. */
export interface Schedule {
  readonly index: TrainId;
  readonly id: string;
  /** As it starts, with any helper. */
  readonly consist: Consist;
  /** By the number of stops that it has left. The class never changes. */
  readonly consists: readonly Consist[];
  /** A terminal, a spur or a station. */
  readonly from: Place;
  readonly start: Origin | undefined;
  /** A terminal or a station. */
  readonly to: Place;
  /** For a train that ends at a station: the legs that it may end on. It has one if it becomes another train. */
  readonly berths: readonly Leg[];
  readonly becomes: Schedule | undefined;
  readonly depart: Seconds;
  readonly arrive: Seconds | undefined;
  readonly stops: readonly Stop[];
  readonly priority: number;
  /** It is not ready until this long after that train has left one of its stops, or has arrived. */
  readonly after: { readonly train: Schedule; readonly stop: number | undefined; readonly by: Seconds } | undefined;
  /** Under train orders it runs on its timetable, and is superior to extras. */
  readonly regular: boolean;
  /** It keeps to the slow tracks of four. */
  readonly outer: boolean;
  /** The foreign railroad that it belongs to. */
  readonly road: string | undefined;
  readonly passages: readonly Passage[];
  /** For a train that stops at spurs, or runs on a graph: by next stop, then by route, whether that way makes all its stops. */
  readonly ways: readonly Uint8Array[] | undefined;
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
  /** For a crew to throw a switch by hand. */
  readonly handTime: Millis;
  /** One code on a time code line, or one control on a duplex one. */
  readonly codeTime: Millis;
  readonly aspects: AspectTable;
  /** What a switch that is taken by hand indicates, besides that it is open. */
  readonly dualControl: 'open' | 'occupied' | 'both-lamps';
  /** `knobs`: a switch has one lamp that is white in transit, and red when locked. */
  readonly machine: 'levers' | 'knobs';
  /** The bell gives one stroke for each train at each control point. */
  readonly osBell: boolean;
  /** For a dispatcher to send one train order, and have it repeated. */
  readonly orderTime: Seconds;
  /** Of two regular trains that meet, the one in this direction holds the main. */
  readonly superior: Direction;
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
  | ({ readonly kind: 'line-break'; readonly fault: LineFault } & Period)
  | ({ readonly kind: 'carrier-failure'; readonly section: CodeSection } & Period)
  /** With no stations, it is the office that loses its mains. */
  | ({ readonly kind: 'power-failure'; readonly stations: readonly ControlPoint[] } & Period)
  | ({ readonly kind: 'compressor-failure'; readonly point: ControlPoint; readonly units: readonly (0 | 1)[] } & Period)
  | ({ readonly kind: 'air-leak'; readonly point: ControlPoint } & Period)
  | ({ readonly kind: 'slide'; readonly fence: SlideFence } & Period)
  | ({ readonly kind: 'snow'; readonly switches: readonly Switch[] } & Period)
  | ({ readonly kind: 'hand-control'; readonly switch: Switch } & Period)
  | ({ readonly kind: 'rolling-cars'; readonly switch: Switch; readonly siding: Circuit } & Period)
  | ({ readonly kind: 'tunnel-work'; readonly tunnel: Tunnel; readonly window: Seconds } & Period)
  | ({ readonly kind: 'missed-signal'; readonly train: Schedule } & Period)
);

/** x to the right and y downward, at any scale. */
export type Spot = readonly [x: number, y: number];

export interface Drawing {
  /** By segment, from its left end to its right, through any bends. A yard has none. */
  readonly shapes: readonly (readonly Spot[])[];
  /** Only the ends of these are shown, as where a track goes on elsewhere on the board. */
  readonly hidden: ReadonlySet<Segment>;
  readonly labels: readonly { readonly at: Spot; readonly text: string; readonly place: Place | undefined }[];
  /** Opposite corners. */
  readonly platforms: readonly { readonly from: Spot; readonly to: Spot; readonly place: Place | undefined }[];
}

/** A compiled scenario. Nothing changes it, so any number of games may share one. */
export interface Scenario {
  /** As the author wrote it, with whatever it extends filled in. */
  readonly document: Record<string, unknown>;
  readonly name: string;
  readonly description: string;
  readonly tags: readonly string[];
  readonly start: Start;
  readonly timeLimit: Seconds;
  readonly units: Units;
  readonly seed: number;
  readonly suggestedSpeed: number;
  readonly signalling: Signalling;
  readonly codeLine: CodeLinePlan;
  /** How long a helper takes to reach a stalled train; undefined if the railroad has none. */
  readonly helperTime: Seconds | undefined;
  readonly lines: readonly { readonly id: string; readonly name: string }[];
  readonly graph: TrackGraph;
  /** How its author drew a graph. */
  readonly drawing: Drawing | undefined;
  readonly trains: readonly Schedule[];
  readonly trainsById: ReadonlyMap<string, Schedule>;
  readonly territories: readonly Territory[];
  readonly positions: readonly Position[];
  readonly disruptions: readonly Disruption[];
}

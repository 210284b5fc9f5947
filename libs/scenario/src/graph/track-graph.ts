import type { RouteSpeed } from '../aspects/aspect-table.js';
import type { PlaceText } from '../format/line-schema.js';
import type { TrainClass } from '../format/values.js';
import type { TerritoryId } from '../scenario.js';
import type { Kind, Microns, Speed } from '../units.js';
import type { Equipment, Maintainer, OrderSection, SlideFence, Spur, Tunnel } from './fittings.js';

// The compiled railroad. Its parts point at one another, and each has a dense index into the arrays of a game's state.

export type LegId = Kind<'leg'>;
export type CircuitId = Kind<'circuit'>;
export type SwitchId = Kind<'switch'>;
export type SignalId = Kind<'signal'>;
export type RouteId = Kind<'route'>;
export type LaneId = Kind<'lane'>;
export type TrackId = Kind<'track'>;
export type PointId = Kind<'control point'>;
export type PlaceId = Kind<'place'>;

/** As the dispatcher's machine shows it. Two legs that follow each other need not have the same one. */
export type Direction = 'left' | 'right';
export type SwitchPosition = 'normal' | 'reverse';
export type SpeedByClass = Readonly<Record<TrainClass, Speed>>;

export interface Place {
  readonly index: PlaceId;
  readonly id: string;
  readonly name: string;
  readonly kind: PlaceText['kind'];
  readonly line: string;
  readonly at: Microns;
  /** Train orders can be delivered here. Every terminal is such an office. */
  readonly operator: boolean;
}

/** A piece of track with one grade and one speed limit. */
export interface Segment {
  readonly index: number;
  readonly line: string;
  readonly track: string;
  /** The mileposts of its left and right ends. */
  readonly from: Microns;
  readonly to: Microns;
  readonly limit: SpeedByClass;
  /** The diverging side of a switch. */
  readonly turnout: boolean;
  readonly equipment: Equipment;
}

/** A segment in one direction. Signals and stopping places stand at a leg's far end. */
export interface Leg {
  readonly index: LegId;
  readonly segment: Segment;
  readonly direction: Direction;
  readonly length: Microns;
  /** Rise over run, in the direction of travel. */
  readonly grade: number;
  readonly opposite: Leg;
  /** Undefined in a yard. */
  readonly circuit: Circuit | undefined;
  /** The terminal, for a leg that is off the stage. */
  readonly yard: Place | undefined;
  /** Undefined within a control point and in a yard. */
  readonly lane: Lane | undefined;
  /** From the start of its lane to its own far end. */
  readonly laneOffset: Microns;
  /** What follows, with a facing switch normal. */
  readonly next: Leg | undefined;
  readonly facing: { readonly switch: Switch; readonly reverse: Leg } | undefined;
  /** The switch that it runs into from behind, and how that must lie. */
  readonly trailing: Setting | undefined;
  readonly signal: Signal | undefined;
  readonly stops: readonly Place[];
}

/** A track circuit. Two tracks that cross share one, so that a train on either occupies both. */
export interface Circuit {
  readonly index: CircuitId;
  readonly id: string;
  /** The field station that indicates it. */
  readonly station: ControlPoint;
  /** Undefined for an OS section. */
  readonly track: Track | undefined;
  readonly segments: readonly Segment[];
  /** The signals that it holds at stop. */
  readonly guards: readonly Signal[];
}

/** One lever's switch. A crossover is one switch with two ends. */
export interface Switch {
  readonly index: SwitchId;
  readonly id: string;
  readonly name: string;
  readonly point: ControlPoint;
  readonly circuits: readonly Circuit[];
  /** Only a power switch has a lever. A spring switch lies normal, and trains trail through it from its other side. */
  readonly worked: 'power' | 'hand' | 'spring';
  /** It has a derail, on the siding, which is off while it lies reverse. */
  readonly derail: boolean;
}

export interface Setting {
  readonly switch: Switch;
  readonly position: SwitchPosition;
}

/** What a signal admits a train to: everything up to the next signal. */
export interface Block {
  readonly circuits: readonly Circuit[];
  readonly length: Microns;
  /** Undefined where the block ends in a terminal. */
  readonly next: Signal | undefined;
}

interface AnySignal {
  readonly index: SignalId;
  readonly id: string;
  readonly name: string;
  readonly leg: Leg;
  /** How far in rear of it the worst-braked train must be told that it is at stop. */
  readonly warning: Microns;
  /** The signals whose aspects depend on its own. */
  readonly inRear: readonly Signal[];
}

export interface HomeSignal extends AnySignal {
  readonly kind: 'home';
  readonly point: ControlPoint;
  /** The track that it stands on, as commands name it. */
  readonly track: string;
  /** False on a siding, a branch or a yard lead. */
  readonly onMain: boolean;
  /** None at a buffer stop. */
  readonly routes: readonly Route[];
}

/** Works the home signals that lead into one OS section, of which only one can be clear at a time. */
export interface SignalLever {
  readonly name: string;
  readonly signals: readonly HomeSignal[];
}

export interface AutomaticSignal extends AnySignal {
  readonly kind: 'automatic';
  readonly lane: Lane;
  readonly block: Block;
  /** A grade signal: tonnage trains need not stop for it. */
  readonly grade: boolean;
}

export type Signal = HomeSignal | AutomaticSignal;

/** One way through a control point. */
export interface Route {
  readonly index: RouteId;
  readonly signal: HomeSignal;
  readonly legs: readonly Leg[];
  readonly length: Microns;
  readonly circuits: readonly Circuit[];
  readonly settings: readonly Setting[];
  readonly diverging: boolean;
  /** What its signal allows through it. */
  readonly speed: RouteSpeed;
  readonly intoSiding: boolean;
  /** The same rails in the other direction. Its signal stands where this route ends. */
  readonly mirror: Route;
  /** It leads into a lane or into a terminal. */
  readonly lane: Lane | undefined;
  readonly terminal: Place | undefined;
  readonly block: Block;
  /** The stopping places on it and on its lane, in order. */
  readonly stops: readonly Place[];
}

/** The plain track between two control points: what traffic locking, blocking and track time apply to. */
export interface Track {
  readonly index: TrackId;
  readonly id: string;
  readonly name: string;
  readonly length: Microns;
  readonly circuits: readonly Circuit[];
  readonly lanes: readonly [Lane, Lane];
  /** The field station that indicates it. */
  readonly station: ControlPoint;
  readonly orders: OrderSection | undefined;
}

/** A track in one direction. */
export interface Lane {
  readonly index: LaneId;
  readonly track: Track;
  readonly opposite: Lane;
  readonly legs: readonly Leg[];
  readonly entries: readonly Route[];
  readonly automatics: readonly AutomaticSignal[];
  readonly exit: HomeSignal;
  readonly stops: readonly Place[];
  /** Against the current of traffic, on track that has one. */
  readonly against: boolean;
  /** False against the current on one-way track, where only a train that is backing may go. */
  readonly signalled: boolean;
  /** One of the two slow tracks of four. */
  readonly outer: boolean;
}

export interface ControlPoint {
  readonly index: PointId;
  readonly id: string;
  readonly name: string;
  readonly place: Place;
  readonly territory: TerritoryId;
  readonly automaticClearing: 'off' | 'on' | 'none';
  readonly equipment: Equipment;
  /** By the dispatcher's machine, by a tower of its own, or by train crews under train orders. */
  readonly worked: 'machine' | 'tower' | 'crews';
  readonly maintainer: Maintainer | undefined;
  readonly signals: readonly HomeSignal[];
  readonly signalLevers: readonly SignalLever[];
  readonly switches: readonly Switch[];
  readonly routes: readonly Route[];
  /** The circuits and tracks that it indicates. */
  readonly circuits: readonly Circuit[];
  readonly tracks: readonly Track[];
  /** The spurs and tunnels on those tracks, and the fences that it indicates. */
  readonly spurs: readonly Spur[];
  readonly tunnels: readonly Tunnel[];
  readonly fences: readonly SlideFence[];
}

export interface TrackGraph {
  readonly places: readonly Place[];
  readonly segments: readonly Segment[];
  readonly legs: readonly Leg[];
  readonly circuits: readonly Circuit[];
  readonly switches: readonly Switch[];
  /** Home signals come first, so their indices serve both lists. */
  readonly signals: readonly Signal[];
  readonly homeSignals: readonly HomeSignal[];
  readonly routes: readonly Route[];
  readonly tracks: readonly Track[];
  readonly lanes: readonly Lane[];
  readonly points: readonly ControlPoint[];
  readonly pointsById: ReadonlyMap<string, ControlPoint>;
  readonly spurs: readonly Spur[];
  readonly tunnels: readonly Tunnel[];
  readonly fences: readonly SlideFence[];
  readonly orderSections: readonly OrderSection[];
  readonly maintainers: readonly Maintainer[];
  /** By place, the signals out of a terminal. */
  readonly yardSignals: readonly (readonly HomeSignal[])[];
  /** By place, then by route: how costly the best way to the place is that begins with the route. Infinite for none. */
  readonly costs: readonly Float64Array[];
}

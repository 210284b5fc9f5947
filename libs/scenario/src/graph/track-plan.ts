import type { Microns, Speed } from '../units.js';
import type { Spur, Stretch } from './fittings.js';
import type { ControlPoint, Direction, Place, Segment, Switch } from './track-graph.js';

// The general description of a railroad, which the `lines` shorthand expands to. Segments that name the same node are
// joined there, whichever of their ends meet. Every way into a control point has a home signal.
// So has a buffer stop, which belongs to the control point at the other end of its track and is listed after the rest.

export interface PlannedSegment extends Omit<Segment, 'index'> {
  readonly leftNode: string;
  readonly rightNode: string;
  readonly length: Microns;
  /** Rise over run, to the right. */
  readonly grade: number;
  /** Exactly one of these two is given. */
  readonly circuit?: string;
  readonly yard?: string;
  /** The current of traffic, on track that has one. */
  readonly current?: Direction;
  /** The one direction that has signals, on one-way track. */
  readonly signalledOnly?: Direction;
  readonly outer?: boolean;
  /** What a turnout is built for, whatever the limits over it. */
  readonly turnoutSpeed?: Speed;
}

/** The end of a segment that a train reaches when it runs in the given direction. */
export interface SegmentEnd {
  readonly segment: PlannedSegment;
  readonly direction: Direction;
}

export interface PlannedSwitch extends Pick<Switch, 'worked' | 'derail'> {
  readonly ends: readonly { readonly toe: SegmentEnd; readonly normal: SegmentEnd; readonly reverse: SegmentEnd }[];
}

export interface PlannedHomeSignal {
  readonly at: SegmentEnd;
  readonly track: string;
  readonly onMain: boolean;
}

export interface PlannedAutomaticSignal {
  readonly at: SegmentEnd;
  readonly grade: boolean;
}

export interface PlannedPoint extends Pick<
  ControlPoint,
  'id' | 'name' | 'territory' | 'automaticClearing' | 'equipment' | 'worked'
> {
  readonly place: string;
  /** The place where its maintainer waits. */
  readonly headquarters: string | undefined;
  readonly circuits: readonly string[];
  readonly switches: readonly PlannedSwitch[];
  readonly signals: readonly PlannedHomeSignal[];
}

export type PlannedStretch = Omit<Stretch, 'index'>;

/** Its mileposts are those of its first and last places. */
export interface PlannedOrderSection extends PlannedStretch {
  readonly places: readonly string[];
}

export interface TrackPlan {
  readonly places: readonly Omit<Place, 'index'>[];
  readonly segments: readonly PlannedSegment[];
  readonly points: readonly PlannedPoint[];
  readonly automaticSignals: readonly PlannedAutomaticSignal[];
  readonly stops: readonly { readonly place: string; readonly at: SegmentEnd }[];
  /** A spur's switch is where trains stop for its place. With no lock named, it has the usual one for its track. */
  readonly spurs: readonly { readonly place: string; readonly lock: Spur['lock'] | undefined }[];
  readonly tunnels: readonly PlannedStretch[];
  readonly fences: readonly PlannedStretch[];
  readonly orderSections: readonly PlannedOrderSection[];
}

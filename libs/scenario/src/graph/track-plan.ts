import type { Microns } from '../units.js';
import type { ControlPoint, Direction, Place, Segment } from './track-graph.js';

// The general description of a railroad, which the `lines` shorthand expands to. Segments that name the same node are
// joined there, whichever of their ends meet. Every way into a control point has a home signal.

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
}

/** The end of a segment that a train reaches when it runs in the given direction. */
export interface SegmentEnd {
  readonly segment: PlannedSegment;
  readonly direction: Direction;
}

export interface PlannedSwitch {
  readonly ends: readonly { readonly toe: SegmentEnd; readonly normal: SegmentEnd; readonly reverse: SegmentEnd }[];
}

export interface PlannedHomeSignal {
  readonly at: SegmentEnd;
  readonly track: string;
  readonly onMain: boolean;
}

export interface PlannedPoint extends Pick<ControlPoint, 'id' | 'name' | 'territory' | 'automaticClearing'> {
  readonly place: string;
  readonly circuits: readonly string[];
  readonly switches: readonly PlannedSwitch[];
  readonly signals: readonly PlannedHomeSignal[];
}

export interface TrackPlan {
  readonly places: readonly Omit<Place, 'index'>[];
  readonly segments: readonly PlannedSegment[];
  readonly points: readonly PlannedPoint[];
  readonly automaticSignals: readonly SegmentEnd[];
  readonly stops: readonly { readonly place: string; readonly at: SegmentEnd }[];
}

import type { LineText } from '../format/schema.js';
import type { Direction } from '../graph/track-graph.js';
import type { PlannedPoint, PlannedSegment, SegmentEnd } from '../graph/track-plan.js';
import { whole, type Microns, type Speed, type Units } from '../units.js';
import { YARD } from './geometry.js';
import { byClass, Profile } from './profile.js';

/** +1 is to the right and -1 to the left, so that one piece of code lays both hands of a layout. */
export type Hand = 1 | -1;

export interface PlanUnderWay {
  readonly segments: PlannedSegment[];
  readonly points: PlannedPoint[];
  readonly automaticSignals: SegmentEnd[];
  readonly stops: { place: string; at: SegmentEnd }[];
}

/** The two ends of a run of track, in the order in which it was asked for. */
export interface Run {
  readonly near: SegmentEnd;
  readonly far: SegmentEnd;
}

interface RunOptions {
  /** By default a run joins whatever else ends at the same milepost of the same track. */
  readonly nearNode?: string;
  readonly farNode?: string;
  readonly speed?: Speed;
  readonly turnout?: boolean;
}

/** Lays the track of one line into a plan. */
export class LineWork {
  readonly tracks: readonly string[];
  readonly profile: Profile;
  private readonly stations = new Map<Microns, string[]>();

  constructor(
    readonly line: LineText,
    readonly plan: PlanUnderWay,
    readonly units: Units,
    slowOrderEnds: readonly Microns[],
  ) {
    this.tracks = line.tracks === 2 ? ['1', '2'] : ['main'];
    for (const place of line.places.filter(({ kind }) => kind === 'station')) {
      const at = whole(place.at, units.distance);
      this.stations.set(at, [...(this.stations.get(at) ?? []), place.id]);
    }
    this.profile = new Profile(line, [...this.stations.keys(), ...slowOrderEnds], units);
  }

  node(track: string, at: Microns): string {
    return `${this.line.id}:${track}:${at}`;
  }

  lay(track: string, near: Microns, far: Microns, circuit: string, options: RunOptions = {}): Run {
    const rightward = near < far;
    const nodeAt = (at: Microns): string => {
      if (at === near) return options.nearNode ?? this.node(track, at);
      if (at === far) return options.farNode ?? this.node(track, at);
      return `${this.node(track, at)}:${options.turnout ? 'turnout' : ''}`;
    };
    const { speed = Infinity, turnout = false } = options;
    const segments = this.profile.pieces(Math.min(near, far), Math.max(near, far)).map(({ from, to, grade, limit }) =>
      this.add({
        line: this.line.id,
        track,
        from,
        to,
        length: to - from,
        grade,
        limit: speed === Infinity ? limit : byClass((kind) => Math.min(limit[kind], speed)),
        turnout,
        circuit,
        current: CURRENTS.get(track),
        leftNode: nodeAt(from),
        rightNode: nodeAt(to),
      }),
    );
    const left: SegmentEnd = { segment: segments[0], direction: 'left' };
    const right: SegmentEnd = { segment: segments[segments.length - 1], direction: 'right' };
    return rightward ? { near: left, far: right } : { near: right, far: left };
  }

  /** Lays a terminal's track off the stage, beyond the end of a run. */
  layYard(terminal: string, { segment, direction }: SegmentEnd): void {
    const at = direction === 'right' ? segment.to : segment.from;
    const joint = direction === 'right' ? segment.rightNode : segment.leftNode;
    const [leftNode, rightNode] = direction === 'right' ? [joint, `${joint}:off`] : [`${joint}:off`, joint];
    const { line, track, limit } = segment;
    const yard = {
      line,
      track,
      limit,
      from: at,
      to: at,
      length: YARD,
      grade: 0,
      turnout: false,
      yard: terminal,
      leftNode,
      rightNode,
    };
    this.plan.segments.push(yard);
  }

  private add(segment: PlannedSegment): PlannedSegment {
    this.plan.segments.push(segment);
    for (const place of this.stations.get(segment.from) ?? [])
      this.plan.stops.push({ place, at: { segment, direction: 'left' } });
    for (const place of this.stations.get(segment.to) ?? [])
      this.plan.stops.push({ place, at: { segment, direction: 'right' } });
    return segment;
  }
}

const CURRENTS = new Map<string, Direction>([
  ['1', 'left'],
  ['2', 'right'],
]);

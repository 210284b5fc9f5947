import type { LineText } from '../format/line-schema.js';
import type { Equipment } from '../graph/fittings.js';
import type { SpeedByClass } from '../graph/track-graph.js';
import type { PlannedAutomaticSignal, PlannedSegment, SegmentEnd } from '../graph/track-plan.js';
import { yardBeyond } from '../graph/yards.js';
import { whole, type Microns, type Speed, type Units } from '../units.js';
import { equipmentOf } from './fittings.js';
import { hasControlPoint } from './geometry.js';
import { currentOn, isOneWay, isOuter, mainsAlong, trackLeft, type Mains } from './mains.js';
import { byClass, Profile } from './profile.js';

/** +1 is to the right and -1 to the left, so that one piece of code lays both hands of a layout. */
export type Hand = 1 | -1;

export interface PlanUnderWay {
  readonly segments: PlannedSegment[];
  readonly automaticSignals: PlannedAutomaticSignal[];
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
  /** By place. */
  readonly mains: readonly Mains[];
  readonly profile: Profile;
  readonly equipment: Equipment;
  /** Stations, which are on every track, and spurs, which are on one. */
  private readonly stops = new Map<Microns, { place: string; track: string | undefined }[]>();

  constructor(
    readonly line: LineText,
    readonly plan: PlanUnderWay,
    readonly units: Units,
    slowOrderEnds: readonly Microns[],
  ) {
    this.mains = mainsAlong(line);
    this.equipment = equipmentOf(line);
    line.places.forEach((place, index) => {
      if (hasControlPoint(place.kind)) return;
      const at = whole(place.at, units.distance);
      const track = place.kind === 'spur' ? trackLeft(place, this.mains[index]) : undefined;
      this.stops.set(at, [...(this.stops.get(at) ?? []), { place: place.id, track }]);
    });
    this.profile = new Profile(line, [...this.stops.keys(), ...slowOrderEnds], units);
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
    const current = currentOn(track);
    const segments = this.profile.pieces(Math.min(near, far), Math.max(near, far)).map(({ from, to, grade, limit }) =>
      this.add({
        line: this.line.id,
        track,
        from,
        to,
        length: to - from,
        grade,
        limit: this.limitOn(track, limit, speed),
        turnout,
        turnoutSpeed: turnout ? speed : undefined,
        equipment: this.equipment,
        circuit,
        current,
        signalledOnly: isOneWay(this.line) ? current : undefined,
        outer: isOuter(track),
        leftNode: nodeAt(from),
        rightNode: nodeAt(to),
      }),
    );
    const left: SegmentEnd = { segment: segments[0], direction: 'left' };
    const right: SegmentEnd = { segment: segments[segments.length - 1], direction: 'right' };
    return rightward ? { near: left, far: right } : { near: right, far: left };
  }

  /** Lays a terminal's track off the stage, beyond the end of a run. */
  layYard(terminal: string, end: SegmentEnd): void {
    this.plan.segments.push(yardBeyond(end, terminal));
  }

  private limitOn(track: string, limit: SpeedByClass, speed: Speed): SpeedByClass {
    if (isOuter(track)) return byClass((kind) => Math.min(limit[kind], speed, this.profile.outerSpeed[kind]));
    return speed === Infinity ? limit : byClass((kind) => Math.min(limit[kind], speed));
  }

  private add(segment: PlannedSegment): PlannedSegment {
    this.plan.segments.push(segment);
    for (const direction of ['left', 'right'] as const) {
      const stops = this.stops.get(direction === 'left' ? segment.from : segment.to) ?? [];
      for (const { place, track = segment.track } of stops)
        if (track === segment.track) this.plan.stops.push({ place, at: { segment, direction } });
    }
    return segment;
  }
}

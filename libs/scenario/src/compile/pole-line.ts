import type { ControlPoint, Track, TrackGraph } from '../graph/track-graph.js';
import { spanOf } from '../graph/tracks.js';
import type { Microns } from '../units.js';

/** Where a fault is. */
export interface Spot {
  /** The control points whose way to the office passes it. */
  readonly beyond: ReadonlySet<ControlPoint>;
  readonly nearest: ControlPoint;
}

/** The track between two neighbouring control points, with the mileposts of their signals. */
interface Span {
  readonly line: string;
  readonly left: ControlPoint;
  readonly right: ControlPoint;
  readonly from: Microns;
  readonly to: Microns;
}

interface Pole {
  /** How many control points the wires pass between the office and here. */
  readonly remove: number;
  readonly inward: ControlPoint | undefined;
  /** The line that the wires follow from there. */
  readonly line: string | undefined;
}

/** The wires of the code line. They follow the track out from the office, and reach each control point by one way. */
export class PoleLine {
  private readonly spans: readonly Span[];
  /** In the order in which the wires reach them. */
  private readonly poles = new Map<ControlPoint, Pole>();

  constructor(graph: TrackGraph, office: ControlPoint) {
    this.spans = graph.tracks.map(spanWithEnds);
    const spansAt = graph.points.map((): Span[] => []);
    for (const span of this.spans) for (const end of [span.left, span.right]) spansAt[end.index].push(span);
    // Track that does not connect with the office's has wires of its own, from its first control point.
    for (const root of [office, ...graph.points]) if (!this.poles.has(root)) this.string(root, spansAt);
  }

  /** The one nearest to the office first. */
  outward(points: readonly ControlPoint[]): ControlPoint[] {
    return [...points].sort((a, b) => this.removeOf(a) - this.removeOf(b));
  }

  /** Whether the wires from the office to a station come by another, or end at it. */
  passes(by: ControlPoint, station: ControlPoint): boolean {
    let point: ControlPoint | undefined = station;
    while (point && point !== by) point = this.poles.get(point)!.inward;
    return point === by;
  }

  /** A fault at a control point's own milepost is on the office's side of it. */
  spotAt(line: string, at: Microns): Spot {
    const gap = ({ from, to }: Span): Microns => Math.max(0, from - at, at - to);
    const remove = ({ left, right }: Span): number => this.removeOf(left) + this.removeOf(right);
    const onLine = this.spans.filter((each) => each.line === line);
    const span = (onLine.length > 0 ? onLine : this.spans).reduce((best, each) =>
      (gap(each) - gap(best) || remove(each) - remove(best)) < 0 ? each : best,
    );
    const beyond = new Set<ControlPoint>();
    const isEnd = (point: ControlPoint | undefined): boolean => point === span.left || point === span.right;
    for (const [point, pole] of this.poles) {
      const crossesSpan = pole.line === line && isEnd(point) && isEnd(pole.inward);
      if (crossesSpan || (pole.inward && beyond.has(pole.inward))) beyond.add(point);
    }
    return { beyond, nearest: at - span.from <= span.to - at ? span.left : span.right };
  }

  private string(root: ControlPoint, spansAt: readonly (readonly Span[])[]): void {
    const reached = [root];
    this.poles.set(root, { remove: 0, inward: undefined, line: undefined });
    for (const inward of reached) {
      for (const { left, right, line } of spansAt[inward.index]) {
        const next = left === inward ? right : left;
        if (this.poles.has(next)) continue;
        this.poles.set(next, { remove: this.removeOf(inward) + 1, inward, line });
        reached.push(next);
      }
    }
  }

  private removeOf(point: ControlPoint): number {
    return this.poles.get(point)!.remove;
  }
}

function spanWithEnds(track: Track): Span {
  const { line, from, to } = spanOf(track);
  const { exit, opposite } = track.lanes.find((lane) => lane.exit.leg.direction === 'right') ?? track.lanes[0];
  return { line, from, to, left: opposite.exit.point, right: exit.point };
}

import type { GraphText, PointText, SegmentText } from '../format/graph-schema.js';
import type { Direction } from '../graph/track-graph.js';

/** The end of a segment that a train reaches when it runs in the given direction. */
export interface End {
  readonly segment: SegmentText;
  readonly direction: Direction;
}

export const DIRECTIONS: readonly Direction[] = ['left', 'right'];

/** How the segments of a graph, as it is written, are joined. */
export class Topology {
  readonly nodes = new Map<string, End[]>();
  private readonly owners = new Map<string, PointText>();
  private readonly ends = new Map<SegmentText, Record<Direction, End>>();
  private readonly branches = new Map<string, readonly string[]>();

  constructor({ segments, points }: GraphText) {
    for (const segment of segments) {
      const [left, right] = DIRECTIONS.map((direction) => ({ segment, direction }));
      this.ends.set(segment, { left, right });
      for (const end of [left, right]) {
        const node = segment[end.direction];
        if (!this.nodes.has(node)) this.nodes.set(node, []);
        this.nodes.get(node)!.push(end);
      }
    }
    for (const point of points) {
      for (const circuit of point.circuits) if (!this.owners.has(circuit)) this.owners.set(circuit, point);
      for (const { ends } of point.switches ?? [])
        for (const { node, normal, reverse } of ends) this.branches.set(node, [normal, reverse]);
    }
  }

  /** Undefined for plain track. */
  pointOf({ circuit }: SegmentText): PointText | undefined {
    return this.owners.get(circuit);
  }

  endOf(segment: SegmentText, direction: Direction): End {
    return this.ends.get(segment)![direction];
  }

  otherEnd({ segment, direction }: End): End {
    return this.endOf(segment, direction === 'left' ? 'right' : 'left');
  }

  /** The ends of the other segments that meet this one. */
  across(end: End): End[] {
    return this.nodes.get(end.segment[end.direction])!.filter((other) => other !== end);
  }

  /** The far ends of the segments that a train can run onto. It cannot pass from one branch of a switch to the other. */
  onward(end: End): End[] {
    const branches = this.branches.get(end.segment[end.direction]) ?? [];
    const isBranch = ({ segment }: End): boolean => branches.includes(segment.id);
    return this.across(end).flatMap((other) => (isBranch(end) && isBranch(other) ? [] : this.otherEnd(other)));
  }

  /** The ends of the plain segments that lead on from this end, up to a control point or a buffer stop. */
  plainBeyond(first: End): End[] {
    const run: End[] = [];
    for (let [end] = this.onward(first); end && !this.pointOf(end.segment); [end] = this.onward(end)) run.push(end);
    return run;
  }

  /** Where a control point meets other track, or a yard: the ends of its own segments there. */
  gates(): Map<PointText, End[]> {
    const gates = new Map<PointText, End[]>();
    for (const ends of this.nodes.values()) {
      const inside = ends.filter(({ segment }) => this.pointOf(segment));
      if (inside.length !== 1) continue;
      const point = this.pointOf(inside[0].segment)!;
      if (!gates.has(point)) gates.set(point, []);
      gates.get(point)!.push(inside[0]);
    }
    return gates;
  }
}

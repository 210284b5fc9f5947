import type { PlannedSegment, SegmentEnd } from './track-plan.js';

export function nodeOf({ segment, direction }: SegmentEnd): string {
  return direction === 'left' ? segment.leftNode : segment.rightNode;
}

/** Gives, for the end of a segment, the ends of the other segments that meet it. */
export function joinEnds(segments: readonly PlannedSegment[]): (end: SegmentEnd) => SegmentEnd[] {
  const nodes = new Map<string, SegmentEnd[]>();
  for (const segment of segments) {
    for (const direction of ['left', 'right'] as const) {
      const end = { segment, direction };
      nodes.set(nodeOf(end), [...(nodes.get(nodeOf(end)) ?? []), end]);
    }
  }
  return (end) =>
    (nodes.get(nodeOf(end)) ?? []).filter(
      (other) => other.segment !== end.segment || other.direction !== end.direction,
    );
}

import { METRE, type Microns } from '../units.js';
import { nodeOf } from './joints.js';
import type { PlannedSegment, SegmentEnd } from './track-plan.js';

/** Longer than any train. */
const YARD: Microns = 100_000 * METRE;

/** A terminal's track off the stage, beyond the end of a segment. */
export function yardBeyond(end: SegmentEnd, terminal: string): PlannedSegment {
  const { line, track, limit, equipment, from, to } = end.segment;
  const isRight = end.direction === 'right';
  const [at, joint] = [isRight ? to : from, nodeOf(end)];
  // No node of an author's holds a line break.
  const [leftNode, rightNode] = isRight ? [joint, `${joint}\noff`] : [`${joint}\noff`, joint];
  const level = { from: at, to: at, length: YARD, grade: 0, turnout: false };
  return { line, track, limit, equipment, ...level, yard: terminal, leftNode, rightNode };
}

import type { GraphText, SegmentText } from '../format/graph-schema.js';
import type { LineText, PlaceText } from '../format/line-schema.js';
import type { Document } from '../format/schema.js';
import { TRAIN_CLASSES, type SpeedsText } from '../format/values.js';
import { nodeOf } from '../graph/joints.js';
import type { SpeedByClass } from '../graph/track-graph.js';
import type { PlannedSegment, SegmentEnd, TrackPlan } from '../graph/track-plan.js';
import { byClass, forEveryClass } from '../lines/profile.js';
import { whole, type Units } from '../units.js';

/** The keys by which lines and their places lay track. Beside a graph they would mean nothing. */
export const LAYING_KEYS = {
  line: ['outerSpeed', 'tracks', 'oneWay', 'block', 'blocks', 'grades', 'limits'] satisfies (keyof LineText)[],
  place: ['length', 'track', 'speed', 'only'] satisfies (keyof PlaceText)[],
};

/** The lines of a document as they stand beside a graph. */
export function bareLines({ lines }: Document): LineText[] {
  return lines.map((line) => ({
    ...without(line, LAYING_KEYS.line),
    places: line.places.map((place) => without(place, LAYING_KEYS.place)),
  }));
}

/** A track plan in the graph form. It reads back to the same plan, to the micrometre. */
export function writePlan(plan: TrackPlan, { lines }: Document, units: Units): GraphText {
  const nodes = new Map<string, string>();
  const nodeAt = (end: SegmentEnd): string => {
    if (!nodes.has(nodeOf(end))) nodes.set(nodeOf(end), `n${nodes.size + 1}`);
    return nodes.get(nodeOf(end))!;
  };
  const usualSpeeds = new Map(lines.map(({ id, speed }) => [id, forEveryClass(speed, units)]));
  const texts = new Map<PlannedSegment, SegmentText>();
  for (const segment of plan.segments) {
    if (segment.circuit === undefined) continue;
    const [left, right] = [nodeAt({ segment, direction: 'left' }), nodeAt({ segment, direction: 'right' })];
    const line = lines.length > 1 ? segment.line : undefined;
    const joined = { id: `s${texts.size + 1}`, left, right, circuit: segment.circuit, line };
    texts.set(segment, without({ ...joined, ...measuresOf(segment, usualSpeeds.get(segment.line)!, units) }));
  }
  for (const { at, grade } of plan.automaticSignals)
    (texts.get(at.segment)![grade ? 'gradeSignals' : 'signals'] ??= []).push(at.direction);
  for (const { at, place } of plan.stops) ((texts.get(at.segment)!.stops ??= {})[at.direction] ??= []).push(place);

  const idOf = ({ segment }: SegmentEnd): string => texts.get(segment)!.id;
  return {
    segments: [...texts.values()],
    points: plan.points.map(({ id, place, circuits, switches, signals }) => ({
      id,
      place,
      circuits: [...circuits],
      switches: switches.map(({ ends }) => ({
        ends: ends.map(({ toe, normal, reverse }) => ({
          node: nodeAt(toe),
          normal: idOf(normal),
          reverse: idOf(reverse),
        })),
      })),
      signals: signals.map(({ at, track, onMain }) => ({ node: nodeAt(at), track, main: onMain })),
    })),
    yards: plan.points.flatMap(({ signals }) =>
      signals.flatMap(({ at }) =>
        at.segment.yard === undefined ? [] : { node: nodeAt(at), terminal: at.segment.yard },
      ),
    ),
  };
}

function measuresOf(
  segment: PlannedSegment,
  usual: SpeedByClass,
  units: Units,
): Omit<SegmentText, 'id' | 'left' | 'right' | 'circuit'> {
  const { track, from, to, grade, limit, turnoutSpeed, current, signalledOnly, outer } = segment;
  return {
    track,
    from: inFewestDigits(from, units.distance),
    to: inFewestDigits(to, units.distance),
    speed: TRAIN_CLASSES.every((kind) => limit[kind] === usual[kind]) ? undefined : speedsOf(limit, units),
    grade: grade === 0 ? undefined : fewestDigits(grade * 100, (percent) => percent / 100 === grade),
    turnoutSpeed: turnoutSpeed === undefined ? undefined : inFewestDigits(turnoutSpeed, units.speed),
    current,
    oneWay: signalledOnly && true,
    outer: outer || undefined,
  };
}

function speedsOf(limit: SpeedByClass, units: Units): SpeedsText {
  const speeds = byClass((kind) => inFewestDigits(limit[kind], units.speed));
  return new Set(Object.values(speeds)).size === 1 ? speeds.passenger : speeds;
}

function inFewestDigits(value: number, unit: number): number {
  return fewestDigits(value / unit, (written) => whole(written, unit) === value);
}

function fewestDigits(value: number, readsBack: (written: number) => boolean): number {
  for (let digits = 1; digits <= 17; digits++) {
    const written = Number(value.toPrecision(digits));
    if (readsBack(written)) return written;
  }
  return value;
}

/** Leaves out these keys, and any that has no value. */
function without<Text extends object>(text: Text, keys: readonly string[] = []): Text {
  const kept = Object.entries(text).filter(([key, value]) => value !== undefined && !keys.includes(key));
  return Object.fromEntries(kept) as Text;
}

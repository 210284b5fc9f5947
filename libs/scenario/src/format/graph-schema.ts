import { z } from 'zod';
import { MAX_PLACES, MAX_SEGMENTS } from '../limits.js';
import { direction, id, milepost, name, speed, speeds } from './values.js';

/** What segments, nodes and circuits are called. No command has to take one apart, so it may hold `:` and `~`. */
const label = name.refine((text) => text !== '__proto__', 'This id is reserved.');
const flag = z.boolean().optional();
const directions = z.array(direction).max(2).optional();
const stops = z.array(id).max(20).optional();

const segment = z.strictObject({
  id: label,
  left: label,
  right: label,
  circuit: label,
  line: id.optional(),
  track: id.optional(),
  from: milepost,
  to: milepost,
  length: z.number().min(0.001).max(1e7).optional(),
  speed: speeds.optional(),
  grade: z.number().min(-10).max(10).optional(),
  turnout: flag,
  turnoutSpeed: speed.optional(),
  current: direction.optional(),
  oneWay: flag,
  outer: flag,
  signals: directions,
  gradeSignals: directions,
  stops: z.strictObject({ left: stops, right: stops }).optional(),
});

const switchEnd = z.strictObject({ node: label, normal: label, reverse: label });

const point = z.strictObject({
  id: label.refine((text) => !/[:~]/.test(text), 'An id may not hold ":" or "~".'),
  place: id,
  circuits: z.array(label).min(1).max(1000),
  switches: z
    .array(z.strictObject({ ends: z.array(switchEnd).min(1).max(8) }))
    .max(1000)
    .optional(),
  signals: z
    .array(z.strictObject({ node: label, track: id.optional(), main: flag }))
    .max(1000)
    .optional(),
});

const coordinate = z.number().min(-1e6).max(1e6);
const spot = z.tuple([coordinate, coordinate]);

const drawing = z.strictObject({
  nodes: z.record(label, spot),
  bends: z.record(label, z.array(spot).max(100)).optional(),
  hidden: z.array(label).max(MAX_SEGMENTS).optional(),
  labels: z
    .array(z.strictObject({ at: spot, place: id.optional(), text: name.optional() }))
    .max(2 * MAX_PLACES)
    .optional(),
  platforms: z
    .array(z.strictObject({ place: id.optional(), from: spot, to: spot }))
    .max(2 * MAX_PLACES)
    .optional(),
});

export const graph = z.strictObject({
  segments: z.array(segment).min(1).max(MAX_SEGMENTS),
  points: z
    .array(point)
    .min(1)
    .max(2 * MAX_PLACES),
  yards: z
    .array(z.strictObject({ node: label, terminal: id }))
    .max(MAX_SEGMENTS)
    .optional(),
  drawing: drawing.optional(),
});

export type GraphText = z.infer<typeof graph>;
export type SegmentText = z.infer<typeof segment>;
export type PointText = z.infer<typeof point>;
export type DrawingText = z.infer<typeof drawing>;

import { z } from 'zod';
import { MAX_HOURS, MAX_PLACES } from '../limits.js';
import { force, id, length, minutes, name, speed, time, TRAIN_CLASSES } from './values.js';

export const consist = z.strictObject({
  class: z.enum(TRAIN_CLASSES),
  length,
  weight: z.number().min(1).max(1e6),
  maxSpeed: speed,
  power: z.number().positive().max(1e6).optional(),
  effort: force.positive().optional(),
  effortCurve: z
    .array(z.tuple([z.number().min(0).max(600), force]))
    .min(1)
    .max(1000)
    .optional(),
  resistance: z.tuple([force, force, force]).optional(),
  rotatingMass: z.number().min(1).max(2).optional(),
  braking: z.number().min(0.05).max(10).optional(),
});

const stop = z.strictObject({
  at: id,
  arrive: time.optional(),
  depart: time.optional(),
  dwell: z
    .number()
    .min(0)
    .max(MAX_HOURS * 3600)
    .optional(),
  consist: id.optional(),
  helper: z.union([id, z.literal(false)], "Give the helper's consist, or `false` to cut it off.").optional(),
  switching: z.boolean().optional(),
});

export const train = z.strictObject({
  id,
  name: name.optional(),
  consist: id,
  helper: id.optional(),
  from: id,
  fromTrack: id.optional(),
  to: id,
  toTrack: id.optional(),
  depart: time,
  arrive: time.optional(),
  stops: z.array(stop).max(MAX_PLACES).optional(),
  priority: z.number().min(0).max(1000).optional(),
  after: z.strictObject({ train: id, at: id.optional(), minutes: minutes.optional() }).optional(),
  regular: z.boolean().optional(),
  outer: z.boolean().optional(),
  road: name.optional(),
});

export type ConsistText = z.infer<typeof consist>;
export type StopText = z.infer<typeof stop>;
export type TrainText = z.infer<typeof train>;

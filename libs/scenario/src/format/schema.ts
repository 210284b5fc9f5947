import { z } from 'zod';
import { WEEKDAYS } from '../clock.js';
import { MAX_DISRUPTIONS, MAX_HOURS, MAX_SEED, MAX_TRAINS } from '../limits.js';
import { disruption } from './disruption-schema.js';
import { graph } from './graph-schema.js';
import { line } from './line-schema.js';
import { codeLine, signalling } from './signalling-schema.js';
import { consist, train } from './train-schema.js';
import { id, minutes, name, prose, start, time } from './values.js';

const tag = name.max(40).regex(/^[^,]*$/, 'A tag may not hold a comma. List them, as in `tags: [steam, ohio]`.');

const territory = z.strictObject({
  id,
  name: name.optional(),
  places: z.array(id).optional(),
  lines: z.array(id).optional(),
});

const position = z.strictObject({
  id,
  name: name.optional(),
  territories: z.array(id).min(1),
  coveredBy: id.optional(),
  duty: z.strictObject({ days: z.array(z.enum(WEEKDAYS)).min(1).optional(), from: time, to: time }).optional(),
});

export const documentSchema = z.strictObject({
  format: z.literal(1, 'This version of Highball reads `format: 1`.'),
  name,
  description: prose.optional(),
  tags: z.array(tag).max(12).optional(),
  sources: z.strictObject({ sourced: z.array(prose).optional(), estimated: z.array(prose).optional() }).optional(),
  start,
  hours: z
    .number()
    .min(0.01)
    .max(MAX_HOURS, `A scenario may last at most ${MAX_HOURS} hours, which is ${MAX_HOURS / 24} days.`),
  units: z.enum(['us', 'metric']).optional(),
  seed: z.int().min(0).max(MAX_SEED).optional(),
  suggestedSpeed: z.int().min(1).max(600).optional(),
  signalling: signalling.optional(),
  codeLine: codeLine.optional(),
  helperMinutes: minutes.optional(),
  lines: z.array(line).min(1).max(200),
  graph: graph.optional(),
  consists: z.record(id, consist),
  trains: z.array(train).min(1).max(MAX_TRAINS),
  territories: z.array(territory).min(1).max(200).optional(),
  positions: z.array(position).min(1).max(200).optional(),
  disruptions: z.array(disruption).max(MAX_DISRUPTIONS).optional(),
});

export type Document = z.infer<typeof documentSchema>;

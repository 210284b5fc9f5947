import { z } from 'zod';
import { directionSchema, switchPositionSchema } from './commands.js';

const route = z.object({
  signal: z.string(),
  direction: directionSchema,
  from: z.string(),
  to: z.string(),
  switches: z.record(z.string(), switchPositionSchema),
  track: z.string().nullable().describe('The track that it leads into; null for a terminal.'),
  nextSignal: z.string().nullable(),
  leadsTo: z.array(z.string()).describe('The terminals that can be reached this way.'),
});

/** The parts of a railroad that never change, under the ids that the view and the commands use. */
export const layoutSchema = z
  .object({
    units: z.enum(['us', 'metric']),
    places: z.array(z.object({ id: z.string(), name: z.string(), kind: z.string(), line: z.string(), at: z.number() })),
    points: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        place: z.string(),
        territory: z.string(),
        signals: z.array(z.object({ id: z.string(), name: z.string() })),
        switches: z.array(z.object({ id: z.string(), name: z.string() })),
        routes: z.array(route),
      }),
    ),
    tracks: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        between: z.array(z.string()),
        length: z.number(),
        circuits: z.array(z.string()),
      }),
    ),
    circuits: z.array(
      z.object({
        id: z.string(),
        spans: z.array(z.object({ line: z.string(), track: z.string(), from: z.number(), to: z.number() })),
      }),
    ),
  })
  .meta({ id: 'Layout' });

export type Layout = z.infer<typeof layoutSchema>;

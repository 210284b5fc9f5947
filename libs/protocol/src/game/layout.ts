import { z } from 'zod';
import { directionSchema, switchPositionSchema } from './commands.js';
import { diagramSchema } from './diagram.js';
import { lampSchema, leverSchema } from './machine.js';
import { timingSchema } from './view.js';

const route = z.object({
  signal: z.string(),
  direction: directionSchema,
  from: z.string(),
  to: z.string(),
  switches: z.record(z.string(), switchPositionSchema),
  track: z.string().nullable().describe('The track that it leads into; null for a terminal.'),
  endsAt: z.string().describe('The signal, facing the other way, where it leaves the control point.'),
  nextSignal: z.string().nullable(),
  diverging: z.boolean(),
  against: z.boolean().describe('It leads against the current of traffic.'),
  rails: z.array(z.int()).describe("Its places in the diagram's `rails`."),
  leadsTo: z.array(z.string()).describe('The terminals that can be reached this way.'),
});

/** The parts of a railroad that never change, under the ids that the view and the commands use. */
export const layoutSchema = z
  .object({
    name: z.string(),
    start: z.object({ date: z.string(), timeOfDay: z.int().describe('Seconds since midnight.') }),
    timeLimit: z.int(),
    units: z.enum(['us', 'metric']),
    lines: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        mileposts: z
          .array(z.object({ id: z.string(), at: z.number() }))
          .describe('Its places and control points, from left to right. A junction is on both its lines.'),
      }),
    ),
    territories: z.array(z.object({ id: z.string(), name: z.string(), position: z.string() })),
    places: z.array(z.object({ id: z.string(), name: z.string(), kind: z.string(), line: z.string(), at: z.number() })),
    points: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        place: z.string(),
        territory: z.string(),
        signals: z.array(z.object({ id: z.string(), name: z.string(), lever: z.string() })),
        switches: z.array(z.object({ id: z.string(), name: z.string().describe("Also its lever's id.") })),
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
    levers: z.array(leverSchema),
    lamps: z.array(lampSchema),
    diagram: diagramSchema,
    timetable: z
      .array(z.object({ train: z.string(), times: z.array(timingSchema) }))
      .describe('When each train should be at each place, running alone. Extras are not in it.'),
  })
  .meta({ id: 'Layout' });

export type Layout = z.infer<typeof layoutSchema>;

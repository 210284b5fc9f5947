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
  signalled: z.boolean().describe('False against the current of one-way track, where only a backing train may go.'),
  speed: z.enum(['normal', 'limited', 'medium', 'slow']),
  rails: z.array(z.int()).describe("Its places in the diagram's `rails`."),
  stops: z.array(z.string()).describe('The stopping places on it and on the track beyond, in order.'),
  leadsTo: z
    .array(z.string())
    .describe('The terminals, and the stations where trains end, that can be reached this way.'),
});

const aspect = z.object({
  id: z.string(),
  lamps: z.string().describe('Such as `R/fG/R`, from the top head down; `f` is flashing.'),
  dwarf: z.string().nullable(),
  speed: z.number().nullable().describe('Past this signal. Null: whatever the track allows.'),
  nextSpeed: z.number().nullable().describe('At the next signal.'),
  stopsIn: z.int().nullable().describe('How many signals on a train must be ready to stop; 0 is this one.'),
});

const equipment = z.object({
  automation: z.enum(['field', 'fallback', 'office']).nullable(),
  cabSignals: z.boolean(),
  trainStop: z.boolean(),
  fleeting: z.boolean(),
  callOn: z.boolean(),
  air: z.boolean(),
  snowMelters: z.boolean(),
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
    places: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        kind: z.string(),
        line: z.string(),
        at: z.number(),
        operator: z.boolean().describe('Train orders are delivered here, and trains reported.'),
      }),
    ),
    points: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        place: z.string(),
        territory: z.string(),
        worked: z.enum(['machine', 'tower', 'crews']),
        equipment,
        maintainer: z.string().nullable().describe('The control point where its maintainer waits.'),
        signals: z.array(
          z.object({
            id: z.string(),
            name: z.string(),
            lever: z
              .string()
              .nullable()
              .describe('Null for a buffer stop, which counts as a signal that never clears.'),
            approach: z.string().nullable().describe('The circuit just before it; null in a yard.'),
          }),
        ),
        switches: z.array(
          z.object({
            id: z.string(),
            name: z.string().describe("Also its lever's id, if it has one."),
            worked: z.enum(['power', 'hand', 'spring']),
            derail: z.boolean(),
          }),
        ),
        circuits: z.array(z.string()).describe('Its OS sections.'),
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
        orders: z.string().nullable().describe('Its section, if it is worked by train order.'),
      }),
    ),
    circuits: z.array(
      z.object({
        id: z.string(),
        spans: z.array(z.object({ line: z.string(), track: z.string(), from: z.number(), to: z.number() })),
      }),
    ),
    spurs: z.array(
      z.object({ place: z.string(), track: z.string(), lock: z.enum(['lever', 'automatic', 'approach', 'none']) }),
    ),
    tunnels: z.array(z.object({ id: z.string(), name: z.string(), track: z.string() })),
    fences: z.array(z.object({ id: z.string(), name: z.string(), point: z.string() })),
    codeSections: z.array(
      z.object({ id: z.string(), name: z.string(), carrier: z.boolean(), points: z.array(z.string()) }),
    ),
    orderSections: z.array(
      z.object({
        id: z.string(),
        name: z.string(),
        territory: z.string(),
        places: z.array(z.string()).describe('From left to right.'),
      }),
    ),
    orderSeconds: z.int().describe('How long it takes to send one train order.'),
    aspects: z.array(aspect),
    levers: z.array(leverSchema),
    lamps: z.array(lampSchema),
    diagram: diagramSchema,
    timetable: z
      .array(z.object({ train: z.string(), times: z.array(timingSchema) }))
      .describe(
        'When each train should be at each place, running alone. Extras are not in it, nor the later trains of a vast timetable.',
      ),
  })
  .meta({ id: 'Layout' });

export type Layout = z.infer<typeof layoutSchema>;

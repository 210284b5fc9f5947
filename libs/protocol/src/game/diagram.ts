import { z } from 'zod';
import { directionSchema } from './commands.js';

const spot = z.tuple([z.number(), z.number()]).describe('x to the right and y downward, in pixels at full size.');
const box = z.object({ from: spot, to: spot }).describe('Its top left and bottom right corners.');

/** The model board: the track graph laid out flat, with room for every signal, label and plate of levers. */
export const diagramSchema = z
  .object({
    width: z.number(),
    height: z.number(),
    lines: z.array(
      z.object({
        id: z.string(),
        top: z.number(),
        bottom: z.number(),
        scale: z.array(z.tuple([z.number(), z.number()])).describe('Mileposts, each with its x.'),
      }),
    ),
    rails: z.array(z.object({ circuit: z.string(), from: spot, to: spot })),
    lamps: z
      .array(
        z.object({
          circuit: z.string(),
          at: spot,
          toward: spot
            .optional()
            .describe('Where a train that runs `right` here is pointing. By default, to the right.'),
          turned: z.boolean().optional().describe("Its left and right are the other way about from its track's."),
        }),
      )
      .describe('One occupancy lamp for each circuit.'),
    yards: z.array(z.object({ place: z.string(), signal: z.string(), from: spot, to: spot })),
    signals: z.array(
      z.object({
        id: z.string(),
        at: spot,
        direction: directionSchema,
        mast: z
          .object({ foot: spot, head: spot })
          .optional()
          .describe('Where there is room for it. The foot is on its track, and the head points the way that it faces.'),
      }),
    ),
    buffers: z
      .array(z.object({ signal: z.string(), at: spot, from: spot }))
      .optional()
      .describe('Buffer stops, which are not among `signals`, each with a spot on its track.'),
    switches: z
      .array(z.object({ id: z.string(), at: spot, normal: spot, reverse: spot, label: spot.nullable() }))
      .describe('The points of each switch, and where its two sides lead. A crossover has two.'),
    platforms: z.array(z.object({ place: z.string(), at: spot })),
    platformAreas: z.array(box).optional(),
    spurs: z
      .array(z.object({ place: z.string(), at: spot, to: spot }))
      .describe('A short stub, from its switch to its end. Its name is among the labels.'),
    stretches: z
      .array(
        z.object({
          id: z.string(),
          kind: z.enum(['tunnel', 'fence']),
          name: z.string(),
          from: spot,
          to: spot,
          label: spot,
        }),
      )
      .describe('Tunnels and slide fences, along the lowest main. There is room for the name, centred on `label`.'),
    offices: z
      .array(z.object({ place: z.string(), at: spot }))
      .describe('Where operators deliver train orders: the middle of a 14-pixel square before the name of the place.'),
    labels: z.array(z.object({ place: z.string(), text: z.string(), at: spot, width: z.number() })),
    notes: z
      .array(z.object({ text: z.string(), at: spot }))
      .optional()
      .describe("Small lettering: an author's own, the names of tracks, and a letter at both ends of a hidden link."),
    plates: z.array(
      z.object({
        point: z.string(),
        line: z.string(),
        at: spot,
        width: z.number(),
        site: box.optional().describe('Where its control point is drawn, if that need not be straight above it.'),
      }),
    ),
    territories: z
      .array(z.object({ id: z.string(), y: z.number(), from: z.number(), to: z.number() }))
      .describe('The stretches of each line that belong to one territory. Empty if there is only one.'),
  })
  .meta({ id: 'Diagram' });

export type Diagram = z.infer<typeof diagramSchema>;
export type Spot = z.infer<typeof spot>;

import { z } from 'zod';
import { directionSchema } from './commands.js';

// What the view holds for track that is worked by timetable and train order.

const meet = z.object({ train: z.string(), at: z.string(), siding: z.string() });
const wait = z.object({ at: z.string(), until: z.int() });

export const orderItemSchema = z.object({
  number: z.int(),
  section: z.string(),
  status: z
    .enum(['queued', 'sending', 'complete'])
    .describe('Orders go out one at a time. One is in force once it is `complete`.'),
  t: z.int().describe('The game second since which it has had that status.'),
  trains: z.array(z.string()).describe('The one that it is for, and then those that it is to meet.'),
  text: z.string(),
  run: z.object({ from: z.string(), to: z.string() }).nullable(),
  meets: z.array(meet),
  wait: wait.nullable(),
});

const passage = z.object({
  section: z.string(),
  direction: directionSchema,
  places: z.array(z.string()).describe('In the order of travel.'),
  expected: z.array(z.int()).describe('The game second at each, if it loses no more time after its last report.'),
  office: z.string().describe('Where an extra must have its first running order.'),
  reached: z.string().nullable().describe('The furthest of them at which it has been reported.'),
  track: z.string().nullable().describe('The track that it was last reported on, or going into.'),
  limit: z.string().nullable().describe('Where its orders end. Null for an extra that has none.'),
  neededBy: z
    .int()
    .nullable()
    .describe('When it is expected to need its next running order, if it is called and will.'),
  inReach: z.array(z.string()).describe('The places that it will not leave before an order can be handed to it.'),
  clearsAt: z.array(z.string()).describe('Where it can get out of the way: its ends, and the sidings that it fits.'),
  meets: z.array(meet),
  waits: z.array(wait),
  opposing: z
    .array(z.object({ train: z.string(), from: z.string() }))
    .describe('The extras that a running order must give a meet with, if it goes beyond `from`.'),
});

export const passagesItemSchema = z
  .object({ ahead: z.array(passage) })
  .describe("A train's ways through the sections that it has not left yet. Orders that are not complete count.");

export type TrainPassage = z.infer<typeof passage>;

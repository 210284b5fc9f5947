import { z } from 'zod';
import { timingSchema } from './view.js';

const move = z.object({
  kind: z.enum(['meet', 'pass']).describe('In a meet the other train comes the opposite way; in a pass, from behind.'),
  train: z.string().describe('The train that gives way.'),
  other: z.string(),
  at: z.string().describe('The place where it does.'),
  t: z.int().describe('The game second at which the other is expected there.'),
  text: z.string().describe('Such as `Put 84 in the siding at Afton for 23.`'),
});

export const adviceSchema = z
  .object({
    t: z.int().describe('The game second of the view that it was made from.'),
    moves: z.array(move).describe('The next meets and passes, the soonest first.'),
    paths: z
      .array(z.object({ train: z.string(), times: z.array(timingSchema) }))
      .describe("Each train's planned way from now on, for the train graph."),
  })
  .meta({ id: 'Advice' });

export type Advice = z.infer<typeof adviceSchema>;
export type AdvisedMove = z.infer<typeof move>;

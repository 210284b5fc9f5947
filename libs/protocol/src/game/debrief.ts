import { z } from 'zod';
import { meetSchema, momentSchema } from './losses.js';

const trainInPar = z.object({
  id: z.string(),
  lostThere: z
    .int()
    .describe('Seconds lost to the other train; with no other, to the same disruption or at the place.'),
  lost: z.int().describe('Seconds lost on its whole run.'),
  charged: z.int().describe('Seconds charged for its whole run.'),
});

const parMoment = z.object({
  meet: meetSchema
    .nullable()
    .describe('Where par had the two trains meet or pass; null if neither took a siding for it.'),
  trains: z.array(trainInPar).describe("The moment's trains, in the same order."),
  text: z.string().describe('Such as `Par had them meet at Elm, with 23 in the siding.`'),
});

export const debriefSchema = z
  .object({
    delayMinutes: z.number().describe('The score.'),
    parMinutes: z.number().nullable().describe("Par's score; null while it is not known."),
    moments: z
      .array(momentSchema.extend({ par: parMoment.nullable().describe('What par did; null while it is not known.') }))
      .describe('Up to five, the costliest first.'),
  })
  .meta({ id: 'Debrief' });

export type Debrief = z.infer<typeof debriefSchema>;
export type ParMoment = z.infer<typeof parMoment>;

import { z } from 'zod';
import { delayAccountSchema, lossSchema, meetSchema, momentSchema } from './losses.js';

const second = z.int().describe('Game seconds since the start.');

export const trainResultSchema = z.object({
  id: z.string(),
  class: z.enum(['passenger', 'freight', 'local', 'light']),
  from: z.string(),
  to: z.string(),
  departed: second.nullable(),
  arrived: second.nullable(),
  delayMinutes: z.number(),
  priority: z.number(),
  stops: z.array(z.object({ at: z.string(), arrived: second.nullable(), departed: second.nullable() })),
  losses: z
    .array(lossSchema)
    .optional()
    .describe('Every second that it lost against its unimpeded run, in order of time.'),
  account: delayAccountSchema.optional(),
});

export const resultSchema = z
  .object({
    outcome: z.enum(['finished', 'time-limit', 'deadlock']),
    t: second,
    delayMinutes: z.number().describe('The score: each delay times its priority, summed. Lowest wins.'),
    delaySeconds: z.int().describe('The same score, exactly.'),
    stateHash: z.string(),
    trains: z.array(trainResultSchema),
    requests: z
      .array(z.object({ id: z.string(), asked: second, granted: second.nullable(), delayMinutes: z.number() }))
      .describe('Track forces that asked for time, charged for their wait beyond their window.'),
    meets: z
      .array(meetSchema)
      .optional()
      .describe('Every meet and pass for which a train took a siding, in order of time.'),
    moments: z.array(momentSchema).optional().describe('The five that added most to the score, the costliest first.'),
  })
  .meta({
    id: 'Result',
    description: 'Only a result kept by an older version lacks `meets`, `moments`, `losses` and `account`.',
  });

export type TrainResult = z.infer<typeof trainResultSchema>;
export type Result = z.infer<typeof resultSchema>;

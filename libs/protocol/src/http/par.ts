import { z } from 'zod';
import { countSchema } from './pages.js';

export const parScoreSchema = z
  .object({ delayMinutes: z.number(), delaySeconds: z.int().describe('The same score, exactly.') })
  .meta({ id: 'ParScore', description: "The relief dispatcher's score on the same version, seed and rules." });

/** Par, as it stands beside a score. */
export const shownParSchema = parScoreSchema.nullable().describe('Null until it has been played.');

export const parSchema = z
  .object({
    version: z.int(),
    seed: z.int(),
    rules: z.int(),
    status: z.enum(['pending', 'ready', 'failed']),
    score: shownParSchema,
  })
  .meta({ id: 'Par' });

export const parQuerySchema = z.object({
  version: countSchema.optional().describe('Default: the newest.'),
  seed: z.coerce
    .number<number>()
    .int()
    .min(0)
    .optional()
    .describe("Default: the scenario's own. Any other must be that of a session that has been started."),
});

export type ParScore = z.infer<typeof parScoreSchema>;
export type Par = z.infer<typeof parSchema>;
export type ParQuery = z.infer<typeof parQuerySchema>;

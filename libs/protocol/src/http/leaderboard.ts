import { z } from 'zod';
import { playerSchema } from './accounts.js';
import { countSchema, pageOf, pageQuery } from './pages.js';
import { shownParSchema } from './par.js';
import { versionQuerySchema } from './scenarios.js';

export const standingSchema = z
  .object({
    rank: z.int().describe('Equal scores share a rank.'),
    delayMinutes: z.number(),
    delaySeconds: z.int().describe('The same score exactly, which decides the rank.'),
    par: shownParSchema,
    session: z.string(),
    crew: z.array(playerSchema),
    finishedAt: z.iso.datetime(),
  })
  .meta({ id: 'Standing' });

export const leaderboardSchema = pageOf(standingSchema).extend({ version: z.int(), seed: z.int(), rules: z.int() });

export const leaderboardQuerySchema = z.object({
  ...pageQuery(/^\d{1,18}-\d{1,9}$/),
  ...versionQuerySchema.shape,
  rules: countSchema.optional().describe("The simulation's rules number. Default: this server's."),
});

export type Standing = z.infer<typeof standingSchema>;
export type Leaderboard = z.infer<typeof leaderboardSchema>;
export type LeaderboardQuery = z.infer<typeof leaderboardQuerySchema>;

import { z } from 'zod';
import { playerSchema } from './accounts.js';
import { countSchema, pageOf, pageQuery, SERIAL_CURSOR } from './pages.js';
import { shownParSchema } from './par.js';

export const visibilitySchema = z.enum(['public', 'private']);

export const scenarioSummarySchema = z
  .object({
    id: z.string(),
    version: z.int(),
    name: z.string(),
    description: z.string(),
    owner: playerSchema.nullable().describe('Null for a bundled scenario.'),
    visibility: visibilitySchema,
    seed: z.int().describe('The seed of ranked sessions.'),
    timeLimit: z.int().describe('In game seconds.'),
    usualLength: z.int().describe('The game seconds that it lasts if no train is delayed.'),
    suggestedSpeed: z.number(),
    trains: z.int(),
    positions: z.array(z.object({ id: z.string(), name: z.string() })),
    best: z
      .object({ delayMinutes: z.number(), session: z.string(), crew: z.array(playerSchema) })
      .nullable()
      .describe("The top of this version's leaderboard."),
    par: shownParSchema,
  })
  .meta({ id: 'ScenarioSummary' });

export const scenarioDetailSchema = z
  .object({ ...scenarioSummarySchema.shape, document: z.record(z.string(), z.unknown()) })
  .meta({ id: 'Scenario' });

export const scenarioPageSchema = pageOf(scenarioSummarySchema);
export const scenarioQuerySchema = z.object(pageQuery(SERIAL_CURSOR));
export const versionQuerySchema = z.object({ version: countSchema.optional().describe('Default: the newest.') });
export const newScenarioQuerySchema = z.strictObject({ visibility: visibilitySchema.default('public') });
export const scenarioPatchSchema = z.strictObject({ visibility: visibilitySchema });

export type Visibility = z.infer<typeof visibilitySchema>;
export type ScenarioSummary = z.infer<typeof scenarioSummarySchema>;
export type ScenarioDetail = z.infer<typeof scenarioDetailSchema>;
export type ScenarioQuery = z.infer<typeof scenarioQuerySchema>;
export type VersionQuery = z.infer<typeof versionQuerySchema>;

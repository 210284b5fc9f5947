import { z } from 'zod';
import { layoutSchema } from '../game/layout.js';
import { viewSchema } from '../game/view.js';
import { idSchema, textSchema } from '../text.js';
import { playerSchema } from './accounts.js';
import { countSchema, flagSchema, pageOf, pageQuery, SERIAL_CURSOR } from './pages.js';
import { shownParSchema } from './par.js';
import { fieldErrorSchema, warningSchema } from './problems.js';

export const visibilitySchema = z
  .enum(['public', 'unlisted', 'private'])
  .describe("An unlisted scenario is for whoever has its id, and is in no list but its owner's.");

const owner = playerSchema.nullable().describe('Null for a bundled scenario.');

const creditSchema = z
  .union([
    z.object({ id: z.string(), version: z.int(), name: z.string(), owner, deleted: z.boolean() }),
    z.object({ hidden: z.literal(true).describe('The source is private or unlisted.') }),
  ])
  .meta({ id: 'Credit', description: 'The version that a fork was copied from.' });

export const scenarioSummarySchema = z
  .object({
    id: z.string(),
    version: z.int(),
    latest: z.int().describe('The number of its newest version.'),
    savedAt: z.iso.datetime().describe('When this version was added.'),
    name: z.string(),
    description: z.string(),
    tags: z.array(z.string()),
    owner,
    visibility: visibilitySchema,
    forkedFrom: creditSchema.nullable(),
    plays: z.int().describe('The finished sessions of all its versions.'),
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

export const documentSchema = z.record(z.string(), z.unknown());
const warnings = z.array(warningSchema).describe('What is legal, but probably wrong.');

export const scenarioDetailSchema = z
  .object({ ...scenarioSummarySchema.shape, document: documentSchema })
  .meta({ id: 'Scenario' });

export const savedScenarioSchema = z.object({ ...scenarioSummarySchema.shape, warnings }).meta({ id: 'SavedScenario' });

export const scenarioCheckSchema = z
  .object({
    valid: z.boolean(),
    errors: z.array(fieldErrorSchema),
    warnings,
    layout: layoutSchema.optional().describe('With `preview`, if it is valid.'),
    view: viewSchema.optional().describe('With the layout: the view as a game opens.'),
    tags: z.array(z.string()).optional().describe('With the layout.'),
    text: z.string().optional().describe('With `text`: the file as it was read, unless it is not text.'),
  })
  .meta({ id: 'ScenarioCheck' });

/** A query's parameter that may be repeated, and may hold several values with commas between them. */
export const severalSchema = z
  .union([textSchema, z.array(textSchema)])
  .transform((given) => [given].flat().flatMap((each) => each.split(',')))
  .transform((values) => values.map((value) => value.trim()).filter(Boolean));

export const scenarioPageSchema = pageOf(scenarioSummarySchema);
export const scenarioQuerySchema = z.object({
  ...pageQuery(/^[\w-]{1,1000}$/),
  q: textSchema.max(200).optional().describe('Words that must all be in its name, description or tags.'),
  tag: severalSchema.optional().describe('Tags that it must all have.'),
  owner: idSchema.optional().describe("An account's id."),
  mine: flagSchema.describe("`true`: only the caller's own."),
  visibility: visibilitySchema.optional(),
  sort: z.enum(['oldest', 'newest', 'updated', 'name', 'played']).default('oldest'),
});

export const versionsQuerySchema = z.object(pageQuery(SERIAL_CURSOR));
export const versionQuerySchema = z.object({ version: countSchema.optional().describe('Default: the newest.') });
export const sourceQuerySchema = versionQuerySchema.extend({
  encoding: z.literal('utf-8').optional().describe('Converts a file that was saved in another.'),
});
export const checkQuerySchema = z.strictObject({
  preview: flagSchema.describe('`true` adds `layout`, `view` and `tags`.'),
  text: flagSchema.describe('`true` adds `text`.'),
});
export const newScenarioQuerySchema = z.strictObject({ visibility: visibilitySchema.default('public') });
export const scenarioPatchSchema = z.strictObject({ visibility: visibilitySchema });

export const versionSchema = z.int().min(1).max(2_147_483_647).optional().describe('Default: the newest.');
export const forkRequestSchema = z
  .strictObject({
    version: versionSchema,
    visibility: visibilitySchema.optional().describe("Default: the source's."),
  })
  .default({});

export type Visibility = z.infer<typeof visibilitySchema>;
export type Credit = z.infer<typeof creditSchema>;
export type ScenarioSummary = z.infer<typeof scenarioSummarySchema>;
export type ScenarioDetail = z.infer<typeof scenarioDetailSchema>;
export type SavedScenario = z.infer<typeof savedScenarioSchema>;
export type ScenarioCheck = z.infer<typeof scenarioCheckSchema>;
export type ScenarioQuery = z.infer<typeof scenarioQuerySchema>;
export type ScenarioQueryInput = z.input<typeof scenarioQuerySchema>;
export type VersionsQuery = z.infer<typeof versionsQuerySchema>;
export type VersionQuery = z.infer<typeof versionQuerySchema>;
export type SourceQuery = z.infer<typeof sourceQuerySchema>;
export type CheckQuery = z.infer<typeof checkQuerySchema>;
export type ForkRequest = z.infer<typeof forkRequestSchema>;

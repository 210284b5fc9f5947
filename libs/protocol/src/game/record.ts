import { z } from 'zod';
import { commandSchema } from './commands.js';
import { resultSchema } from './result.js';

const t = z.int().min(0);

export const controls = ['relief', 'office', 'field', 'clearing', 'manual'] as const;

/** Everything besides the scenario and the commands that decides how a game goes. */
export const setupSchema = z.object({
  seed: z.int().min(0),
  control: z.enum(controls).describe('Who dispatches by itself, on every territory.'),
  unattended: z.enum(['pause', 'relief']).describe('What becomes of a territory that nobody holds.'),
});

export const commandEntrySchema = z.object({
  t,
  by: z.string().optional().describe('The dispatcher. Without it, one who holds every territory.'),
  command: commandSchema,
});

export const staffEntrySchema = z.object({
  t,
  staff: z.record(z.string(), z.string()).describe('From now on: each staffed position, and its dispatcher.'),
});

export const entrySchema = z.union([commandEntrySchema, staffEntrySchema]);

export const recordSchema = z
  .object({
    format: z.literal(1),
    scenario: z.record(z.string(), z.unknown()),
    ...setupSchema.shape,
    rules: z.int(),
    commands: z.array(entrySchema),
    result: resultSchema,
  })
  .meta({ id: 'Record' });

/** What is kept of a session: as a record, but one whose game threw an error has no result. */
export const keptRecordSchema = recordSchema.extend({ result: resultSchema.nullable() }).meta({ id: 'KeptRecord' });

export type Setup = z.infer<typeof setupSchema>;
export type Control = Setup['control'];
export type CommandEntry = z.infer<typeof commandEntrySchema>;
export type Entry = z.infer<typeof entrySchema>;
export type GameRecord = z.infer<typeof recordSchema>;
export type KeptRecord = z.infer<typeof keptRecordSchema>;

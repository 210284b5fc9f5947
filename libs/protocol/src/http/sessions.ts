import { z } from 'zod';
import { commandSchema } from '../game/commands.js';
import { resultSchema } from '../game/result.js';
import { idSchema } from '../text.js';
import { playerSchema } from './accounts.js';
import { flagSchema, pageOf, pageQuery, SERIAL_CURSOR } from './pages.js';
import { shownParSchema } from './par.js';
import { versionSchema } from './scenarios.js';

export const sessionStatusSchema = z.enum(['lobby', 'running', 'paused', 'finished', 'abandoned']);
export const speedSchema = z.number().min(1).max(600).describe('Game seconds a second.');
export const bellSpeedSchema = speedSchema
  .nullable()
  .describe('The most game seconds a second while a bell rings, and just after a stroke. Null: bells slow nothing.');

export const seatSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    player: playerSchema.nullable(),
    present: z.boolean(),
    relief: z
      .literal(true)
      .optional()
      .describe('Only where the host has seated the relief dispatcher, which is always present and is no `player`.'),
  })
  .meta({ id: 'Seat', description: 'A position, and who has it.' });

const visibility = z.enum(['public', 'private']);
const unattended = z.enum(['pause', 'relief']).describe('What happens when a territory has no holder.');
const seats = z.enum(['invited', 'open']).describe('Whether taking a position needs the invitation.');

export const newSessionSchema = z.strictObject({
  scenario: idSchema,
  version: versionSchema,
  speed: speedSchema.optional().describe("Game seconds a second. Default: the scenario's suggested speed."),
  bellSpeed: bellSpeedSchema.default(null),
  unattended: unattended.default('pause'),
  seats: seats.default('invited'),
  seed: z.int().min(0).max(0xffff_ffff).optional().describe("Any but the scenario's own makes the session unranked."),
  visibility: visibility.optional().describe('Default: public, unless the scenario is private.'),
});

export const sessionSummarySchema = z
  .object({
    id: z.string(),
    scenario: z.string(),
    scenarioName: z.string(),
    version: z.int().describe("The scenario's version, which the session keeps."),
    host: playerSchema,
    status: sessionStatusSchema,
    failed: z.boolean().describe('Its game threw an error, so it was abandoned. Its record is kept.'),
    vacant: z.boolean().describe('A territory has no holder. The session is paused until it has one.'),
    t: z.int(),
    speed: speedSchema,
    bellSpeed: bellSpeedSchema,
    seed: z.int(),
    ranked: z.boolean(),
    unattended,
    seats,
    visibility,
    positions: z.array(seatSchema),
    delayMinutes: z.number().nullable().describe('Its score, once it is finished.'),
    par: shownParSchema,
    createdAt: z.iso.datetime(),
  })
  .meta({ id: 'SessionSummary' });

export const sessionSchema = z
  .object({
    ...sessionSummarySchema.shape,
    waiting: z.boolean().describe('No worker has room for it yet. Its clock stands until one has.'),
    result: resultSchema.nullable(),
    rank: z.int().nullable().describe('Its rank on its leaderboard, if it is on one.'),
    invitation: z.string().optional().describe('Shown to the host, and to those who have a position.'),
  })
  .meta({ id: 'Session' });

export const sessionPageSchema = pageOf(sessionSummarySchema);

export const sessionQuerySchema = z.object({
  ...pageQuery(SERIAL_CURSOR),
  status: sessionStatusSchema.optional(),
  scenario: idSchema.optional(),
  open: flagSchema.describe('`true`: only those that are not over, and whose host or one of whose players is present.'),
  mine: flagSchema.describe('`true`: only those that the caller hosts, or has held a position in.'),
});

export const sessionPatchSchema = z
  .strictObject({ speed: speedSchema.optional(), bellSpeed: bellSpeedSchema.optional() })
  .refine((patch) => Object.keys(patch).length > 0, 'Give `speed`, `bellSpeed` or both.');

export const seatRequestSchema = z
  .strictObject({
    invitation: z.string().nullish(),
    relief: z
      .boolean()
      .optional()
      .describe("`true` seats the relief dispatcher instead of the caller. The host's right."),
  })
  .default({});

export const commandIdSchema = z
  .union([idSchema, z.int()])
  .describe('Chosen by the player. A command sent again under its id is applied once.');

export const commandRequestSchema = z.strictObject({
  id: commandIdSchema,
  command: commandSchema,
  warn: z.boolean().optional().describe('`true`: refuse it as `deadlock-warning` if it leads to a certain deadlock.'),
});
export const ackSchema = z.object({ id: commandIdSchema, t: z.int().describe('When the office took it.') });

export type SessionStatus = z.infer<typeof sessionStatusSchema>;
export type NewSession = z.infer<typeof newSessionSchema>;
export type NewSessionInput = z.input<typeof newSessionSchema>;
export type Seat = z.infer<typeof seatSchema>;
export type SeatRequest = z.infer<typeof seatRequestSchema>;
export type SessionPatch = z.infer<typeof sessionPatchSchema>;
export type SessionSummary = z.infer<typeof sessionSummarySchema>;
export type Session = z.infer<typeof sessionSchema>;
export type SessionQuery = z.infer<typeof sessionQuerySchema>;
export type CommandId = z.infer<typeof commandIdSchema>;
export type CommandRequest = z.infer<typeof commandRequestSchema>;
export type Ack = z.infer<typeof ackSchema>;

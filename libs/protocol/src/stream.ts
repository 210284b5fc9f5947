import { z } from 'zod';
import { resultSchema } from './game/result.js';
import { changesSchema, viewSchema } from './game/view.js';
import { shownParSchema } from './http/par.js';
import { problemCodeSchema } from './http/problems.js';
import {
  ackSchema,
  bellSpeedSchema,
  commandIdSchema,
  seatSchema,
  sessionStatusSchema,
  speedSchema,
  type Ack,
  type CommandRequest,
} from './http/sessions.js';
import { idSchema } from './text.js';

const seq = z.int().min(0);
const t = z.int().describe('Game seconds since the start.');

export const joinSchema = z
  .strictObject({
    session: idSchema,
    token: z.string().nullish().describe('Not needed to watch.'),
    invitation: z.string().nullish().describe('Needed to watch a private session.'),
    since: seq.nullish().describe('The last `seq` seen.'),
  })
  .meta({ id: 'Join' });

/** What the stream tells of a session besides its game. */
const situationSchema = z.object({
  status: sessionStatusSchema,
  speed: speedSchema.describe("The host's speed, in game seconds a second."),
  bellSpeed: bellSpeedSchema,
  slowed: z.boolean().describe('A bell holds the clock to `bellSpeed`.'),
  ranked: z.boolean(),
  positions: z.array(seatSchema),
  standIn: z.string().nullable().describe("The player who has the host's rights while the host is away."),
  messages: z.int().describe('How many messages the dispatchers have sent.'),
});

export const snapshotSchema = z.object({ seq, t, ...situationSchema.shape, view: viewSchema }).meta({ id: 'Snapshot' });

/** Each part of the situation is there only when it has changed. */
export const deltaSchema = z.object({ seq, t, ...situationSchema.partial().shape, changes: changesSchema });

export const refusedSchema = z.object({ id: commandIdSchema.nullable(), code: problemCodeSchema, message: z.string() });

export const endedSchema = z.object({
  result: resultSchema.nullable().describe('Null for an abandoned session.'),
  par: shownParSchema,
  failed: z.literal(true).optional().describe('Only if it was abandoned because its game threw an error.'),
});

/** No worker has room for the session. It is said again every few seconds, until a snapshot ends the wait. */
const waitingSchema = z.object({ message: z.string() });

export const serverMessageSchema = z
  .discriminatedUnion('event', [
    z.object({ event: z.literal('snapshot'), data: snapshotSchema }),
    z.object({ event: z.literal('delta'), data: deltaSchema }),
    z.object({ event: z.literal('ack'), data: ackSchema }),
    z.object({ event: z.literal('refused'), data: refusedSchema }),
    z.object({ event: z.literal('waiting'), data: waitingSchema }),
    z.object({ event: z.literal('ended'), data: endedSchema }),
  ])
  .meta({ id: 'ServerMessage' });

export type Join = z.infer<typeof joinSchema>;
export type Situation = z.infer<typeof situationSchema>;
export type Snapshot = z.infer<typeof snapshotSchema>;
export type Delta = z.infer<typeof deltaSchema>;
export type Refused = z.infer<typeof refusedSchema>;
export type ServerMessage = z.infer<typeof serverMessageSchema>;
export type ClientMessage =
  { event: 'join'; data: Join } | { event: 'command'; data: CommandRequest } | { event: 'ping'; data: Ack };

import { z } from 'zod';
import { MAX_MESSAGE_LENGTH } from '../constants.js';
import { playerSchema } from './accounts.js';
import { oneLine } from './one-line.js';
import { pageOf, pageQuery, SERIAL_CURSOR } from './pages.js';
import { commandIdSchema } from './sessions.js';

export const messageSchema = z
  .object({
    number: z.int().describe('Counts from 1 in each session.'),
    t: z.int().describe('Game seconds since the start.'),
    from: playerSchema,
    text: z.string(),
    sentAt: z.iso.datetime(),
  })
  .meta({ id: 'Message' });

export const newMessageSchema = z.strictObject({
  text: oneLine('A message', MAX_MESSAGE_LENGTH),
  id: commandIdSchema.optional().describe('Chosen by the player. A message sent again under its id is kept once.'),
});

export const messagePageSchema = pageOf(messageSchema);

export const messageQuerySchema = z.object({
  ...pageQuery(SERIAL_CURSOR),
  after: z.coerce.number<number>().int().min(0).max(2_147_483_647).default(0).describe('The last `number` seen.'),
});

export type Message = z.infer<typeof messageSchema>;
export type NewMessage = z.infer<typeof newMessageSchema>;
export type MessageQuery = z.infer<typeof messageQuerySchema>;

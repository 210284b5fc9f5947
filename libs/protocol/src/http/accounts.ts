import { z } from 'zod';
import { textSchema } from '../text.js';
import { oneLine } from './one-line.js';

const name = oneLine('A name', 64);
const password = textSchema.max(1024, 'A password has at most 1,024 characters.');

export const playerSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    guest: z.literal(true).optional().describe('Only for a guest, whose name anyone may use.'),
  })
  .meta({ id: 'Player' });

export const credentialsSchema = z.strictObject({ name, password });

export const newAccountSchema = z.strictObject({
  name: name.describe('Unique, whatever its case.'),
  password: password.min(8, 'A password has at least 8 characters.'),
});

export const newGuestSchema = z.strictObject({ name: name.describe('It need not be unique, and reserves nothing.') });

export const tokenSchema = z.object({ token: z.string().describe('Send it as `Authorization: Bearer TOKEN`.') });

export const accountSchema = z.object({ ...playerSchema.shape, ...tokenSchema.shape });

export type Player = z.infer<typeof playerSchema>;
export type Credentials = z.infer<typeof credentialsSchema>;
export type Token = z.infer<typeof tokenSchema>;
export type Account = z.infer<typeof accountSchema>;

import { z } from 'zod';
import { textSchema } from '../text.js';

/** Control characters, line breaks, and the marks that reverse the text around them. */
const UNPRINTABLE = /[\p{Control}\p{Zl}\p{Zp}\p{Bidi_Control}]/u;
const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;

const name = textSchema
  .trim()
  .max(64, 'A name has at most 64 characters.')
  .refine((text) => VISIBLE.test(text), 'A name may not be blank.')
  .refine((text) => !UNPRINTABLE.test(text), 'A name may not hold control characters.');

const password = textSchema.max(1024, 'A password has at most 1,024 characters.');

export const playerSchema = z.object({ id: z.string(), name: z.string() }).meta({ id: 'Player' });

export const credentialsSchema = z.strictObject({ name, password });

export const newAccountSchema = z.strictObject({
  name: name.describe('Unique, whatever its case.'),
  password: password.min(8, 'A password has at least 8 characters.'),
});

export const tokenSchema = z.object({ token: z.string().describe('Send it as `Authorization: Bearer TOKEN`.') });

export const accountSchema = z.object({ ...playerSchema.shape, ...tokenSchema.shape });

export type Player = z.infer<typeof playerSchema>;
export type Credentials = z.infer<typeof credentialsSchema>;
export type Token = z.infer<typeof tokenSchema>;
export type Account = z.infer<typeof accountSchema>;

import { z } from 'zod';
import { textSchema } from '../text.js';
import { oneLine } from './one-line.js';
import { pageOf, pageQuery, SERIAL_CURSOR } from './pages.js';

const name = oneLine('A name', 64);
const password = textSchema.max(1024, 'A password has at most 1,024 characters.');
const newPassword = password.min(8, 'A password has at least 8 characters.');
const expiresAt = z.iso.datetime().describe('When the token expires, unless it is used before then.');

export const playerSchema = z
  .object({
    id: z.string(),
    name: z.string(),
    guest: z.literal(true).optional().describe('Only for a guest, whose name anyone may use.'),
    deleted: z.literal(true).optional().describe('Only for an account that has been deleted, and has lost its name.'),
  })
  .meta({ id: 'Player' });

export const ownAccountSchema = z.object({
  ...playerSchema.shape,
  administrator: z.literal(true).optional().describe('Only for an administrator.'),
});

export const credentialsSchema = z.strictObject({ name, password });

export const newAccountSchema = z.strictObject({
  name: name.describe('Unique, whatever its case.'),
  password: newPassword,
});

export const newGuestSchema = z.strictObject({ name: name.describe('It need not be unique, and reserves nothing.') });

export const passwordChangeSchema = z.strictObject({ currentPassword: password, newPassword });

export const accountDeletionSchema = z
  .strictObject({ password: password.optional().describe('Needed unless the account is a guest.') })
  .default({});

export const tokenSchema = z.object({
  token: z.string().describe('Send it as `Authorization: Bearer TOKEN`.'),
  expiresAt,
});

export const accountSchema = z.object({ ...playerSchema.shape, ...tokenSchema.shape });

const tokenSummarySchema = z.object({
  id: z.string().describe('Names the token, and opens nothing.'),
  current: z.boolean().describe('This request was sent with it.'),
  createdAt: z.iso.datetime(),
  usedAt: z.iso.datetime().describe('When it was last used, to within an hour.'),
  expiresAt,
});

export const tokenQuerySchema = z.object(pageQuery(SERIAL_CURSOR));
export const tokenPageSchema = pageOf(tokenSummarySchema);

const suspensionSchema = z.object({ player: playerSchema, suspendedAt: z.iso.datetime() });

export const suspensionQuerySchema = z.object(pageQuery(/^[\da-f-]{36}$/));
export const suspensionPageSchema = pageOf(suspensionSchema);

export type Player = z.infer<typeof playerSchema>;
export type Credentials = z.infer<typeof credentialsSchema>;
export type Token = z.infer<typeof tokenSchema>;
export type Account = z.infer<typeof accountSchema>;
export type OwnAccount = z.infer<typeof ownAccountSchema>;
export type PasswordChange = z.infer<typeof passwordChangeSchema>;
export type AccountDeletion = z.infer<typeof accountDeletionSchema>;
export type TokenSummary = z.infer<typeof tokenSummarySchema>;
export type TokenQuery = z.infer<typeof tokenQuerySchema>;
export type Suspension = z.infer<typeof suspensionSchema>;
export type SuspensionQuery = z.infer<typeof suspensionQuerySchema>;

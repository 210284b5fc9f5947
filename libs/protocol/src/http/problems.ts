import { z } from 'zod';
import { refusalCodes, type RefusalCode } from '../game/refusals.js';

/** The server's own reasons to say no, each with its HTTP status. The office's are the `refusalCodes`. */
const SERVER_STATUS = {
  unreadable: 400,
  unauthenticated: 401,
  'wrong-credentials': 401,
  'wrong-password': 403,
  suspended: 403,
  'not-administrator': 403,
  'not-owner': 403,
  'not-host': 403,
  'not-invited': 403,
  'not-a-player': 403,
  'not-found': 404,
  'name-taken': 409,
  'not-a-guest': 409,
  'no-password': 409,
  'is-administrator': 409,
  'position-taken': 409,
  'not-started': 409,
  'already-started': 409,
  'not-finished': 409,
  'not-joined': 409,
  'id-reused': 409,
  'chat-full': 409,
  'no-par': 409,
  'deadlock-warning': 409,
  'stale-version': 412,
  'too-large': 413,
  'unsupported-encoding': 415,
  invalid: 422,
  'version-required': 428,
  'rate-limited': 429,
  'limit-reached': 429,
  internal: 500,
  unavailable: 503,
} as const;

export type ProblemCode = keyof typeof SERVER_STATUS | RefusalCode;

export const problemCodeSchema = z
  .enum([...(Object.keys(SERVER_STATUS) as ProblemCode[]), ...refusalCodes])
  .meta({ id: 'ProblemCode' });

export function statusOf(code: ProblemCode): number {
  const statuses: Partial<Record<ProblemCode, number>> = SERVER_STATUS;
  return statuses[code] ?? (code === 'not-your-territory' ? 403 : 409);
}

export const fieldErrorSchema = z.object({
  path: z.string(),
  message: z.string(),
  line: z.int().optional(),
  column: z.int().optional(),
  suggestion: z.string().optional().describe('The key or id that was probably meant.'),
});

export const warningSchema = fieldErrorSchema.extend({ code: z.string() });

export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: problemCodeSchema,
    detail: z.string().describe('A sentence that names the cause.'),
    errors: z.array(fieldErrorSchema).optional().describe('With status 422: everything that is wrong.'),
  })
  .meta({ id: 'Problem', description: 'An RFC 9457 problem document.' });

export type FieldError = z.infer<typeof fieldErrorSchema>;
export type Warning = z.infer<typeof warningSchema>;
export type ProblemDocument = z.infer<typeof problemSchema>;

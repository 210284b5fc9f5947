import { z } from 'zod';

export const NOT_TEXT = 'Text may not hold a NUL character or half of a surrogate pair.';

/** JSON can spell strings that UTF-8 and Postgres cannot. */
export function isText(text: string): boolean {
  return !/[\0\p{Surrogate}]/u.test(text);
}

export const textSchema = z.string().refine(isText, NOT_TEXT);

export const idSchema = textSchema.min(1).max(200);

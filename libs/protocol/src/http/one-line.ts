import type { z } from 'zod';
import { textSchema } from '../text.js';

/** Control characters, line breaks, and the marks that reverse the text around them. */
const UNPRINTABLE = /[\p{Control}\p{Zl}\p{Zp}\p{Bidi_Control}]/u;
const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}]/u;

/** A line that one player writes and others read. `what` begins each complaint, as in "A name". */
export function oneLine(what: string, most: number): z.ZodString {
  return textSchema
    .trim()
    .max(most, `${what} has at most ${most} characters.`)
    .refine((text) => VISIBLE.test(text), `${what} may not be blank.`)
    .refine((text) => !UNPRINTABLE.test(text), `${what} may not hold control characters.`);
}

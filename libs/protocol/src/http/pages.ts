import { z } from 'zod';

/** A number that fits the database's integers. */
export const countSchema = z.coerce.number<number>().int().min(1).max(2_147_483_647);

export const flagSchema = z.stringbool({ truthy: ['true'], falsy: ['false'] }).optional();

const limit = countSchema.max(1000).default(50).describe('The most items to return.');

/** The query of a list whose cursors have this form. To a client they are opaque. */
export function pageQuery(form: RegExp): { limit: typeof limit; cursor: z.ZodOptional<z.ZodString> } {
  const cursor = z.string().refine((text) => form.test(text), 'Give the `next` of an earlier page, unchanged.');
  return { limit, cursor: cursor.optional().describe('The `next` of the page before.') };
}

export const SERIAL_CURSOR = /^\d{1,9}$/;

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; next: z.ZodNullable<z.ZodString> }> {
  return z.object({ items: z.array(item), next: z.string().nullable().describe('Null on the last page.') });
}

export interface Page<Item> {
  items: Item[];
  next: string | null;
}

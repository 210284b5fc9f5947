import { z } from 'zod';
import { documentSchema, type Document } from './schema.js';

/** A value of which any part may be missing. */
export type Draft<T> = T extends readonly (infer Item)[]
  ? Draft<Item>[]
  : T extends object
    ? { [Key in keyof T]?: Draft<T[Key]> }
    : T | undefined;

/**
 * The sound parts of a malformed document, each at its own path. Checking these as well lets an author see every
 * problem at once, and not one layer of them after another.
 */
export function draftOf(value: unknown): Draft<Document> {
  return salvage(documentSchema, isMap(value) ? value : {}) as Draft<Document>;
}

function salvage(schema: z.core.$ZodType, value: unknown): unknown {
  if (schema instanceof z.ZodOptional) return salvage(schema.unwrap(), value);
  if (schema instanceof z.ZodArray) {
    return Array.isArray(value) ? value.map((item) => salvageItem(schema.element, item)) : undefined;
  }
  if (!isMap(value)) return z.safeParse(schema, value).data;
  if (schema instanceof z.ZodObject) {
    const fields = Object.entries<z.core.$ZodType>(schema.shape);
    return Object.fromEntries(fields.map(([key, field]) => [key, salvage(field, value[key])]));
  }
  if (schema instanceof z.ZodRecord) {
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, salvageItem(schema.valueType, item)]));
  }
  return z.safeParse(schema, value).data;
}

/** A map in a list stays a map, if an empty one, so that checks need not ask. */
function salvageItem(schema: z.core.$ZodType, value: unknown): unknown {
  const holdsMaps = schema instanceof z.ZodObject || schema instanceof z.ZodDiscriminatedUnion;
  return salvage(schema, value) ?? (holdsMaps ? {} : undefined);
}

export function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

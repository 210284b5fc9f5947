import { z } from 'zod';
import type { Path } from '../problems.js';
import { documentSchema } from './schema.js';
import { start, time } from './values.js';

/** What the format has in one position of a document, as far as reading it and suggesting for it need to know. */
export interface Expected {
  readonly text?: 'plain' | 'time' | 'start';
  readonly optional?: boolean;
  /** The fixed values that it may have. */
  readonly choices?: readonly unknown[];
  readonly keys?: ReadonlyMap<string, Expected>;
  /** Of a list. */
  readonly items?: Expected;
  /** Of a map whose keys are ids. */
  readonly entries?: Expected;
  /** For a map whose keys depend on the value of one of them. */
  readonly variants?: { readonly key: string; readonly byValue: ReadonlyMap<unknown, Expected> };
}

const whole = expectedOf(documentSchema);

const reference: Expected = { text: 'plain', optional: true };

/** One file, which may rest on another, and may tell an editor where its schema is. */
export const FILE: Expected = { keys: new Map([...whole.keys!, ['extends', reference], ['$schema', reference]]) };

export function expectedAt(path: Path): Expected {
  return path.reduce<Expected>(
    ({ items, entries, keys }, step) => (typeof step === 'number' ? items : (entries ?? keys?.get(step))) ?? {},
    FILE,
  );
}

/** The variant that a map says that it is. */
export function variantOf(expected: Expected, map: Record<string, unknown>): Expected {
  return expected.variants?.byValue.get(map[expected.variants.key]) ?? expected;
}

export function lackingIn(map: Record<string, unknown>, expected: Expected): string[] {
  const { keys = [] } = variantOf(expected, map);
  return [...keys].filter(([key, { optional }]) => !optional && map[key] === undefined).map(([key]) => key);
}

function expectedOf(schema: z.core.$ZodType): Expected {
  if (schema === time) return { text: 'time' };
  if (schema === start) return { text: 'start' };
  if (schema instanceof z.ZodString) return { text: 'plain' };
  if (schema instanceof z.ZodOptional) return { ...expectedOf(schema.unwrap()), optional: true };
  if (schema instanceof z.ZodBoolean) return { choices: [true, false] };
  if (schema instanceof z.ZodEnum) return { choices: schema.options };
  if (schema instanceof z.ZodLiteral) return { choices: [...schema.values] };
  if (schema instanceof z.ZodArray) return { items: expectedOf(schema.element) };
  if (schema instanceof z.ZodTuple) return { items: anyOf(schema.def.items.map(expectedOf)) };
  if (schema instanceof z.ZodRecord) return { entries: expectedOf(schema.valueType) };
  if (schema instanceof z.ZodObject) {
    const fields = Object.entries<z.core.$ZodType>(schema.shape);
    return { keys: new Map(fields.map(([key, field]) => [key, expectedOf(field)])) };
  }
  if (schema instanceof z.ZodDiscriminatedUnion) return variantsOf(schema.def.discriminator, schema.options);
  return schema instanceof z.ZodUnion ? anyOf(schema.options.map(expectedOf)) : {};
}

function anyOf(options: readonly Expected[]): Expected {
  const all = options.reduce((merged, option) => ({ ...merged, ...option }), {});
  return { ...all, choices: options.flatMap(({ choices = [] }) => choices) };
}

/** Until its variant is known, a map may have the keys of any, and needs only the one that tells. */
function variantsOf(key: string, options: readonly z.core.$ZodType[]): Expected {
  const variants = options.map(expectedOf);
  const byValue = new Map(variants.flatMap((each) => each.keys!.get(key)!.choices!.map((value) => [value, each])));
  const keys = new Map<string, Expected>();
  for (const [name, field] of variants.flatMap((each) => [...each.keys!])) {
    if (!keys.has(name)) keys.set(name, { ...field, optional: true });
  }
  return { keys: keys.set(key, { choices: [...byValue.keys()] }), variants: { key, byValue } };
}

import { z } from 'zod';
import { TIME_PATTERN } from '../clock.js';
import { isMergedById, ruleOfList } from './extends-merge.js';
import { helpFor } from './help.js';
import { documentSchema } from './schema.js';
import { id, name } from './values.js';
import { WRITTEN_START, WRITTEN_TIME } from './written-times.js';

/** The part of JSON Schema that zod writes for the format. */
interface Node {
  readonly [keyword: string]: unknown;
  readonly properties?: Readonly<Record<string, Node>>;
  readonly additionalProperties?: Node | boolean;
  readonly items?: Node | Node[];
  readonly anyOf?: Node[];
  readonly oneOf?: Node[];
  readonly allOf?: Node[];
}

/** The keys that lead to a node, with none for the items of a list or the entries of a map. */
type Keys = readonly string[];

const COMMON_TEXTS = Object.entries({ id, name });

const DEFINITIONS = {
  bare: {
    $comment: 'Text without quotes, such as 007 or true, which an editor takes for something else.',
    anyOf: [{ type: 'number' }, { type: 'boolean' }, { type: 'null' }],
  },
  time: {
    anyOf: [
      { type: 'string', pattern: WRITTEN_TIME },
      { type: 'integer', minimum: 0 },
    ],
  },
};

/**
 * The format as a JSON Schema, for editors to complete and check a file by. It is in draft 7, which they know best.
 * Any file must fit the loose shape of one that extends another, and one that does not must also be whole.
 */
export function scenarioJsonSchema(): Record<string, unknown> {
  const metadata = z.registry<{ id: string }>();
  for (const [id, schema] of COMMON_TEXTS) metadata.add(schema, { id });
  const { $schema, definitions, ...strict } = z.toJSONSchema(documentSchema, { target: 'draft-7', metadata }) as Node;
  const texts = Object.entries(definitions as Record<string, Node>).map(
    ([key, text]) => [key, asWritten(text, [key])] as const,
  );
  const withOwnKeys = {
    ...strict,
    properties: { $schema: { type: 'string' }, extends: { type: 'string' }, ...strict.properties },
  };
  const whole = asWritten(withOwnKeys, []);
  return {
    $schema,
    title: 'Highball scenario',
    ...described(asChange(whole, []), []),
    if: { required: ['extends'] },
    else: whole,
    definitions: { ...Object.fromEntries(texts), ...DEFINITIONS },
  };
}

function withParts(node: Node, keys: Keys, change: (part: Node, keys: Keys) => Node): Node {
  const { properties, additionalProperties, items, anyOf, oneOf } = node;
  const each = (parts: Node[]): Node[] => parts.map((part) => change(part, keys));
  const fields = Object.entries(properties ?? {}).map(([key, part]) => [key, change(part, [...keys, key])] as const);
  return {
    ...node,
    ...(properties && { properties: Object.fromEntries(fields) }),
    ...(typeof additionalProperties === 'object' && { additionalProperties: change(additionalProperties, keys) }),
    ...(items && { items: Array.isArray(items) ? each(items) : change(items, keys) }),
    ...(anyOf && { anyOf: each(anyOf) }),
    ...(oneOf && { oneOf: each(oneOf) }),
  };
}

/** Allows for all the ways in which text and times may be written. */
function asWritten(node: Node, keys: Keys): Node {
  if (node.pattern === TIME_PATTERN.source) return { allOf: [{ $ref: '#/definitions/time' }] };
  if (keys.join() === 'start') return { type: 'string', pattern: WRITTEN_START };
  const isText = node.type === 'string' && !('enum' in node || 'const' in node);
  if (isText) return { anyOf: [portable(node), { $ref: '#/definitions/bare' }] };
  const names = node.propertyNames as Node | undefined;
  return { ...withParts(node, keys, asWritten), ...(names && { propertyNames: portable(names) }) };
}

/** Not every validator knows Unicode's classes. */
function portable(text: Node): Node {
  const { pattern, allOf } = text;
  if (allOf) return { ...text, allOf: allOf.map((part) => portable({ type: 'string', ...part })) };
  if (typeof pattern !== 'string') return text;
  return { ...text, pattern: pattern.replace('\\p{Cc}\\p{Cs}', '\\u0000-\\u001f\\u007f-\\u009f') };
}

/** Under `extends`, a map that is merged needs none of its keys, and `null` removes one. */
function asChange(node: Node, keys: Keys): Node {
  if (node.type === 'array' && !ruleOfList(keys)) return node;
  const { oneOf, ...parts } = withParts(node, keys, (part, inner) =>
    node.type === 'object' ? { anyOf: [asChange(part, inner), { type: 'null' }] } : asChange(part, inner),
  );
  const loose = Object.fromEntries(
    Object.entries(parts).filter(([word]) => word !== 'required' && word !== 'minItems'),
  );
  if (oneOf) return { ...loose, anyOf: oneOf };
  const isItem = parts.properties && isMergedById(keys);
  return isItem ? { ...loose, properties: { ...parts.properties, removed: { const: true } } } : loose;
}

function described(node: Node, keys: Keys): Node {
  const inner = withParts(node, keys, described);
  if (!inner.properties) return inner;
  const variant = inner.properties.kind?.anyOf?.[0].const;
  const holders = [...(typeof variant === 'string' ? [variant] : []), keys.at(-1) ?? ''];
  const fields = Object.entries(inner.properties).map(
    ([key, part]) => [key, { description: helpFor(key, holders), ...part }] as const,
  );
  return { ...inner, properties: Object.fromEntries(fields) };
}

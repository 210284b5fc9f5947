import {
  boolCoreTag,
  CORE_SCHEMA,
  floatCoreTag,
  intCoreTag,
  mapTag,
  mergeTag,
  NOT_RESOLVED,
  nullCoreTag,
  type ScalarTagDefinition,
  type Schema,
} from 'js-yaml';

/** What YAML takes for a number, a truth value or nothing, but may be text: train `007`, or a place called `true`. */
export class Bare {
  constructor(
    readonly value: unknown,
    readonly text: string,
  ) {}
}

function keepingText(tag: ScalarTagDefinition, mayBeText: (text: string, value: unknown) => boolean): typeof tag {
  return {
    ...tag,
    resolve(text, isExplicit, tagName) {
      const value = tag.resolve(text, isExplicit, tagName);
      return value === NOT_RESOLVED || isExplicit || !mayBeText(text, value) ? value : new Bare(value, text);
    },
  };
}

const keyOf = (key: unknown): unknown => (key instanceof Bare ? key.text : key);
const textKeys: typeof mapTag = { ...mapTag, addPair: (map, key, value) => mapTag.addPair(map, keyOf(key), value) };

const YAML = CORE_SCHEMA.withTags(
  mergeTag,
  textKeys,
  [nullCoreTag, boolCoreTag, intCoreTag, floatCoreTag].map((tag) => keepingText(tag, (text) => /\w/.test(text))),
);

/** JSON quotes all its text, so only a number's own spelling is worth keeping. */
const JSON_TEXT = CORE_SCHEMA.withTags(
  mergeTag,
  textKeys,
  [intCoreTag, floatCoreTag].map((tag) => keepingText(tag, (text, value) => text !== String(value))),
);

export function schemaFor(text: string): Schema {
  return /^\s*\{\s*"/.test(text) ? JSON_TEXT : YAML;
}

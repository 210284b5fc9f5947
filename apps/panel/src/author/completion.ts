import {
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import type { Extension } from '@codemirror/state';
import { hoverTooltip, type EditorView, type Tooltip } from '@codemirror/view';
import { client } from '../account/player.js';
import { keyPathAt } from './key-path.js';

/** As much of JSON Schema as the format's uses. */
interface Schema {
  readonly $ref?: string;
  readonly definitions?: Readonly<Record<string, Schema>>;
  readonly description?: string;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: Schema | boolean;
  readonly items?: Schema | readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly oneOf?: readonly Schema[];
  readonly allOf?: readonly Schema[];
  readonly enum?: readonly unknown[];
  readonly const?: unknown;
}

let fetched: Promise<Schema> | undefined;

/** Offers the format's keys and fixed words as they are typed, and explains a key under the pointer. */
export function completion(): Extension {
  return [autocompletion({ override: [complete], icons: false }), hoverTooltip(explain)];
}

async function complete(context: CompletionContext): Promise<CompletionResult | null> {
  const word = context.matchBefore(/(?<=^|[\s[{,])(\w[\w-]*)?/);
  const path = word && (word.text || context.explicit) && keyPathAt(context.state.doc, word.from);
  if (!path) return null;
  const forms = await formsAt(path.keys);
  const hasColon = /^[\w-]*:/.test(context.state.sliceDoc(context.pos, context.pos + 60));
  const options = forms.flatMap(({ properties = {}, ...form }): Completion[] =>
    path.isValue
      ? (form.enum ?? [form.const]).filter((each) => typeof each === 'string').map((label) => ({ label }))
      : Object.entries(properties).map(([label, { description }]) => ({
          label,
          apply: hasColon ? label : `${label}: `,
          info: description,
        })),
  );
  // Enter after a whole word begins a new line.
  if (path.isValue && options.some(({ label }) => label === word.text)) return null;
  return { from: word.from, options: [...new Map(options.map((each) => [each.label, each])).values()] };
}

async function explain({ state }: EditorView, position: number): Promise<Tooltip | null> {
  const word = state.wordAt(position);
  const path = word && state.sliceDoc(word.to, word.to + 1) === ':' && keyPathAt(state.doc, word.to + 1);
  const textContent = path && (await formsAt(path.keys)).find(({ description }) => description)?.description;
  if (!textContent) return null;
  const dom = Object.assign(document.createElement('p'), { className: 'cm-key-help', textContent });
  return { pos: word.from, end: word.to, above: true, create: () => ({ dom }) };
}

/** Every form that the value under these keys, or an item of it, may take. None while the server is away. */
async function formsAt(keys: readonly string[]): Promise<Schema[]> {
  fetched ??= client.scenarioSchema();
  const root: Schema | undefined = await fetched.catch(() => (fetched = undefined));
  if (!root) return [];
  const formsOf = (schema: Schema | boolean | undefined): Schema[] => {
    if (typeof schema !== 'object') return [];
    const { $ref, items = [], anyOf = [], oneOf = [], allOf = [] } = schema;
    const named = root.definitions?.[$ref?.split('/').at(-1) ?? ''];
    return [schema, ...[named, items, anyOf, oneOf, allOf].flat().flatMap(formsOf)];
  };
  return keys.reduce(
    (forms, key) => forms.flatMap((form) => formsOf(form.properties?.[key] ?? form.additionalProperties)),
    formsOf(root),
  );
}

import type { Text } from '@codemirror/state';

/** Where something is being written in a YAML text. Lists add nothing to a path. */
export interface KeyPath {
  readonly keys: readonly string[];
  /** A value of the last key, and not a key under it. */
  readonly isValue: boolean;
}

const LONGEST_LINE = 2000;
const QUOTED = /"(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'/g;
const TOKENS = /([\w-]+):(?=\s|$)|[{}[\],]/g;
const PARENT = /^([^:#]+):\s*(&\S+\s*)?(#.*)?$/;

/** Goes by indents and brackets, since a text in mid-word does not parse. Undefined in a comment or in prose. */
export function keyPathAt(doc: Text, position: number): KeyPath | undefined {
  const line = doc.lineAt(position);
  if (line.length > LONGEST_LINE) return undefined;
  const before = line.text.slice(0, position - line.from).replace(QUOTED, '');
  const parents = /["#]/.test(before) ? undefined : parentsOf(doc, line.number, indentOf(before));
  if (!parents) return undefined;

  const open: { key: string | undefined; bracket: string }[] = [];
  let key: string | undefined;
  for (const [token, name] of before.matchAll(TOKENS)) {
    if (name) key ??= name;
    else if (token === '}' || token === ']') key = open.pop()?.key;
    else {
      if (token !== ',') open.push({ key, bracket: token });
      if (open.length > 0) key = undefined;
    }
  }
  const keys = [...parents, ...open.map((each) => each.key), key].filter((each) => each !== undefined);
  return { keys, isValue: key !== undefined || open.at(-1)?.bracket === '[' };
}

function parentsOf(doc: Text, line: number, depth: number): string[] | undefined {
  const keys: string[] = [];
  for (let [number, inner] = [line - 1, depth]; number > 0 && inner > 0; number--) {
    const { text } = doc.line(number);
    const indent = indentOf(text);
    if (indent >= inner || /^\s*(#|-?\s*$)/.test(text)) continue;
    const key = PARENT.exec(text.slice(indent, LONGEST_LINE))?.[1];
    if (key === undefined) return undefined;
    keys.unshift(key);
    inner = indent;
  }
  return keys;
}

/** A list's dashes count as indent. */
function indentOf(text: string): number {
  return /^(?: |- )*/.exec(text)![0].length;
}

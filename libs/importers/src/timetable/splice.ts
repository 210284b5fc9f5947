import { yamlOfKey } from '../tidy-yaml.js';

// Changes to one key at the top of a YAML text, which leave the rest as its author wrote it.

/** Gives the key a new value. If the text has no such key, it goes at the end. */
export function withKey(text: string, key: string, value: unknown): string {
  const span = spanOf(text, key);
  if (!span) return `${text.trimEnd()}\n\n${yamlOfKey(key, value)}`;
  return text.slice(0, span.start) + yamlOfKey(key, value) + text.slice(span.end);
}

/** Adds items to the key's list, in the list's own indentation. A list in brackets is written again, as `all`. */
export function withItems(text: string, key: string, items: readonly unknown[], all: readonly unknown[]): string {
  const span = spanOf(text, key);
  const indent = span && /^( *)- /m.exec(text.slice(span.start, span.end))?.[1];
  if (!span || indent === undefined) return withKey(text, key, all);
  const added = yamlOfKey(key, items).replace(/^.*\n/, '').replace(/^ {2}/gm, indent);
  return `${text.slice(0, span.end).trimEnd()}\n${added}${text.slice(span.end)}`;
}

/** From the key to the last line of its value. Comments after that belong to the next key. */
function spanOf(text: string, key: string): { start: number; end: number } | undefined {
  const start = new RegExp(`^["']?${key}["']? *:`, 'm').exec(text)?.index;
  if (start === undefined) return undefined;
  let [at, end] = [start, start];
  for (const line of text.slice(start).split('\n')) {
    if (at > start && /^[^\s#\]}-]|^---/.test(line)) break;
    at += line.length + 1;
    if (/^\s*[^\s#]/.test(line)) end = at;
  }
  return { start, end };
}

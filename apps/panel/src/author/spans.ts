import type { FieldError } from '@highball/client';
import type { Text } from '@codemirror/state';

export interface Span {
  readonly from: number;
  readonly to: number;
}

/** A key or a value is looked for no further than this. A whole file of JSON may be one line. */
const REACH = 400;
const SCALAR = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'')*'|(?:[^\s,:#[\]{}]|:(?=[^\s,\]}])|(?<=\S)#| +(?=[^\s,:#[\]{}]))+)/;
const PLAIN = /^\p{L}[\p{L}\p{N}_.-]*$/u;
const NOT_A_STRING = /^(true|false|null)$/i;

/** What a problem is about: a key with its value if that is a plain one, or else whatever stands at its place. */
export function spanOf(doc: Text, problem: FieldError): Span {
  const scalars = scalarsAt(doc, problem);
  return { from: scalars[0].from, to: scalars[scalars.length - 1].to };
}

/** The change that puts a problem's suggestion in place of the key or the value that was misspelt. */
export function mendOf(doc: Text, problem: FieldError): (Span & { insert: string }) | undefined {
  const { suggestion, message } = problem;
  if (suggestion === undefined) return undefined;
  const written = ({ from, to }: Span): string => doc.sliceString(from, to);
  // A problem's place is that of its key, whether the key or the value is at fault. Its message quotes which.
  const scalars = scalarsAt(doc, problem);
  const suspects = /\bkey "/.test(message) ? scalars : scalars.toReversed();
  const span = suspects.find((each) => {
    const word = unquoted(written(each));
    return word !== suggestion && message.includes(JSON.stringify(word));
  });
  if (!span) return undefined;
  const mayBePlain = !/^["']/.test(written(span)) && PLAIN.test(suggestion) && !NOT_A_STRING.test(suggestion);
  return { ...span, insert: mayBePlain ? suggestion : JSON.stringify(suggestion) };
}

function scalarsAt(doc: Text, { line = 1, column = 1 }: FieldError): Span[] {
  const { from: start, to: end } = doc.line(Math.min(line, doc.lines));
  let from = Math.min(start + column - 1, end);
  // The place of a quoted word may be given inside its quote.
  if (from > start && /["']/.test(doc.sliceString(from - 1, from))) from--;
  const rest = doc.sliceString(from, Math.min(from + REACH, end));
  const key = SCALAR.exec(rest)?.[0];
  if (key === undefined) return [{ from, to: Math.min(from + 1, end) }];
  const colon = /^\s*:\s*/.exec(rest.slice(key.length))?.[0];
  const value = colon && SCALAR.exec(rest.slice(key.length + colon.length))?.[0];
  const first = { from, to: from + key.length };
  return value ? [first, { from: first.to + colon.length, to: first.to + colon.length + value.length }] : [first];
}

function unquoted(scalar: string): string {
  if (scalar.startsWith("'")) return scalar.slice(1, -1).replaceAll("''", "'");
  return scalar.startsWith('"') ? scalar.slice(1, -1).replace(/\\(["\\/])/g, '$1') : scalar;
}

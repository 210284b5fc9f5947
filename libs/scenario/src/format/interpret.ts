import { MAX_PROBLEMS } from '../limits.js';
import { pathText, quoted, type Finding, type Path } from '../problems.js';
import { nearest, suggesting } from '../suggest.js';
import { Bare } from './bare.js';
import { isMap } from './draft.js';
import { FILE, variantOf, type Expected } from './expected.js';
import { isMergedById } from './extends-merge.js';
import { noneOf } from './shape.js';
import { usualStart, usualTime } from './written-times.js';

/** One file's values, as its author meant them. */
export interface Interpreted {
  readonly value: unknown;
  /** Unknown keys, which are left out, and misspelt keys and values, which are put right so that checking can go on. */
  readonly findings: readonly Finding[];
  /** Where a path of the value is in the file, whose keys may be misspelt. */
  readonly asWritten: (path: Path) => Path;
}

/** Words that are no misspelling, but that an author may well try. */
const OTHER_WORDS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    from: ['origin'],
    to: ['destination'],
    at: ['milepost', 'mile', 'km', 'place', 'station'],
    kind: ['type'],
    name: ['title'],
    arrive: ['arrival'],
    maxSpeed: ['speed'],
    true: ['yes', 'on'],
    false: ['no', 'off'],
  }).flatMap(([word, others]) => others.map((other) => [other, word] as const)),
);

const REMOVED: Expected = { choices: [true] };

/** Reads each value as the kind that the format has in its position. It changes nothing that it is given. */
export function interpret(written: unknown): Interpreted {
  const interpreter = new Interpreter();
  const value = interpreter.read(written, FILE);
  if (isMap(value)) delete value.$schema;
  const { findings, spellings } = interpreter;
  return {
    value,
    findings,
    asWritten: (path) => path.map((step, index) => spellings.get(pathText(path.slice(0, index + 1))) ?? step),
  };
}

class Interpreter {
  readonly findings: Finding[] = [];
  /** By the path of a misspelt key, once it is put right. */
  readonly spellings = new Map<string, string>();
  private readonly path: Path[number][] = [];
  private extends = false;

  read(value: unknown, expected: Expected): unknown {
    if (value instanceof Bare) return isText(value, expected) ? this.text(value.text, expected) : value.value;
    if (typeof value === 'string') return this.text(value, expected);
    // A program that took 18:30 for base 60 has left 1110 here, so a number that is not bare is no time.
    if (typeof value === 'number') return expected.text === 'plain' && isFinite(value) ? String(value) : value;
    const { items, entries, keys } = expected;
    if (Array.isArray(value)) return items ? value.map((item, index) => this.within(index, item, items)) : value;
    if (!isMap(value)) return value;
    if (keys) return this.map(value, variantOf(expected, value).keys!);
    if (!entries) return value;
    return Object.fromEntries(Object.entries(value).map(([id, entry]) => [id, this.within(id, entry, entries)]));
  }

  private within(step: Path[number], value: unknown, expected: Expected): unknown {
    this.path.push(step);
    const read = this.read(value, expected);
    this.path.pop();
    return read;
  }

  private text(text: string, { text: kind, choices = [] }: Expected): unknown {
    if (kind) return kind === 'plain' ? text : kind === 'time' ? usualTime(text) : usualStart(text);
    if (choices.includes(text) || this.findings.length > MAX_PROBLEMS) return text;
    const words = choices.map(String);
    const meant = words.includes(text) ? text : probably(text, words);
    if (meant === undefined) return text;
    const wording =
      meant === text ? { message: `Write ${text} without quotes.` } : suggesting(noneOf(choices, text), meant);
    this.findings.push({ path: [...this.path], ...wording });
    return choices[words.indexOf(meant)];
  }

  private map(written: Record<string, unknown>, keys: ReadonlyMap<string, Expected>): Record<string, unknown> {
    if (this.path.length === 0) this.extends = 'extends' in written;
    const read: Record<string, unknown> = {};
    for (const key of Object.keys(written)) {
      const isRemoval = key === 'removed' && this.extends && isMergedById(this.path.slice(0, -1));
      const meant = isRemoval || keys.has(key) ? key : this.unknownKey(key, written, read, keys);
      if (meant !== undefined) read[meant] = this.within(meant, written[key], keys.get(meant) ?? REMOVED);
    }
    return read;
  }

  /** Reports it, and gives the key that it stands in for, if any. */
  private unknownKey(
    key: string,
    written: Record<string, unknown>,
    read: Record<string, unknown>,
    keys: ReadonlyMap<string, Expected>,
  ): string | undefined {
    if (this.findings.length > MAX_PROBLEMS) return undefined;
    const absent = [...keys.keys()].filter((each) => !(each in written || each in read));
    const meant = probably(key, absent);
    const suggestion = meant ?? nearest(key, keys.keys());
    const hint = suggestion === undefined && written[key] === null ? hintFor(key) : '';
    const fault = `The format has no key ${quoted(key)} here.${hint}`;
    this.findings.push({ path: [...this.path, key], ...suggesting(fault, suggestion) });
    if (meant !== undefined) this.spellings.set(pathText([...this.path, meant]), key);
    if (meant === 'extends') this.extends = true;
    return meant;
  }
}

/** `null` is an id or a name only where there must be one. Elsewhere it could as well mean that there is none. */
function isText({ value, text }: Bare, expected: Expected): boolean {
  return expected.text !== undefined && !expected.choices?.includes(value) && !(text === 'null' && expected.optional);
}

function probably(written: string, words: readonly string[]): string | undefined {
  const other = OTHER_WORDS.get(written.toLowerCase());
  return other !== undefined && words.includes(other) ? other : nearest(written, words);
}

/** Between braces, what follows a stray comma reads as a key with no value. */
function hintFor(key: string): string {
  if (/^\d/.test(key)) return ' A comma ends a value: write a number like 6000 or 7.5.';
  return key.includes(':')
    ? ' A space must follow the colon.'
    : ' If it is part of a text with a comma, put that in quotes.';
}

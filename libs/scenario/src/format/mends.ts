// The slips that people make in YAML and JSON, and what would put each right.

export interface Mend {
  /** Of the first line that it replaces. Lines and columns count from 0. */
  readonly line: number;
  readonly column: number;
  readonly lines: readonly string[];
  readonly cause: string;
  /**
   * `spacing` leaves what the lines say beyond doubt, and `local` what the other lines say. `alignment` and `guess` are
   * borne out only by the parser's getting on, and after a `guess` the document may have the wrong shape.
   */
  readonly kind: 'spacing' | 'local' | 'alignment' | 'guess';
}

type Change = [column: number, text: string, cause: string];

const CLOSERS: Readonly<Record<string, string>> = { '[': ']', '{': '}' };
const BAD_INDENT = /^ *[\t\u00a0]/;
/** How far above a line its neighbours are looked for. */
const NEARBY = 40;
/** A longer line was written by a program. */
const LONGEST_LINE = 20_000;

export function hasContent(line: string): boolean {
  return /^\s*[^\s#]/.test(line);
}

export function indentOf(line: string): number {
  return line.length - line.trimStart().length;
}

/** What might let a parser past the place where it gave up, the likeliest first. The slip may be further up. */
export function* mendsAt(lines: readonly string[], line: number, column: number): Generator<Mend> {
  const before = lines.findLastIndex((text, at) => at < line && hasContent(text));
  function* each(
    kind: Mend['kind'],
    changes: (text: string, at: number) => Iterable<Change>,
    suspects = [line, before],
  ): Generator<Mend> {
    for (const at of suspects.filter((at) => at >= 0 && hasContent(lines[at]) && lines[at].length < LONGEST_LINE)) {
      for (const [column, text, cause] of changes(lines[at], at))
        yield { line: at, column, lines: [text], cause, kind };
    }
  }

  for (const at of [line, before]) if (at >= 0) yield* untabbed(lines, at);
  const lastFew = [line - 3, line - 2, line - 1, line];
  yield* each('local', pastedIn, lastFew);
  yield* each('local', quotesClosed, lastFew);
  yield* each('local', separated);
  yield* each('local', (text) => commaBefore(text, column), [line]);
  yield* each('local', (text) => ended(text, ',', 'a comma is missing'), [before]);
  yield* each('local', bracketsMatched);
  yield* each('local', valueQuoted, [line]);
  yield* each('alignment', (_, at) => realigned(lines, at), [...new Set([line, before, eldestNear(lines, line)])]);
  yield* each('guess', (text) => [']', '}'].flatMap((end) => ended(text, end, `a closing \`${end}\` is missing`)));
}

function* untabbed(lines: readonly string[], line: number): Generator<Mend> {
  let end = line;
  for (let at = line; at < lines.length && (BAD_INDENT.test(lines[at]) || !hasContent(lines[at])); at++) {
    if (hasContent(lines[at])) end = at + 1;
  }
  if (end === line || !hasContent(lines[line])) return;
  const what = /^ *\t/.test(lines[line]) ? 'a tab' : 'a no-break space';
  const which = end === line + 1 ? 'this line is' : `lines ${line + 1} to ${end} are`;
  const cause = `${which} indented with ${what}, where only spaces will do`;
  const indenting = (spaces: (indent: string) => string): Mend => ({
    line,
    column: lines[line].search(/[^ ]/),
    lines: lines.slice(line, end).map((text) => text.replace(/^\s+/, spaces)),
    cause,
    kind: 'spacing',
  });
  if (end === line + 1)
    for (const indent of indentsFor(lines, line).flat().filter(Boolean).slice(0, 2))
      yield indenting(() => ' '.repeat(indent));
  for (const width of [2, 4, 8])
    yield indenting((indent) => indent.replaceAll('\t', ' '.repeat(width)).replace(/\s/g, ' '));
}

/** What comes with a text that is copied from a page or a program. */
function* pastedIn(text: string): Generator<Change> {
  if (text.startsWith('```')) yield [0, '', 'this fence of a Markdown page is no part of the scenario'];
  if (text.trimStart().startsWith('//')) yield [indentOf(text), '', 'a comment begins with #, not with //'];
  const gap = text.search(/[:-]\u00a0/);
  if (gap >= 0)
    yield [gap + 1, text.replaceAll('\u00a0', ' '), 'this is a no-break space, where only a plain one will do'];
}

function* quotesClosed(text: string): Generator<Change> {
  for (const quote of `"'`) {
    if (text.split(quote).length % 2 === 1) continue;
    const cause = `the quote ${quote} is never closed`;
    const key = new RegExp(`^(\\s*)${quote}\\w+(?=: )`).exec(text);
    if (key) yield [key[1].length, inserted(text, key[0].length, quote), cause];
    const openings = [...text.matchAll(new RegExp(`(?<=^|[\\s[{,])${quote}[^${quote},\\]}]*`, 'g'))];
    const open = openings.filter(({ 0: match, index }) => text[index + match.length] !== quote).slice(0, 3);
    for (const { 0: match, index } of open) yield [index, inserted(text, index + match.trimEnd().length, quote), cause];
    if (open.length > 0) yield [open[0].index, text + quote, cause];
  }
}

/** A parser notices a missing comma at the next value, or else at the colon of the next key. */
function commaBefore(text: string, column: number): Change[] {
  const at = text[column] === ':' ? text.lastIndexOf(' ', column) + 1 : column;
  return at > indentOf(text) ? [[at, inserted(text, at, ','), 'a comma is missing before this']] : [];
}

function* separated(text: string): Generator<Change> {
  const [, key, colon] = /^(\s*(?:- +)?(?:\w[\w.-]*(?![\w.-])|"[^"]*"))(?!\s*:(?:\s|$))(:?)/.exec(text) ?? [];
  if (colon) yield [key.length, inserted(text, key.length + 1, ' '), 'a space must follow the colon'];
  else if (key) yield [key.length, inserted(text, key.length, ': '), 'a colon must follow the key'];
  const indent = indentOf(text);
  if (/^\s*-[^\s-]/.test(text)) yield [indent, inserted(text, indent + 1, ' '), 'a space must follow the dash'];
}

function* bracketsMatched(text: string): Generator<Change> {
  if (text.split('"').length % 2 === 0) return;
  const open: RegExpExecArray[] = [];
  const unclosed = ({ 0: bracket, index }: RegExpExecArray, mended: string): Change => [
    index,
    mended,
    `the \`${bracket}\` is never closed`,
  ];
  for (const token of text.matchAll(/"[^"]*"|\s#.*|[[\]{}]/g)) {
    const [bracket, last] = [token[0], open.at(-1)];
    if (bracket in CLOSERS) open.push(token);
    else if (last && bracket === CLOSERS[last[0]]) open.pop();
    else if (bracket.length === 1) {
      const without = text.slice(0, token.index) + text.slice(token.index + 1);
      const stray: Change = [token.index, without, `the \`${bracket}\` closes nothing`];
      if (last) yield unclosed(last, inserted(text, token.index, CLOSERS[last[0]]));
      if (text.trim().length > 2) yield stray;
      return;
    }
  }
  const closers = open.map(([bracket]) => CLOSERS[bracket]).reverse();
  if (open.length > 0) yield unclosed(open.at(-1)!, inserted(text, endOf(text), closers.join('')));
}

function realigned(lines: readonly string[], line: number): Change[] {
  const own = indentOf(lines[line]);
  const byNearness = indentsFor(lines, line).flatMap((some) =>
    some.sort((a, b) => Math.abs(a - own) - Math.abs(b - own) || a - b),
  );
  const cause = 'the indentation of this line is out of step with its neighbours';
  const indents = [...new Set(byNearness)].filter((indent) => indent !== own).slice(0, 4);
  return indents.map((indent) => [own, ' '.repeat(indent) + lines[line].trimStart(), cause]);
}

/** Where a line may belong: with the lines near it that begin in the same way, or else with any of them. */
function indentsFor(lines: readonly string[], line: number): [alike: number[], others: number[]] {
  const isUsable = (text: string): boolean => hasContent(text) && !BAD_INDENT.test(text);
  const above = lines
    .slice(Math.max(0, line - NEARBY), line)
    .filter(isUsable)
    .reverse();
  const below = lines.slice(line + 1, line + 2).filter(isUsable);
  const near = opensBlock(above.at(0)) ? [...below, ...above] : [...above, ...below];
  const beginning = (text: string): string | undefined => /^\s*((?:- +)?\S+)/.exec(text)?.[1];
  const alike = near.filter((text) => beginning(text) === beginning(lines[line])).map(indentOf);
  const isItem = /^\s*- /.test(lines[line]);
  const others = near.map((text) => (isItem ? indentOf(text) : /^\s*(- +)?/.exec(text)![0].length));
  const deepest = opensBlock(lines[line]) && below.length > 0 ? indentOf(below[0]) - 1 : Infinity;
  return [[...new Set(alike)], [...new Set(others)].filter((indent) => indent <= deepest)];
}

/** The first line of a list or a map sets the indentation of the rest, so a slip in it shows only at the second. */
function eldestNear(lines: readonly string[], line: number): number {
  const own = indentOf(lines[line]);
  const parent = lines.findLastIndex((text, at) => at < line && opensBlock(text) && indentOf(text) < own);
  return parent < 0 ? parent : lines.findIndex((text, at) => at > parent && hasContent(text));
}

function opensBlock(text = ''): boolean {
  return hasContent(text) && text[endOf(text) - 1] === ':';
}

function valueQuoted(text: string): Change[] {
  const [, key, value] = /^(\s*(?:- +)?[\w.-]+: +)([^\s[{].*)$/.exec(text) ?? [];
  // Keys after commas have rather lost their opening brace.
  if (value === undefined || /, \w+: |,$/.test(value)) return [];
  return [[key.length, key + JSON.stringify(value), 'this text needs quotes round the whole of it']];
}

function ended(text: string, end: string, cause: string): Change[] {
  return opensBlock(text) ? [] : [[endOf(text), inserted(text, endOf(text), end), cause]];
}

/** Before any comment. */
function endOf(text: string): number {
  const comment = text.indexOf(' #', text.lastIndexOf('"'));
  return (comment < 0 ? text : text.slice(0, comment)).trimEnd().length;
}

function inserted(text: string, at: number, more: string): string {
  return text.slice(0, at) + more + text.slice(at);
}

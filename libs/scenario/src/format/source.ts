import {
  isAlias,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  visit,
  type Document,
} from 'yaml';
import { MAX_NESTING, MAX_PROBLEMS } from '../limits.js';
import type { Path, Problem } from '../problems.js';

type Place = Pick<Problem, 'line' | 'column'>;

/** A parsed text, which can say where each of its values was written. */
export interface Source {
  readonly value: unknown;
  placeOf(path: Path): Place;
}

/** JSON is YAML too, so one parser gives both their lines and columns. */
export function parseSource(text: string): Source | Problem[] {
  const tooDeep = nestingProblem(text);
  if (tooDeep) return [tooDeep];

  const lines = new LineCounter();
  const document = parseDocument(text, { lineCounter: lines, prettyErrors: false, merge: true, logLevel: 'silent' });
  const placeAt = (offset: number): Place => {
    const { line, col } = lines.linePos(offset);
    return { line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  if (document.errors.length > 0) {
    return document.errors
      .slice(0, MAX_PROBLEMS)
      .map((error) => ({ path: '', message: `Not valid YAML or JSON: ${error.message}.`, ...placeAt(error.pos[0]) }));
  }
  try {
    keepIdsAsWritten(document);
    return { value: document.toJS({ maxAliasCount: 10_000 }), placeOf: (path) => placeAt(offsetOf(document, path)) };
  } catch (error) {
    return [{ path: '', message: `Not usable YAML: ${(error as Error).message}.`, line: 1, column: 1 }];
  }
}

/** The parser would work long on thousands of open brackets before it ran out of stack. */
function nestingProblem(text: string): Problem | undefined {
  const offset = text.search(new RegExp(`(?:[[{]\\s*){${MAX_NESTING + 1}}`));
  if (offset < 0) return undefined;
  const before = text.slice(0, offset).split('\n');
  const message = `Nested more than ${MAX_NESTING} levels deep.`;
  return { path: '', message, line: before.length, column: before[before.length - 1].length + 1 };
}

/** Train 007 is not train 7. */
function keepIdsAsWritten(document: Document): void {
  visit(document, {
    Scalar(key, node, ancestors) {
      if (typeof node.value !== 'number' || node.source === undefined) return;
      const parent = ancestors[ancestors.length - 1];
      const isId =
        isPair(parent) && isScalar(parent.key) && ['id', 'consist', 'train'].includes(String(parent.key.value));
      if (key === 'key' || (isId && String(node.value) !== node.source)) node.value = node.source;
    },
  });
}

/** Where a path leads in the text; for something missing, where its parent is. */
function offsetOf(document: Document, path: Path): number {
  let node: unknown = document.contents;
  let offset = document.contents?.range?.[0] ?? 0;
  for (const step of path) {
    if (isAlias(node)) node = node.resolve(document);
    const pair = isMap(node) ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step) : undefined;
    node = isSeq(node) ? node.items[Number(step)] : pair?.value;
    const written = pair ? pair.key : node;
    if (!isNode(written)) break;
    offset = written.range?.[0] ?? offset;
  }
  return offset;
}

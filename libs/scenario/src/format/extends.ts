import { MAX_PROBLEMS } from '../limits.js';
import { pathText, quoted, type Finding, type Problem, type Warning } from '../problems.js';
import { isMap } from './draft.js';
import { layOver } from './extends-merge.js';
import { interpret } from './interpret.js';
import { readSource, type Source } from './source.js';

const MAX_BASES = 8;

/**
 * Finds the file that `extends` names. `through` holds the names that led to the file that is asking, for a caller
 * whose names are relative.
 */
export type Bases = (name: string, through: readonly string[]) => string | Uint8Array | undefined;

export const NO_BASES: Bases = () => undefined;

/** A document with all its bases under it, which can say where each of its values was written. */
export interface Whole {
  readonly value: unknown;
  /** The file on top, alone. */
  readonly own: unknown;
  /** What was found on the way, and did not keep the files from being read. */
  readonly problems: readonly Problem[];
  readonly warnings: readonly Warning[];
  readonly problemOf: (finding: Finding) => Problem;
}

interface Link {
  readonly name: string;
  readonly file: string | Uint8Array;
}

export function withBases(source: Source, bases: Bases, chain: readonly Link[] = []): Whole | Problem[] {
  const { value, findings, asWritten } = interpret(source.value);
  const here = ({ path, ...wording }: Finding): Problem => {
    const written = asWritten(path);
    return { path: pathText(written), ...wording, ...source.placeOf(written) };
  };
  const listed = (found: readonly Finding[]): Problem[] =>
    found
      .slice(0, MAX_PROBLEMS + 1)
      .map(here)
      .filter(({ line }) => !source.isDoubtful(line));
  const problems = [...source.problems, ...listed(findings)];
  if (!isMap(value) || !Object.hasOwn(value, 'extends'))
    return { ...source, value, own: value, problems, problemOf: here };
  const atExtends = (message: string): Problem => here({ path: ['extends'], message });

  const { extends: name, ...own } = value;
  const link = follow(name, bases, chain);
  if (typeof link === 'string') return [...problems, atExtends(link)];
  const inBase = (problem: Problem): Problem => atExtends(`In ${whereIn(link.name, problem)}: ${problem.message}`);

  const under = readSource(link.file);
  const base = Array.isArray(under) ? under : withBases(under, bases, [...chain, link]);
  if (Array.isArray(base)) return [...problems, ...base.map(inBase)];
  if (!isMap(base.value)) return [...problems, atExtends(`${quoted(link.name)} is not a map of keys and values.`)];
  const units = changeOfUnits(base.value, own);
  if (units) return [...problems, here(units)];

  const merged = layOver(base.value, own);
  return {
    value: merged.value,
    own: value,
    problems: [...problems, ...base.problems.map(inBase), ...listed(merged.findings)],
    warnings: [...source.warnings, ...merged.doubts.map((doubt) => ({ code: 'new-id', ...here(doubt) }))],
    problemOf(finding) {
      const origin = merged.originOf(finding.path);
      const there = { ...finding, path: origin.path };
      return origin.inBase ? inBase(base.problemOf(there)) : here(there);
    },
  };
}

/** The next file of the chain, or why there is none. */
function follow(name: unknown, bases: Bases, chain: readonly Link[]): Link | string {
  if (typeof name !== 'string' || !/^[^\p{Cc}\p{Cs}]{1,1000}$/u.test(name)) {
    return 'Give the name of one scenario or railroad, such as "railroads/scioto".';
  }
  if (chain.length === MAX_BASES) return `A scenario may rest on at most ${MAX_BASES} others.`;
  const through = chain.map((link) => link.name);
  const file = bases(name, through);
  if (file === undefined) {
    return `There is no ${quoted(name)} to extend. Name a bundled scenario, a bundled railroad such as "railroads/scioto" or, on the command line, a file.`;
  }
  // Told by its contents, since one file can go by many paths.
  const isCircle = chain.some((link) => areSame(link.file, file));
  return isCircle ? `${quoted(name)} extends itself, directly or through others.` : { name, file };
}

function areSame(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  return a.length === b.length && Array.from(a).every((each, index) => each === b[index]);
}

/** Other units would turn the base's miles into kilometres without a word. */
function changeOfUnits(base: Record<string, unknown>, own: Record<string, unknown>): Finding | undefined {
  const hasMeasures = [base.lines, base.graph, base.consists].some((part) => part !== undefined);
  if (!hasMeasures || own.units === undefined || (own.units ?? 'us') === (base.units ?? 'us')) return undefined;
  return { path: ['units'], message: 'A scenario keeps the units of the one that it extends. Leave `units` out.' };
}

function whereIn(name: string, { path, line }: Problem): string {
  return [name, line && `line ${line}`, path && `at ${path}`].filter(Boolean).join(', ');
}

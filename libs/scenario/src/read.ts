import { checkDraft } from './checks/draft-checks.js';
import { compile } from './compile/compile.js';
import { draftOf, isMap } from './format/draft.js';
import { withBases, type Bases } from './format/extends.js';
import { TOO_MANY_TRAINS } from './format/outline.js';
import { checkShape } from './format/shape.js';
import { readSource, type Source } from './format/source.js';
import { MAX_PROBLEMS, MAX_TRAINS } from './limits.js';
import { pathText, type Finding, type Problem, type Report } from './problems.js';
import type { Scenario } from './scenario.js';

export type Reading =
  | {
      readonly ok: true;
      readonly scenario: Scenario;
      /** Gives something that is found later its place in the text. */
      readonly problemOf: (finding: Finding) => Problem;
    }
  | { readonly ok: false; readonly problems: Problem[] };

const NO_BASES: Bases = () => undefined;

/** Reads a scenario's YAML or JSON. Each problem has its line and column. */
export function readScenario(file: string | Uint8Array, bases = NO_BASES): Reading {
  const source = readSource(file);
  return Array.isArray(source) ? { ok: false, problems: source } : examine(source, bases);
}

/** Checks a scenario that is already parsed. */
export function checkScenario(document: unknown, bases = NO_BASES): Reading {
  return examine({ value: document, placeOf: () => ({}) }, bases);
}

function examine(source: Source, bases: Bases): Reading {
  const whole = withBases(source, bases);
  if (Array.isArray(whole)) return { ok: false, problems: whole };

  const findings: Finding[] = [];
  const faulted = new Set<string>();
  // A value that is malformed is missing from the draft, and need not be reported as missing too.
  const report: Report = (path, message) => {
    if (findings.length > MAX_PROBLEMS || faulted.has(pathText(path))) return;
    faulted.add(pathText(path));
    findings.push({ path, message });
  };

  const tooLarge = isMap(whole.value) && Array.isArray(whole.value.trains) && whole.value.trains.length > MAX_TRAINS;
  if (tooLarge) report(['trains'], TOO_MANY_TRAINS);
  const document = tooLarge ? undefined : checkShape(whole.value, report);
  if (!tooLarge && findings.length <= MAX_PROBLEMS) checkDraft(document ?? draftOf(whole.value), report);
  if (document && findings.length === 0) {
    const scenario = compile(document, whole.value as Record<string, unknown>, report);
    if (findings.length === 0) return { ok: true, scenario, problemOf: (finding) => whole.problemOf(finding) };
  }

  const problems: Problem[] = findings
    .slice(0, MAX_PROBLEMS)
    .map((finding) => whole.problemOf(finding))
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  if (findings.length > MAX_PROBLEMS) {
    problems.push({ path: '', message: `There are more problems than these ${MAX_PROBLEMS}.` });
  }
  return { ok: false, problems };
}

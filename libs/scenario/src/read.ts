import { checkDraft } from './checks/draft-checks.js';
import { soundPart } from './checks/sound-part.js';
import { compile } from './compile/compile.js';
import { Findings } from './findings.js';
import { draftOf, isMap } from './format/draft.js';
import { NO_BASES, withBases, type Bases } from './format/extends.js';
import { TOO_MANY_TRAINS } from './format/outline.js';
import { checkShape } from './format/shape.js';
import { parsedSource, readSource, type Source } from './format/source.js';
import { MAX_PROBLEMS, MAX_TRAINS } from './limits.js';
import type { Finding, Problem, Warning } from './problems.js';
import type { Scenario } from './scenario.js';

export type Reading =
  | {
      readonly ok: true;
      readonly scenario: Scenario;
      /** What is doubtful in the text. Those that take running the trains are `reviewScenario`'s. */
      readonly warnings: readonly Warning[];
      /** Gives something that is found later its place in the text. */
      readonly problemOf: (finding: Finding) => Problem;
    }
  | { readonly ok: false; readonly problems: Problem[] };

/** Reads a scenario's YAML or JSON. Each problem has its line and column. */
export function readScenario(file: string | Uint8Array, bases = NO_BASES): Reading {
  const source = readSource(file);
  return Array.isArray(source) ? failure(source) : examine(source, bases);
}

/** Checks a scenario that is already parsed. */
export function checkScenario(document: unknown, bases = NO_BASES): Reading {
  return examine(parsedSource(document), bases);
}

function examine(source: Source, bases: Bases): Reading {
  const whole = withBases(source, bases);
  if (Array.isArray(whole)) return failure(whole);
  if (whole.problems.length > MAX_PROBLEMS) return failure(whole.problems);

  const { value, warnings, problemOf } = whole;
  const findings = new Findings();
  const count = isMap(value) && Array.isArray(value.trains) ? value.trains.length : undefined;
  if (count === 0) findings.report(['trains'], 'A scenario needs at least one train.');
  if (count !== undefined && count > MAX_TRAINS)
    return failure([problemOf({ path: ['trains'], message: TOO_MANY_TRAINS })]);
  const scenario = compileIfSound(value, findings);
  if (scenario && findings.list.length + whole.problems.length === 0)
    return { ok: true, scenario, warnings, problemOf };
  if (!scenario && isMap(value) && !findings.isFull) checkSoundPart(value, findings);

  const found = findings.list.map(problemOf).filter(({ line }) => !source.isDoubtful(line));
  return failure([...whole.problems, ...found]);
}

/** Compiling may add findings of its own. */
function compileIfSound(value: unknown, findings: Findings): Scenario | undefined {
  const document = checkShape(value, findings.report);
  if (!findings.isFull) checkDraft(document ?? draftOf(value), findings.report);
  const isSound = document && findings.list.length === 0;
  return isSound ? compile(document, value as Record<string, unknown>, findings.report) : undefined;
}

function checkSoundPart(value: Record<string, unknown>, findings: Findings): void {
  const part = soundPart(
    value,
    findings.list.map(({ path }) => path),
  );
  const more = new Findings();
  if (!part || !compileIfSound(part.value, more)) return;
  for (const { path, ...wording } of more.list) findings.report(part.inWhole(path), () => wording);
}

function failure(found: readonly Problem[]): Reading {
  const problems = found
    .slice(0, MAX_PROBLEMS)
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  if (found.length > MAX_PROBLEMS)
    problems.push({ path: '', message: `There are more problems than these ${MAX_PROBLEMS}.` });
  return { ok: false, problems };
}

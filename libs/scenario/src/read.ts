import { checkDraft } from './checks/draft-checks.js';
import { compile } from './compile/compile.js';
import { decodeText } from './format/decode.js';
import { draftOf, isMap } from './format/draft.js';
import { checkShape } from './format/shape.js';
import { parseSource, type Source } from './format/source.js';
import { MAX_PROBLEMS, MAX_SCENARIO_BYTES, MAX_TRAINS } from './limits.js';
import { pathText, type Finding, type Problem, type Report } from './problems.js';
import type { Scenario } from './scenario.js';

export type Reading =
  { readonly ok: true; readonly scenario: Scenario } | { readonly ok: false; readonly problems: Problem[] };

/** Reads a scenario's YAML or JSON. Each problem has its line and column. */
export function readScenario(file: string | Uint8Array): Reading {
  if (file.length > MAX_SCENARIO_BYTES) {
    return unreadable(`A scenario may be at most ${MAX_SCENARIO_BYTES / 1024 / 1024} MB.`);
  }
  const text = typeof file === 'string' ? file : decodeText(file);
  if (text === undefined) return unreadable('This is not UTF-8 or UTF-16 text. Save the file as UTF-8.');
  const source = parseSource(text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'));
  return Array.isArray(source) ? { ok: false, problems: source } : examine(source);
}

/** Checks a scenario that is already parsed. */
export function checkScenario(document: unknown): Reading {
  return examine({ value: document, placeOf: () => ({}) });
}

function examine(source: Source): Reading {
  const findings: Finding[] = [];
  const faulted = new Set<string>();
  // A value that is malformed is missing from the draft, and need not be reported as missing too.
  const report: Report = (path, message) => {
    if (findings.length > MAX_PROBLEMS || faulted.has(pathText(path))) return;
    faulted.add(pathText(path));
    findings.push({ path, message });
  };

  const tooLarge = isMap(source.value) && Array.isArray(source.value.trains) && source.value.trains.length > MAX_TRAINS;
  if (tooLarge) report(['trains'], `A scenario may have at most ${MAX_TRAINS} trains.`);
  const document = tooLarge ? undefined : checkShape(source.value, report);
  if (!tooLarge) checkDraft(document ?? draftOf(source.value), report);
  if (document && findings.length === 0) {
    const scenario = compile(document, source.value as Record<string, unknown>, report);
    if (findings.length === 0) return { ok: true, scenario };
  }

  const problems: Problem[] = findings
    .slice(0, MAX_PROBLEMS)
    .map(({ path, message }) => ({ path: pathText(path), message, ...source.placeOf(path) }))
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  if (findings.length > MAX_PROBLEMS) {
    problems.push({ path: '', message: `There are more problems than these ${MAX_PROBLEMS}.` });
  }
  return { ok: false, problems };
}

function unreadable(message: string): Reading {
  return { ok: false, problems: [{ path: '', message, line: 1, column: 1 }] };
}

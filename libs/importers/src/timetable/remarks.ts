import { MAX_PROBLEMS, type Problem } from '@highball/scenario';
import { Refusal } from '../imported.js';
import { problemAt, type Cell } from '../files/sheet.js';

/** Of notes of one kind, only this many are spelt out. */
const MOST_ALIKE = 10;

/** What an import has to say: its problems, each at a cell, and its notes. */
export class Remarks {
  /** Counts a problem each time that it is raised, so that a caller can tell whether something was read soundly. */
  faults = 0;
  private readonly problems = new Map<string, Problem>();
  private readonly notesByKind = new Map<string, Set<string>>();

  problem(cell: Cell, message: string): undefined {
    this.add(problemAt(cell, message));
  }

  add(problem: Problem): void {
    this.faults++;
    this.problems.set(JSON.stringify([problem.path, problem.line, problem.message]), problem);
    if (this.problems.size > MAX_PROBLEMS) throw this.refusal();
  }

  /** A note is made once, however often it is given. */
  note(text: string, kind = text): void {
    this.notesByKind.set(kind, (this.notesByKind.get(kind) ?? new Set<string>()).add(text));
  }

  notes(): string[] {
    return [...this.notesByKind.values()].flatMap((alike) => {
      const more = alike.size > MOST_ALIKE ? [`The same goes for ${alike.size - MOST_ALIKE} more.`] : [];
      return [...[...alike].slice(0, MOST_ALIKE), ...more];
    });
  }

  refusal(): Refusal {
    const found = [...this.problems.values()];
    const sources = [...new Set(found.map(({ path }) => path))];
    const listed = found
      .slice(0, MAX_PROBLEMS)
      .sort(
        (a, b) =>
          sources.indexOf(a.path) - sources.indexOf(b.path) ||
          (a.line ?? 0) - (b.line ?? 0) ||
          (a.column ?? 0) - (b.column ?? 0),
      );
    const more = { path: '', message: `There are more problems than these ${MAX_PROBLEMS}.` };
    return new Refusal(found.length > MAX_PROBLEMS ? [...listed, more] : listed);
  }
}

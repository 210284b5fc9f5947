import { MAX_PROBLEMS } from './limits.js';
import { pathText, type Finding, type Report } from './problems.js';

/** Gathers what checks report, until there is more than anyone would read. */
export class Findings {
  readonly list: Finding[] = [];
  private readonly faulted = new Set<string>();

  get isFull(): boolean {
    return this.list.length > MAX_PROBLEMS;
  }

  /** A value that is malformed is missing from the draft, and need not be reported as missing too. */
  readonly report: Report = (path, message) => {
    if (this.isFull || this.faulted.has(pathText(path))) return;
    this.faulted.add(pathText(path));
    this.list.push({ path, ...(typeof message === 'string' ? { message } : message()) });
  };
}

import { parseEvents, YAMLException, type Event } from 'js-yaml';
import { MAX_NESTING } from '../limits.js';
import type { Problem } from '../problems.js';
import { hasContent, indentOf, mendsAt, type Mend } from './mends.js';
import { TOO_DEEP } from './outline.js';

const MOST_SLIPS = 50;
/** Each mend that is tried costs a parse. This many characters take about a second. */
const MOST_REREAD = 16_000_000;
/** A mend that lets the parser on by this many lines is taken at once. */
const CONVINCING = 30;

/** Where the parser gave up. Lines and columns count from 0. */
interface Stop {
  readonly line: number;
  readonly column: number;
  readonly reason: string;
}

/** A text that parses, as it is or with its slips mended. It has the same lines. */
export interface Readable {
  readonly text: string;
  readonly events: Event[];
  readonly slips: Problem[];
  /** By line, counted from 1: how far its text has moved to the right, or `doubtful` if it may now say something else. */
  readonly moved: ReadonlyMap<number, number | 'doubtful'>;
}

export function eventsOf(text: string): Event[] | Stop {
  try {
    // The parser's own count of levels only guards its stack. The outline's is exact.
    return parseEvents(text, { maxDepth: 2 * MAX_NESTING });
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    return { line: error.mark?.line ?? 0, column: error.mark?.column ?? 0, reason: error.reason };
  }
}

export function isTooDeep({ reason }: Stop): boolean {
  return reason.includes('maxDepth');
}

export function notValid(reason: string): string {
  return `Not valid YAML or JSON: ${reason.slice(0, 200)}.`;
}

/** The parser stops at its first slip. To find the next, this mends that one and parses again. */
export function parseSyntax(written: string): Readable | Problem[] {
  let parsed = eventsOf(written);
  if (Array.isArray(parsed)) return { text: written, events: parsed, slips: [], moved: new Map() };

  const mender = new Mender(written);
  const slips: Problem[] = [];
  const moved = new Map<number, number | 'doubtful'>();
  const list = ({ line, column }: Stop | Mend, message: string): Problem[] => {
    const by = moved.get(line + 1) ?? 0;
    if (by !== 'doubtful') slips.push({ path: '', message, line: line + 1, column: column + 1 - by });
    return slips;
  };
  let last: Mend | undefined;
  let isWhole = true;
  while (!Array.isArray(parsed)) {
    const stop: Stop = parsed;
    if (isTooDeep(stop)) return list(stop, TOO_DEEP);
    const trial = slips.length < MOST_SLIPS ? mender.best(stop) : undefined;
    if (last && mayFollowFrom(last, stop, trial?.mend)) return slips;
    if (!trial) return list(stop, notValid(stop.reason));
    const mend = (last = trial.mend);
    list(mend, notValid(mend.cause));
    mend.lines.forEach((text, index) => {
      const line = mend.line + index;
      moved.set(line + 1, mend.kind === 'spacing' ? indentOf(text) - indentOf(mender.lines[line]) : 'doubtful');
      mender.lines[line] = text;
    });
    isWhole &&= mend.kind !== 'guess';
    ({ parsed } = trial);
  }
  return isWhole ? { text: mender.lines.join('\n'), events: parsed, slips, moved } : slips;
}

/** Whether the parser's next trouble may be no slip of the author's, but the work of a mend that was wrong. */
function mayFollowFrom(last: Mend, { line, reason }: Stop, next: Mend | undefined): boolean {
  if (next && next.kind !== 'guess' && next.kind !== 'alignment') return false;
  return (
    last.kind === 'guess' || (last.kind !== 'spacing' && line - last.line < 3) || reason.includes('end of the stream')
  );
}

interface Trial {
  readonly mend: Mend;
  readonly parsed: Event[] | Stop;
  /** The line that the parser got to. */
  readonly reach: number;
}

class Mender {
  readonly lines: string[];
  private charactersLeft = MOST_REREAD;

  constructor(text: string) {
    this.lines = text.split('\n');
  }

  /** The mend that lets the parser furthest on. Failing any, the line is left out, if the next one reads without it. */
  best({ line, column, reason }: Stop): Trial | undefined {
    const last = Math.min(line, this.lines.length - 1);
    let best: Trial | undefined;
    for (const mend of mendsAt(this.lines, last, column)) {
      const trial = this.try(mend);
      if (trial && trial.reach > (best?.reach ?? line)) best = trial;
      if (!trial || trial.reach > line + CONVINCING) break;
    }
    if (best) return best;
    const next = this.lines.findIndex((text, at) => at > line && hasContent(text));
    const without = next > 0 && this.try({ line, column, lines: [''], cause: reason, kind: 'guess' });
    return without && without.reach > next ? without : undefined;
  }

  private try(mend: Mend): Trial | undefined {
    const { lines } = this;
    const mended = lines.slice(0, mend.line).concat(mend.lines, lines.slice(mend.line + mend.lines.length));
    this.charactersLeft -= mended.reduce((sum, { length }) => sum + length + 1, 0);
    if (this.charactersLeft < 0) return undefined;
    const parsed = eventsOf(mended.join('\n'));
    return { mend, parsed, reach: Array.isArray(parsed) ? Infinity : parsed.line };
  }
}

import * as size from '../measures.js';
import type { Knot, Run } from './runs.js';

/** Runs that follow each other straight through their switches, and so share a row. */
export interface Strand {
  readonly runs: Run[];
  /** Where it is joined to other strands. */
  readonly ties: { readonly other: Strand; readonly at: Knot }[];
  row: number | undefined;
}

/** A row is chosen among this many free ones, above and below. */
const CHOICES = 3;
/** In rows of distance. */
const CROSSING = 6;
/** A lead across more rows than this is not kept clear of. */
const LONGEST_LEAD = 16;

/** Puts the runs of a graph into strands, and gives each strand a row in which it crosses little. */
export class Strands {
  /** By row, from left to right. */
  readonly rows = new Map<number, Strand[]>();
  private readonly ofRun = new Map<Run, Strand>();
  /** By row, the knots whose turnouts lead across it. */
  private readonly leads = new Map<number, Knot[]>();

  constructor(runs: readonly Run[]) {
    const strands = runs.filter((run) => !before(run)).flatMap((first) => this.strandFrom(first) ?? []);
    for (const run of runs) {
      const [left, right] = [run.left, run.right].map((knot) => this.at(knot));
      const own = this.ofRun.get(run);
      if (!own) tie(left, right, run.left);
      else for (const knot of [run.left, run.right]) tie(own, this.at(knot), knot);
    }
    const longestFirst = strands.sort((a, b) => widthOf(b) - widthOf(a));
    let bottom = -2;
    for (const root of longestFirst) if (root.row === undefined) bottom = this.placeFrom(root, bottom);
  }

  /** Undefined for a crossover, which goes straight from one strand to another. */
  rowOf(run: Run): number | undefined {
    return this.ofRun.get(run)?.row;
  }

  rowAt(knot: Knot): number {
    return this.at(knot).row!;
  }

  private at(knot: Knot): Strand {
    return this.ofRun.get(knot.ins[0] ?? knot.outs[0])!;
  }

  private strandFrom(first: Run): Strand | undefined {
    if (isCrossover(first)) return undefined;
    const strand: Strand = { runs: [], ties: [], row: undefined };
    for (let run: Run | undefined = first; run; run = after(run)) {
      strand.runs.push(run);
      this.ofRun.set(run, strand);
    }
    return strand;
  }

  /** Places all that is joined to a strand, below a row. Gives the lowest row that is then taken. */
  private placeFrom(root: Strand, bottom: number): number {
    const own = new Map<number, Strand[]>();
    this.leads.clear();
    for (let strand: Strand | undefined = root, waiting: Strand[] = []; strand; strand = waiting.pop()) {
      if (strand.row !== undefined) continue;
      this.place(strand, own);
      for (const next of innermostLast(strand)) waiting.push(next);
    }
    const shift = bottom + 2 - Math.min(...own.keys());
    for (const [row, strands] of own) {
      for (const strand of strands) strand.row = row + shift;
      this.rows.set(row + shift, strands);
    }
    return Math.max(...own.keys()) + shift;
  }

  private place(strand: Strand, rows: Map<number, Strand[]>): void {
    const [from, to] = spanOf(strand);
    const ties = strand.ties.flatMap(({ other: { row }, at }) => (row === undefined ? [] : { row, at }));
    const isTaken = (row: number, left: number, right: number): boolean => {
      const strands = rows.get(row) ?? [];
      const next = strands.at(firstPast(strands, left));
      return next !== undefined && spanOf(next)[0] < right;
    };
    const tied = new Set(ties.map(({ row }) => row));
    const choices = [1, -1].flatMap((step) => {
      const free: number[] = [];
      for (let row = (ties.at(0)?.row ?? -1) + step; free.length < CHOICES; row += step)
        if (!tied.has(row) && !isTaken(row, from, to)) free.push(row);
      return free;
    });
    const costOf = (row: number): number => {
      const across = this.leads.get(row)?.filter(({ x }) => from < x && x < to).length ?? 0;
      return ties.reduce(
        (sum, { row: other, at: { x } }) => {
          const crossed = rowsBetween(row, other).filter((each) => isTaken(each, x, x)).length;
          return sum + Math.abs(row - other) + CROSSING * crossed;
        },
        CROSSING * across + (rows.has(row) ? 0 : 0.5),
      );
    };
    const costs = choices.map(costOf);
    const row = (strand.row = choices[costs.indexOf(Math.min(...costs))]);

    const strands = rows.get(row) ?? rows.set(row, []).get(row)!;
    strands.splice(firstPast(strands, from), 0, strand);
    for (const { row: other, at } of ties)
      for (const each of rowsBetween(row, other))
        (this.leads.get(each) ?? this.leads.set(each, []).get(each)!).push(at);
  }
}

function before(run: Run): Run | undefined {
  return run.left.outs[0] === run ? run.left.ins.at(0) : undefined;
}

function after(run: Run): Run | undefined {
  return run.right.ins[0] === run ? run.right.outs.at(0) : undefined;
}

/** The turnout side of two switches, which are not on one strand. */
function isCrossover(run: Run): boolean {
  const { left, right } = run;
  if (left.outs[0] === run || right.ins[0] === run) return false;
  for (let next: Run | undefined = left.outs[0]; next && next.left.x < right.x; next = after(next))
    if (next === right.ins[0]) return false;
  return true;
}

function tie(one: Strand, other: Strand, at: Knot): void {
  if (one === other) return;
  one.ties.push({ other, at });
  other.ties.push({ other: one, at });
}

/** With room at each end for a yard. */
function spanOf({ runs }: Strand): [from: number, to: number] {
  const [first, last] = [runs[0], runs[runs.length - 1]];
  return [first.left.x - roomBeyond(first, 'left'), last.right.x + roomBeyond(last, 'right')];
}

export function roomBeyond({ legs }: Run, side: 'left' | 'right'): number {
  const { next } = side === 'left' ? legs[0].opposite : legs[legs.length - 1];
  return size.BETWEEN_LABELS / 2 + (next?.yard ? size.YARD : 0);
}

function widthOf(strand: Strand): number {
  const [from, to] = spanOf(strand);
  return to - from;
}

/** The index of the first strand of a row that reaches past an x. */
function firstPast(strands: readonly Strand[], x: number): number {
  let [low, high] = [0, strands.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spanOf(strands[middle])[1] > x) high = middle;
    else low = middle + 1;
  }
  return low;
}

function rowsBetween(one: number, other: number): number[] {
  const count = Math.min(LONGEST_LEAD, Math.abs(one - other) - 1);
  return Array.from({ length: count }, (_, index) => one + Math.sign(other - one) * (index + 1));
}

/**
 * A strand's neighbours, ending with the one that should lie nearest to it: the one that it has most switches to, then
 * the shortest loop. In a fan of dead ends, the last to leave lies innermost.
 */
function innermostLast({ ties }: Strand): Strand[] {
  const xs = new Map<Strand, number[]>();
  for (const { other, at } of ties) (xs.get(other) ?? xs.set(other, []).get(other)!).push(at.x);
  const reach = (strand: Strand): number => {
    const [[x, ...others], [from, to]] = [xs.get(strand)!, spanOf(strand)];
    return others.length > 0 ? to - from : x - from < to - x ? -x : x;
  };
  return [...xs.keys()].sort((a, b) => xs.get(a)!.length - xs.get(b)!.length || reach(b) - reach(a));
}

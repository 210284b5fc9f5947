import type { Microns } from '@highball/scenario';

/** Something that needs this much room between two mileposts. */
export interface Need {
  readonly from: Microns;
  readonly to: Microns;
  readonly width: number;
}

/** Where one line's mileposts fall across the board. The board is not to scale: each thing gets the room that it needs. */
export class Columns {
  readonly mileposts: readonly Microns[];
  readonly xs: number[] = [0];
  private readonly indexOf: ReadonlyMap<Microns, number>;

  /** The shortest needs are met first, and what a longer one still lacks is shared out by distance. */
  constructor(needs: readonly Need[]) {
    this.mileposts = [...new Set(needs.flatMap(({ from, to }) => [from, to]))].sort((a, b) => a - b);
    this.indexOf = new Map(this.mileposts.map((at, index) => [at, index]));
    const gaps = this.mileposts.slice(1).map(() => 0);
    for (const { from, to, width } of [...needs].sort((a, b) => a.to - a.from - (b.to - b.from))) {
      const [first, last] = [this.indexOf.get(from)!, this.indexOf.get(to)!];
      const lack = width - gaps.slice(first, last).reduce((sum, gap) => sum + gap, 0);
      for (let gap = first; gap < last && lack > 0; gap++)
        gaps[gap] += (lack * (this.mileposts[gap + 1] - this.mileposts[gap])) / (to - from);
    }
    for (const gap of gaps) this.xs.push(this.xs.at(-1)! + gap);
  }

  /** For a milepost that one of the needs named. */
  x(at: Microns): number {
    return this.xs[this.indexOf.get(at)!];
  }

  shift(by: number): void {
    this.xs.forEach((x, index) => (this.xs[index] = x + by));
  }

  /** Moves `to` and all beyond it to the right, by drawing out what lies between it and `from`. */
  stretch(from: Microns, to: Microns, by: number): void {
    this.mileposts.forEach((at, index) => {
      if (at > from) this.xs[index] += by * Math.min(1, (at - from) / (to - from));
    });
  }
}

/** Keeps things that are centred on their mileposts from overlapping. */
export function sideBySide(things: readonly { at: Microns; width: number }[], between: number): Need[] {
  const sorted = [...things].sort((a, b) => a.at - b.at);
  return sorted.map((thing, index) => {
    const before = sorted[Math.max(0, index - 1)];
    return { from: before.at, to: thing.at, width: (before.width + thing.width) / 2 + between };
  });
}

import type { Spot } from '@highball/protocol';
import { between, type Box } from './paths.js';

const CELL = 3;
/** A vast drawing has its rails marked at wider steps. */
const MOST_RAIL_MARKS = 150_000;
const RAIL: Size = [2, 2];

export type Size = readonly [width: number, height: number];

/** Remembers what has been drawn where, so that the next thing can go where it hides least. */
export class Room {
  /** The columns that are taken, by row. */
  private readonly taken = new Map<number, Set<number>>();

  layRails(rails: readonly Box[]): void {
    const step = Math.max(CELL, rails.reduce((sum, { from, to }) => sum + between(from, to), 0) / MOST_RAIL_MARKS);
    for (const { from, to } of rails) {
      const steps = Math.max(1, Math.ceil(between(from, to) / step));
      for (let done = 0; done <= steps; done++)
        this.take([from[0] + ((to[0] - from[0]) * done) / steps, from[1] + ((to[1] - from[1]) * done) / steps], RAIL);
    }
  }

  take(middle: Spot, size: Size): void {
    const [left, right, top, bottom] = cellsOf(middle, size);
    for (let row = top; row <= bottom; row++) {
      const columns = this.taken.get(row) ?? this.taken.set(row, new Set()).get(row)!;
      for (let column = left; column <= right; column++) columns.add(column);
    }
  }

  isFree(middle: Spot, size: Size): boolean {
    return this.crowding(middle, size, 1) === 0;
  }

  /** Takes the first of some spots that is free, if any is. */
  takeFree(middles: readonly Spot[], size: Size): Spot | undefined {
    const free = middles.find((middle) => this.isFree(middle, size));
    if (free) this.take(free, size);
    return free;
  }

  /** Takes the first of some spots that is free, or else the least crowded. */
  takeBest(middles: readonly Spot[], size: Size): Spot {
    let [best, least] = [middles[0], Infinity];
    for (const middle of middles) {
      const crowding = this.crowding(middle, size, least);
      if (crowding < least) [best, least] = [middle, crowding];
    }
    this.take(best, size);
    return best;
  }

  /** How many of a box's cells are taken, counting no further than `most`. */
  private crowding(middle: Spot, size: Size, most: number): number {
    const [left, right, top, bottom] = cellsOf(middle, size);
    let count = 0;
    for (let row = top; row <= bottom && count < most; row++) {
      const columns = this.taken.get(row);
      for (let column = left; columns && column <= right; column++) if (columns.has(column)) count++;
    }
    return count;
  }
}

function cellsOf([x, y]: Spot, [width, height]: Size): number[] {
  return [x - width / 2, x + width / 2, y - height / 2, y + height / 2].map((edge) => Math.floor(edge / CELL));
}

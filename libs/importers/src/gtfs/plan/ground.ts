import type { Metres } from '../geography.js';
import type { Span } from './spans.js';

/** The shortest track between two control points, and some to spare for rounded mileposts. */
const CLEARANCE: Metres = 50;

interface Plot extends Span {
  /** The milepost of its station, if a siding may be built around it. */
  readonly halt: Metres | undefined;
}

/** Which parts of a line are taken up by platforms, switches and signals. */
export class Ground {
  private readonly taken: Plot[] = [];

  constructor(private readonly length: Metres) {}

  take(at: Metres, reach: Metres, isHalt = false): void {
    this.taken.push({ halt: isHalt ? at : undefined, from: at - reach, to: at + reach });
  }

  /** A station at that very milepost is not in the way, if `isSiding`. */
  isFree(at: Metres, reach: Metres, isSiding = false): boolean {
    const [from, to] = [at - reach - CLEARANCE, at + reach + CLEARANCE];
    const isClearOf = (other: Plot): boolean => (isSiding && other.halt === at) || other.to <= from || to <= other.from;
    return from > 0 && to < this.length && this.taken.every(isClearOf);
  }

  /** The free spot that is nearest to `at`, within a span. */
  spotNear(at: Metres, reach: Metres, { from, to }: Span): Metres | undefined {
    const gap = reach + CLEARANCE + 1;
    const spots = [at, ...this.taken.flatMap((other) => [other.from - gap, other.to + gap])];
    return spots
      .filter((spot) => from <= spot && spot <= to)
      .sort((a, b) => Math.abs(a - at) - Math.abs(b - at))
      .find((spot) => this.isFree(spot, reach));
  }
}

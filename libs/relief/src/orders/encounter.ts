import type { Meet } from '@highball/railroad';
import type { Place, PlaceId } from '@highball/scenario';
import type { Run } from './run.js';

/**
 * Two opposing trains that have yet to meet. The places where they could are its points, numbered from where `one`
 * comes onto the track that they share to where `other` does.
 */
export class Encounter {
  /** The points that neither has gone beyond. */
  readonly first: number;
  readonly last: number;
  readonly order: Meet | undefined;
  /** The point of that order. It counts for nothing once a crew has flagged its way past. */
  readonly ordered: number | undefined;
  /** The train that must keep clear of the other, if the timetable says so. */
  readonly inferior: Run | undefined;
  /** The points that orders can still bring about. */
  readonly from: number;
  readonly to: number;

  /** `offsets`: the number of the first point, in each one's passage. */
  private constructor(
    readonly one: Run,
    readonly other: Run,
    private readonly offsets: readonly [number, number],
    private readonly hops: number,
  ) {
    this.first = Math.max(0, this.pointOf(one, one.here));
    this.last = Math.min(hops, this.pointOf(other, other.here));
    this.order = one.meets.find(({ train }) => train === other.train.index);
    this.ordered = this.order && this.pointNamed(this.order.at);
    this.inferior = this.runs.find((run) => run.isInferiorTo(this.opposite(run)));
    [this.from, this.to] = this.first <= this.last ? this.choices() : [0, 0];
  }

  static allAmong(runs: readonly Run[]): Encounter[] {
    const going = (direction: string): Run[] => runs.filter(({ passage }) => passage.direction === direction);
    const leftward = going('left');
    return going('right').flatMap((one) => leftward.flatMap((other) => Encounter.between(one, other) ?? []));
  }

  private static between(one: Run, other: Run): Encounter | undefined {
    const theirs = one.way.hops.map(({ track }) => other.way.hops.findIndex((hop) => track && hop.track === track));
    const offset = theirs.findIndex((hop) => hop >= 0);
    if (offset < 0) return undefined;
    const shared = theirs.filter((hop) => hop >= 0).length;
    const encounter = new Encounter(one, other, [offset, theirs[offset] + 1], shared);
    return encounter.first <= encounter.last ? encounter : undefined;
  }

  get runs(): [Run, Run] {
    return [this.one, this.other];
  }

  /** Whether there is still a choice of places. */
  get isOpen(): boolean {
    return this.from < this.to;
  }

  opposite(run: Run): Run {
    return run === this.one ? this.other : this.one;
  }

  /** A point's number in one of the two passages. */
  ordinalOf(run: Run, point: number): number {
    return run === this.one ? this.offsets[0] + point : this.offsets[1] - point;
  }

  /** At either end, it is where the train that comes on there is waiting: that may be a spur. */
  placeAt(point: number): Place {
    const run = point === this.hops ? this.other : this.one;
    const ordinal = this.ordinalOf(run, point);
    const isBesideItsSpur = ordinal === 1 && run.way.hops[0].track === undefined;
    return run.placeAt(isBesideItsSpur ? 0 : ordinal);
  }

  canMeetAt(point: number): boolean {
    return (
      point === 0 || point === this.hops || this.runs.some((run) => run.way.calls[this.ordinalOf(run, point)].canClear)
    );
  }

  pointOf(run: Run, ordinal: number): number {
    return run === this.one ? ordinal - this.offsets[0] : this.offsets[1] - ordinal;
  }

  private pointNamed(at: PlaceId): number | undefined {
    for (let point = this.first; point <= this.last; point++)
      if (
        this.placeAt(point).index === at ||
        this.runs.some((run) => run.placeAt(this.ordinalOf(run, point)).index === at)
      )
        return point;
    return undefined;
  }

  private choices(): [number, number] {
    const { one, other, first, last, ordered } = this;
    let from = Math.min(last, Math.max(first, this.pointOf(one, one.holdable)));
    let to = Math.max(first, Math.min(last, this.pointOf(other, other.holdable)));
    while (from < to && !this.canMeetAt(from)) from++;
    while (from < to && !this.canMeetAt(to)) to--;
    if (ordered !== undefined) return from <= ordered && ordered <= to ? [from, to] : [ordered, ordered];
    // A train that comes from the other cannot start until that one is by.
    if (other.train.after?.train === one.train) return [last, last];
    if (one.train.after?.train === other.train) return [first, first];
    return this.inferior || from > to ? [first, last] : [from, to];
  }
}

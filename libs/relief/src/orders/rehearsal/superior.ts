import { timeToClear, type OrderText } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';
import type { Books } from '../books.js';
import type { Mover } from './mover.js';

/**
 * A regular train, as the crew of an inferior one reckons with it. This is `RuleBook.superiorTo` with its times worked
 * out beforehand, since a plan asks some thousands of times.
 */
export class Superior {
  /** By the inferior train's places: their numbers in the superior's passage, or -1. */
  readonly ordinals: readonly number[];
  /** For each place that it may leave, and then by place: the superior's times, by the orders that it will have there. */
  private readonly times: readonly (readonly Seconds[])[];
  /** How much sooner than its running times say the crew may reckon that it has to clear. */
  doubt: Seconds = 0;
  private readonly margin: Seconds;
  private readonly running: readonly Seconds[];

  constructor(
    private readonly inferior: Mover,
    readonly mover: Mover,
    { rules, orders, scenario }: Books,
    waits: readonly OrderText[],
  ) {
    const { train, passage } = mover.run;
    const { places } = inferior.run.passage;
    this.margin = timeToClear(scenario.signalling);
    this.ordinals = places.map((place) => passage.places.indexOf(place));
    const timesBy = (papers: readonly OrderText[]): Seconds[] =>
      places.map((at, place) => (this.ordinals[place] < 0 ? Infinity : rules.timeOf(train, passage, at, papers)));
    const helped = timesBy([...orders, ...waits]);
    const { here, holdable } = inferior.run;
    this.times = places.map((_, place) =>
      place >= here && place < holdable ? timesBy(inferior.run.ordersAt(place)) : helped,
    );
    let running = 0;
    this.running = places.map(
      (_, place) => (running += place > 0 ? inferior.calls[place - 1].seconds + inferior.hops[place - 1].seconds : 0),
    );
  }

  /** Whether a crew that could leave a place then must stay, since it could not be in the clear in time. */
  forbids(place: number, leaves: Seconds): boolean {
    const { inferior, running } = this;
    const start = leaves - running[place] - inferior.calls[place].seconds;
    let to = place + 1;
    while (to < inferior.run.last && !this.canClearAt(to)) to++;
    let farthest = to;
    while (farthest > place && this.ordinals[farthest] < 0) farthest--;
    return start + running[to] + this.margin + this.doubt > this.times[place][farthest];
  }

  isDue(place: number, by: Seconds): boolean {
    const there = this.ordinals[place];
    return there >= 0 && !this.mover.hasReached(there) && this.times[place][place] < by;
  }

  /** For one that comes from behind: whether it has yet to go by. */
  isBehind(place: number): boolean {
    const there = this.ordinals[place];
    const { stage, run } = this.mover;
    return there < 0
      ? this.ordinals[place + 1] > 0 && stage < 2 * this.ordinals[place + 1]
      : there < run.last && stage <= 2 * there;
  }

  private canClearAt(place: number): boolean {
    const { calls, stations, parties, run } = this.inferior;
    if (!calls[place].canClear || (!run.train.regular && stations[place].siding.holder)) return false;
    for (const party of parties) if (party.holdsMainAt(place)) return false;
    return true;
  }
}

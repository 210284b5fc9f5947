import type { Passage, Place, Schedule, Seconds } from '@highball/scenario';
import type { Knowledge } from '../../orders/knowledge.js';
import { meetsOf, passageOf, waitsOf, type OrderText } from '../../orders/papers.js';
import { along, hasReached, progressOf } from '../../orders/progress.js';
import type { RuleBook } from '../../orders/rule-book.js';
import type { RunningTimes } from '../../orders/running-times.js';
import type { Board } from '../board.js';

/** What a train loses by stopping for another, besides the wait itself. */
const STOPPING: Seconds = 300;
/** A train waits at one place for no more superior trains than this. */
const MOST_SUPERIORS = 3;

/** When the dispatcher expects each train at each place, from its last report and the orders that it will have. */
export class Forecast {
  private readonly known = new Map<string, Seconds>();
  private readonly late = new Map<Schedule, Seconds>();

  constructor(
    private readonly parts: Knowledge & { readonly times: RunningTimes; readonly board: Pick<Board, 'isLit'> },
    private readonly rules: RuleBook,
    private readonly orders: readonly OrderText[],
  ) {}

  /** How far behind its own running times a train is. */
  lateness(train: Schedule): Seconds {
    if (!this.late.has(train)) this.late.set(train, this.latenessByReports(train));
    return this.late.get(train)!;
  }

  /** `where` may be another train's spur, which this one is known to have passed only at the next place. */
  arrives(train: Schedule, passage: Passage, where: Place): Seconds {
    const { sheet, times } = this.parts;
    const ordinal = passage.places.findIndex((each) => along(passage, each) >= along(passage, where));
    const place = passage.places.at(ordinal)!;
    const key = `${train.index}:${place.index}`;
    const known = this.known.get(key);
    if (known !== undefined) return known;
    // Orders that wait for each other would send this round for ever, so a first guess stands in meanwhile.
    const unhindered = times.arrives(train, place) + this.lateness(train);
    this.known.set(key, unhindered);
    const { at, left } = progressOf(sheet, train, passage);
    if (ordinal <= Math.max(0, at) || (ordinal === at + 1 && left)) return unhindered;
    const before = passage.places[ordinal - 1];
    const t = this.leaves(train, passage, before) + times.arrives(train, place) - times.leaves(train, before);
    this.known.set(key, t);
    return t;
  }

  leaves(train: Schedule, passage: Passage, place: Place): Seconds {
    const { scenario, sheet, times, agenda } = this.parts;
    if (!passage.places.slice(0, -1).includes(place)) return this.arrives(train, passage, place);
    const standing = times.leaves(train, place) - times.arrives(train, place);
    // Nobody would report its leaving a blind siding, so it may be gone already.
    let t = Math.max(place.operator ? agenda.second : 0, this.arrives(train, passage, place) + standing);
    for (const { at, until } of waitsOf(this.orders, train.index)) if (at === place.index) t = Math.max(t, until);
    for (const meet of meetsOf(this.orders, train.index, passage).filter(({ at }) => at === place.index)) {
      const other = scenario.trains[meet.train];
      const its = passageOf(other, passage.section.index)!;
      const comes = hasReached(sheet, other, its, place) ? 0 : this.arrives(other, its, place);
      if (meet.siding === train.index || comes > t) t = Math.max(t, comes) + STOPPING;
    }
    for (let count = 0; count < MOST_SUPERIORS; count++) {
      const superior = this.rules.superiorTo(train, passage, passage.places.indexOf(place), t, true, this.orders);
      const passes = superior && times.leaves(superior, place) + Math.max(0, this.lateness(superior));
      if (passes === undefined || passes + STOPPING <= t) break;
      t = passes + STOPPING;
    }
    return t;
  }

  /** One that is overdue at its next report is later than its last one says. */
  private latenessByReports(train: Schedule): Seconds {
    const { scenario, sheet, board, times, agenda } = this.parts;
    const { passed, ready, leaves, stops } = sheet.entry(train.index);
    const passes = [...times.passes(train)];
    const last = passes.findIndex(([point]) => point === passed?.point);
    if (last < 0) return Math.max(ready, agenda.second) - train.depart;
    const next = passes.slice(last + 1).find(([index]) => {
      const point = scenario.graph.points[index];
      return point.place.operator || board.isLit(point);
    });
    const overdue = next ? Math.max(agenda.second, stops.length > 0 ? leaves : 0) - next[1] : -Infinity;
    return Math.max(passed!.t - passes[last][1], overdue);
  }
}

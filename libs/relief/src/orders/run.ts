import { hasLeft, limitOf, meetsOf, passageOf, waitsOf, type Meet, type OrderText } from '@highball/railroad';
import type { ControlPoint, OrderSection, Passage, Place, Schedule, Seconds } from '@highball/scenario';
import type { Books } from './books.js';
import type { Itinerary } from './itinerary.js';

/** An order must be complete this long before its train leaves the office where it is to pick it up. */
const HANDING_UP: Seconds = 120;
/** And this long, if it is to stop the train there, since the way beyond is lined well ahead. */
export const HOLDING: Seconds = 480;
/** The same, for a train that starts there. */
const STARTING: Seconds = 30;
/** A crew at a blind siding has stood this long when it telephones. */
const CALLING_IN: Seconds = 900;

/**
 * One train's way through a section, from its last report on. Places go by their number in its passage. Its `stage` is
 * twice the number of the place that it is in, or one more on the hop beyond.
 */
export class Run {
  readonly way: Itinerary;
  readonly last: number;
  readonly stage: number;
  /** When it was reported at that stage; before its first place, when it can be there. */
  readonly since: Seconds;
  /** The first place that it has not left. */
  readonly here: number;
  /** Where its orders end; undefined for an extra that has none. */
  readonly limit: number | undefined;
  readonly meets: readonly Meet[];
  /** The first place at which a new order can still hold it. */
  readonly holdable: number;
  /** By place: it cannot come or leave sooner, whatever the other trains do. */
  readonly arrivesAfter: Seconds[];
  readonly leavesAfter: Seconds[];
  /** By place: when it would leave if it had the section to itself. */
  readonly alone: Seconds[];
  /** Whether it is in the siding, or has pulled out of it, where it was last reported. */
  readonly isFromSiding: boolean;

  /** `sent`: when an order that is written now will be complete. */
  constructor(
    private readonly books: Books,
    readonly train: Schedule,
    readonly passage: Passage,
    readonly sent: Seconds,
  ) {
    const { places } = passage;
    this.way = books.almanac.itineraryOf(train, passage);
    this.last = places.length - 1;
    [this.stage, this.since] = this.lastReport();
    this.here = Math.ceil(this.stage / 2);
    this.limit = limitOf(books.orders, train, passage);
    this.meets = meetsOf(books.orders, train.index, passage);
    this.isFromSiding = this.wasInSiding();
    this.arrivesAfter = places.map((_, place) => this.earliestArrival(place));
    this.leavesAfter = places.map((_, place) => this.earliestLeaving(place));
    this.alone = places.map(() => -Infinity);
    this.runAlone();
    let holdable = this.here;
    while (holdable < this.last && this.deadline(holdable) < sent) holdable++;
    this.holdable = holdable;
  }

  /** The trains that are in a section, or have orders for it, or will be wanting it by a time. */
  static allIn(books: Books, section: OrderSection, by: Seconds): Run[] {
    const { scenario, sheet, times, forecast } = books;
    const sent = books.padFree(section.territory) + scenario.signalling.orderTime;
    return scenario.trains
      .flatMap((train) => {
        const passage = passageOf(train, section.index);
        const item = sheet.passagesOf(train).find((each) => each.section === section.id);
        if (!passage || !item) return [];
        const hasOrders = item.meets.length > 0 || (!train.regular && item.limit !== null);
        const isComing =
          sheet.entry(train.index).ready <= by && times.arrives(train, passage.office) + forecast.lateness(train) <= by;
        return hasOrders || isComing ? [new Run(books, train, passage, sent)] : [];
      })
      .filter(({ stage, last }) => stage < 2 * last);
  }

  placeAt(place: number): Place {
    return this.passage.places[place];
  }

  private wasInSiding(): boolean {
    const { books, train, stage, since, way } = this;
    const place = stage >> 1;
    const { siding, seconds } = way.calls[place];
    if (!siding) return false;
    if (stage % 2 === 0) return books.sheet.laneOf(train.index)?.exit.onMain === false;
    const holdsMain = this.meetsAt(place).some((meet) => meet.siding !== train.index);
    const stood = since - (this.reportAt(way.hops[place - 1].to)?.left ?? since);
    return stood > (seconds + siding.seconds) / 2 && (siding.liesOver || !holdsMain);
  }

  isInferiorTo(opposing: Run): boolean {
    const { train, passage, books } = this;
    return opposing.train.regular && (!train.regular || passage.direction !== books.scenario.signalling.superior);
  }

  private meetsAt(place: number): Meet[] {
    return this.meets.filter(({ at }) => at === this.placeAt(place).index);
  }

  /** Whether it will take the siding at a place, by orders that can no longer be changed or for want of one. */
  isBoundForSiding(place: number): boolean {
    if (place === this.limit && this.runningDeadline() < this.sent) return true;
    if (place < this.holdable && this.meetsAt(place).some(({ siding }) => siding === this.train.index)) return true;
    const comes = this.alone[place] - this.way.calls[place].seconds - HOLDING / 2;
    return waitsOf(this.books.orders, this.train.index).some(
      ({ at, until }) => at === this.placeAt(place).index && until > comes,
    );
  }

  /** Whether a new order could still put it on either track at a place. */
  hasChoiceOfTrack(place: number): boolean {
    return place > 0 && place >= this.holdable && !this.way.calls[place].siding?.liesOver;
  }

  /** Whether it has had to wait at a place, out of sight, for a train that has since been reported by. */
  hasWaitedAt(place: number): boolean {
    return place < this.holdable && this.meetsAt(place).length > 0 && this.leavesAfter[place] >= this.alone[place];
  }

  /** By when an order must be complete if it is to hold the train at a place. At its limit, it waits to be told. */
  deadline(place: number): Seconds {
    return place >= (this.limit ?? 0) ? Infinity : this.lastChance(place);
  }

  /** By when an order must be complete if the crew is to know of it at a place. */
  lastChance(place: number): Seconds {
    const { sheet, times, forecast } = this.books;
    const { train, passage } = this;
    const isOnTheTelephone = sheet.entry(train.index).word !== null;
    const standsAt = isOnTheTelephone ? sheet.laneOf(train.index)?.exit.point.place : undefined;
    for (let office = place; office >= this.here; office--) {
      const at = this.placeAt(office);
      if (!(at.operator || at === passage.office || at === standsAt) || hasLeft(sheet, train, passage, at)) continue;
      const margin = office < place ? HANDING_UP : at === train.from ? STARTING : HOLDING;
      return forecast.leaves(train, passage, at) - margin;
    }
    if (this.stage > 0 || hasLeft(sheet, train, passage, passage.office)) return -Infinity;
    return times.leaves(train, passage.office) + forecast.lateness(train) - HANDING_UP;
  }

  /** The orders that its crew has at a place, unless more are written. */
  ordersAt(place: number): readonly OrderText[] {
    const { orders, sheet } = this.books;
    const hasNews = this.stage % 2 === 0 || sheet.entry(this.train.index).word !== null;
    if (hasNews || this.passage.places.slice(this.here, place + 1).some(({ operator }) => operator)) return orders;
    return orders.filter(({ complete }) => complete <= this.since);
  }

  /** By when its next running order must be complete if it is to lose no time. */
  runningDeadline(): Seconds {
    const { times, forecast } = this.books;
    const { train, passage, limit } = this;
    if (limit !== undefined) return forecast.arrives(train, passage, this.placeAt(limit)) - HOLDING;
    const margin = passage.office === train.from ? STARTING : HOLDING;
    return times.leaves(train, passage.office) + forecast.lateness(train) - margin;
  }

  /** Only reports that every train makes count here, so that trains are known in their true order. */
  private lastReport(): [stage: number, since: Seconds] {
    const { books, train, way } = this;
    for (let place = way.hops.length - 1; place >= 0; place--) {
      const { from, to } = way.hops[place];
      const came = this.reportAt(to)?.left ?? undefined;
      if (came !== undefined) return [2 * place + 2, came];
      const left = (from ? this.reportAt(from) : books.sheet.timesOf(train).at(0))?.left ?? undefined;
      if (left !== undefined) return [2 * place + 1, left];
    }
    const { ready, word } = books.sheet.entry(train.index);
    if (!way.hops[0].from) return [0, ready];
    // One that is held up on its way here is taken to stand as long again.
    const isHeldUp = word !== null && books.sheet.laneOf(train.index)?.exit.point.place !== this.placeAt(0);
    const more = isHeldUp ? Math.min(books.now - word.t, CALLING_IN) : 0;
    return [0, books.times.leaves(train, this.placeAt(0)) + books.forecast.lateness(train) + more];
  }

  private reportAt(point: ControlPoint | undefined): { arrived: Seconds | null; left: Seconds | null } | undefined {
    return this.books.sheet.timesOf(this.train).findLast(({ at }) => at === point?.id);
  }

  /** A train has not passed a point that would have reported it, nor one from which its crew said that it was standing. */
  private notYetAt(point: ControlPoint | undefined): Seconds {
    const { board, now, sheet, scenario } = this.books;
    const stalled = sheet.entry(this.train.index).word?.kind === 'stalled' ? (scenario.helperTime ?? 0) / 2 : 0;
    if (point && (point.place.operator || board.isLit(point))) return now + stalled;
    const stood = this.reportAt(point)?.arrived;
    return typeof stood === 'number' ? Math.min(now, stood + CALLING_IN) : 0;
  }

  private earliestArrival(place: number): Seconds {
    return 2 * place > this.stage ? this.notYetAt(this.way.hops[place - 1].to) : 0;
  }

  private earliestLeaving(place: number): Seconds {
    const { books, train, passage } = this;
    if (place < this.here || place === this.last) return 0;
    const at = this.placeAt(place);
    const { from, track } = this.way.hops[place];
    const bounds = [books.times.leaves(train, at), this.notYetAt(from)];
    if (place === (this.limit ?? 0)) bounds.push(this.sent);
    for (const { train: index, section, run, wait, complete } of books.orders) {
      if (index !== train.index || section !== passage.section.index) continue;
      if (run?.from === at.index) bounds.push(complete);
      if (wait?.at === at.index) bounds.push(wait.until);
    }
    for (const meet of this.meetsAt(place)) bounds.push(this.cameTo(books.scenario.trains[meet.train], at));
    for (const { track: id, given, minutes, status } of Object.values(books.view.requests))
      if (id === track?.id && status === 'working') bounds.push((given ?? 0) + (minutes ?? 0) * 60);
    return Math.max(...bounds);
  }

  /** When another train came to a place, to judge by its first report from there on; zero if there is none yet. */
  private cameTo(other: Schedule, place: Place): Seconds {
    const { sheet, times, scenario } = this.books;
    const due = times.arrives(other, place);
    for (const { at, arrived, left } of sheet.timesOf(other)) {
      const point = scenario.graph.pointsById.get(at);
      const alone = point && times.passes(other).get(point.index);
      if (alone !== undefined && alone >= due) return (arrived ?? left!) - (alone - due);
    }
    return 0;
  }

  private runAlone(): void {
    const { stage, way, alone } = this;
    let t = this.since;
    for (let place = stage >> 1; place <= this.last; place++) {
      if (2 * place >= stage)
        t = Math.max(Math.max(t, this.arrivesAfter[place]) + way.calls[place].seconds, this.leavesAfter[place]);
      alone[place] = t;
      t += way.hops.at(place)?.seconds ?? 0;
    }
  }
}

import type { Passage, Place, Schedule } from '@highball/scenario';
import type { Knowledge } from '../../orders/knowledge.js';
import { limitOf, meetsOf, ordinalOf, passageOf, type Meet, type OrderText } from '../../orders/papers.js';
import { along, fitsSiding, hasLeft, hasOfficeBy, progressOf } from '../../orders/progress.js';
import { Refused } from '../desk/refused.js';

/** A train, on its way through the section in question. */
export interface Opponent {
  readonly train: Schedule;
  readonly passage: Passage;
}

/** An opposing extra whose orders give it some of the same track: from its limit up to where it was last reported. */
export interface Lap extends Opponent {
  readonly limit: Place;
  /** The places on that track, in the order in which the train that it opposes would come to them. */
  readonly places: readonly Place[];
}

/** Checks a train order against those that are already in the book, and against the train sheet. */
export class Conflicts {
  constructor(
    private readonly picture: Knowledge,
    private readonly earlier: readonly OrderText[],
  ) {}

  /** Throws `Refused`. */
  check(order: OrderText): void {
    const { graph, trains } = this.picture.scenario;
    const train = trains[order.train];
    const passage = passageOf(train, order.section)!;
    if (order.run) this.checkRun(order, train, passage);
    for (const meet of order.meets) this.checkMeet(order, meet, train, passage);
    if (order.wait) this.requireReach(train, passage, graph.places[order.wait.at]);
  }

  /** The opposing extras that a run from one place to another must have a meet with, and has not. */
  lapsOf(train: Schedule, passage: Passage, from: Place, to: Place): Lap[] {
    const { scenario, sheet } = this.picture;
    const met = meetsOf(this.earlier, train.index, passage).map((meet) => meet.train);
    const holders = new Set(this.earlier.filter(({ run }) => run).map((order) => scenario.trains[order.train]));
    return [...holders].flatMap((other): Lap[] => {
      const its = passageOf(other, passage.section.index);
      const ordinal = its && limitOf(this.earlier, other, its);
      if (!its || ordinal === undefined || its.direction === passage.direction || met.includes(other.index)) return [];
      const limit = its.places[ordinal];
      const near = Math.max(along(passage, from), along(passage, limit));
      const far = Math.min(
        along(passage, to),
        along(passage, its.places[Math.max(0, progressOf(sheet, other, its).at)]),
      );
      const places = passage.places.filter((place) => near <= along(passage, place) && along(passage, place) <= far);
      return near < far ? [{ train: other, passage: its, limit, places }] : [];
    });
  }

  /** Whether an order can be put in a train's hands before it leaves a place. */
  canReach(train: Schedule, passage: Passage, place: Place): boolean {
    const { sheet } = this.picture;
    const isOnTheTelephone = sheet.entry(train.index).word !== null;
    return !hasLeft(sheet, train, passage, place) && (isOnTheTelephone || hasOfficeBy(sheet, train, passage, place));
  }

  /** Two trains can meet at a siding that one of them fits, or where one comes onto the section or leaves it. */
  canMeet(place: Place, inSiding: Schedule, passages: readonly Passage[]): boolean {
    const isAnEnd = passages.some(({ places }) => places[0] === place || places[places.length - 1] === place);
    return isAnEnd || fitsSiding(this.picture.scenario.graph, inSiding, place);
  }

  private checkRun({ run, meets }: OrderText, train: Schedule, passage: Passage): void {
    const [from, to] = [run!.from, run!.to].map((place) => passage.places[ordinalOf(passage, place)]);
    if (from !== passage.places[limitOf(this.earlier, train, passage) ?? 0])
      throw new Refused('order-conflict', `Extra ${train.id} has no running order as far as ${from.name}.`);
    const lap = this.lapsOf(train, passage, from, to).find(
      (each) => !meets.some((meet) => meet.train === each.train.index),
    );
    if (!lap) return;
    throw new Refused(
      'order-conflict',
      `Extra ${lap.train.id} has orders over the same track the other way, as far as ${lap.limit.name}. ` +
        'Give the two a meet, or end this order short of there.',
    );
  }

  private checkMeet({ run, section }: OrderText, meet: Meet, train: Schedule, passage: Passage): void {
    const { graph, trains } = this.picture.scenario;
    const [other, place] = [trains[meet.train], graph.places[meet.at]];
    const its = passageOf(other, section);
    if (!its || its.direction === passage.direction)
      throw new Refused(
        'not-applicable',
        `Train ${other.id} does not run against ${train.id} on ${passage.section.name}.`,
      );
    const spans = (each: Passage, from = each.places[0]): boolean =>
      along(each, from) <= along(each, place) && along(each, place) <= along(each, each.places[each.places.length - 1]);
    const isOnBoth = [...passage.places, ...its.places].includes(place) && spans(passage) && spans(its);
    if (!isOnBoth || (run && !spans(passage, graph.places[run.from])))
      throw new Refused(
        'order-conflict',
        `${place.name} is not on the track that ${train.id} and ${other.id} would share.`,
      );
    if (!this.canMeet(place, trains[meet.siding], [passage, its]))
      throw new Refused(
        'order-conflict',
        `Train ${trains[meet.siding].id} has no siding that it fits at ${place.name}.`,
      );

    const before = meetsOf(this.earlier, train.index, passage).find((each) => each.train === other.index);
    const held = [
      ...(run && !before ? [] : [{ train, passage }]),
      ...(meet.at === run?.from && !before ? [] : [{ train: other, passage: its }]),
    ];
    for (const each of held) {
      const limit = each.passage.places[limitOf(this.earlier, each.train, each.passage) ?? 0];
      // A train that is waiting at the old meeting point must hear of the new one, too.
      const points = before ? [place, graph.places[before.at]] : [place];
      const [first] = points.sort((a, b) => along(each.passage, a) - along(each.passage, b));
      if (along(each.passage, first) < along(each.passage, limit)) this.requireReach(each.train, each.passage, first);
    }
  }

  private requireReach(train: Schedule, passage: Passage, place: Place): void {
    if (this.canReach(train, passage, place)) return;
    throw new Refused(
      'out-of-reach',
      `Train ${train.id} has left the last office before ${place.name}, and no order can reach it in time.`,
    );
  }
}

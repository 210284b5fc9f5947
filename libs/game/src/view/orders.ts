import type { TrainPassage, View, ViewItem } from '@highball/protocol';
import {
  addresseesOf,
  Conflicts,
  limitOf,
  meetsOf,
  progressOf,
  waitsOf,
  type BookedOrder,
  type Meet,
  type OfficeParts,
} from '@highball/railroad';
import {
  clockTime,
  type Passage,
  type Place,
  type Scenario,
  type Schedule,
  type Seconds,
  type TrainId,
} from '@highball/scenario';
import { readyOf } from './timetable.js';

export function orderItems({ scenario, book }: OfficeParts): View['orders'] {
  return Object.fromEntries(
    book.orders.map((order) => {
      const { number, status, t, run, meets, wait } = order;
      const { orderSections, places } = scenario.graph;
      const item: ViewItem<'orders'> = {
        number,
        section: orderSections[order.section].id,
        status,
        t,
        trains: addresseesOf(order).map((train) => scenario.trains[train].id),
        text: wordsOf(order, scenario),
        run: run && { from: places[run.from].id, to: places[run.to].id },
        meets: meets.map((meet) => describeMeet(meet, scenario)),
        wait: wait && { at: places[wait.at].id, until: wait.until },
      };
      return [number, item];
    }),
  );
}

function describeMeet({ train, at, siding }: Meet, { trains, graph }: Scenario): TrainPassage['meets'][number] {
  return { train: trains[train].id, at: graph.places[at].id, siding: trains[siding].id };
}

/** In the forms of the rule book. */
function wordsOf({ train, run, meets, wait }: BookedOrder, { graph: { places }, trains, start }: Scenario): string {
  const called = (index: TrainId): string => `${trains[index].regular ? 'No.' : 'Extra'} ${trains[index].id}`;
  if (wait) return `${called(train)} wait at ${places[wait.at].name} until ${clockTime(wait.until, start)}.`;
  const meeting = meets.map((meet) => `${called(meet.train)} at ${places[meet.at].name}`).join(' and ');
  const opening = run
    ? `Eng ${trains[train].id} run extra ${places[run.from].name} to ${places[run.to].name}${meeting && ','}`
    : called(train);
  const sidings = meets.map(
    ({ siding, at }) => ` ${called(siding)} take siding${meets.length > 1 ? ` at ${places[at].name}` : ''}.`,
  );
  return `${opening}${meeting && ` meet ${meeting}`}.${[...new Set(sidings)].join('')}`;
}

/** Undefined for a train that has no more to do with train orders, or that nobody has heard of. */
export function passagesItem(train: Schedule, parts: OfficeParts): ViewItem<'passages'> | undefined {
  const { sheet } = parts;
  const ahead = train.passages.filter((passage) => {
    const { at, left } = progressOf(sheet, train, passage);
    return !left || at < passage.places.length - 1;
  });
  if (!sheet.entry(train.index).listed || ahead.length === 0) return undefined;
  return { ahead: ahead.map((passage) => describePassage(train, passage, parts)) };
}

function describePassage(train: Schedule, passage: Passage, parts: OfficeParts): TrainPassage {
  const { scenario, sheet, book, times } = parts;
  const { graph } = scenario;
  const { places } = passage;
  const conflicts = new Conflicts(parts, book.orders);
  const limit = limitOf(book.orders, train, passage);
  const { at: reached } = progressOf(sheet, train, passage);
  const late = lateness(train, parts);
  const isWanting = sheet.entry(train.index).isCalled && limit !== places.length - 1;
  const idsOf = (isWanted: (place: Place) => boolean): string[] => places.filter(isWanted).map(({ id }) => id);
  return {
    section: passage.section.id,
    direction: passage.direction,
    places: places.map(({ id }) => id),
    expected: places.map((place) => times.arrives(train, place) + late),
    office: passage.office.id,
    reached: reached < 0 ? null : places[reached].id,
    track: sheet.laneOf(train.index)?.track.id ?? null,
    limit: limit === undefined ? null : places[limit].id,
    neededBy: isWanting ? times.arrives(train, limit === undefined ? passage.office : places[limit]) + late : null,
    inReach: idsOf((place) => conflicts.canReach(train, passage, place)),
    clearsAt: idsOf((place) => conflicts.canMeet(place, train, [passage])),
    meets: meetsOf(book.orders, train.index, passage).map((meet) => describeMeet(meet, scenario)),
    waits: waitsOf(book.orders, train.index)
      .filter(({ at }) => places.includes(graph.places[at]))
      .map(({ at, until }) => ({ at: graph.places[at].id, until })),
    opposing: opposingOf(train, passage, parts),
  };
}

/** The same item again, after news of other trains only. */
export function withOpposing(item: ViewItem<'passages'>, train: Schedule, parts: OfficeParts): ViewItem<'passages'> {
  const passages = train.passages.slice(-item.ahead.length);
  return { ahead: item.ahead.map((each, index) => ({ ...each, opposing: opposingOf(train, passages[index], parts) })) };
}

function opposingOf(train: Schedule, passage: Passage, parts: OfficeParts): TrainPassage['opposing'] {
  const { orders } = parts.book;
  const { places } = passage;
  return new Conflicts(parts, orders)
    .lapsOf(train, passage, places[limitOf(orders, train, passage) ?? 0], places[places.length - 1])
    .map((lap) => ({ train: lap.train.id, from: (lap.places.at(0) ?? lap.limit).id }));
}

/** Against its running times, when it was last heard of. */
function lateness(train: Schedule, parts: OfficeParts): Seconds {
  const { sheet, times } = parts;
  const { passed } = sheet.entry(train.index);
  const alone = passed ? times.passes(train).get(passed.point) : undefined;
  return alone === undefined ? readyOf(train, parts) - train.depart : passed!.t - alone;
}

import type { Scenario, Schedule, Seconds } from '@highball/scenario';
import type { OrderDesk } from '../orders/order-desk.js';
import type { Lamps } from '../picture/lamps.js';
import type { Whereabouts } from '../picture/whereabouts.js';
import { courseOf, type Course } from './course.js';
import type { Darkness } from './darkness.js';
import type { Entrant } from './model.js';
import { TimeCards } from './leg-times.js';
import { Ways } from './ways.js';
import { timesOnSheet } from '../picture/sheet.js';

/** A train that is overdue, for reasons that are not the relief's, is expected after half as long again, up to this. */
const LONGEST_GUESS: Seconds = 1800;
/** After so many, a train is planned as if it were put away. Later plans see further. */
const MOST_WORKINGS = 4;
const AT_REST: Course = { steps: [], over: [], ready: 0, choices: [] };

/** Reckons where each train will be when, if nothing is in its way. */
export class Forecaster {
  private readonly ways = new Map<Schedule, Ways>();
  private cards: TimeCards;

  constructor(
    private readonly scenario: Scenario,
    private readonly lamps: Lamps,
    private readonly orders: OrderDesk,
  ) {
    this.cards = new TimeCards(scenario, lamps.view.slowOrders);
  }

  slowOrdersChanged(): void {
    this.cards = new TimeCards(this.scenario, this.lamps.view.slowOrders);
    this.ways.clear();
  }

  forgetAllBut(trains: ReadonlyMap<Schedule, unknown>): void {
    const kept = new Set([...trains.keys()].flatMap((train) => this.workingsOf(train)));
    for (const train of this.ways.keys()) if (!kept.has(train)) this.ways.delete(train);
  }

  /** A train, and those on the sheet that it will become, as far as they are planned for. */
  workingsOf(train: Schedule): Schedule[] {
    const workings = [train];
    for (let next = train.becomes; next && workings.length < MOST_WORKINGS; next = next.becomes) {
      if (!Object.hasOwn(this.lamps.view.trains, next.id)) break;
      workings.push(next);
    }
    return workings;
  }

  courseOf(train: Whereabouts, now: Seconds): Course {
    return courseOf(train, this.waysOf(train.schedule), this.readyAt(train, now), now);
  }

  /** `isLeftToOthers`: it is not for the relief to say when it goes on. */
  entrant(train: Whereabouts, darkness: Darkness, isLeftToOthers: boolean, now: Seconds): Entrant {
    const ways = this.waysOf(train.schedule);
    if (train.item.status === 'backing') return { train, ways, course: AT_REST, hidden: false, goesOn: Infinity };
    const course = this.courseOf(train, now);
    if (course.choices.length === 0) return { train, ways, course, hidden: false, goesOn: Infinity };
    if (darkness.hides(train)) return this.hidden(train, course, darkness, now);
    if (train.item.status === 'stalled') {
      const { helperTime = Infinity } = this.scenario;
      const goesOn = now + helperTime / 2;
      return { train, ways, course: { ...course, over: [goesOn] }, hidden: false, goesOn };
    }
    const expected = course.steps.length > 1 ? now : (course.over[0] ?? course.ready);
    return { train, ways, course, hidden: false, goesOn: isLeftToOthers ? patiently(expected, now) : now };
  }

  private hidden(
    train: Whereabouts,
    { steps, over, ready, choices }: Course,
    darkness: Darkness,
    now: Seconds,
  ): Entrant {
    const ways = this.waysOf(train.schedule);
    const first = steps.at(0) ?? ways.usualOf(choices)!;
    const crossing = darkness.through(first, ways);
    const began = steps.length > 0 ? over[0] - first.seconds : ready;
    const course = { steps: [], over: [], ready: now, choices: [{ ...crossing, seconds: 0, leadIn: 0 }] };
    const place = crossing.next?.at(0)?.route?.signal.point.place;
    const expected = Math.max(began + crossing.seconds, (place && this.orders.expected(train.schedule, place)) ?? 0);
    return { train, ways, course, hidden: true, goesOn: patiently(expected, now) };
  }

  private readyAt(train: Whereabouts, now: Seconds): Seconds {
    const { schedule, stop, item } = train;
    if (train.where === 'road') return now;
    const inSpur = train.where === 'spur' ? schedule.stops[stop - 1] : undefined;
    if (!inSpur) return item.status === 'due' ? patiently(item.ready, now) : item.ready;
    const visit = timesOnSheet(this.lamps.view, schedule.id).findLast(({ at }) => at === inSpur.place.id);
    return (visit?.left ?? now) - inSpur.comingOut;
  }

  waysOf(train: Schedule): Ways {
    if (!this.ways.has(train)) this.ways.set(train, new Ways(this.scenario, train, this.cards.of(train)));
    return this.ways.get(train)!;
  }
}

function patiently(expected: Seconds, now: Seconds): Seconds {
  return expected >= now ? expected : now + Math.min((now - expected) / 2, LONGEST_GUESS);
}

import type { Changes } from '@highball/protocol';
import {
  leadsOn,
  stopAfter,
  type HomeSignal,
  type Lane,
  type Route,
  type Scenario,
  type Schedule,
  type Seconds,
} from '@highball/scenario';
import type { Lamps } from './lamps.js';
import { Locator, type Tracked } from './locator.js';
import type { InYard, OnTheRoad, Whereabouts } from './whereabouts.js';
import { timesOnSheet } from './sheet.js';

const ROUTES_REMEMBERED = 8;

/** Every train that matters at one moment, with the routes that are lined for it. */
export interface Picture {
  readonly t: Seconds;
  readonly trains: ReadonlyMap<Schedule, Whereabouts>;
}

/** Follows the trains on the view from one turn to the next. */
export class Survey {
  private readonly locator: Locator;
  private readonly tracked = new Map<Schedule, Tracked>();
  /** The trains that are out, or announced. */
  private readonly about = new Set<Schedule>();
  /** The view does not say which train a route out of a terminal is for. */
  private readonly sent = new Map<HomeSignal, Schedule>();

  constructor(
    private readonly scenario: Scenario,
    private readonly lamps: Lamps,
  ) {
    this.locator = new Locator(scenario, lamps);
    for (const id of Object.keys(lamps.view.trains)) this.notice(id, this.lastReportOf(id));
  }

  /** The view has these changes already. */
  see({ trains }: Changes, t: Seconds): void {
    for (const id in trains) this.notice(id, t);
  }

  noteSent(train: Schedule, { signal }: Route): void {
    this.sent.set(signal, train);
  }

  /** The trains that are about, and those in `due` besides. */
  picture(t: Seconds, due: Iterable<Schedule> = []): Picture {
    const trains = new Map<Schedule, Whereabouts>();
    for (const schedule of [...this.about, ...due])
      trains.set(schedule, this.locator.locate(this.tracked.get(schedule)!));
    this.lineUp([...trains.values()]);
    return { t, trains };
  }

  /** The trains that are not about yet, and will be ready by then. One that starts at a station is some other train till then. */
  dueBy(t: Seconds): Schedule[] {
    const due = [...this.tracked.values()].filter(({ schedule, item }) => !this.about.has(schedule) && item.ready <= t);
    return due.flatMap(({ schedule }) => (schedule.start?.standing ? [] : schedule));
  }

  private notice(id: string, t: Seconds): void {
    const train = this.scenario.trainsById.get(id)!;
    const item = this.lamps.view.trains[id];
    const before = this.tracked.get(train);
    if (item.status === 'arrived') {
      this.tracked.delete(train);
      this.about.delete(train);
      return;
    }
    if (item.status !== 'due' || item.yard !== null) this.about.add(train);
    const entered = before?.item.circuit === item.circuit ? before.entered : t;
    this.tracked.set(train, { schedule: train, item, entered, routes: before?.routes ?? [] });
  }

  private lastReportOf(id: string): Seconds {
    const last = timesOnSheet(this.lamps.view, id).at(-1);
    return last?.arrived ?? last?.left ?? 0;
  }

  /** A signal is for the first train that will come to it. */
  private lineUp(trains: readonly Whereabouts[]): void {
    const first = new Map<Lane, OnTheRoad>();
    for (const train of trains) {
      if (train.where !== 'road' || !train.lane || !train.item.seen) continue;
      const other = first.get(train.lane);
      if (!other || isAhead(train, other)) first.set(train.lane, train);
    }
    const taken = new Set<HomeSignal>();
    const waiting = trains.filter((train) => train.where === 'yard').sort((a, b) => a.item.ready - b.item.ready);
    for (const train of trains) if (train.where === 'road') this.extend(train, first, taken);
    for (const train of waiting) {
      const route = train.item.yard === null ? undefined : this.routeOutOfYard(train, taken);
      if (!route) continue;
      this.give(train, route, taken);
      this.extend(train, first, taken);
    }
  }

  private extend(train: Whereabouts, first: ReadonlyMap<Lane, OnTheRoad>, taken: Set<HomeSignal>): void {
    while (train.end) {
      const stop = stopAtEnd(train);
      const clearsTheMain =
        train.item.spur !== null || train.schedule.stops.slice(train.stop, stop).some(({ spur }) => spur);
      train.following = clearsTheMain || (first.get(train.end.leg.lane!) ?? train) !== train || taken.has(train.end);
      const route = train.following ? undefined : this.lamps.linedAt(train.end);
      const isBacking = train.item.status === 'backing';
      if (!route || !(isBacking || leadsOn(this.scenario.graph, train.schedule, stop, route))) return;
      this.give(train, route, taken);
    }
  }

  private routeOutOfYard({ schedule, stop, yard }: InYard, taken: ReadonlySet<HomeSignal>): Route | undefined {
    const { graph } = this.scenario;
    for (const signal of graph.yardSignals[yard.index]) {
      const route = taken.has(signal) ? undefined : this.lamps.linedAt(signal);
      const meant = this.sent.get(signal);
      const isForAnother = meant && meant !== schedule && this.lamps.view.trains[meant.id].yard === yard.id;
      if (route && !isForAnother && leadsOn(graph, schedule, stop, route)) return route;
    }
    return undefined;
  }

  private give(train: Whereabouts, route: Route, taken: Set<HomeSignal>): void {
    const tracked = this.tracked.get(train.schedule)!;
    taken.add(route.signal);
    train.lined.push(route);
    train.end = route.lane?.exit;
    if (!tracked.routes.includes(route)) tracked.routes = [...tracked.routes, route].slice(-ROUTES_REMEMBERED);
  }
}

/** A train's next stop beyond the signal at the end of its course. */
export function stopAtEnd(train: Whereabouts): number {
  const here = train.where === 'road' ? (train.route ?? train.lane)?.stops : undefined;
  const stop = stopAfter(train.schedule, train.stop, here ?? []);
  return train.lined.reduce((next, { stops }) => stopAfter(train.schedule, next, stops), stop);
}

/** Of two trains in one lane. */
export function isAhead(one: OnTheRoad, other: OnTheRoad): boolean {
  const place = ({ lane, cover }: OnTheRoad): number => lane!.legs.findIndex(({ circuit }) => circuit === cover[0]);
  return (place(one) - place(other) || other.entered - one.entered) > 0;
}

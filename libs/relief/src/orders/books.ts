import type { View, ViewItem } from '@highball/protocol';
import {
  Conflicts,
  Forecast,
  Refused,
  RuleBook,
  type Knowledge,
  type OrderText,
  type RunningTimes,
} from '@highball/railroad';
import type { ControlPoint, Scenario, Seconds, TrainId } from '@highball/scenario';
import type { Almanac } from './almanac.js';
import { ViewReports } from './reports.js';

export interface Written extends OrderText {
  /** When it was complete, or will be. */
  readonly complete: Seconds;
  readonly isOnThePad: boolean;
}

/** The train sheet, the order book and the rule book, as they stand at one second. */
export class Books implements Knowledge {
  readonly scenario: Scenario;
  readonly times: RunningTimes;
  readonly sheet: ViewReports;
  readonly agenda: { readonly second: Seconds };
  readonly board = { isLit: (point: ControlPoint): boolean => !DARK.includes(this.view.points[point.id].control) };
  readonly orders: readonly Written[];
  readonly rules: RuleBook;
  /** What the trains will do if they get no other orders, except to run on. */
  readonly forecast: Forecast;
  /** By territory. */
  private readonly padsFree: Seconds[];

  constructor(
    readonly almanac: Almanac,
    readonly view: View,
    readonly now: Seconds,
  ) {
    this.scenario = almanac.scenario;
    this.times = almanac.times;
    this.sheet = new ViewReports(almanac, view, now);
    this.agenda = { second: now };
    this.padsFree = this.scenario.territories.map(() => now);
    this.orders = Object.values(view.orders).map((item) => this.read(item));
    this.rules = new RuleBook(this, this.times);
    this.forecast = new Forecast(this, this.rules, this.orders);
  }

  /** When all that is on a territory's pad will have been sent. */
  padFree(territory: number): Seconds {
    return this.padsFree[territory];
  }

  /** Whether the office would take an order. */
  allows(order: OrderText): boolean {
    try {
      new Conflicts(this, this.orders).check(order);
      return true;
    } catch (error) {
      if (error instanceof Refused) return false;
      throw error;
    }
  }

  private read({ section: id, status, t, trains, run, meets, wait }: ViewItem<'orders'>): Written {
    const { graph, trainsById, signalling } = this.scenario;
    const { index: section, territory } = graph.orderSections.find((each) => each.id === id)!;
    const place = (at: string): number => this.almanac.places.get(at)!.index;
    const train = (name: string): TrainId => trainsById.get(name)!.index;
    const isOnThePad = status !== 'complete';
    if (isOnThePad)
      this.padsFree[territory] = (status === 'sending' ? t : this.padsFree[territory]) + signalling.orderTime;
    return {
      section,
      train: train(trains[0]),
      run: run && { from: place(run.from), to: place(run.to) },
      meets: meets.map((meet) => ({ train: train(meet.train), at: place(meet.at), siding: train(meet.siding) })),
      wait: wait && { at: place(wait.at), until: wait.until },
      complete: isOnThePad ? this.padsFree[territory] : t,
      isOnThePad,
    };
  }
}

const DARK: readonly string[] = ['crews', 'unknown'];

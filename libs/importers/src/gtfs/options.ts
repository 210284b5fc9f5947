import { quoted, type Seconds } from '@highball/scenario';
import { Refusal } from '../imported.js';
import { parseDate, parseTime, type Day } from './feed/cells.js';

/** Figures are in the scenario's units. Whatever is left out is inferred. */
export interface GtfsOptions {
  /** The day of service, as `2026-03-03`. */
  readonly date: string;
  /** Ids or names. By default, every rail route. */
  readonly routes?: readonly string[];
  /** Only the trips that start at or after `from`, and before `until`. */
  readonly from?: string;
  readonly until?: string;
  readonly units?: 'us' | 'metric';
  readonly tracks?: 1 | 2;
  readonly speed?: number;
  readonly crossoverSpacing?: number;
  readonly block?: number;
  readonly sidingLength?: number;
}

/** Which of a feed's trips are wanted. */
export interface Selection {
  readonly day: Day;
  readonly routes: readonly string[];
  readonly from: Seconds;
  readonly until: Seconds;
}

const RANGES = {
  speed: [5, 600],
  crossoverSpacing: [0.2, 1000],
  block: [0.1, 1000],
  sidingLength: [50, 60_000],
} as const;

export function checkOptions(options: GtfsOptions): Selection {
  const refusal = (path: keyof GtfsOptions, message: string): Refusal => new Refusal({ path, message });
  for (const key of Object.keys(RANGES) as (keyof typeof RANGES)[]) {
    const [value, [least, most]] = [options[key], RANGES[key]];
    if (value !== undefined && !(value >= least && value <= most))
      throw refusal(key, `Give a number from ${least} to ${most}.`);
  }
  const timeOf = (key: 'from' | 'until', otherwise: Seconds): Seconds => {
    const text = options[key];
    const time = text === undefined ? otherwise : parseTime(text);
    if (time === undefined) throw refusal(key, `${quoted(text!)} is not a time. Write it like 06:30, or 25:00.`);
    return time;
  };
  const [day, from, until] = [parseDate(options.date), timeOf('from', 0), timeOf('until', Infinity)];
  if (day === undefined) throw refusal('date', `${quoted(options.date)} is not a real date, written YYYY-MM-DD.`);
  if (until <= from) throw refusal('until', 'This must be later than `from`. After midnight, count on from 24:00.');
  return { day, routes: options.routes ?? [], from, until };
}

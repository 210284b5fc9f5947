import { dateText } from '../../timetable/written-time.js';
import { entryOf } from '../collections.js';
import type { Day } from './cells.js';
import type { Feed } from './feed.js';

const WEEKDAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;
/** How far from the feed's dates a day with service is looked for. */
const SEARCHED_DAYS = 370;

interface Service {
  readonly weeks: { readonly from: Day; readonly to: Day; readonly days: readonly boolean[] }[];
  /** True where it is added, and false where it is taken away. */
  readonly exceptions: Map<Day, boolean>;
}

/** Which services run on which days. */
export class Calendar {
  private readonly services = new Map<string, Service>();

  constructor(feed: Feed) {
    const service = (id: string): Service => entryOf(this.services, id, () => ({ weeks: [], exceptions: new Map() }));
    feed.each('calendar', { required: ['service_id', ...WEEKDAYS, 'start_date', 'end_date'] }, (row) => {
      const days = WEEKDAYS.map((key) => row.choice(key, [0, 1]) === 1);
      service(row.text.service_id).weeks.push({ from: row.date('start_date'), to: row.date('end_date'), days });
    });
    feed.each('calendar_dates', { required: ['service_id', 'date', 'exception_type'] }, (row) => {
      service(row.text.service_id).exceptions.set(row.date('date'), row.choice('exception_type', [1, 2]) === 1);
    });
  }

  has(id: string): boolean {
    return this.services.has(id);
  }

  runs(id: string, day: Day): boolean {
    const service = this.services.get(id);
    if (!service) return false;
    const isBooked = service.weeks.some(({ from, to, days }) => from <= day && day <= to && days[weekdayOf(day)]);
    return service.exceptions.get(day) ?? isBooked;
  }

  /** When these services do run, for someone who has asked for a day on which they do not. */
  describe(ids: readonly string[], asked: Day): string {
    let [first, last] = [Infinity, -Infinity];
    for (const { weeks, exceptions } of ids.flatMap((id) => this.services.get(id) ?? [])) {
      const added = [...exceptions].flatMap(([day, runs]) => (runs ? day : []));
      for (const day of [...added, ...weeks.flatMap(({ from, to }) => [from, to])])
        [first, last] = [Math.min(first, day), Math.max(last, day)];
    }
    if (first > last) return 'Neither calendar.txt nor calendar_dates.txt gives its trips any date.';
    const dates = `The feed's dates run from ${dateText(first)} to ${dateText(last)}`;
    const centre = Math.min(last, Math.max(first, asked));
    for (let gap = 0; gap < SEARCHED_DAYS; gap++) {
      const near = [centre + gap, centre - gap].find((day) => ids.some((id) => this.runs(id, day)));
      if (near !== undefined) return `${dates}, and the nearest with service is ${dayText(near)}.`;
    }
    return `${dates}.`;
  }
}

/** As `Tuesday 2026-03-03`. */
export function dayText(day: Day): string {
  const weekday = WEEKDAYS[weekdayOf(day)];
  return `${weekday[0].toUpperCase()}${weekday.slice(1)} ${dateText(day)}`;
}

/** Day 0 was a Thursday. */
function weekdayOf(day: Day): number {
  return (((day + 3) % 7) + 7) % 7;
}

import { DAY, quoted, type Seconds } from '@highball/scenario';
import { Refusal } from '../../imported.js';
import { datesOf, parseTime as parseWritten } from '../../timetable/written-time.js';
import type { Position } from '../geography.js';

/** Days since 1 January 1970. */
export type Day = number;

/** As the reference writes it, or in any way that can mean only one date. */
export function parseDate(text: string): Day | undefined {
  const match =
    /^(\d{4})(\d\d)(\d\d)(?:[.,]0+)?$/.exec(text) ?? /^(\d{4}|\d\d?)[-/.](\d\d?)[-/.](\d{4}|\d\d?)$/.exec(text);
  const dates = match ? datesOf(match.slice(1)) : [];
  return dates.length === 1 ? dates[0] : undefined;
}

/** As the reference writes it, or as a person or a spreadsheet would. A decimal is a part of a day. */
export function parseTime(text: string): Seconds | undefined {
  const match = /^(\d{1,3}):([0-5]\d)(?::([0-5]\d))?$/.exec(text);
  if (match) return Number(match[1]) * 3600 + Number(match[2]) * 60 + Number(match[3] ?? 0);
  const time = parseWritten(text);
  if (time.kind === 'clock') return time.seconds + (time.days ?? 0) * DAY;
  return time.kind === 'decimal' ? time.fraction : undefined;
}

/** With a decimal point or a decimal comma. Where there are both, the earlier groups the thousands. */
function parseNumber(text: string): number | undefined {
  const grouping = /^[^.,]*([.,]).*(?!\1)[.,]/.exec(text)?.[1];
  const plain = (grouping ? text.replaceAll(grouping, '') : text).replace(',', '.').replace('\u2212', '-');
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d\d?)?$/i.test(plain) ? Number(plain) : undefined;
}

/** One row of a feed's file. A cell that can't be read ends the import, with its file, row and column. */
export class Row<Key extends string> {
  constructor(
    readonly file: string,
    readonly line: number,
    readonly text: Readonly<Record<Key, string>>,
  ) {}

  refusal(message: string): Refusal {
    return new Refusal({ path: this.file, line: this.line, message });
  }

  date(key: Key): Day {
    return this.read(key, parseDate, 'a real date, written YYYYMMDD');
  }

  time(key: Key): Seconds {
    return this.read(key, parseTime, 'a time, such as 06:05:00');
  }

  number(key: Key, least = 0, most = Infinity): number {
    const within = (text: string): number | undefined => {
      const value = parseNumber(text);
      return value !== undefined && value >= least && value <= most ? value : undefined;
    };
    return this.read(key, within, `a number from ${least} ${most === Infinity ? 'up' : `to ${most}`}`);
  }

  /** One of the reference's small whole numbers. */
  choice(key: Key, choices: readonly number[]): number {
    const chosen = (text: string): number | undefined => choices.find((each) => each === parseNumber(text));
    return this.read(key, chosen, `one of ${choices.join(', ')}`);
  }

  /** Undefined if both cells are blank. */
  position(lat: Key, lon: Key): Position | undefined {
    if (!this.text[lat] && !this.text[lon]) return undefined;
    return { lat: this.number(lat, -90, 90), lon: this.number(lon, -180, 180) };
  }

  private read(key: Key, parse: (text: string) => number | undefined, expected: string): number {
    const text = this.text[key];
    const value = parse(text);
    if (value === undefined) throw this.refusal(`${key} is ${text ? quoted(text) : 'blank'}, and must be ${expected}.`);
    return value;
  }
}

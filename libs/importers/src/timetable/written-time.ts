import { DAY, type Seconds } from '@highball/scenario';
import { EPOCHS, FIRST_DATE, LAST_DATE } from '../files/workbook/shown.js';

/** What a cell says, before the rest of its sheet has been asked. */
export type WrittenTime =
  /** `days` is there if the cell says which day it is, as `00:40+1` does. */
  | { readonly kind: 'clock'; readonly seconds: Seconds; readonly days?: number }
  /** `dates` has each date that it may be, counted from 1970. */
  | { readonly kind: 'dated'; readonly seconds: Seconds; readonly dates: readonly number[] }
  /** `6.05` may be hours and minutes, and `0.25` a spreadsheet's quarter of a day. */
  | { readonly kind: 'decimal'; readonly dotted?: Seconds; readonly fraction?: Seconds; readonly isLong: boolean }
  | { readonly kind: 'fault'; readonly why: string };

const NOT_A_TIME = { kind: 'fault', why: 'is not a time. Write it like 6:05, 18:05:30 or 6:05 PM.' } as const;
const WORDS = new Map([
  ['noon', DAY / 2],
  ['midnight', 0],
]);
const DATED = /^(\d{1,4})[-/.](\d\d?)[-/.](\d{1,4}),?[ t]+(.+)$/;
const CLOCK =
  /^(\d{1,3})(?:[:h] ?(\d\d)(?::(\d\d(?:[.,]\d+)?))?|\.(\d\d)(?= ?[ap]))? ?(?:([ap])\.? ?(?:m\.?)?|h|hrs|uhr)?$/;

export function parseTime(written: string): WrittenTime {
  if (written.length > 60) return NOT_A_TIME;
  const text = written.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ');
  const later = /^(.+?) ?\(?\+(\d\d?) ?(?:d|days?)?\)?$/.exec(text);
  const dated = DATED.exec(text);
  if (dated) return withDate(dated.slice(1, 4), parseClock(dated[4]));
  if (/^\d+[.,]\d+$/.test(text)) return parseDecimal(text);
  const clock = parseClock(later?.[1] ?? text);
  return later && clock.kind === 'clock' ? { ...clock, days: Number(later[2]) } : clock;
}

function parseClock(text: string): WrittenTime {
  if (WORDS.has(text)) return { kind: 'clock', seconds: WORDS.get(text)! };
  if (/^\d\d?$/.test(text)) {
    return { kind: 'fault', why: 'could be an hour, or minutes past midnight. Write it like 6:00 or 0:06.' };
  }
  const digits = /^(\d\d?)(\d\d)( ?\D*)$/.exec(text) ?? /^(\d\d)(\d\d)(\d\d)$/.exec(text);
  const withColons = digits ? `${digits[1]}:${digits[2]}${/^\d/.test(digits[3]) ? ':' : ''}${digits[3]}` : text;
  const match = CLOCK.exec(withColons);
  if (!match) return NOT_A_TIME;
  const [hours, half] = [Number(match[1]), match[5]];
  const [minutes, seconds] = [Number(match[2] ?? match[4] ?? 0), Number(match[3]?.replace(',', '.') ?? 0)];
  const defiesItsHalf = half === 'a' ? hours > 12 : half === 'p' && (hours === 0 || hours > 23);
  if (minutes > 59 || seconds >= 60 || defiesItsHalf) return NOT_A_TIME;
  const hour = half === undefined ? hours : (hours % 12) + (half === 'p' ? 12 : 0);
  return { kind: 'clock', seconds: hour * 3600 + minutes * 60 + Math.round(seconds) };
}

function parseDecimal(text: string): WrittenTime {
  const [whole, part] = text.split(/[.,]/);
  const days = Number(`${whole}.${part}`);
  const isLong = part.length > 3;
  // Cut short at four or five places, a fraction no longer tells the seconds.
  const step = part.length < 6 ? 60 : 1;
  const seconds = Math.round((days * DAY) / step) * step;
  const isNear = Math.abs(seconds - days * DAY) <= (isLong ? DAY / 10 ** part.length + 0.5 : 0.001);
  if (isLong && isNear && days >= FIRST_DATE && days <= LAST_DATE) {
    return { kind: 'dated', seconds: seconds % DAY, dates: [Math.floor(seconds / DAY) - EPOCHS[1900]] };
  }
  const isDotted = /^\d\d?\.[0-5]\d$/.test(text);
  return {
    kind: 'decimal',
    dotted: isDotted ? Number(whole) * 3600 + Number(part) * 60 : undefined,
    fraction: isNear && days < (isLong ? FIRST_DATE : 2) ? seconds : undefined,
    isLong,
  };
}

function withDate(parts: string[], clock: WrittenTime): WrittenTime {
  if (clock.kind !== 'clock') return clock;
  const dates = datesOf(parts);
  return dates.length > 0 ? { kind: 'dated', seconds: clock.seconds, dates } : NOT_A_TIME;
}

/** Each day, counted from 1970, that three numbers may stand for. */
export function datesOf(parts: readonly string[]): number[] {
  const [a, b, c] = parts.map(Number);
  const years = parts[2].length > 2 ? [c] : [1900 + c, 2000 + c];
  const readings =
    parts[0].length > 2
      ? [[a, b, c]]
      : years.flatMap((year) => [
          [year, a, b],
          [year, b, a],
        ]);
  const days = readings.flatMap(([year, month, day]) => {
    const date = new Date(0);
    date.setUTCFullYear(year, month - 1, day);
    return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / 1000 / DAY : [];
  });
  return [...new Set(days)];
}

/** A day that is counted from 1970, as `1960-02-01`. */
export function dateText(day: number): string {
  return new Date(day * DAY * 1000).toISOString().slice(0, 10);
}

import { TIME_PATTERN } from '../clock.js';
import { quoted } from '../problems.js';

// Times as people write them, and as the document keeps them.

/** `0605` or `6h05`. */
const COMPACT = /^(\d\d(?=\d\d)|\d\d?(?=h))h?([0-5]\d)$/;
/** `6:05 PM`, `6:05:30pm` or `6 p.m.` */
const TWELVE_HOUR = /^(\d\d?)((?::[0-5]\d){0,2})\s*([AaPp])\.?\s?[Mm]\.?$/;
const DATED = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)(?:T|,?\s+)(\S.*)$/;
const ANY_TIME = [TIME_PATTERN, COMPACT, TWELVE_HOUR].map(({ source }) => source.slice(1, -1)).join('|');

/** As patterns of the JSON Schema. */
export const WRITTEN_TIME = `^\\s*(?:${ANY_TIME})\\s*$`;
export const WRITTEN_START = DATED.source.replace('^', '^\\s*').replace('(\\S.*)$', WRITTEN_TIME.slice(1));

/** As `H:MM` or `H:MM:SS`, if it can be read in only one way. Otherwise it is left as it is. */
export function usualTime(written: string): string {
  if (TIME_PATTERN.test(written)) return written;
  const text = written.trim();
  const compact = COMPACT.exec(text);
  if (compact) return `${pad(compact[1])}:${compact[2]}`;
  const [, hours, rest, half] = TWELVE_HOUR.exec(text) ?? [];
  if (half === undefined) return text;
  const [hour, isLate] = [Number(hours), half.toLowerCase() === 'p'];
  const agrees = isLate ? hour >= 1 && hour <= 23 : hour <= 12;
  return agrees ? `${pad((hour % 12) + (isLate ? 12 : 0))}${rest || ':00'}` : text;
}

/** The same for a date and a time. Only a date that begins with its year can be read in one way. */
export function usualStart(written: string): string {
  const [, year, month, day, time] = DATED.exec(written.trim()) ?? [];
  if (time === undefined) return written;
  return `${year}-${pad(month)}-${pad(day)}${written[10] === 'T' ? 'T' : ' '}${usualTime(time)}`;
}

function pad(part: string | number): string {
  return String(part).padStart(2, '0');
}

export function whyNoTime(written: unknown): string {
  const help = 'A time is written H:MM or H:MM:SS, such as "06:05".';
  const text = typeof written === 'number' ? String(written) : written;
  if (typeof text !== 'string') return help;
  if (/^\d+([.,]\d+)?$/.test(text))
    return `${quoted(text)} could be a time of day, or a number of hours or minutes. ${help}`;
  return TWELVE_HOUR.test(text) ? `The hour of ${quoted(text)} is not in that half of the day.` : help;
}

export function whyNoStart(written: unknown): string {
  const help = 'The start is a real date and time, written like "1960-02-01 06:00".';
  if (typeof written !== 'string') return help;
  if (/^\d\d?[-/.]\d\d?[-/.]\d/.test(written))
    return `Either the day or the month could come first in ${quoted(written)}. ${help}`;
  if (/^\d{4}-\d\d-\d\d$/.test(written)) return `This has no time of day. ${help}`;
  return /:\d\d(\.\d+)?\s?(Z|UTC|[+-][\d:]+)$/.test(written) ? `Railroad time has no zone. ${help}` : help;
}

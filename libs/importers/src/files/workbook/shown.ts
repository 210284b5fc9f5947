import { DAY } from '@highball/scenario';
import { format, getFormatFromId, getFormatInfo, isValidFormat } from 'numfmt';
import type { Cell } from '../sheet.js';

type Content = Pick<Cell, 'text' | 'number'>;

/** From day 0 of each system of dates to 1 January 1970. */
export const EPOCHS = { 1900: 25_569, 1904: 24_107 };
/** A cell of fewer days than this is a length of time. No timetable is of January 1900, and none lasts so long. */
export const FIRST_DATE = 61;
export const LAST_DATE = 2_900_000;
/** The built-in formats of East Asian locales that show dates and times. */
const isEasternDate = (id: number): boolean => (id >= 27 && id <= 36) || (id >= 50 && id <= 58);

export type DateSystem = keyof typeof EPOCHS;
export type Shown = (number: number) => Content;

/** How a style shows its numbers. `pattern` is undefined for a built-in format. */
export function shownAs(id: number, pattern: string | undefined, system: DateSystem): Shown {
  const code = pattern ?? (isEasternDate(id) ? 'h:mm' : getFormatFromId(id));
  if (!code || !isValidFormat(code)) return plainly;
  const { isDate, type } = getFormatInfo(code);
  if (isDate) return (days) => (days < 0 || days > LAST_DATE ? plainly(days) : { text: timeText(days, system) });
  if (type !== 'number') return plainly;
  // Train 7, formatted `000`, is train 007. But a format that rounds hides part of the number.
  return (number) => {
    const text = format(code, number, { throws: false }).trim();
    return /^[\d.]+$/.test(text) && Number(text) !== number ? plainly(number) : { text, number };
  };
}

/** A spreadsheet works to 15 digits. */
function plainly(exact: number): Content {
  const number = Number.isInteger(exact) ? exact : Number(exact.toPrecision(15));
  return { text: String(number), number };
}

function timeText(days: number, system: DateSystem): string {
  const seconds = Math.round(days * DAY);
  if (days < FIRST_DATE) {
    const twoDigits = (part: number): string => String(Math.floor(part) % 60).padStart(2, '0');
    return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
  }
  return new Date((seconds - EPOCHS[system] * DAY) * 1000).toISOString().slice(0, 19).replace('T', ' ');
}

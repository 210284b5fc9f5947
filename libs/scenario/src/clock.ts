import type { Seconds } from './units.js';

export const DAY: Seconds = 86_400;
export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;

export const TIME_PATTERN = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/;
const START_PATTERN = /^(\d{4})-(\d\d)-(\d\d)[ T](\d\d?:.*)$/;

/** When a game starts, in railroad time, which has no zone and no daylight saving. */
export interface Start {
  /** As `1960-02-01`. */
  readonly date: string;
  /** 0 is Monday. */
  readonly weekday: number;
  readonly timeOfDay: Seconds;
}

export function secondsOf(time: string): Seconds {
  const [, hours, minutes, seconds = '0'] = TIME_PATTERN.exec(time) ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

export function parseStart(text: string): Start | undefined {
  const match = START_PATTERN.exec(text);
  if (!match) return undefined;
  const [year, month, day] = match.slice(1, 4).map(Number);
  const timeOfDay = secondsOf(match[4]);
  const exists = year >= 1 && month >= 1 && month <= 12 && day >= 1 && day <= daysIn(year, month);
  return exists && timeOfDay < DAY
    ? { date: text.slice(0, 10), weekday: weekdayOf(year, month, day), timeOfDay }
    : undefined;
}

function daysIn(year: number, month: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return [31, leap ? 29 : 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month - 1];
}

/** Counts days from 1 January of the year 1, a Monday. */
function weekdayOf(year: number, month: number, day: number): number {
  const years = year - 1;
  let days = years * 365 + Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400) + day - 1;
  for (let earlier = 1; earlier < month; earlier++) days += daysIn(year, earlier);
  return days % 7;
}

/** The game time of a written time: its first occurrence at or after `notBefore`, unless its hour is 24 or more. */
export function resolveTime(time: string, start: Start, notBefore: Seconds): Seconds {
  const written = secondsOf(time);
  const onFirstDay = written - start.timeOfDay;
  if (written >= DAY || onFirstDay >= notBefore) return onFirstDay;
  return onFirstDay + Math.ceil((notBefore - onFirstDay) / DAY) * DAY;
}

/** A game time as the office clock shows it: `06:05`, or `00:40+1` on the next day. */
export function clockTime(t: Seconds, start: Start): string {
  const minutes = Math.floor((start.timeOfDay + t) / 60);
  const days = Math.floor(minutes / 1440);
  const pad = (value: number): string => String(value).padStart(2, '0');
  return `${pad(Math.floor(minutes / 60) % 24)}:${pad(minutes % 60)}${days > 0 ? `+${days}` : ''}`;
}

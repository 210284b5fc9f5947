import { DAY, MAX_HOURS, quoted, type Seconds, type Start } from '@highball/scenario';
import type { Cell } from '../files/sheet.js';
import { unguarded } from './literal.js';
import type { Remarks } from './remarks.js';
import { datesOf, dateText, parseTime, type WrittenTime } from './written-time.js';

export interface Time {
  /** From the midnight before the scenario's start. */
  readonly seconds: Seconds;
  /** It says which day it is. Any other time means its next occurrence. */
  readonly isFixed: boolean;
}

/** A time of day that follows another by more than this is likelier to be a slip than to be of the next day. */
export const LONGEST_GAP: Seconds = DAY / 2;

/** When a time is, if it follows `previous`. Both count from the midnight before the start. */
export function following(previous: Seconds, { seconds, isFixed }: Time): Seconds {
  return isFixed || seconds >= previous ? seconds : seconds + Math.ceil((previous - seconds) / DAY) * DAY;
}

/** As the format writes it. */
export function timeText(seconds: Seconds): string {
  const pad = (part: number): string => String(Math.floor(part)).padStart(2, '0');
  return `${pad(seconds / 3600)}:${pad((seconds / 60) % 60)}${seconds % 60 === 0 ? '' : `:${pad(seconds % 60)}`}`;
}

/** Reads the times of one timetable. What one cell leaves open, the others may settle. */
export class Clock {
  private readonly parsed = new Map<string, WrittenTime>();
  private readonly startDay: number;
  /** The date that stands for the scenario's first day. */
  private readonly firstDay: number;
  private readonly decimals: 'dotted' | 'fraction' | undefined;

  constructor(
    readonly start: Start,
    cells: readonly Cell[],
    private readonly remarks: Remarks,
  ) {
    [this.startDay] = datesOf(start.date.split('-'));
    let [hasFractions, hasDotted, onlyNumbers] = [false, false, true];
    const dates = new Set<number>();
    for (const cell of cells) {
      const time = this.parse(cell);
      if (time.kind === 'dated') this.datesFor(time.dates).forEach((date) => dates.add(date));
      if (time.kind !== 'decimal') continue;
      hasFractions ||= time.isLong && time.fraction !== undefined;
      hasDotted ||= time.fraction === undefined && time.dotted !== undefined;
      onlyNumbers &&= cell.number !== undefined && cell.number < 1;
    }
    const areFractions = hasFractions || onlyNumbers;
    this.decimals = hasDotted === areFractions ? undefined : hasDotted ? 'dotted' : 'fraction';
    const known = [...dates].sort((a, b) => a - b);
    this.firstDay = known.length === 0 || known.some((date) => this.isNear(date)) ? this.startDay : known[0];
  }

  read(cell: Cell): Time | undefined {
    const time = this.parse(cell);
    const fault = (why: string): undefined => this.remarks.problem(cell, `${quoted(cell.text)} ${why}`);
    if (cell.fault) return this.remarks.problem(cell, `A cell ${cell.fault}`);
    switch (time.kind) {
      case 'fault':
        return fault(time.why);
      case 'clock':
        return { seconds: time.seconds + (time.days ?? 0) * DAY, isFixed: time.seconds >= DAY || !!time.days };
      case 'dated': {
        const dates = this.datesFor(time.dates);
        if (dates.length > 1) return fault('could be more than one date. Write it like 1960-02-01 06:05.');
        if (this.firstDay !== this.startDay) {
          const first = dateText(this.firstDay);
          this.remarks.note(`The timetable's first date, ${first}, was taken as the scenario's, ${this.start.date}.`);
        }
        return { seconds: (dates[0] - this.firstDay) * DAY + time.seconds, isFixed: true };
      }
      case 'decimal': {
        const seconds = this.decimals && time[this.decimals];
        if (seconds === undefined) {
          return fault('is ambiguous: it could be hours and minutes, hours, or part of a day. Write it like 6:05.');
        }
        const how = this.decimals === 'dotted' ? 'hours and minutes: 6.30 is 06:30' : 'parts of a day: 0.25 is 06:00';
        this.remarks.note(`Times with a decimal mark were read as ${how}.`);
        return { seconds, isFixed: seconds >= DAY };
      }
    }
  }

  private parse({ text }: Cell): WrittenTime {
    let time = this.parsed.get(text);
    if (!time) this.parsed.set(text, (time = parseTime(unguarded(text))));
    return time;
  }

  /** Of the readings of `2/1/60`, those that the scenario could reach, if any does. */
  private datesFor(dates: readonly number[]): readonly number[] {
    const near = dates.filter((date) => this.isNear(date));
    return near.length > 0 ? near : dates;
  }

  private isNear(date: number): boolean {
    return date >= this.startDay && date <= this.startDay + MAX_HOURS / 24;
  }
}

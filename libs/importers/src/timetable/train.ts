import { DAY, quoted, type Seconds } from '@highball/scenario';
import type { Cell } from '../files/sheet.js';
import { following, LONGEST_GAP, timeText } from './clock.js';
import { headingOf, type Key } from './headings.js';
import { END_KINDS, STOP_KINDS, type Reader } from './reader.js';
import { onDate } from './rows.js';
import type { Call, Run } from './run.js';

type Value = string | number | boolean;
type Part = Record<string, unknown>;

export interface ReadTrain {
  readonly id: string;
  /** As the scenario will have it, but perhaps with no consist yet. */
  readonly text: Part;
  readonly run: Run;
}

/** Undefined if the run has a problem. */
export function readTrain(run: Run, reader: Reader): ReadTrain | undefined {
  const faults = reader.remarks.faults;
  const text = new TrainReader(run, reader).train();
  return reader.remarks.faults > faults ? undefined : { id: text.id as string, text, run };
}

/** The cell that a part of a train was read from. `path` is such as `stops[2].at`. */
export function cellOf({ id, rows, calls }: Run, path: string): Cell {
  const [origin, end] = [calls[0], calls[calls.length - 1]];
  const [, stop, key] = /^(?:stops\[(\d+)\]\.?)?(.*)$/.exec(path)!;
  const call = stop ? calls[Number(stop) + 1] : key === 'to' || key === 'arrive' ? end : undefined;
  if (call) return call[key as Key] ?? call.at;
  return (key === 'from' ? origin.at : (origin[key as Key] ?? rows.find((row) => row[key as Key])?.[key as Key])) ?? id;
}

class TrainReader {
  /** Its latest time so far, from the midnight before the start. */
  private now: Seconds;
  private latest: Cell | undefined;
  private consist: string | undefined;
  private helper: string | false = false;

  constructor(
    private readonly run: Run,
    private readonly reader: Reader,
  ) {
    this.now = reader.clock.start.timeOfDay;
  }

  train(): Part {
    const { values, places, consists, remarks } = this.reader;
    const { id, calls } = this.run;
    const [origin, end] = [calls[0], calls[calls.length - 1]];
    const name = (cell: Cell): string | undefined => values.name(cell);
    const flag = (cell: Cell): boolean | undefined => values.flag(cell);

    const leaves = origin.depart ?? origin.time;
    if (!leaves)
      remarks.problem(origin.at, `${this.subject()} has no time of departure from ${quoted(origin.at.text)}.`);
    const firstConsist = origin.consist ?? calls.find((call) => call.consist)?.consist;
    this.consist = firstConsist && values.one(firstConsist, consists);
    this.helper = (origin.helper && values.helper(origin.helper, consists)) ?? false;
    const after = defined({
      train: this.agreed('after.train', (cell) => values.id(cell)),
      at: this.agreed('after.at', (cell) => values.one(cell, places, STOP_KINDS)),
      minutes: this.agreed('after.minutes', (cell) => values.duration(cell, 60, 60)),
    });
    for (const key of ['from', 'to'] as const) this.agreed(key, (cell) => values.one(cell, places, END_KINDS));

    const train = defined({
      id: values.id(id),
      name: this.agreed('name', name),
      consist: this.consist,
      helper: this.helper || undefined,
      from: values.one(origin.at, places, END_KINDS),
      fromTrack: this.agreed('fromTrack', name),
      to: values.one(end.at, places, END_KINDS),
      toTrack: this.agreed('toTrack', name),
      depart: this.time(onDate(leaves, this.run.rows[0].date)),
      stops: calls.length > 2 ? calls.slice(1, -1).map((call) => this.stop(call)) : undefined,
      arrive: this.time(end.arrive ?? end.time ?? end.depart),
      priority: this.agreed('priority', (cell) => values.number(cell)),
      after: Object.keys(after).length > 0 ? after : undefined,
      regular: this.agreed('regular', flag),
      outer: this.agreed('outer', flag),
      road: this.agreed('road', name),
    });
    this.leaveOut(origin, origin.arrive?.text === leaves?.text ? undefined : origin.arrive);
    this.leaveOut(end, end.arrive && end.depart?.text !== end.arrive.text ? end.depart : undefined);
    if (Object.keys(this.changesAt(end)).length > 0) {
      remarks.problem(
        end.at,
        `${this.subject()} changes its consist or its helper at ${quoted(end.at.text)}, where it ends.`,
      );
    }
    return train;
  }

  private stop(call: Call): Part {
    const { values, places } = this.reader;
    return defined({
      at: values.one(call.at, places, STOP_KINDS),
      arrive: this.time(call.arrive),
      depart: this.time(call.depart ?? call.time),
      dwell: call.dwell && values.duration(call.dwell, this.run.dwellUnit, 1),
      ...this.changesAt(call),
      switching: call.switching && values.flag(call.switching),
    });
  }

  /** A consist or a helper may be repeated on each row. Only a change is written at a stop. */
  private changesAt(call: Call): Part {
    const { values, consists, remarks } = this.reader;
    const consist = (call.consist && values.one(call.consist, consists)) ?? this.consist;
    const helper = (call.helper && values.helper(call.helper, consists)) ?? this.helper;
    const changes = defined({
      consist: consist === this.consist ? undefined : consist,
      helper: helper === this.helper ? undefined : helper,
    });
    if (consist !== this.consist) {
      remarks.note(
        `${this.subject()} changes its consist at ${quoted(call.at.text)}, in row ${call.at.row}.`,
        'change',
      );
    }
    [this.consist, this.helper] = [consist, helper];
    return changes;
  }

  /** What is said of the whole train must be the same on each row that says it. */
  private agreed(key: Key, read: (cell: Cell) => Value | undefined): Value | undefined {
    let first: { cell: Cell; value: Value | undefined } | undefined;
    for (const { [key]: cell } of this.run.rows) {
      if (!cell || cell.text === first?.cell.text) continue;
      const value = read(cell);
      first ??= { cell, value };
      if (value === first.value || value === undefined || first.value === undefined) continue;
      const both = `${quoted(cell.text)} here, but ${quoted(first.cell.text)} in row ${first.cell.row}`;
      return this.reader.remarks.problem(
        cell,
        `The ${headingOf(key)} of train ${quoted(this.run.id.text)} is ${both}.`,
      );
    }
    return first?.value;
  }

  /** Its times must be asked for in the order of travel. */
  private time(cell: Cell | undefined): string | undefined {
    const { clock, remarks } = this.reader;
    const time = cell && clock.read(cell);
    if (!time) return undefined;
    const then = following(this.now, time);
    const isRolledOver = !time.isFixed && time.seconds < this.now % DAY;
    if (then < this.now || (this.latest && isRolledOver && then - this.now > LONGEST_GAP)) {
      const before = this.latest
        ? `the time before it, ${quoted(this.latest.text)}`
        : `the scenario's start, ${clock.start.date} ${timeText(this.now)}`;
      const cure = time.isFixed ? '' : ` Correct it, or write ${timeText(then)} if the next day is meant.`;
      return remarks.problem(cell, `${this.subject()}: ${quoted(cell.text)} is earlier than ${before}.${cure}`);
    }
    if (isRolledOver && !this.latest) {
      remarks.note(`${this.subject()} leaves at ${timeText(time.seconds)} on the day after the start.`, 'next day');
    }
    [this.now, this.latest] = [then, cell];
    return timeText(time.seconds);
  }

  /** A train has no stop at either of its ends. */
  private leaveOut(end: Call, time: Cell | undefined): void {
    for (const cell of [time, end.dwell, end.switching]) {
      if (!cell || /^(0|no|false)$/i.test(cell.text)) continue;
      const why = `train ${quoted(this.run.id.text)} only starts or ends at ${quoted(end.at.text)}`;
      this.reader.remarks.note(`${quoted(cell.text)} in row ${cell.row} was left out, since ${why}.`, 'at an end');
    }
  }

  private subject(): string {
    return `Train ${quoted(this.run.id.text)}`;
  }
}

function defined(part: Part): Part {
  const kept: Part = {};
  for (const key in part) if (part[key] !== undefined) kept[key] = part[key];
  return kept;
}

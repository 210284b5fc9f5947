import { DAY, secondsOf, type Scenario, type Schedule, type Seconds, type TrainText } from '@highball/scenario';
import Papa from 'papaparse';
import { writeWorkbook, type Value } from '../files/workbook/write-workbook.js';
import { following, LONGEST_GAP, timeText } from './clock.js';
import { headingOf, type Key } from './headings.js';
import { guarded } from './literal.js';
import { stopListText, type StopTexts } from './stop-list.js';
import { CUT_OFF } from './values.js';

export interface ExportOptions {
  readonly format: 'csv' | 'xlsx';
  /** What there is a row for. */
  readonly rows: 'trains' | 'stops';
}

type Line = Partial<Record<Key, Value>>;

const OF_A_TRAIN: Key[] = ['priority', 'after.train', 'after.at', 'after.minutes', 'regular', 'outer', 'road'];
const COLUMNS: Record<ExportOptions['rows'], Key[]> = {
  trains: [
    'id',
    'name',
    'consist',
    'helper',
    'from',
    'fromTrack',
    'to',
    'toTrack',
    'depart',
    'arrive',
    'stops',
    ...OF_A_TRAIN,
  ],
  stops: [
    'id',
    'name',
    'consist',
    'helper',
    'at',
    'arrive',
    'depart',
    'dwell',
    'switching',
    'fromTrack',
    'toTrack',
    ...OF_A_TRAIN,
  ],
};
/** These are written even if they are empty, for the author to fill in. */
const ALWAYS: Key[] = ['arrive', 'stops', 'priority'];

/** A scenario's trains as a file that `importTimetable` reads back. */
export function exportTimetable(scenario: Scenario, { format, rows }: ExportOptions): Uint8Array {
  const texts = scenario.document.trains as TrainText[];
  const lines = scenario.trains.flatMap((train) => {
    const byStop = linesOf(train, texts[train.index], scenario.start.timeOfDay);
    return rows === 'stops' ? byStop : inOneLine(byStop);
  });
  const columns = COLUMNS[rows].filter((key) => ALWAYS.includes(key) || lines.some((line) => line[key] !== undefined));
  const table = [
    columns.map(headingOf),
    // A list of stops has guarded each name within it, and never begins with a mark.
    ...lines.map((line) => columns.map((key) => (key === 'stops' ? line[key] : safe(line[key])))),
  ];
  return format === 'xlsx' ? writeWorkbook('Timetable', table) : csvOf(table);
}

/** The first line says what holds for the whole train. */
function linesOf(train: Schedule, text: TrainText, start: Seconds): Line[] {
  let now = start;
  let isFirst = true;
  // A time of day, as the author wrote it, unless an import would doubt which day was meant.
  const time = (t: Seconds | undefined, written: string | undefined): Value => {
    if (t === undefined) return undefined;
    const [then, ofDay] = [start + t, (start + t) % DAY];
    const isPlain =
      following(now, { seconds: ofDay, isFixed: false }) === then && (isFirst || then - now <= LONGEST_GAP);
    [now, isFirst] = [then, false];
    return { time: isPlain && secondsOf(written!) < DAY ? ofDay : then };
  };
  const { id, from, to, stops } = train;
  const origin: Line = {
    id,
    name: word(text.name),
    consist: word(text.consist),
    helper: word(text.helper),
    at: from.id,
    depart: time(train.depart, text.depart),
    fromTrack: word(text.fromTrack),
    toTrack: word(text.toTrack),
    priority: text.priority,
    'after.train': word(text.after?.train),
    'after.at': word(text.after?.at),
    'after.minutes': text.after?.minutes,
    regular: word(text.regular),
    outer: word(text.outer),
    road: word(text.road),
  };
  const between = (text.stops ?? []).map((stop, index) => ({
    id,
    at: stops[index].place.id,
    arrive: time(stops[index].arrive, stop.arrive),
    depart: time(stops[index].depart, stop.depart),
    dwell: stop.dwell,
    consist: word(stop.consist),
    helper: stop.helper === false ? CUT_OFF : word(stop.helper),
    switching: word(stop.switching),
  }));
  return [origin, ...between, { id, at: to.id, arrive: time(train.arrive, text.arrive) }];
}

/** A document may have a number for an id. */
function word(value: string | number | boolean | undefined): string | undefined {
  return typeof value === 'boolean' ? (value ? 'yes' : 'no') : value?.toString();
}

function inOneLine([origin, ...rest]: Line[]): Line {
  const end = rest.pop()!;
  const stops = rest.map(
    (stop) => Object.fromEntries(Object.entries(stop).map(([key, value]) => [key, textOf(value)])) as StopTexts,
  );
  return { ...origin, from: origin.at, to: end.at, arrive: end.arrive, stops: stopListText(stops) || undefined };
}

function safe(value: Value): Value {
  return typeof value === 'string' ? guarded(value) : value;
}

function textOf(value: Value): string | undefined {
  return typeof value === 'object' ? timeText(value.time) : value?.toString();
}

function csvOf(table: readonly Value[][]): Uint8Array {
  const rows = table.map((row) => row.map((value) => textOf(value) ?? ''));
  const text = `${Papa.unparse(rows, { quotes: (cell: string) => /[;|]/.test(cell) })}\r\n`;
  // Without the mark, Excel takes UTF-8 for the local code page.
  return new TextEncoder().encode(/[^\0-\x7f]/.test(text) ? `\uFEFF${text}` : text);
}

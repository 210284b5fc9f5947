import { choices, MAX_TRAINS, quoted, type Bases, type Problem } from '@highball/scenario';
import { problemAt } from '../files/sheet.js';
import { readSheets } from '../files/sheets.js';
import { Refusal, unlessRefused, type Document, type Imported } from '../imported.js';
import { MAX_TIMETABLE_BYTES } from '../limits.js';
import { Base } from './base.js';
import { runsByStop } from './by-stop.js';
import { runsByTrain } from './by-train.js';
import { Clock } from './clock.js';
import { has, reviewColumns } from './header.js';
import { meaningOf } from './headings.js';
import type { Reader } from './reader.js';
import { Remarks } from './remarks.js';
import { timeCells } from './rows.js';
import type { Run } from './run.js';
import { findTables } from './tables.js';
import { cellOf, readTrain, type ReadTrain } from './train.js';
import { Values } from './values.js';

export interface TimetableOptions {
  /** The file's, for problems to name. */
  readonly name?: string;
  /** Finds what the scenario extends. */
  readonly bases?: Bases;
  /** The scenario's trains stay, but for those that the timetable has too. Otherwise they all go. */
  readonly add?: boolean;
  /** The name of the sheet to read, or `*` for all. */
  readonly sheet?: string;
  /** For trains that name none. */
  readonly consist?: string;
}

/** Puts the trains of a CSV or XLSX file into a scenario, which need not have any yet. */
export function importTimetable(file: Uint8Array, into: string | Uint8Array, options: TimetableOptions = {}): Imported {
  return unlessRefused(() => {
    const base = new Base(into, options.bases);
    const remarks = new Remarks();
    const { runs, reader } = readRuns(file, base, options, remarks);
    const read = distinct(
      runs.flatMap((run) => readTrain(run, reader) ?? []),
      remarks,
    );
    const { trains, estimated } = withConsists(read, base, options.consist, remarks);
    if (trains.length === 0) throw remarks.refusal();

    // The sound trains are checked even when others are not, so that all problems come at once.
    const unsound = remarks.faults > 0;
    const changes = { trains: trains.map(({ text }) => text), add: options.add ?? false, estimated };
    const imported = base.with(changes, remarks, (index, path, message): Problem => {
      const { id, run } = trains[index];
      const key = path.replace(/^stops\[\d+\]\.?/, '');
      return problemAt(cellOf(run, path), `Train ${quoted(id)}${key && `, ${key}`}: ${message}`);
    });
    if (imported.ok && !unsound) return imported;
    for (const problem of imported.ok ? [] : imported.problems) {
      // The train that is waited for may only be missing because its row has a problem.
      if (!unsound || !problem.message.includes('after.train')) remarks.add(problem);
    }
    throw remarks.refusal();
  });
}

function readRuns(
  file: Uint8Array,
  base: Base,
  options: TimetableOptions,
  remarks: Remarks,
): { runs: Run[]; reader: Reader } {
  const { name = 'timetable', sheet } = options;
  const { places, consists, start } = base;
  const refusal = (message: string): Refusal => new Refusal({ path: name, message });
  if (file.length > MAX_TIMETABLE_BYTES)
    throw refusal(`A timetable may be at most ${MAX_TIMETABLE_BYTES / 1024 / 1024} MB.`);
  const sheets = readSheets(file, name, (text) => meaningOf(text) !== undefined || places.has(text));
  const tables = findTables(sheets, sheet, places, remarks);
  const refuseOverTheLimit = (trains: number): void => {
    if (trains > MAX_TRAINS) throw refusal(`A scenario may have at most ${MAX_TRAINS} trains, and this has more.`);
  };
  refuseOverTheLimit(tables.reduce((sum, { header, rows }) => sum + (has(header, 'at') ? 0 : rows.length), 0));
  for (const { header, rows } of tables) reviewColumns(header, rows, places, remarks);

  const clock = new Clock(start, tables.flatMap(timeCells), remarks);
  const reader = { places, consists, clock, values: new Values(remarks), remarks };
  const runs = tables.flatMap((table) => (has(table.header, 'at') ? runsByStop : runsByTrain)(table, reader));
  refuseOverTheLimit(runs.length);
  if (runs.length === 0 && remarks.faults === 0) throw refusal('There are no trains under the header.');
  return { runs, reader };
}

function distinct(trains: readonly ReadTrain[], remarks: Remarks): ReadTrain[] {
  const byId = new Map<string, ReadTrain>();
  for (const train of trains) {
    const twin = byId.get(train.id)?.run.id;
    if (!twin) byId.set(train.id, train);
    else
      remarks.problem(train.run.id, `Train ${quoted(train.id)} is in row ${twin.row} too. Give each its own number.`);
  }
  return [...byId.values()];
}

/** A train that names no consist gets the one asked for, or else the one that it has in the scenario, or the only one. */
function withConsists(
  read: readonly ReadTrain[],
  base: Base,
  wanted: string | undefined,
  remarks: Remarks,
): { trains: ReadTrain[]; estimated: string[] } {
  const { ids } = base.consists;
  const asked = wanted === undefined ? undefined : base.consists.find(wanted);
  if (asked && 'fault' in asked) throw new Refusal({ path: 'consist', message: asked.fault });
  const given: string[] = [];
  const lacking: ReadTrain[] = [];
  const trains = read.flatMap((train) => {
    if (train.text.consist !== undefined) return train;
    const consist = asked?.id ?? base.consistOf(train.id) ?? (ids.length === 1 ? ids[0] : undefined);
    if (consist === undefined) {
      lacking.push(train);
      return [];
    }
    given.push(consist);
    const { id, name, ...rest } = train.text;
    const text: Document = { id, ...(name === undefined ? {} : { name }), consist, ...rest };
    return { ...train, text };
  });
  // Where the whole column is missing, once is enough to say so.
  for (const { id, run } of lacking.length === read.length ? lacking.slice(0, 1) : lacking) {
    const cure = `Give one of ${choices(ids)} in a column "consist", or with the option \`consist\`.`;
    remarks.problem(run.id, `Train ${quoted(id)} has no consist. ${cure}`);
  }
  if (given.length === 0) return { trains, estimated: [] };
  const sentence = `Trains for which the timetable names no consist were given ${choices(new Set(given))}.`;
  remarks.note(sentence);
  return { trains, estimated: asked ? [] : [sentence] };
}

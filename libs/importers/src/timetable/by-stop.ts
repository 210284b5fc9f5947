import { quoted } from '@highball/scenario';
import type { Cell } from '../files/sheet.js';
import { DITTO } from './literal.js';
import { isSamePlace, type Reader } from './reader.js';
import { fieldsOf } from './rows.js';
import type { Call, Fields, Run } from './run.js';
import type { Table } from './tables.js';

/** Reads a table with a row for each stop. A train's first row is its origin, and its last its destination. */
export function runsByStop({ header, rows }: Table, reader: Reader): Run[] {
  const { values, remarks } = reader;
  const dwellUnit = [...header.keys.values()].find(({ key }) => key === 'dwell')?.unit ?? 1;
  const trains = new Map<string, Fields[]>();
  let current: Fields[] | undefined;
  for (const row of rows) {
    const fields = fieldsOf(row, header);
    if (Object.keys(fields).length === 0) continue;
    // A row with no number goes on with the train above it.
    if (fields.id && !(current && DITTO.test(fields.id.text))) {
      const id = values.id(fields.id) ?? '';
      trains.set(id, (current = trains.get(id) ?? []));
    }
    if (current) current.push(fields);
    else remarks.problem(row[0], 'This row has no train number.');
    const stray = fields.stops ?? row.find(({ column }) => header.places.has(column));
    if (stray) remarks.problem(stray, `With a row for each stop, ${quoted(stray.text)} needs a row of its own.`);
  }

  return [...trains.values()].flatMap((written) => {
    const id = written[0].id!;
    const ordered = inSequence(written, reader);
    const calls = callsOf(ordered, id, reader);
    if (calls && calls.length < 2) {
      remarks.problem(
        id,
        `Train ${quoted(id.text)} has one row. It needs one for its origin, and one for its destination.`,
      );
    }
    return calls && calls.length > 1 ? { id, rows: ordered, calls, dwellUnit } : [];
  });
}

function inSequence(rows: Fields[], { values, remarks }: Reader): Fields[] {
  if (!rows.some(({ sequence }) => sequence)) return rows;
  const numbered = rows.map((fields) => {
    const { sequence } = fields;
    const number = sequence
      ? values.number(sequence)
      : remarks.problem(anyCell(fields), 'This row has no sequence number.');
    return { fields, number: number ?? 0 };
  });
  return numbered.sort((a, b) => a.number - b.number).map(({ fields }) => fields);
}

/** With the columns `from` and `to`, a train's ends need no rows, and a row with no place gives their times. */
function callsOf(rows: readonly Fields[], id: Cell, reader: Reader): Call[] | undefined {
  const [from, to] = (['from', 'to'] as const).map((key) => rows.find((fields) => fields[key])?.[key]);
  const calls = paired(
    rows.filter((fields): fields is Call => fields.at !== undefined),
    reader,
  );
  const [whole, ...others] = rows.filter(({ at }) => !at);
  const placeless = from && to ? others[0] : whole;
  if (placeless)
    return reader.remarks.problem(anyCell(placeless), `This row of train ${quoted(id.text)} has no place.`);

  const { depart, time, arrive, consist, helper } = whole ?? {};
  if (from && (whole || !isSamePlace(from, calls[0].at, reader)))
    calls.unshift({ at: from, depart, time, consist, helper });
  if (to && (whole || !isSamePlace(to, calls[calls.length - 1].at, reader))) calls.push({ at: to, arrive });
  return calls;
}

/** A printed timetable gives a long stop two rows: one with only its arrival, and then one with only its departure. */
function paired(rows: readonly Call[], reader: Reader): Call[] {
  const calls: Call[] = [];
  for (const row of rows) {
    const last = calls.at(-1);
    const arrive = last && !last.depart ? (last.arrive ?? last.time) : undefined;
    const depart = row.arrive ? undefined : (row.depart ?? row.time);
    if (last && arrive && depart && !(last.dwell && row.dwell) && isSamePlace(last.at, row.at, reader)) {
      calls[calls.length - 1] = { ...last, ...row, arrive, depart, time: undefined };
    } else calls.push(row);
  }
  return calls;
}

function anyCell(fields: Fields): Cell {
  return Object.values(fields)[0];
}

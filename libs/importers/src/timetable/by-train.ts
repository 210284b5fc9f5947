import { quoted } from '@highball/scenario';
import type { Cell, Row } from '../files/sheet.js';
import { following } from './clock.js';
import type { Header } from './header.js';
import { DASH } from './literal.js';
import { isSamePlace, placeId, type Reader } from './reader.js';
import { fieldsOf } from './rows.js';
import type { Call, Fields, Run } from './run.js';
import { callsInList } from './stop-list.js';
import type { Table } from './tables.js';

const STOPS_UNTIMED = /^(x|s|stops?|yes|✓)$/i;
const PASSES = /^pass(es)?$/i;
const TWO_TIMES = /^([^-–/\n]{3,20})[-–/\n]([^-–/\n]{3,20})$/;

/** Reads a table with a row for each train. Its stops are in one cell, or in a column for each place. */
export function runsByTrain({ header, rows }: Table, reader: Reader): Run[] {
  const { places, remarks } = reader;
  return rows.flatMap((row) => {
    const fields = fieldsOf(row, header);
    const { id, from, to, arrive, depart = fields.time, consist, helper, stops } = fields;
    if (!row.some(({ column }) => header.keys.has(column) || header.places.has(column))) return [];
    if (!id) return remarks.problem(row[0], 'This row has no train number.') ?? [];
    for (const stray of [fields.dwell, fields.switching, fields.depart && fields.time]) {
      if (stray) remarks.problem(stray, `${quoted(stray.text)} belongs to a stop, but this row does not say which.`);
    }
    const faults = remarks.faults;
    const inColumns = inOrderOfTravel(callsInColumns(row, header), { ...fields, depart }, reader);
    if (remarks.faults > faults) return [];

    // An end may be given twice: in `from` and `depart`, say, and in its place's own column.
    const [first, last] = [inColumns[0], inColumns[inColumns.length - 1]];
    const origin = first && (!from || isSamePlace(from, first.at, reader)) ? inColumns.shift() : from && { at: from };
    const end = inColumns.length > 0 && (!to || isSamePlace(to, last.at, reader)) ? inColumns.pop() : to && { at: to };
    if (!origin || !end) {
      return remarks.problem(id, `Train ${quoted(id.text)} does not say where it ${origin ? 'ends' : 'starts'}.`) ?? [];
    }
    if (stops && inColumns.length > 0) {
      return remarks.problem(stops, "This row has stops both in a list and in the places' columns. Keep one.") ?? [];
    }
    const listed = stops ? callsInList(stops, (text) => places.has(text), remarks) : inColumns;
    const calls = [
      { ...withTime(origin, 'depart', depart, reader), consist, helper },
      ...listed,
      withTime(end, 'arrive', arrive, reader),
    ];
    return { id, rows: [fields], calls, dwellUnit: 1 };
  });
}

/** From left to right. */
function callsInColumns(row: Row, header: Header): Call[] {
  const calls: Call[] = [];
  for (const cell of row) {
    const column = header.places.get(cell.column);
    if (!column || DASH.test(cell.text) || PASSES.test(cell.text)) continue;
    const last = calls.at(-1);
    const call: Call = last?.at.text === column.place.text ? last : { at: { ...cell, ...textOf(column.place) } };
    if (call !== last) calls.push(call);
    const both = TWO_TIMES.exec(cell.text);
    if (both) [call.arrive, call.depart] = both.slice(1).map((text) => ({ ...cell, text: text.trim() }));
    else if (STOPS_UNTIMED.test(cell.text)) continue;
    else if (call.time) [call.arrive, call.depart, call.time] = [call.time, cell, undefined];
    else call[column.event] = cell;
  }
  return calls;
}

function textOf({ text, number, fault }: Cell): Pick<Cell, 'text' | 'number' | 'fault'> {
  return { text, number, fault };
}

/** A train runs along the columns or against them, whichever way its times follow one another closely. */
function inOrderOfTravel(calls: Call[], { id, from, to, depart, arrive }: Fields, reader: Reader): Call[] {
  if (calls.length < 2) return calls;
  const ways = [calls, calls.toReversed()];
  const byEnds = ways.filter(
    (way) => (from && isSamePlace(from, way[0].at, reader)) || (to && isSamePlace(to, way.at(-1)!.at, reader)),
  );
  if (byEnds.length === 1) return byEnds[0];

  const [along, against] = ways.map((way) =>
    (depart ?? way[0].depart ?? way[0].time)
      ? elapsed([depart, ...way.map((call) => call.depart ?? call.time ?? call.arrive), arrive], reader)
      : Infinity,
  );
  // With only two times, 06:00 to 19:00 one way is as likely as 19:00 to 06:00 the other.
  if (along * 3 < against) return calls;
  if (against * 3 < along) return ways[1];
  if (from && to && along === against) return byMileposts(ways, from, reader);
  const cure = 'Check its times, or add the columns from and to.';
  return (
    reader.remarks.problem(id!, `The times of train ${quoted(id!.text)} do not show which way it runs. ${cure}`) ?? []
  );
}

/** For stops without times: the way that begins nearer to the origin, in the scenario's own order of places. */
function byMileposts(ways: Call[][], from: Cell, reader: Reader): Call[] {
  const position = (cell: Cell): number => reader.places.ids.indexOf(placeId(cell, reader) ?? '');
  const [along, against] = ways.map(([{ at }]) => Math.abs(position(at) - position(from)));
  return ways[along <= against ? 0 : 1];
}

function elapsed(cells: readonly (Cell | undefined)[], { clock }: Reader): number {
  const [first, ...rest] = cells.flatMap((cell) => (cell && clock.read(cell)) ?? []);
  let now = first?.seconds ?? 0;
  for (const time of rest) {
    if (following(now, time) < now) return Infinity;
    now = following(now, time);
  }
  return now - (first?.seconds ?? 0);
}

function withTime(call: Call, event: 'arrive' | 'depart', time: Cell | undefined, { clock, remarks }: Reader): Call {
  const own = call[event] ?? call.time;
  if (time && own && clock.read(time)?.seconds !== clock.read(own)?.seconds) {
    remarks.problem(time, `This row has both ${quoted(time.text)} and ${quoted(own.text)} at ${quoted(call.at.text)}.`);
  }
  return time ? { ...call, [event]: time } : call;
}

import { quoted } from '@highball/scenario';
import type { Cell } from '../files/sheet.js';
import { guarded, unguarded } from './literal.js';
import type { Remarks } from './remarks.js';
import type { Call } from './run.js';

// All of a train's stops in one cell: `elm 06:46-06:47; mid 07:10; oak (dwell 60, consist coal)`.

const STOP_OPTIONS = ['dwell', 'consist', 'helper', 'switching'] as const;

export type StopTexts = { at: string } & Partial<Record<'arrive' | 'depart' | (typeof STOP_OPTIONS)[number], string>>;

const QUOTED = '"(?:[^"]|"")*"';
const TIME = String.raw`(?:\d+:\d\d(?::\d\d)?|\d{4})(?: ?[ap]\.?m\.?)?(?:\+\d+)?`;
const TIMES = new RegExp(String.raw`(?:\s*@\s*|\s+(?:at )?)(?:(${TIME})\s*[-–/]\s*)?(${TIME})?$`, 'i');
const OPTION = new RegExp(String.raw`^(${STOP_OPTIONS.join('|')})(?:[\s=:]+(.+))?$`, 'i');
const OPTIONS = new RegExp(String.raw`\s*\(((?:${STOP_OPTIONS.join('|')})\b(?:${QUOTED}|[^"()])*)\)$`, 'i');
const LONGEST_STOP = 600;

export function stopListText(stops: readonly StopTexts[]): string {
  const word = (text: string): string =>
    /^[\p{L}\p{N}][\p{L}\p{N}_.-]*$/u.test(text) && text === text.normalize()
      ? text
      : `"${guarded(text).replaceAll('"', '""')}"`;
  const each = stops.map((stop) => {
    const times = `${stop.arrive === undefined ? '' : `${stop.arrive}-`}${stop.depart ?? ''}`;
    const options = STOP_OPTIONS.flatMap((key) => (stop[key] === undefined ? [] : `${key} ${word(stop[key])}`));
    return [word(stop.at), times, options.length > 0 ? `(${options.join(', ')})` : ''].filter(Boolean).join(' ');
  });
  return each.join('; ');
}

/** `isPlace` lets a name that holds a comma or ends in a number go without quotation marks. */
export function callsInList(cell: Cell, isPlace: (text: string) => boolean, remarks: Remarks): Call[] {
  if (cell.fault) return remarks.problem(cell, `A cell ${cell.fault}`) ?? [];
  const part = (text: string): Cell => {
    const isQuoted = /^".*"$/.test(text);
    return { ...cell, number: undefined, text: isQuoted ? text.slice(1, -1).replaceAll('""', '"') : text };
  };
  const callOf = (entry: string): Call => {
    const options = OPTIONS.exec(entry);
    const rest = entry.slice(0, options?.index);
    const times = !rest.includes(':') && isPlace(unguarded(part(rest).text)) ? null : TIMES.exec(rest);
    const call: Call = { at: part(rest.slice(0, times?.index)) };
    if (times?.[1]) call.arrive = part(times[1]);
    if (times?.[2]) call.depart = part(times[2]);
    for (const option of split(options?.[1] ?? '', ',')) {
      const match = OPTION.exec(option);
      if (match) call[match[1].toLowerCase() as (typeof STOP_OPTIONS)[number]] = part(match[2] ?? 'yes');
      else remarks.problem(cell, `A stop may have ${STOP_OPTIONS.join(', ')}, but not ${quoted(option)}.`);
    }
    return call;
  };
  const parsed = (entry: string): Call => (entry.length > LONGEST_STOP ? { at: part(entry) } : callOf(entry));
  return split(cell.text, ';|\n').flatMap((entry) => {
    const byCommas = split(entry, ',');
    if (byCommas.length > 1 && !isPlace(parsed(entry).at.text)) return byCommas.map(parsed);
    return parsed(entry);
  });
}

/** Splits at any of the marks, except within quotation marks or brackets. */
function split(text: string, marks: string): string[] {
  const parts: string[] = [];
  let [start, isQuoted, isBracketed] = [0, false, false];
  for (let at = 0; at < text.length; at++) {
    if (text[at] === '"') isQuoted = !isQuoted;
    else if (isQuoted) continue;
    else if (text[at] === '(' || text[at] === ')') isBracketed = text[at] === '(';
    else if (!isBracketed && marks.includes(text[at])) parts.push(text.slice(start, (start = at + 1) - 1));
  }
  return [...parts, text.slice(start)].map((each) => each.trim()).filter(Boolean);
}

import { commandEntrySchema, type CommandEntry } from '@highball/protocol';
import { Failure } from '../failure.js';
import { readText } from './files.js';
import { parseJson } from './json.js';

const MAX_BYTES = 64 * 1024 * 1024;
const MOST_PROBLEMS = 50;

const lineSchema = commandEntrySchema.omit({ by: true });

/** Reads JSON Lines, and puts them in order of time. Commands for one second keep the order in which they are written. */
export function readCommands(path: string): CommandEntry[] {
  const entries: CommandEntry[] = [];
  const problems: string[] = [];
  for (const [index, line] of readText(path, MAX_BYTES, 'a file of commands')
    .split(/\r\n?|\n/)
    .entries()) {
    if (line.trim() === '') continue;
    const parsed = parseJson(line.trim(), lineSchema, `${path}:${index + 1}`);
    if ('value' in parsed) entries.push(parsed.value);
    else if (problems.push(...parsed.problems) >= MOST_PROBLEMS) break;
  }
  if (problems.length > 0) throw new Failure(problems.join('\n'));
  return entries.sort((a, b) => a.t - b.t);
}

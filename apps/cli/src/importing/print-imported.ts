import type { Imported } from '@highball/importers';
import { Failure } from '../failure.js';
import type { ImportOptions } from './commands.js';

/** The scenario goes to standard output, and all else to standard error. `name` is what was imported. */
export function printImported(imported: Imported, name: string, { json }: ImportOptions): void {
  if (!imported.ok) {
    const { problems } = imported;
    const lines = problems.map(
      ({ path, line, message }) => `${path || name}${line ? `, row ${line}` : ''}: ${message}`,
    );
    const count = `${problems.length} ${problems.length === 1 ? 'problem' : 'problems'}`;
    throw new Failure([...lines, `Nothing was imported: ${count}.`].map(printable).join('\n'));
  }
  for (const note of imported.notes) console.error(printable(note));
  process.stdout.write(json ? `${JSON.stringify(imported.document, null, 2)}\n` : imported.text);
}

/** Text from a stranger's file must not steer the terminal. */
function printable(line: string): string {
  return line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, ' ');
}

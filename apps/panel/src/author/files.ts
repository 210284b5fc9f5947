import { client } from '../account/player.js';

/** In bytes. A longer file may be past the server's limit, which only the server knows. */
const LARGEST_READ_HERE = 4_000_000;

export type ImportKind = 'gtfs' | 'ts2' | 'timetable';

/** What a file that was chosen or dropped turns out to be. */
export async function recognise(file: File): Promise<{ kind: ImportKind } | { text: string }> {
  if (/\.zip$/i.test(file.name)) return { kind: 'gtfs' };
  if (/\.(csv|tsv|xls[xm]?|ods)$/i.test(file.name)) return { kind: 'timetable' };
  if (/\.ts2$/i.test(file.name)) return { kind: 'ts2' };
  if (file.size === 0) throw new Error(`${file.name} is empty.`);
  const text = (await plainText(file)) ?? (await textByServer(file));
  return /^\s*\{/.test(text) && /"trackItems"\s*:/.test(text) ? { kind: 'ts2' } : { text };
}

async function plainText(file: File): Promise<string | undefined> {
  if (file.size > LARGEST_READ_HERE) return undefined;
  const text = await file.text();
  return /[\0\uFFFD]/.test(text) ? undefined : text;
}

/** Whatever is not plainly UTF-8 is read as the server would read it, or refused in its words. */
async function textByServer(file: File): Promise<string> {
  const { text, errors } = await client.checkScenario(file, { text: true });
  if (text === undefined) throw new Error(`${file.name}: ${errors[0].message}`);
  return text;
}

import { exportTimetable, importGtfs, importTimetable, importTs2, type Imported } from '@highball/importers';
import type { FieldError, GtfsQuery, SheetQuery, TimetableOptions } from '@highball/protocol';
import { compileStored, readScenario } from '@highball/scenario';
import type { BundledFiles } from '../settings.js';
import { filesIn, theOnly, WrongFiles, type Sent } from './form.js';

/** The body of a reply, which may be too long to encode on the main thread, or why there is none. */
export type Converted = { body: Uint8Array } | { problems: FieldError[] };

type Bundled = BundledFiles['files'];

const CONVERSIONS = {
  gtfs: async (sent: Sent, { route, ...options }: GtfsQuery): Promise<Converted> =>
    replyTo(importGtfs(theOnly(await filesIn(sent)).bytes, { ...options, routes: route })),

  ts2: async (sent: Sent): Promise<Converted> => replyTo(importTs2(theOnly(await filesIn(sent)).bytes)),

  timetable: async (
    sent: Sent,
    stored: Uint8Array | undefined,
    bundled: Bundled,
    options: TimetableOptions,
  ): Promise<Converted> => {
    const files = await filesIn(sent);
    const along = files.find(({ field }) => field === 'scenario');
    const into = stored ?? along?.bytes;
    if (!into || (stored && along)) {
      throw new WrongFiles('Either name a stored scenario with `?into=ID`, or send a form with the file `scenario`.');
    }
    const { name, bytes } = theOnly(files.filter((file) => file !== along));
    return replyTo(importTimetable(bytes, into, { ...options, name, bases: (base) => bundled.get(base) }));
  },

  sheetOfStored: (document: Uint8Array, query: SheetQuery): Converted => ({
    body: exportTimetable(compileStored(new TextDecoder().decode(document)), query),
  }),

  sheetOfSent: (source: Uint8Array, bundled: Bundled, query: SheetQuery): Converted => {
    const reading = readScenario(source, (base) => bundled.get(base));
    return reading.ok ? { body: exportTimetable(reading.scenario, query) } : { problems: reading.problems };
  },
};

export type Conversions = typeof CONVERSIONS;

/** What a side thread does with the importers. */
export async function convert(name: keyof Conversions, inputs: unknown[]): Promise<Converted> {
  try {
    return await (Reflect.apply(CONVERSIONS[name], undefined, inputs) as Converted | Promise<Converted>);
  } catch (error) {
    if (error instanceof WrongFiles) return { problems: [{ path: '', message: error.message }] };
    throw error;
  }
}

function replyTo(imported: Imported): Converted {
  if (!imported.ok) return { problems: imported.problems };
  const { document, text, notes } = imported;
  return { body: Buffer.from(JSON.stringify({ document, text, notes })) };
}

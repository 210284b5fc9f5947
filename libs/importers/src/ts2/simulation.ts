import { decodeText, quoted, type Problem } from '@highball/scenario';
import { z } from 'zod';
import { isArchive, openArchive } from '../files/archive.js';
import { Refusal } from '../imported.js';
import { MAX_TS2_BYTES, MAX_TS2_ITEMS } from '../limits.js';

// What a TS2 file holds. Units are metres and seconds.

const MOST_PROBLEMS = 50;

const code = z.union([z.string(), z.number()]).transform(String);
/** Null, empty and missing are alike. */
const maybeCode = code.nullish().transform((text) => text || undefined);
const number = z.number().min(-1e6).max(1e6);
const amount = z
  .number()
  .min(0)
  .max(1e6)
  .nullish()
  .transform((value) => value ?? 0);

/** Seconds since midnight. TS2 writes a time that is not given as blank, or as midnight. */
const time = z
  .string()
  .regex(/^(\d\d?:[0-5]\d(:[0-5]\d)?)?$/, 'A time is written HH:MM:SS, or left blank.')
  .nullish()
  .transform((text) => [3600, 60, 1].reduce((sum, unit, part) => sum + unit * Number(text?.split(':')[part] ?? 0), 0))
  .transform((seconds) => seconds || undefined);

const band = z.tuple([number, number, z.number().min(0)]);
const bands = z.union([number.transform((seconds) => [band.parse([seconds, seconds, 100])]), z.array(band)]);
/** Each band is `[least, most, percent]`. Some files hold them as text, in the notation of TS2's own language. */
const delays = z.preprocess((value) => {
  if (typeof value !== 'string') return value ?? 0;
  const groups = value.match(/[([][^()[\]]+[)\]]/g);
  return groups?.map((group) => group.slice(1, -1).split(',').map(Number)) ?? Number(value);
}, bands);

const item = z.object({
  __type__: z.string(),
  name: maybeCode,
  x: number,
  y: number,
  xf: number.default(0),
  yf: number.default(0),
  xn: number.default(0),
  yn: number.default(0),
  xr: number.default(0),
  yr: number.default(0),
  previousTiId: maybeCode,
  nextTiId: maybeCode,
  reverseTiId: maybeCode,
  conflictTiId: maybeCode,
  pairedTiId: maybeCode,
  placeCode: maybeCode,
  trackCode: maybeCode,
  realLength: amount,
  maxSpeed: amount,
  signalType: maybeCode,
  reverse: z.coerce.boolean().default(false),
});

const service = z.object({
  description: maybeCode,
  lines: z.array(
    z.object({
      placeCode: maybeCode,
      trackCode: maybeCode,
      mustStop: z.coerce.boolean().default(false),
      scheduledArrivalTime: time,
      scheduledDepartureTime: time,
    }),
  ),
  postActions: z.array(z.object({ actionCode: z.string(), actionParam: maybeCode })).default([]),
});

const train = z.object({
  serviceCode: maybeCode,
  trainTypeCode: code,
  appearTime: time,
  initialDelay: delays,
  initialSpeed: amount,
  nextPlaceIndex: z.int().nullish(),
  status: z.number().nullish(),
  trainHead: z.object({ trackItem: code, previousTI: code }),
});

const simulation = z.object({
  options: z.object({
    title: maybeCode,
    description: maybeCode,
    currentTime: time,
    timeFactor: amount,
    defaultMaxSpeed: z.number().positive(),
    warningSpeed: amount,
    defaultDelayAtEntry: delays,
    defaultMinimumStopTime: delays,
  }),
  trackItems: z.record(z.string(), item).transform((items) => new Map(Object.entries(items))),
  routes: z
    .record(
      z.string(),
      z.object({
        beginSignal: code,
        endSignal: code,
        directions: z.record(z.string(), z.coerce.number()).default({}),
        initialState: amount,
      }),
    )
    .default({}),
  trainTypes: z
    .record(
      z.string(),
      z.object({
        length: z.number().positive(),
        maxSpeed: z.number().positive(),
        stdAccel: z.number().positive(),
        stdBraking: z.number().positive(),
      }),
    )
    .transform((types) => new Map(Object.entries(types))),
  services: z.record(z.string(), service).transform((services) => new Map(Object.entries(services))),
  trains: z.array(train),
});

export type Simulation = z.infer<typeof simulation>;
export type Item = z.infer<typeof item>;
export type Service = z.infer<typeof service>;
export type Train = z.infer<typeof train>;
export type Delays = z.infer<typeof delays>;

/** Reads a simulation's JSON, or the zip archive (`.ts2`) that holds it. */
export function readSimulation(file: Uint8Array): Simulation {
  if (file.length > MAX_TS2_BYTES) throw refusal(`A TS2 file may be at most ${MAX_TS2_BYTES / 1024 / 1024} MB.`);
  const value = parse(isArchive(file) ? unpack(file) : file);
  const head = z
    .object({ options: z.object({ version: code }), trackItems: z.object({}).loose() })
    .safeParse(value).data;
  if (!head) throw refusal('This is not a TS2 simulation: it has no `trackItems`, or no `version` in its `options`.');
  if (!/^0\.7(\.|$)/.test(head.options.version))
    throw refusal(
      `This is TS2 format ${quoted(head.options.version)}, and only 0.7 is read. Save it again with TS2 0.7.`,
    );
  if (Object.keys(head.trackItems).length > MAX_TS2_ITEMS)
    throw refusal(`A TS2 simulation may have at most ${MAX_TS2_ITEMS} track items.`);

  const parsed = simulation.safeParse(value);
  if (parsed.success) return parsed.data;
  throw new Refusal(parsed.error.issues.slice(0, MOST_PROBLEMS).map(({ path, message }) => problemAt(path, message)));
}

export function problemAt(path: readonly PropertyKey[], message: string): Problem {
  return { path: '', message: `At ${path.map((step) => String(step).slice(0, 60)).join('.')}: ${message}` };
}

function unpack(file: Uint8Array): Uint8Array {
  const inside = [...openArchive(file, '', MAX_TS2_BYTES)].find(([path]) => /(^|\/)simulation\.json$/.test(path));
  if (!inside) throw refusal('This archive holds no simulation.json.');
  return inside[1]();
}

function parse(file: Uint8Array): unknown {
  const text = decodeText(file);
  if (text === undefined) throw refusal('This is not text. A TS2 simulation is JSON, or a zip archive that holds it.');
  try {
    return JSON.parse(text);
  } catch (error) {
    throw refusal(`This is not JSON, so it is no TS2 simulation: ${(error as Error).message}.`);
  }
}

function refusal(message: string): Refusal {
  return new Refusal({ path: '', message });
}

import { z } from 'zod';
import { parseStart, TIME_PATTERN, WEEKDAYS } from '../clock.js';
import { MAX_DISRUPTIONS, MAX_HOURS, MAX_PLACES, MAX_RANGES, MAX_SEED, MAX_TRAINS } from '../limits.js';

const id = z.preprocess(
  (value) => (Number.isSafeInteger(value) ? String(value) : value),
  z
    .string()
    .min(1)
    .max(60)
    .regex(/^[^\p{Cc}\p{Cs}:~]*$/u, 'An id may not hold ":", "~" or a control character.')
    .refine((text) => text !== '__proto__', 'This id is reserved.'),
);
const name = z
  .string()
  .min(1)
  .max(200)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'A name is one line of text, with no control characters or broken Unicode.');
const prose = z
  .string()
  .max(20_000)
  .regex(/^(?:[^\p{Cc}\p{Cs}]|[\n\r\t])*$/u, 'Text may not hold control characters or broken Unicode.');

const TIME_HELP = 'A time is written H:MM or H:MM:SS, such as "06:05".';
const time = z.string(TIME_HELP).regex(TIME_PATTERN, TIME_HELP);
const START_HELP = 'The start is a real date and time, written like "1960-02-01 06:00".';
const start = z.string(START_HELP).refine((text) => parseStart(text) !== undefined, START_HELP);

const milepost = z.number().min(-100_000).max(100_000);
const speed = z.number().min(1).max(600);
const length = z.number().min(1).max(60_000);
const force = z.number().min(0).max(1e8);
const minutes = z
  .number()
  .min(0)
  .max(MAX_HOURS * 60);
const direction = z.enum(['left', 'right']);
const oneOrTwo = z.literal([1, 2]);

export const TRAIN_CLASSES = ['passenger', 'freight', 'local', 'light'] as const;

const speeds = z.union(
  [
    speed,
    z
      .strictObject({ passenger: speed, freight: speed, local: speed, light: speed })
      .partial()
      .refine((byClass) => Object.values(byClass).some(Boolean), 'Give a speed for at least one class.'),
  ],
  'A speed is a number from 1 to 600, or one for each class, such as { passenger: 65, freight: 45 }.',
);

const place = z.strictObject({
  id,
  at: milepost,
  kind: z.enum(['terminal', 'station', 'siding', 'crossover', 'junction']),
  name: name.optional(),
  length: length.optional(),
  track: oneOrTwo.optional(),
  speed: speed.optional(),
});

const line = z.strictObject({
  id,
  name: name.optional(),
  speed: speeds,
  tracks: oneOrTwo.optional(),
  block: z.number().min(0.1).max(1000).optional(),
  automaticClearing: z.enum(['off', 'on', 'none']).optional(),
  grades: z
    .array(z.strictObject({ from: milepost, to: milepost, percent: z.number().min(-10).max(10) }))
    .max(MAX_RANGES)
    .optional(),
  limits: z
    .array(z.strictObject({ from: milepost, to: milepost, speed: speeds }))
    .max(MAX_RANGES)
    .optional(),
  places: z.array(place).min(2).max(MAX_PLACES),
});

const consist = z.strictObject({
  class: z.enum(TRAIN_CLASSES),
  length,
  weight: z.number().min(1).max(1e6),
  maxSpeed: speed,
  power: z.number().positive().max(1e6).optional(),
  effort: force.positive().optional(),
  effortCurve: z
    .array(z.tuple([z.number().min(0).max(600), force]))
    .min(1)
    .max(1000)
    .optional(),
  resistance: z.tuple([force, force, force]).optional(),
  rotatingMass: z.number().min(1).max(2).optional(),
  braking: z.number().min(0.05).max(10).optional(),
});

const stop = z.strictObject({
  at: id,
  arrive: time.optional(),
  depart: time.optional(),
  dwell: z
    .number()
    .min(0)
    .max(MAX_HOURS * 3600)
    .optional(),
});

const train = z.strictObject({
  id,
  name: name.optional(),
  consist: id,
  from: id,
  to: id,
  depart: time,
  arrive: time.optional(),
  stops: z.array(stop).max(MAX_PLACES).optional(),
  priority: z.number().min(0).max(1000).optional(),
});

const territory = z.strictObject({
  id,
  name: name.optional(),
  places: z.array(id).optional(),
  lines: z.array(id).optional(),
});

const position = z.strictObject({
  id,
  name: name.optional(),
  territories: z.array(id).min(1),
  coveredBy: id.optional(),
  duty: z.strictObject({ days: z.array(z.enum(WEEKDAYS)).min(1).optional(), from: time, to: time }).optional(),
});

const signalling = z.strictObject({
  timeLocking: z.number().min(0).max(3600).optional(),
  turnoutSpeed: speed.optional(),
  switchSeconds: z.number().min(0).max(120).optional(),
  codeSeconds: z.number().min(0.1).max(60).optional(),
  stationsPerSection: z.int().min(1).max(MAX_PLACES).optional(),
});

const someMinutes = z.union([minutes, z.tuple([minutes, minutes])], 'Give minutes, or a range such as [5, 20].');
const someTime = z.union([time, z.tuple([time, time])], 'Give a time such as "08:00", or a range of two.');
const drawn = { id: id.optional(), chance: z.number().min(0).max(1).optional() };
const period = { ...drawn, time: someTime.optional(), minutes: someMinutes.optional() };
const spot = { line: id.optional(), at: milepost, track: id.optional() };

const disruption = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('late'), ...drawn, train: id, minutes: someMinutes }),
  z.strictObject({ kind: z.literal('extra'), ...drawn, train: id, notice: minutes }),
  z.strictObject({
    kind: z.literal('slow-order'),
    ...period,
    line: id.optional(),
    from: milepost,
    to: milepost,
    speed,
  }),
  z.strictObject({
    kind: z.literal('track-time'),
    ...period,
    ...spot,
    minutes: someMinutes,
    window: minutes.optional(),
  }),
  z.strictObject({ kind: z.literal('circuit-failure'), ...period, ...spot }),
  z.strictObject({ kind: z.literal('switch-failure'), ...period, point: id, switch: id.optional() }),
  z.strictObject({ kind: z.literal('signal-failure'), ...period, point: id, direction, from: id.optional() }),
]);

export const documentSchema = z.strictObject({
  format: z.literal(1, 'This version of Highball reads `format: 1`.'),
  name,
  description: prose.optional(),
  sources: z.strictObject({ sourced: z.array(prose).optional(), estimated: z.array(prose).optional() }).optional(),
  start,
  hours: z.number().min(0.01).max(MAX_HOURS),
  units: z.enum(['us', 'metric']).optional(),
  seed: z.int().min(0).max(MAX_SEED).optional(),
  suggestedSpeed: z.int().min(1).max(600).optional(),
  signalling: signalling.optional(),
  helperMinutes: minutes.optional(),
  lines: z.array(line).min(1).max(200),
  consists: z.record(id, consist),
  trains: z.array(train).min(1).max(MAX_TRAINS),
  territories: z.array(territory).min(1).max(200).optional(),
  positions: z.array(position).min(1).max(200).optional(),
  disruptions: z.array(disruption).max(MAX_DISRUPTIONS).optional(),
});

export type Document = z.infer<typeof documentSchema>;
export type LineText = z.infer<typeof line>;
export type PlaceText = z.infer<typeof place>;
export type SpeedsText = z.infer<typeof speeds>;
export type ConsistText = z.infer<typeof consist>;
export type TrainText = z.infer<typeof train>;
export type DisruptionText = z.infer<typeof disruption>;
export type TrainClass = (typeof TRAIN_CLASSES)[number];

import { z } from 'zod';
import { parseStart, TIME_PATTERN } from '../clock.js';
import { MAX_HOURS } from '../limits.js';
import { whyNoStart, whyNoTime } from './written-times.js';

// The kinds of value that the format is made of.

export const id = z
  .string()
  .min(1)
  .max(60)
  .regex(/^[^\p{Cc}\p{Cs}:~]*$/u, 'An id may not hold ":", "~" or a control character.')
  .refine((text) => text !== '__proto__', 'This id is reserved.');
export const name = z
  .string()
  .min(1)
  .max(200)
  .regex(/^[^\p{Cc}\p{Cs}]*$/u, 'A name is one line of text, with no control characters or broken Unicode.');
export const prose = z
  .string()
  .max(20_000)
  .regex(/^(?:[^\p{Cc}\p{Cs}]|[\n\r\t])*$/u, 'Text may not hold control characters or broken Unicode.');

export const time = z.string({ error: ({ input }) => whyNoTime(input) }).regex(TIME_PATTERN);
export const start = z
  .string({ error: ({ input }) => whyNoStart(input) })
  .refine((text) => parseStart(text) !== undefined, { error: ({ input }) => whyNoStart(input) });

export const milepost = z.number().min(-100_000).max(100_000);
export const speed = z.number().min(1).max(600);
export const length = z.number().min(1).max(60_000);
export const force = z.number().min(0).max(1e8);
export const minutes = z
  .number()
  .min(0)
  .max(MAX_HOURS * 60);
export const direction = z.enum(['left', 'right']);

export const TRAIN_CLASSES = ['passenger', 'freight', 'local', 'light'] as const;

export const speeds = z.union(
  [
    speed,
    z
      .strictObject({ passenger: speed, freight: speed, local: speed, light: speed })
      .partial()
      .refine((byClass) => Object.values(byClass).some(Boolean), 'Give a speed for at least one class.'),
  ],
  'A speed is a number from 1 to 600, or one for each class, such as { passenger: 65, freight: 45 }.',
);

export type SpeedsText = z.infer<typeof speeds>;
export type TrainClass = (typeof TRAIN_CLASSES)[number];

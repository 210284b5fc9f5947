import { isLarge, usualLength } from '@highball/game';
import { isText, NOT_TEXT, type FieldError } from '@highball/protocol';
import { readScenario } from '@highball/scenario';
import { z } from 'zod';
import type { BundledFiles } from '../settings.js';

/** The columns of a version that come from its text. */
export interface Contents {
  document: string;
  name: string;
  description: string;
  seed: number;
  timeLimit: number;
  usualLength: number;
  suggestedSpeed: number;
  trains: number;
  large: boolean;
  positions: string;
}

export type Examined = { contents: Contents } | { problems: FieldError[] };

/** A longer document takes a while merely to check. */
const MOST_SMALL_CHARACTERS = 32 * 1024;

/** A file may extend what is bundled, and nothing else. */
export function examine(source: Uint8Array, bundled: BundledFiles['files']): Examined {
  const reading = readScenario(source, (name) => bundled.get(name));
  if (!reading.ok) return { problems: reading.problems };
  const { document, name, description, seed, timeLimit, suggestedSpeed, trains, positions } = reading.scenario;
  const problems = unstorableIn(document, []);
  if (problems.length > 0) return { problems };
  const json = JSON.stringify(document);
  return {
    contents: {
      ...{ name, description, seed, timeLimit, suggestedSpeed },
      document: json,
      large: json.length > MOST_SMALL_CHARACTERS || isLarge(reading.scenario),
      usualLength: usualLength(reading.scenario),
      trains: trains.length,
      positions: JSON.stringify(positions.map((position) => ({ id: position.id, name: position.name }))),
    },
  };
}

function unstorableIn(value: unknown, path: (string | number)[]): FieldError[] {
  if (typeof value === 'string') return isText(value) ? [] : [{ path: z.core.toDotPath(path), message: NOT_TEXT }];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    unstorableIn(inner, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

import { isLarge, reviewScenario, usualLength } from '@highball/game';
import { isText, NOT_TEXT, type FieldError, type Warning } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import { z } from 'zod';
import type { BundledFiles } from '../settings.js';
import { searchKeysOf, type SearchKeys } from './search-keys.js';

/** The columns of a version that come from its text. */
export interface Contents extends SearchKeys {
  document: string;
  name: string;
  description: string;
  tags: string[];
  seed: number;
  timeLimit: number;
  usualLength: number;
  suggestedSpeed: number;
  trains: number;
  large: boolean;
  positions: string;
}

export type Examined = { contents: Contents; warnings: Warning[] } | { problems: FieldError[] };

/** A longer document takes a while merely to check. */
const MOST_SMALL_CHARACTERS = 32 * 1024;

/** A file may extend what is bundled, and nothing else. It gives a scenario only if that can be stored. */
export function review(
  source: Uint8Array,
  bundled: BundledFiles['files'],
): { problems: FieldError[]; warnings: Warning[]; scenario?: Scenario } {
  const reviewed = reviewScenario(source, (name) => bundled.get(name));
  const problems = unstorableIn(reviewed.scenario?.document, []);
  return problems.length > 0 ? { problems, warnings: [] } : reviewed;
}

export function examine(source: Uint8Array, bundled: BundledFiles['files']): Examined {
  const { problems, warnings, scenario } = review(source, bundled);
  if (!scenario) return { problems };
  const { name, description, tags, seed, timeLimit, suggestedSpeed, trains, positions } = scenario;
  const document = JSON.stringify(scenario.document);
  const contents = {
    ...{ document, name, description, tags: [...tags], seed, timeLimit, suggestedSpeed },
    ...searchKeysOf(scenario),
    large: needsSideThreads(scenario, document),
    usualLength: usualLength(scenario),
    trains: trains.length,
    positions: JSON.stringify(positions.map((position) => ({ id: position.id, name: position.name }))),
  };
  return { contents, warnings };
}

export function needsSideThreads(scenario: Scenario, document = JSON.stringify(scenario.document)): boolean {
  return document.length > MOST_SMALL_CHARACTERS || isLarge(scenario);
}

function unstorableIn(value: unknown, path: (string | number)[]): FieldError[] {
  if (typeof value === 'string') return isText(value) ? [] : [{ path: z.core.toDotPath(path), message: NOT_TEXT }];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    unstorableIn(inner, [...path, Array.isArray(value) ? Number(key) : key]),
  );
}

import type { Result } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import { withProgress } from './progress.js';

/** With more trains than this, par takes too long to play unasked. */
const FEW_TRAINS = 12;

export interface ParOptions {
  /** Undefined unless `--par` or `--no-par` was given. */
  par?: boolean;
  json?: boolean;
}

/** Par's result, if it is wanted. */
export async function parFor(scenario: Scenario, seed: number, options: ParOptions): Promise<Result | undefined> {
  if (!(options.par ?? (scenario.trains.length <= FEW_TRAINS && !options.json))) return undefined;
  const { playPar } = await import('@highball/relief');
  return withProgress('Playing par...', () => playPar(scenario, seed).result);
}

import type { Consist } from '../scenario.js';
import type { Microns } from '../units.js';
import type { SpeedByClass } from './track-graph.js';

/** An engineer reacts at the next step, not at once. */
const REACTION_SECONDS = 2;

/** The longest that any of the trains needs to stop, from the highest of the limits. */
export function worstBraking(consists: readonly Consist[], limits: readonly SpeedByClass[]): Microns {
  const highest = new Map<string, number>();
  let worst = 0;
  for (const consist of consists) {
    const limit = highest.get(consist.class) ?? limits.reduce((most, each) => Math.max(most, each[consist.class]), 0);
    highest.set(consist.class, limit);
    const speed = Math.min(limit, consist.maxSpeed);
    worst = Math.max(worst, Math.ceil((speed * speed) / (2 * consist.braking)) + REACTION_SECONDS * speed);
  }
  return worst;
}

import type { Delays } from './simulation.js';
import { rounded } from './units.js';

/** In seconds. Time gained counts as none. */
export function meanOf(bands: Delays): number {
  return weighed(bands, (least, most) => (lateShare(least, most) * (Math.max(0, least) + most)) / 2);
}

/** One range of minutes that makes a train late as often as the bands do, and by as much on average. */
export function latenessOf(bands: Delays): { minutes: [number, number]; chance: number } | undefined {
  const chance = weighed(bands, lateShare);
  if (chance === 0) return undefined;
  const least = Math.max(0, Math.min(...bands.filter(([, most]) => most > 0).map(([from]) => from)));
  const most = Math.max(least, (2 * meanOf(bands)) / chance - least);
  return { minutes: [rounded(least / 60, 2), rounded(most / 60, 2)], chance: Math.min(1, rounded(chance, 3)) };
}

function lateShare(least: number, most: number): number {
  if (most <= 0) return 0;
  return least >= 0 ? 1 : most / (most - least);
}

function weighed(bands: Delays, valueOf: (least: number, most: number) => number): number {
  const total = bands.reduce((sum, [, , percent]) => sum + percent, 0);
  return bands.reduce((sum, [least, most, percent]) => sum + valueOf(least, most) * percent, 0) / (total || 1);
}

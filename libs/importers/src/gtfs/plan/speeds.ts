import type { Seconds } from '@highball/scenario';
import { pairs, sum } from '../collections.js';
import type { Metres } from '../geography.js';
import type { Mode } from '../modes.js';
import type { Link, Run } from '../network/network.js';

// Speeds here are in m/s, and rates in m/s².

export const STARTING_RATE = 1.15;
export const BRAKING_RATE = 1;
/** The rate that would lose a train as much time in getting up to speed as it really does, with `powerFor`. */
const AVERAGE_RATE = 0.8;
/** The share of a booked run that is taken to be recovery time. */
const RECOVERY = 0.08;
/** Two times that are rounded to the minute may be this much closer than the true ones. */
const ROUNDING: Seconds = 59;
const FASTEST = 400 / 3.6;

/** In watts for each kilogram: enough to keep to `AVERAGE_RATE` against the resistance, up to a top speed. */
export function powerFor(speed: number): number {
  return Math.max(10, 0.33 * speed + 0.00004 * speed ** 3 + 2);
}

/** The limit that each link needs for the fastest train over it to keep time, and the runs for which none would do. */
export function neededSpeeds(runs: readonly Run[]): { speeds: Map<Link, number>; tooFast: Run[] } {
  const speeds = new Map<Link, number>();
  const tooFast = new Set<Run>();
  for (const run of runs) {
    const { visits, links, trip } = run;
    for (const [from, to] of pairs(visits.flatMap(({ stops }, index) => (stops ? index : [])))) {
      const way = links.slice(from, to);
      const [length, seconds] = [sum(way, (link) => link.length), visits[to].arrive - visits[from].depart];
      const speed = speedFor(length, seconds, trip.route.mode);
      if (speed < lowestSpeed(length, seconds + ROUNDING)) tooFast.add(run);
      for (const link of way) speeds.set(link, Math.max(speed, speeds.get(link) ?? 0));
    }
  }
  return { speeds, tooFast: [...tooFast] };
}

/** With time for the stop and for recovery, as far as the usual speeds allow. Beyond them, with as little as will do. */
function speedFor(length: Metres, seconds: Seconds, { speeds: [slowest, usualTop], dwell }: Mode): number {
  const easy = lowestSpeed(length, seconds * (1 - RECOVERY) - dwell);
  if (easy <= usualTop) return Math.max(slowest, easy);
  // On a short run a higher limit gains next to nothing, and it is more likely the rounding that makes it look fast.
  const worthwhile = Math.min(FASTEST, 1.3 * lowestSpeed(length, seconds + ROUNDING));
  const needed = Math.min(worthwhile, lowestSpeed(length, seconds * (1 - RECOVERY / 2)));
  return lowestSpeed(length, seconds + ROUNDING) === Infinity ? usualTop : Math.max(usualTop, needed);
}

/** The least top speed at which a train can go from rest to rest in time. Infinite if there is none. */
function lowestSpeed(length: Metres, seconds: Seconds): number {
  // seconds = length / speed + speed * loss
  const loss = 1 / (2 * AVERAGE_RATE) + 1 / (2 * BRAKING_RATE);
  const spare = seconds * seconds - 4 * loss * length;
  return seconds <= 0 || spare < 0 ? Infinity : (seconds - Math.sqrt(spare)) / (2 * loss);
}

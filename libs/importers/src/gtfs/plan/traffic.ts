import type { Seconds } from '@highball/scenario';
import { grouped, least, pairs } from '../collections.js';
import type { Path } from './encounters.js';
import type { Span } from './spans.js';

/** How a stretch of line is used. */
export interface Traffic extends Span {
  readonly trains: number;
  readonly inBusiestHour: number;
  /** The least time between two trains of one direction, leaving aside those that are booked together. */
  readonly headway: Seconds;
}

export function trafficOf(paths: readonly Path[]): Traffic[] {
  const entries = paths.flatMap(({ isRightward, times, places }) =>
    times.flatMap((time, index) => {
      if (index % 2) return [];
      const [from, to] = isRightward ? [places[index], places[index + 1]] : [places[index + 1], places[index]];
      return { isRightward, time: (time + times[index + 1]) / 2, from, to };
    }),
  );
  return [...grouped(entries, ({ from, to }) => `${from} ${to}`).values()].map((trains) => {
    trains.sort((a, b) => a.time - b.time);
    const gaps = [...grouped(trains, ({ isRightward }) => isRightward).values()]
      .flatMap((following) => pairs(following).map(([a, b]) => b.time - a.time))
      .filter((gap) => gap >= 60);
    let [first, inBusiestHour] = [0, 0];
    trains.forEach(({ time }, index) => {
      while (trains[first].time <= time - 3600) first++;
      inBusiestHour = Math.max(inBusiestHour, index - first + 1);
    });
    const { from, to } = trains[0];
    return { from, to, trains: trains.length, inBusiestHour, headway: least(gaps, (gap) => gap) ?? Infinity };
  });
}

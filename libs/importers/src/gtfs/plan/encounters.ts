import type { Seconds } from '@highball/scenario';
import { entryOf } from '../collections.js';
import type { Metres } from '../geography.js';
import type { Layout, Line } from '../network/lines.js';
import type { Run } from '../network/network.js';
import { nearestTo, type Span } from './spans.js';

/** The timetable has two trains at one spot. */
export interface Encounter {
  readonly at: Metres;
  readonly time: Seconds;
  /** Where the two are within `LEEWAY` of that time. */
  readonly span: Span;
  /** Undefined for a meet. */
  readonly overtaken: Path | undefined;
  /** The nearest spot at which the overtaken train stops, or either train of a meet. */
  readonly stop: Metres | undefined;
}

/** One train's line on the train graph of one railway line. */
export interface Path {
  readonly isRightward: boolean;
  readonly times: Seconds[];
  readonly places: Metres[];
  readonly stops: Metres[];
}

/** How far from its booked path a train may be, and still meet another without waiting. */
const LEEWAY: Seconds = 120;
/** A train is in others' way for this long before it joins a line and after it leaves, except at a terminal at its end. */
const JOINING: Seconds = 60;

export function pathsOf(runs: readonly Run[], { pieces }: Layout): Map<Line, Path[]> {
  const paths = new Map<Line, Path[]>();
  for (const { trip, visits, links, isRightward } of runs) {
    const own: { line: Line; path: Path }[] = [];
    links.forEach((link, index) => {
      const [left, reached] = [visits[index], visits[index + 1]];
      let time = left.depart;
      for (const { line, from, to } of isRightward ? pieces.get(link)! : pieces.get(link)!.toReversed()) {
        const [start, end] = isRightward ? [from, to] : [to, from];
        if (own.at(-1)?.line !== line) own.push({ line, path: { isRightward, times: [], places: [], stops: [] } });
        const { path } = own[own.length - 1];
        path.times.push(time, (time += ((reached.arrive - left.depart) * (to - from)) / link.length));
        path.places.push(start, end);
      }
      const { path } = own[own.length - 1];
      if (reached.stops && index < links.length - 1) path.stops.push(path.places[path.places.length - 1]);
    });
    for (const start of trip.starts) {
      const shift = start - trip.calls[0].depart!;
      for (const { line, path } of own)
        entryOf(paths, line, () => []).push({ ...path, times: path.times.map((time) => time + shift) });
    }
  }
  return paths;
}

export function encountersOn(line: Line, paths: readonly Path[]): Encounter[] {
  const yards = line.stations.map(({ at }) => at).filter((at) => at === 0 || at === line.length);
  const margin = (at: Metres): Seconds => (yards.includes(at) ? 0 : JOINING);
  const spells = paths
    .map((path) => {
      const [begins, ends] = [path.times[0], path.times[path.times.length - 1]];
      return { path, begins, ends, first: begins - margin(path.places[0]), last: ends + margin(path.places.at(-1)!) };
    })
    .sort((a, b) => a.first - b.first);

  const encounters: Encounter[] = [];
  spells.forEach((one, index) => {
    for (let next = index + 1; spells.at(next) && spells[next].first < one.last; next++) {
      const other = spells[next];
      const isMeet = one.path.isRightward !== other.path.isRightward;
      const [from, until] = isMeet
        ? [other.first, Math.min(one.last, other.last)]
        : [Math.max(one.begins, other.begins), Math.min(one.ends, other.ends)];
      const lead = (time: Seconds): Metres =>
        (placeAt(one.path, time) - placeAt(other.path, time)) * (one.path.isRightward ? 1 : -1);
      const crosses = isMeet ? lead(from) <= 0 && lead(until) >= 0 : lead(from) * lead(until) < 0;
      if (until <= from || !crosses) continue;
      const overtaken = isMeet ? undefined : lead(from) > 0 ? one.path : other.path;
      encounters.push(encounterAt(whenZero(lead, from, until), one.path, other.path, overtaken));
    }
  });
  return encounters;
}

function encounterAt(time: Seconds, one: Path, other: Path, overtaken: Path | undefined): Encounter {
  const at = placeAt(one, time);
  const near = [one, other].map((path) => [placeAt(path, time - LEEWAY), placeAt(path, time + LEEWAY)]);
  const span = { from: Math.min(...near[0], ...near[1]), to: Math.max(...near[0], ...near[1]) };
  return { at, time, span, overtaken, stop: nearestTo(at, overtaken?.stops ?? one.stops.concat(other.stops)) };
}

function placeAt({ times, places }: Path, time: Seconds): Metres {
  let [low, high] = [0, times.length - 1];
  if (time <= times[low]) return places[low];
  if (time >= times[high]) return places[high];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (times[middle] <= time) low = middle;
    else high = middle;
  }
  return places[low] + ((places[high] - places[low]) * (time - times[low])) / (times[high] - times[low]);
}

function whenZero(valueAt: (time: Seconds) => number, from: Seconds, until: Seconds): Seconds {
  const sign = Math.sign(valueAt(from));
  let [low, high] = [from, until];
  while (sign !== 0 && high - low > 0.5) {
    const middle = (low + high) / 2;
    if (Math.sign(valueAt(middle)) === sign) low = middle;
    else high = middle;
  }
  return low;
}

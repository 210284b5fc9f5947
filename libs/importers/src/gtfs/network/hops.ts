import { choices, FOOT, METRE, MILE } from '@highball/scenario';
import type { Account } from '../account.js';
import { entryOf, least, median, pairs } from '../collections.js';
import type { Call } from '../feed/calls.js';
import type { Feed } from '../feed/feed.js';
import type { Station } from '../feed/stations.js';
import type { Trip } from '../feed/trips.js';
import { distance, projection, type Metres, type Position } from '../geography.js';

/** Two stations that some trip serves one after the other, either way round. */
export interface Hop {
  readonly ends: readonly [Station, Station];
  length: Metres;
  basis: keyof typeof BASES;
  /** Where its trains were just before it, or go just after. None of those can lie within it. */
  readonly outside: Set<Station>;
}

const BASES = {
  travelled: 'shape_dist_traveled',
  shape: 'shapes.txt',
  straight: 'straight lines between the stops',
  time: 'the running times alone',
};
const UNITS: readonly Metres[] = [1, 1000, MILE / METRE, FOOT / METRE];
/** Track is about this much longer than the straight line between its stations. */
const WINDING = 1.1;
/** A stop that is further from a shape is not on it. */
const OFF_THE_SHAPE: Metres = 500;
/** Stops that are closer have no coordinates worth the name. */
const SAME_SPOT: Metres = 10;
/** A hop that is this long, and mostly run at this many m/s, has a stop in the wrong place, such as at 0, 0. */
const BEYOND_BELIEF = { length: 10_000, speed: 95 };

/** Hops, by either of their ends and then the other. */
export class Hops {
  private readonly byEnds = new Map<Station, Map<Station, Hop>>();

  from(station: Station): Map<Station, Hop> {
    return entryOf(this.byEnds, station, () => new Map<Station, Hop>());
  }

  /** The hop between two stations. If there is none, it is made, as long as the straight line. */
  join(a: Station, b: Station): Hop {
    const hop = entryOf(this.from(a), b, (): Hop => {
      const length = distance(a.position, b.position) ?? 0;
      return { ends: [a, b], length, basis: length < SAME_SPOT ? 'time' : 'straight', outside: new Set() };
    });
    this.from(b).set(a, hop);
    return hop;
  }

  remove({ ends: [a, b] }: Hop): void {
    this.from(a).delete(b);
    this.from(b).delete(a);
  }

  all(): Hop[] {
    return [...new Set([...this.byEnds.values()].flatMap((hops) => [...hops.values()]))];
  }
}

/** One trip's run over a hop. */
interface Sample {
  readonly trip: Trip;
  readonly from: Call;
  readonly to: Call;
  /** Shared out evenly, where calls have no times. */
  readonly seconds: number;
}

/** Every hop of these trips, with its length from the best that the feed has to go by. */
export function measureHops(feed: Feed, trips: readonly Trip[], account: Account): Hops {
  const hops = new Hops();
  const samples = new Map<Hop, Sample[]>();
  for (const trip of trips) {
    const { calls } = trip;
    const timed = calls.flatMap(({ arrive }, index) => (arrive === undefined ? [] : index));
    for (const [first, last] of pairs(timed)) {
      const seconds = (calls[last].arrive! - calls[first].depart!) / (last - first);
      for (let index = first; index < last; index++) {
        const [from, to] = [calls[index], calls[index + 1]];
        const hop = hops.join(from.station, to.station);
        for (const beyond of [index - 1, index + 2]) if (beyond in calls) hop.outside.add(calls[beyond].station);
        entryOf(samples, hop, () => []).push({ trip, from, to, seconds });
      }
    }
  }
  const misplaced: string[] = [];
  for (const [hop, runs] of samples) {
    const seconds = Math.max(60, least(runs, (run) => run.seconds)!.seconds);
    const usual = median(runs.map((run) => run.seconds))!;
    if (hop.length > Math.max(BEYOND_BELIEF.length, BEYOND_BELIEF.speed * usual)) {
      misplaced.push(hop.ends.map(({ name }) => name).join(' and '));
      hop.basis = 'time';
    }
    if (hop.basis === 'time') hop.length = seconds * hop.ends[0].mode.averageSpeed;
  }
  if (misplaced.length > 0)
    account.estimated.push(`Coordinates were ignored where they lie too far apart to be true: ${choices(misplaced)}.`);
  measureByTravelled(samples);
  measureByShapes(feed, new Map([...samples].filter(([{ basis }]) => basis === 'straight')));

  const used = new Set(hops.all().map(({ basis }) => basis));
  const bases = Object.entries(BASES).flatMap(([basis, words]) => (used.has(basis as Hop['basis']) ? words : []));
  account.estimated.push(`Mileposts are measured from ${bases.join(', or else from ')}.`);
  return hops;
}

/** The feed does not say what its unit is, so it is taken to be the one that best fits the lengths so far. */
function measureByTravelled(samples: ReadonlyMap<Hop, readonly Sample[]>): void {
  const spans = [...samples].flatMap(([hop, runs]) => {
    const span = median(
      runs.map(({ from, to }) => (to.travelled ?? NaN) - (from.travelled ?? NaN)).filter((each) => each > 0),
    );
    return span === undefined ? [] : { hop, span };
  });
  const ratio = median(spans.map(({ hop, span }) => (hop.length * WINDING) / span)) ?? 1;
  const unit = least(UNITS, (each) => Math.abs(Math.log(each / ratio)))!;
  for (const { hop, span } of spans) adopt(hop, span * unit, 'travelled');
}

function measureByShapes(feed: Feed, samples: ReadonlyMap<Hop, readonly Sample[]>): void {
  const wanted = new Set([...samples.values()].flatMap((runs) => runs.map(({ trip }) => trip.shape)).filter(Boolean));
  if (wanted.size === 0) return;
  const shapes = new Map<string, (Position & { sequence: number })[]>();
  feed.each('shapes', { required: ['shape_id', 'shape_pt_lat', 'shape_pt_lon', 'shape_pt_sequence'] }, (row) => {
    const position = wanted.has(row.text.shape_id) && row.position('shape_pt_lat', 'shape_pt_lon');
    if (position)
      entryOf(shapes, row.text.shape_id, () => []).push({ ...position, sequence: row.number('shape_pt_sequence') });
  });
  for (const points of shapes.values()) points.sort((a, b) => a.sequence - b.sequence);

  for (const [hop, runs] of samples) {
    for (const points of new Set(runs.map(({ trip }) => shapes.get(trip.shape)))) {
      if (!points) continue;
      const [a, b] = hop.ends.map(({ position }) => projection(position!, points));
      if (Math.max(a.off, b.off) < OFF_THE_SHAPE && adopt(hop, Math.abs(b.along - a.along), 'shape')) break;
    }
  }
}

/** Takes a measured length, unless the straight line shows it to be wrong, as it is across the ends of a ring. */
function adopt(hop: Hop, length: Metres, basis: Hop['basis']): boolean {
  const isLikely = hop.basis === 'time' || (length > 0.8 * hop.length && length < 2.5 * hop.length);
  if (isLikely) [hop.length, hop.basis] = [length, basis];
  return isLikely;
}

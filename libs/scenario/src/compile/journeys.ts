import type { Lane, Leg, Route, TrackGraph } from '../graph/track-graph.js';
import { endsOf, isHome, stopAfter, stopAfterRoutes, usualPath } from '../graph/wayfinding.js';
import { quoted, type Finding } from '../problems.js';
import type { Schedule } from '../scenario.js';
import { passagesOf } from './passages.js';
import { Ways } from './ways.js';

const TOO_VARIED = 'The trains stop in too many different patterns for a railroad with so many routes. Leave some out.';

/** How a train gets over the road. A fault's path is from the train. */
export interface Journey extends Pick<Schedule, 'ways' | 'passages'> {
  /** The lane that it ends in, if it ends at a station. */
  readonly lastLane: Lane | undefined;
  readonly fault: Finding | undefined;
}

/** Finds each train's way, once for all the trains that have the same ends and stops. */
export class Journeys {
  private readonly known = new Map<string, Journey>();
  private readonly ways: Ways;

  /** `isTangled`: the track is not known to be as regular as lines lay it. */
  constructor(
    private readonly graph: TrackGraph,
    private readonly isTangled: boolean,
  ) {
    this.ways = new Ways(graph);
  }

  of(train: Schedule): Journey {
    const key = [endsOf(train), ...train.stops.map(({ place }) => place.index)].join();
    let journey = this.known.get(key);
    if (!journey) this.known.set(key, (journey = this.find(train)));
    return journey;
  }

  private find(train: Schedule): Journey {
    const places = train.stops.map(({ place }) => place);
    const needsWays = this.isTangled || train.stops.some(({ spur }) => spur);
    if (needsWays && !this.ways.hasRoomFor(places.length))
      return { ways: undefined, passages: [], lastLane: undefined, fault: { path: [], message: TOO_VARIED } };
    const ways = needsWays ? this.ways.through(places, train) : undefined;
    const path = usualPath(this.graph, { ...train, ways });
    const fault = completes(train, path) ? undefined : this.faultOf(train);
    return { ways, passages: passagesOf(train, path), lastLane: lastLaneOf(train, path), fault };
  }

  /** Blames the first stop that the train could not make even if it had no later ones. */
  private faultOf(train: Schedule): Finding {
    const to = quoted(train.to.id);
    const places = train.stops.map(({ place }) => place);
    const cutShort = (count: number): Schedule => ({
      ...train,
      stops: train.stops.slice(0, count),
      ways: this.ways.through(places.slice(0, count), train),
    });
    const canMake = (count: number): boolean => completes(cutShort(count), usualPath(this.graph, cutShort(count)));
    if (!canMake(0)) {
      return { path: ['to'], message: `No track is signalled all the way from ${quoted(train.from.id)} to ${to}.` };
    }
    let [made, missed] = [0, train.stops.length];
    while (missed - made > 1) {
      const middle = (made + missed) >> 1;
      if (canMake(middle)) made = middle;
      else missed = middle;
    }
    const [before, place] = [train.from, ...places].slice(made);
    // The order of places is not quite the order of stops: at a siding, a train stops at the far end.
    const isPast = usualPath(this.graph, cutShort(made)).some(
      ({ stops }) => stops.includes(place) && stops.indexOf(place) < stops.indexOf(before),
    );
    const message = isPast
      ? `The train is already past ${quoted(place.id)} after the stop before it.`
      : `No signalled way from ${quoted(before.id)} stops at ${quoted(place.id)} and goes on to ${to}.`;
    return { path: ['stops', made, 'at'], message };
  }
}

function completes(train: Schedule, path: readonly Route[]): boolean {
  const { start, berths } = train;
  const legs = start?.leg.lane!.legs ?? [];
  const ahead = legs.slice(legs.indexOf(start?.leg as Leg)).flatMap(({ stops }) => stops);
  const madeOnFirstLane = stopAfter(train, 0, ahead);
  // Whoever routes a train counts every stop on its lane as one that it will make there.
  if (madeOnFirstLane !== stopAfter(train, 0, start?.leg.lane!.stops ?? [])) return false;
  const made = stopAfterRoutes(train, madeOnFirstLane, path);
  if (berths.length === 0) return path.at(-1)?.terminal === train.to && made === train.stops.length;
  return isHome(train, made) && berths.some(({ lane }) => lane === lastLaneOf(train, path));
}

function lastLaneOf({ start }: Schedule, path: readonly Route[]): Lane | undefined {
  return path.length > 0 ? path[path.length - 1].lane : start?.leg.lane;
}

import { resolveTime, type Start } from '../clock.js';
import type { TrainText } from '../format/schema.js';
import type { Place, TrackGraph } from '../graph/track-graph.js';
import { bestPath, routesOutOf, stopAfterRoutes } from '../graph/wayfinding.js';
import { quoted, type Report } from '../problems.js';
import type { Consist, Schedule, Stop } from '../scenario.js';
import type { Seconds } from '../units.js';

const USUAL_DWELL: Seconds = 30;

export function compileTrains(
  trains: readonly TrainText[],
  consists: ReadonlyMap<string, Consist>,
  graph: TrackGraph,
  start: Start,
): Schedule[] {
  const places = new Map<string, Place>(graph.places.map((place) => [place.id, place]));
  return trains.map((train, index) => {
    let previous: Seconds = 0;
    const timeOf = (time: string | undefined): Seconds | undefined =>
      time === undefined ? undefined : (previous = resolveTime(time, start, previous));
    const depart = timeOf(train.depart)!;
    const stops = (train.stops ?? []).map((stop): Stop => {
      const [arrive, leave] = [timeOf(stop.arrive), timeOf(stop.depart)];
      const booked = arrive === undefined || leave === undefined ? USUAL_DWELL : leave - arrive;
      return { place: places.get(stop.at)!, arrive, depart: leave, dwell: Math.round(stop.dwell ?? booked) };
    });
    return {
      index,
      id: train.id,
      consist: consists.get(train.consist)!,
      from: places.get(train.from)!,
      to: places.get(train.to)!,
      depart,
      arrive: timeOf(train.arrive),
      stops,
      priority: train.priority ?? 1,
    };
  });
}

/** The order of places is not quite the order of stops: at a siding, a train stops at the far end. */
export function checkStopsAreMade(trains: readonly Schedule[], graph: TrackGraph, report: Report): void {
  for (const train of trains.filter(({ stops }) => stops.length > 0)) {
    const path = bestPath(graph, train, 0, routesOutOf(graph, train.from));
    const made = stopAfterRoutes(train, 0, path);
    if (made === train.stops.length) continue;
    const place = quoted(train.stops[made].place.id);
    report(
      ['trains', train.index, 'stops', made, 'at'],
      `The train is already past ${place} after the stop before it.`,
    );
  }
}

import type { OrderSection } from '../graph/fittings.js';
import type { ControlPoint, Track, TrackGraph } from '../graph/track-graph.js';
import { isBufferStop } from '../graph/tracks.js';
import { quoted, type Report } from '../problems.js';

/** Checks what only the routes of a graph can show. Lines lay nothing of the kind. */
export function checkGraphRoutes(graph: TrackGraph, report: Report): void {
  for (const point of graph.points) {
    const fault = faultOfNames(point) ?? faultOfSwitches(point);
    if (fault) report(['graph', 'points', point.index, 'id'], fault);
  }
  for (const section of graph.orderSections) {
    if (isPlainSingleTrack(section, graph)) continue;
    const rule = 'Train orders work one two-way track named `main`, from each place to the next';
    report(
      ['graph'],
      `${rule}, with a \`siding\` beside it at each siding. The section ${quoted(section.id)} is not so.`,
    );
  }
}

function faultOfNames({ signals, routes }: ControlPoint): string | undefined {
  const names = new Set<string>();
  for (const { signal, mirror } of routes) {
    const name = `to the ${signal.leg.direction} from ${quoted(signal.track)} to ${quoted(mirror.signal.track)}`;
    if (names.has(name)) return `Two routes lead ${name}, so no command could tell them apart. ${RENAME}`;
    names.add(name);
  }
  const tracks = new Set<string>();
  for (const { id, leg, track } of signals.filter((signal) => !isBufferStop(signal))) {
    const name = leg.yard ? id : `${leg.direction} ${track}`;
    if (tracks.has(name)) return `Two signals face ${leg.direction} on tracks named ${quoted(track)}. ${RENAME}`;
    tracks.add(name);
  }
  return undefined;
}

const RENAME = 'Give each its own `track`, in `signals`.';

function faultOfSwitches({ signals, routes }: ControlPoint): string | undefined {
  const barred = signals.find((signal) => !isBufferStop(signal) && signal.routes.length === 0);
  if (barred) return `No route leads on from the track ${quoted(barred.track)}: it needs a switch to lie both ways.`;
  const isSprung = routes.some(
    ({ settings, lane }) =>
      lane?.signalled !== false &&
      settings.some((each) => each.switch.worked === 'spring' && each.position !== 'normal'),
  );
  return isSprung ? 'A spring switch sends every facing train one way, so its other side must be one-way.' : undefined;
}

function isPlainSingleTrack(section: OrderSection, { tracks, points }: TrackGraph): boolean {
  const nameOf = ({ lanes: [there, back] }: Track): string => {
    const isTwoWay = there.signalled && back.signalled && there.legs.every(({ direction }) => direction === 'right');
    const track = isTwoWay && !isBufferStop(there.exit) && !isBufferStop(back.exit) ? there.legs[0].segment.track : '';
    return `${back.exit.point.place.index} ${there.exit.point.place.index} ${track}`;
  };
  const found = tracks.filter(({ orders }) => orders === section).map(nameOf);
  const expected = section.places.flatMap(({ index, kind }, number, all) => {
    const isInside = number > 0 && number < all.length - 1;
    const own = kind === 'siding' && isInside ? [`${index} ${index} main`, `${index} ${index} siding`] : [];
    return number === 0 ? own : [...own, `${all[number - 1].index} ${index} main`];
  });
  const isWhole = section.places.every(
    (place) => points.filter((point) => point.place === place).length === (place.kind === 'siding' ? 2 : 1),
  );
  return isWhole && found.sort().join() === expected.sort().join();
}

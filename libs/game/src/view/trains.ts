import type { ViewItem } from '@highball/protocol';
import type { OfficeParts } from '@highball/railroad';
import {
  inUnit,
  stopAfter,
  usualPath,
  type Consist,
  type Scenario,
  type Schedule,
  type Seconds,
} from '@highball/scenario';
import type { DueTimes } from '../score/due-times.js';
import { inMinutes } from '../score/result.js';
import { readyOf } from './timetable.js';

/** A train that is on time is reported a little after it has passed, and must not look late meanwhile. */
const REPORTING: Seconds = 10;
const STOPS_AHEAD = 8;

/** A train as the train sheet has it; undefined for an extra that nobody has heard of. */
export function trainItem(train: Schedule, parts: OfficeParts, dueTimes: DueTimes): ViewItem<'trains'> | undefined {
  const { scenario, sheet } = parts;
  const entry = sheet.entry(train.index);
  if (!entry.listed) return undefined;
  const head = sheet.headOf(train.index);
  const consist = consistOf(train, parts);
  const isAbout = head !== undefined || entry.yard !== null;
  const stopsAhead = train.ways && isAbout ? train.stops.slice(entry.stops.length).slice(0, STOPS_AHEAD) : [];
  const isBerthed = train.start?.standing?.legs.some(({ circuit }) => circuit === head?.circuit);
  return {
    class: train.consist.class,
    length: Math.round(inUnit(consist.length, scenario.units.length)),
    // A train with a helper is a consist of its own, called `own:helper`.
    helper: consist.id.includes(':'),
    road: train.road ?? null,
    regular: train.regular,
    follows: train.after?.train.id ?? null,
    priority: train.priority,
    from: train.from.id,
    to: train.to.id,
    ...endOf(train),
    ...(isBerthed && { berthed: true }),
    status: statusOf(train, parts),
    ready: readyOf(train, parts),
    circuit: head?.circuit?.id ?? null,
    seen: sheet.isSeen(train.index),
    spur: sheet.spurOf(train.index)?.place.id ?? null,
    direction: head?.direction ?? null,
    nextSignal: nextSignalOf(train, parts),
    nextStop: train.stops.at(entry.stops.length)?.place.id ?? null,
    ...(stopsAhead.length > 0 && { stopsAhead: stopsAhead.map(({ place }) => place.id) }),
    yard: entry.yard === null ? null : scenario.graph.places[entry.yard].id,
    tooLongFor: tooLongFor(train, scenario),
    delayMinutes: inMinutes(dueTimes.delayOf(train, knownArrivals(train, parts, dueTimes))),
    lateAfter: lateAfter(train, parts, dueTimes),
  };
}

export function sheetItem({ index }: Schedule, { sheet }: OfficeParts): ViewItem<'sheet'> | undefined {
  const { times } = sheet.entry(index);
  return times.length > 0 ? { times: [...times] } : undefined;
}

function endOf({ berths, becomes }: Schedule): Pick<ViewItem<'trains'>, 'toTrack' | 'endsBefore' | 'becomes'> {
  if (berths.length === 0) return {};
  const { track } = berths[0].segment;
  return {
    ...(berths.every(({ segment }) => segment.track === track) && { toTrack: track }),
    endsBefore: berths.map(({ lane }) => lane!.exit.id),
    ...(becomes && { becomes: becomes.id }),
  };
}

/** What a stop does to a train counts from when it is known to have moved on. */
function consistOf({ index, consists }: Schedule, { sheet }: OfficeParts): Consist {
  const { stops, leaves, atSpur, enteredCircuit, arrived } = sheet.entry(index);
  const isAtStop = stops.length > 0 && arrived === null && (atSpur || enteredCircuit < leaves);
  return consists[stops.length - (isAtStop ? 1 : 0)];
}

/** Beyond the lamps a train may have passed any signal, unless its crew has just said where it is. */
function nextSignalOf({ index }: Schedule, { sheet, board }: OfficeParts): string | null {
  const exit = sheet.laneOf(index)?.exit;
  return exit && (sheet.isSeen(index) || board.isLit(exit.point) || sheet.entry(index).word) ? exit.id : null;
}

/** Until a train is ready, its due times would give away how late it will be. */
function lateAfter(train: Schedule, { sheet, board }: OfficeParts, dueTimes: DueTimes): Seconds | null {
  const { isReady, arrived, stops, yard } = sheet.entry(train.index);
  if (!isReady || arrived !== null) return null;
  const station = sheet.stationOf(train.index);
  const next = sheet.headOf(train.index) ? sheet.laneOf(train.index)?.exit.point : station;
  // Where there are no lamps, no news is not bad news: only its arrival is sure to be reported at once.
  const isWatched = yard !== null || (board.isLit(station) && board.isLit(next ?? station));
  if (!isWatched) return dueTimes.dueAt(train, train.stops.length) + REPORTING;
  // Out of a spur, a train comes next to one end or the other of the track outside.
  const ends = sheet.spurOf(train.index)?.track.lanes.map(({ exit }) => exit.point) ?? [next];
  return Math.min(...ends.map((point) => dueTimes.lastTimeAt(train, stops.length, point?.index))) + REPORTING;
}

function statusOf({ index }: Schedule, { sheet }: OfficeParts): ViewItem<'trains'>['status'] {
  const { arrived, isReady, word, sighting, atSpur, stops } = sheet.entry(index);
  if (arrived !== null) return 'arrived';
  if (sheet.headOf(index)) return sighting!.backing ? 'backing' : (word?.kind ?? 'running');
  if (atSpur && stops.length > 0) return 'in-spur';
  return isReady ? 'ready' : 'due';
}

function knownArrivals(train: Schedule, { sheet }: OfficeParts, dueTimes: DueTimes): Seconds[] {
  const { stops, arrived, passed } = sheet.entry(train.index);
  const next = arrived ?? (passed ? dueTimes.forecast(train, stops.length, passed) : undefined);
  return next === undefined ? stops : [...stops, next];
}

const unfit = new WeakMap<Schedule, string[]>();

function tooLongFor(train: Schedule, scenario: Scenario): string[] {
  const sidings = unfit.get(train) ?? (fitsAnywhere(train, scenario) ? [] : sidingsTooShort(train, scenario));
  unfit.set(train, sidings);
  return sidings;
}

const shortestSidings = new WeakMap<Scenario, number>();

/** It spares most trains a walk along their whole way. */
function fitsAnywhere({ consists }: Schedule, scenario: Scenario): boolean {
  const shortest =
    shortestSidings.get(scenario) ??
    scenario.graph.lanes.reduce(
      (least, { exit, track }) => (exit.onMain ? least : Math.min(least, track.length)),
      Infinity,
    );
  shortestSidings.set(scenario, shortest);
  return consists.every(({ length }) => length <= shortest);
}

/** The sidings along a train's usual way that are too short for it, as it will be when it gets there. */
function sidingsTooShort(train: Schedule, { graph }: Scenario): string[] {
  const tooShort = new Set<string>();
  let stop = stopAfter(train, 0, train.start?.leg.lane?.stops ?? []);
  for (const { signal, stops } of usualPath(graph, train)) {
    const { point, leg } = signal;
    const next = stopAfter(train, stop, stops);
    const length = Math.max(train.consists[stop].length, train.consists[Math.min(next, train.stops.length)].length);
    const lanes = point.routes.flatMap((route) => (route.signal.leg.direction === leg.direction && route.lane) || []);
    if (lanes.some(({ exit, track }) => exit.point.place === point.place && !exit.onMain && track.length < length))
      tooShort.add(point.place.id);
    stop = next;
  }
  return [...tooShort];
}

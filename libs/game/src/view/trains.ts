import type { ViewItem } from '@highball/protocol';
import type { OfficeParts } from '@highball/railroad';
import { bestPath, inUnit, routesOutOf, type Scenario, type Schedule, type Seconds } from '@highball/scenario';
import type { DueTimes } from '../score/due-times.js';
import { inMinutes } from '../score/result.js';

/** A train that is on time is reported a little after it has passed, and must not look late meanwhile. */
const REPORTING: Seconds = 10;

/** A train as the train sheet has it; undefined for an extra that nobody has heard of. */
export function trainItem(
  train: Schedule,
  parts: OfficeParts,
  dueTimes: DueTimes,
  before?: ViewItem<'trains'>,
): ViewItem<'trains'> | undefined {
  const { scenario, sheet } = parts;
  const entry = sheet.entry(train.index);
  if (!entry.listed) return undefined;
  const head = sheet.headOf(train.index);
  return {
    class: train.consist.class,
    length: Math.round(inUnit(train.consist.length, scenario.units.length)),
    priority: train.priority,
    from: train.from.id,
    to: train.to.id,
    status: statusOf(train, parts),
    ready: entry.ready,
    circuit: head?.circuit?.id ?? null,
    direction: head?.direction ?? null,
    nextSignal: sheet.laneOf(train.index)?.exit.id ?? null,
    nextStop: train.stops.at(entry.stops.length)?.place.id ?? null,
    yard: entry.yard === null ? null : scenario.graph.places[entry.yard].id,
    tooLongFor: before?.tooLongFor ?? sidingsTooShort(train, scenario),
    delayMinutes: inMinutes(dueTimes.delayOf(train, knownArrivals(train, parts, dueTimes))),
    lateAfter: lateAfter(train, parts, dueTimes),
  };
}

export function sheetItem({ index }: Schedule, { sheet }: OfficeParts): ViewItem<'sheet'> | undefined {
  const { times } = sheet.entry(index);
  return times.length > 0 ? { times: [...times] } : undefined;
}

/** Until a train is ready, its due times would give away how late it will be. */
function lateAfter(train: Schedule, { sheet }: OfficeParts, dueTimes: DueTimes): Seconds | null {
  const { isReady, arrived, stops } = sheet.entry(train.index);
  if (!isReady || arrived !== null) return null;
  const next = sheet.headOf(train.index) ? sheet.laneOf(train.index)?.exit.point : sheet.stationOf(train.index);
  return dueTimes.lastTimeAt(train, stops.length, next?.index) + REPORTING;
}

function statusOf({ index }: Schedule, { sheet }: OfficeParts): ViewItem<'trains'>['status'] {
  const { arrived, isReady, word, sighting } = sheet.entry(index);
  if (arrived !== null) return 'arrived';
  if (!sheet.headOf(index)) return isReady ? 'ready' : 'due';
  return sighting!.backing ? 'backing' : (word?.kind ?? 'running');
}

function knownArrivals(train: Schedule, { sheet }: OfficeParts, dueTimes: DueTimes): Seconds[] {
  const { stops, arrived, passed } = sheet.entry(train.index);
  const next = arrived ?? (passed ? dueTimes.forecast(train, stops.length, passed) : undefined);
  return next === undefined ? stops : [...stops, next];
}

/** The sidings along a train's usual way that are too short for it. */
function sidingsTooShort(train: Schedule, { graph }: Scenario): string[] {
  return bestPath(graph, train, 0, routesOutOf(graph, train.from))
    .flatMap(({ signal }) => signal.point.routes.filter((route) => route.signal.leg.direction === signal.leg.direction))
    .flatMap(({ signal, lane }) =>
      lane?.exit.point.place === signal.point.place && !lane.exit.onMain && lane.track.length < train.consist.length
        ? signal.point.place.id
        : [],
    )
    .filter((id, index, all) => all.indexOf(id) === index);
}

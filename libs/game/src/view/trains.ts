import type { ViewItem } from '@highball/protocol';
import type { OfficeParts } from '@highball/railroad';
import { inUnit, type Schedule, type Seconds } from '@highball/scenario';
import type { DueTimes } from '../score/due-times.js';
import { inMinutes } from '../score/result.js';

/** A train as the train sheet has it; undefined for an extra that nobody has heard of. */
export function trainItem(train: Schedule, parts: OfficeParts, dueTimes: DueTimes): ViewItem<'trains'> | undefined {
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
    delayMinutes: inMinutes(dueTimes.delayOf(train, knownArrivals(train, parts, dueTimes))),
  };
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

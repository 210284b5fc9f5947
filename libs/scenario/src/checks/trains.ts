import { clockTime, parseStart, resolveTime, type Start } from '../clock.js';
import type { Draft } from '../format/draft.js';
import type { Document } from '../format/schema.js';
import type { TrainText } from '../format/train-schema.js';
import { quoted, type Path, type Report } from '../problems.js';
import { whole, type Seconds } from '../units.js';
import { aOrAn, uniqueIds, unknown } from './ids.js';
import type { Network } from './network.js';

export function checkTrains(draft: Draft<Document>, network: Network, report: Report): void {
  const trains = draft.trains ?? [];
  uniqueIds(trains, ['trains'], 'train', report);
  trains.forEach((train, index) => {
    const path = ['trains', index];
    if (network.complete) checkItinerary(train, network, draft.graph !== undefined, path, report);
    checkTimes(draft, writtenTimes(train, path), report);
  });
}

function checkItinerary(train: Draft<TrainText>, network: Network, onGraph: boolean, path: Path, report: Report): void {
  const isOfKind = (id: string | undefined, kinds: string[], rule: string, here: Path): id is string => {
    if (id === undefined) return false;
    const kind = network.kindOf(id);
    if (!network.mentions.has(id)) report(here, unknown('place', id, network.mentions.keys()));
    else if (kind !== undefined && !kinds.includes(kind)) report(here, `${rule}, but ${quoted(id)} is ${aOrAn(kind)}.`);
    return kind !== undefined && kinds.includes(kind);
  };
  const { from, to } = train;
  const [station, or] = onGraph ? [['station'], ' or a station'] : [[], ''];
  const starts = isOfKind(from, ['terminal', 'spur', ...station], `A train starts at a terminal or a spur${or}`, [
    ...path,
    'from',
  ]);
  const ends = isOfKind(to, ['terminal', ...station], `A train ends at a terminal${or}`, [...path, 'to']);
  for (const end of ['from', 'to'] as const) {
    if (train[`${end}Track`] !== undefined)
      isOfKind(train[end], ['station'], 'A track is named only at a station', [...path, `${end}Track`]);
  }
  const stops = (train.stops ?? []).flatMap(({ at, switching }, index) => {
    const here = [...path, 'stops', index, 'at'];
    const rule = 'A train stops at a station, a siding, a spur or a terminal';
    if (!isOfKind(at, ['station', 'siding', 'spur', 'terminal'], rule, here)) return [];
    if (switching) isOfKind(at, ['siding'], 'Switching is done at a siding', [...path, 'stops', index, 'switching']);
    return [{ at, here }];
  });
  // On a graph, only the finished track can show which way a train goes.
  if (!starts || !ends || onGraph) return;
  if (from === to) return report([...path, 'to'], `The train would end at ${quoted(to)}, where it starts.`);

  const direction = (['right', 'left'] as const).find((way) => network.leads(from, to, way));
  if (!direction) {
    return report([...path, 'to'], `No track leads from ${quoted(from)} to ${quoted(to)} without reversing.`);
  }
  let last = from;
  for (const { at, here } of stops) {
    if (network.leads(last, at, direction) && network.leads(at, to, direction)) last = at;
    else
      report(
        here,
        `${quoted(at)} is not on the way from ${quoted(last)} to ${quoted(to)}. List stops in the order of travel.`,
      );
  }
}

interface WrittenTime {
  readonly time: string | undefined;
  readonly path: Path;
}

function writtenTimes(train: Draft<TrainText>, path: Path): WrittenTime[] {
  const atStops = (train.stops ?? []).flatMap((stop, index) =>
    (['arrive', 'depart'] as const).map((key) => ({ time: stop[key], path: [...path, 'stops', index, key] })),
  );
  return [
    { time: train.depart, path: [...path, 'depart'] },
    ...atStops,
    { time: train.arrive, path: [...path, 'arrive'] },
  ];
}

/** Checks times that follow one another. */
export function checkTimes(draft: Draft<Document>, times: readonly WrittenTime[], report: Report): void {
  const start = parseStart(draft.start ?? '');
  if (!start || draft.hours === undefined) return;
  const limit = whole(draft.hours, 3600);
  let previous: Seconds = 0;
  for (const { time, path } of times) {
    if (time === undefined) continue;
    const t = resolveTime(time, start, previous);
    if (t < previous)
      report(path, `${quoted(time)} comes before the time that it follows, ${clockTime(previous, start)}.`);
    else if (t > limit) report(path, pastTheLimit(time, previous, limit, start));
    else previous = t;
  }
}

function pastTheLimit(time: string, previous: Seconds, limit: Seconds, start: Start): string {
  return (
    `${quoted(time)}, taken at or after ${clockTime(previous, start)}, falls past the time limit of ` +
    `${clockTime(limit, start)}. Correct the time, or raise \`hours\`.`
  );
}

import type { DisruptionText } from '../format/disruption-schema.js';
import type { Draft } from '../format/draft.js';
import type { LineText } from '../format/line-schema.js';
import type { Document } from '../format/schema.js';
import type { Path, Report } from '../problems.js';
import { uniqueIds, unknown } from './ids.js';
import { checkRange, endsOf } from './lines.js';
import type { Network } from './network.js';
import { checkTimes } from './trains.js';

/** What a disruption strikes on the track is checked when the track has been compiled. */
export function checkDisruptions(draft: Draft<Document>, network: Network, report: Report): void {
  const { disruptions = [], lines = [] } = draft;
  const trains = new Set(draft.trains?.flatMap(({ id }) => id ?? []));
  const standing = new Set(
    draft.trains?.flatMap(({ id, from = '' }) => (network.kindOf(from) === 'station' ? id : [])),
  );
  uniqueIds(disruptions, ['disruptions'], 'disruption', report);
  disruptions.forEach((disruption, index) => {
    const path = ['disruptions', index];
    if ('train' in disruption && disruption.train !== undefined && !trains.has(disruption.train)) {
      report([...path, 'train'], unknown('train', disruption.train, trains));
    }
    if (disruption.kind === 'extra' && standing.has(disruption.train))
      report([...path, 'train'], 'A train that starts at a station is there for all to see, so it cannot be an extra.');
    if ('time' in disruption) {
      const times = [disruption.time].flat().map((time) => ({ time, path: [...path, 'time'] }));
      checkTimes(draft, times, report);
    }
    if ('minutes' in disruption && Array.isArray(disruption.minutes)) {
      const [least = 0, most = 0] = disruption.minutes;
      if (most < least) report([...path, 'minutes'], 'A range goes from the least to the most.');
    }
    if (disruption.kind === 'power-failure' && network.complete) {
      disruption.places?.forEach((id, at) => {
        if (id === undefined || network.mentions.has(id)) return;
        report([...path, 'places', at], unknown('place', id, network.mentions.keys()));
      });
    }
    checkMileposts(disruption, lines, path, report);
  });
}

function checkMileposts(text: Draft<DisruptionText>, lines: Draft<LineText>[], path: Path, report: Report): void {
  switch (text.kind) {
    case 'track-time':
    case 'circuit-failure':
      lineOf(text.line, lines, path, report);
      return;
    case 'line-break': {
      const { at = NaN } = text;
      const [first, last] = endsOf(lineOf(text.line, lines, path, report) ?? {});
      if (at < first || at > last) report([...path, 'at'], `The line does not reach milepost ${at}.`);
      return;
    }
    case 'slow-order':
    case 'snow': {
      const isEverywhere = text.line === undefined && text.from === undefined && text.to === undefined;
      const line = isEverywhere ? undefined : lineOf(text.line, lines, path, report);
      if (line) checkRange(text.from ?? NaN, text.to ?? NaN, endsOf(line), path, report);
      return;
    }
    default:
  }
}

function lineOf(
  id: string | undefined,
  lines: Draft<LineText>[],
  path: Path,
  report: Report,
): Draft<LineText> | undefined {
  if (id === undefined && lines.length > 1) {
    report([...path, 'line'], 'The scenario has several lines: say which.');
    return undefined;
  }
  const line = id === undefined ? lines.at(0) : lines.find((each) => each.id === id);
  const known = lines.flatMap((each) => each.id ?? []);
  if (!line) report([...path, 'line'], unknown('line', id ?? '', known));
  return line;
}

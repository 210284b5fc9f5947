import type { Draft } from '../format/draft.js';
import type { Document } from '../format/schema.js';
import type { Report } from '../problems.js';
import { uniqueIds, unknown } from './ids.js';
import { checkRange, endsOf } from './lines.js';
import { checkTimes } from './trains.js';

/** What a disruption strikes on the track is checked when the track has been compiled. */
export function checkDisruptions(draft: Draft<Document>, report: Report): void {
  const { disruptions = [], lines = [] } = draft;
  const trains = new Set(draft.trains?.flatMap(({ id }) => id ?? []));
  uniqueIds(disruptions, ['disruptions'], 'disruption', report);
  disruptions.forEach((disruption, index) => {
    const path = ['disruptions', index];
    if ('train' in disruption && disruption.train !== undefined && !trains.has(disruption.train)) {
      report([...path, 'train'], unknown('train', disruption.train, trains));
    }
    if ('time' in disruption) {
      const times = [disruption.time].flat().map((time) => ({ time, path: [...path, 'time'] }));
      checkTimes(draft, times, report);
    }
    if ('minutes' in disruption && Array.isArray(disruption.minutes)) {
      const [least = 0, most = 0] = disruption.minutes;
      if (most < least) report([...path, 'minutes'], 'A range goes from the least to the most.');
    }
    if (disruption.kind === 'slow-order' || disruption.kind === 'track-time' || disruption.kind === 'circuit-failure') {
      const line = disruption.line === undefined ? lines[0] : lines.find(({ id }) => id === disruption.line);
      if (disruption.line === undefined && lines.length > 1) {
        report([...path, 'line'], 'The scenario has several lines: say which.');
      } else if (!line) {
        report(
          [...path, 'line'],
          unknown(
            'line',
            disruption.line ?? '',
            lines.flatMap(({ id }) => id ?? []),
          ),
        );
      } else if (disruption.kind === 'slow-order') {
        checkRange(disruption.from ?? NaN, disruption.to ?? NaN, endsOf(line), path, report);
      }
    }
  });
}

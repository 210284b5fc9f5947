import type { Draft } from '../format/draft.js';
import type { LineText } from '../format/line-schema.js';
import { LAYING_KEYS } from '../graph-form/write-plan.js';
import { quoted, type Path, type Report } from '../problems.js';
import type { Mention } from './network.js';

/** Beside a graph, a line has only its places and its equipment. */
export function checkBareLine(line: Draft<LineText>, path: Path, report: Report): void {
  const refuse = (text: object, keys: readonly string[], here: Path): void => {
    for (const [key, value] of Object.entries(text))
      if (value !== undefined && keys.includes(key))
        report([...here, key], `The graph lays the track, so \`${key}\` would do nothing. Put it on the segments.`);
  };
  refuse(line, LAYING_KEYS.line, path);
  line.places?.forEach((place, index, all) => {
    refuse(place, LAYING_KEYS.place, [...path, 'places', index]);
    const { id = '?', at = NaN } = all[index - 1] ?? {};
    if ((place.at ?? NaN) < at)
      report(
        [...path, 'places', index, 'at'],
        `Places go in order of milepost, but this follows ${quoted(id)} at ${at}.`,
      );
  });
}

/** Only a junction may be on several lines. */
export function checkBareMentions(id: string, mentions: readonly Mention[], report: Report): void {
  const isJunction = mentions.every(({ place }) => place.kind === 'junction');
  mentions.forEach(({ path, line }, index) => {
    if (index > 0 && (!isJunction || mentions[index - 1].line === line))
      report([...path, 'id'], `Another place already has the id ${quoted(id)}.`);
  });
}

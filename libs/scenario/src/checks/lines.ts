import type { Draft } from '../format/draft.js';
import type { Document, LineText, PlaceText } from '../format/schema.js';
import { MAX_MILES, MAX_PLACES } from '../limits.js';
import { extentOf, SHORTEST_TRACK } from '../lines/geometry.js';
import { quoted, type Path, type Report } from '../problems.js';
import { inUnit, MILE, UNITS, whole, type Units } from '../units.js';
import { uniqueIds } from './ids.js';
import type { Mention, Network } from './network.js';

export function checkLines(draft: Draft<Document>, network: Network, report: Report): void {
  const lines = draft.lines ?? [];
  const units = UNITS[draft.units ?? 'us'];
  uniqueIds(lines, ['lines'], 'line', report);
  let distance = 0;
  lines.forEach((line, index) => {
    const path = ['lines', index];
    line.places?.forEach((place, at) => checkPlace(place, line, at, [...path, 'places', at], report));
    checkSpacing(line, path, units, report);
    checkRanges(line, 'grades', path, report);
    checkRanges(line, 'limits', path, report);
    const [first, last] = endsOf(line);
    distance += Math.abs(last - first) || 0;
  });
  for (const [id, mentions] of network.mentions) checkMentions(id, mentions, network, report);
  if (distance * units.distance > MAX_MILES * MILE)
    report(['lines'], `A scenario may have at most ${MAX_MILES} miles of line.`);
  else if (network.mentions.size > MAX_PLACES) report(['lines'], `A scenario may have at most ${MAX_PLACES} places.`);
}

/** A line's first and last mileposts; NaN where they could not be read. */
export function endsOf({ places }: Draft<LineText>): [number, number] {
  return [places?.[0]?.at ?? NaN, places?.at(-1)?.at ?? NaN];
}

function checkPlace(place: Draft<PlaceText>, line: Draft<LineText>, index: number, path: Path, report: Report): void {
  const { kind } = place;
  if (kind === undefined) return;
  const isEnd = index === 0 || index === (line.places?.length ?? 0) - 1;
  const double = line.tracks === 2;
  if (isEnd && kind !== 'terminal' && kind !== 'junction') {
    report([...path, 'kind'], `A line begins and ends with a terminal or a junction, not a ${kind}.`);
  }
  if (kind === 'crossover' && !double)
    report([...path, 'kind'], 'A crossover needs double track: give the line `tracks: 2`.');
  if (kind === 'siding' && place.length === undefined) report([...path, 'length'], 'A siding needs its clear length.');
  if (kind !== 'siding' && place.length !== undefined) report([...path, 'length'], 'Only a siding has a length.');
  if (place.track !== undefined && !(double && (kind === 'siding' || (kind === 'junction' && !isEnd)))) {
    report([...path, 'track'], 'Only a siding or a junction on double track names the track that it leaves.');
  }
  if (kind === 'station' && place.speed !== undefined)
    report([...path, 'speed'], 'A station has no turnout to give a speed for.');
}

function checkSpacing(line: Draft<LineText>, path: Path, units: Units, report: Report): void {
  const places = line.places ?? [];
  let previous: Draft<PlaceText> | undefined;
  let plant: { id: string; end: number } | undefined;
  places.forEach((place, index) => {
    const { id = '?', at, kind } = place;
    if (at === undefined) return;
    const here = [...path, 'places', index, 'at'];
    const before = previous;
    previous = place;
    if (before?.at !== undefined) {
      // A station may stand at a siding or a crossover, but a train needs some way to run between two stops.
      const kinds = [kind, before.kind];
      const mayShare = kinds.includes('station') && (kinds.includes('siding') || kinds.includes('crossover'));
      const gap = whole(at, units.distance) - whole(before.at, units.distance);
      if (gap < 0 || (gap === 0 && !mayShare)) {
        report(
          here,
          `Places go in order of milepost, but ${quoted(id)} at ${at} follows ${quoted(before.id ?? '?')} at ${before.at}.`,
        );
        plant = undefined;
      }
    }
    if (kind === undefined || kind === 'station') return;
    const [start, end] = extentOf({ ...place, at, kind }, line.tracks ?? 1, index, places.length, units);
    if (plant && start - plant.end < SHORTEST_TRACK) {
      const lacking = Math.ceil(inUnit(SHORTEST_TRACK - (start - plant.end), units.length));
      report(
        here,
        `${quoted(id)} overlaps ${quoted(plant.id)}: their switches and signals need ${lacking} ${units.lengthWord} more between them.`,
      );
    }
    plant = { id, end };
  });
}

function checkRanges(line: Draft<LineText>, key: 'grades' | 'limits', path: Path, report: Report): void {
  const [first, last] = endsOf(line);
  const ranges = (line[key] ?? []).map(({ from = NaN, to = NaN }, index) => ({
    from,
    to,
    path: [...path, key, index],
  }));
  for (const range of ranges) checkRange(range.from, range.to, [first, last], range.path, report);
  if (key === 'limits') return;
  const ordered = ranges.filter(({ from, to }) => from < to).sort((a, b) => a.from - b.from);
  ordered.forEach(({ from, path: here }, index) => {
    const before = ordered[index - 1];
    if (index > 0 && from < before.to)
      report([...here, 'from'], `This grade overlaps the one from ${before.from} to ${before.to}.`);
  });
}

export function checkRange(
  from: number,
  to: number,
  [first, last]: [number, number],
  path: Path,
  report: Report,
): void {
  if (to <= from) {
    report([...path, 'to'], `\`to\` must be greater than \`from\`, but this runs from ${from} to ${to}.`);
  } else if (first < last && (to <= first || from >= last)) {
    report([...path, 'from'], `${from} to ${to} is not on the line, which runs from ${first} to ${last}.`);
  }
}

function checkMentions(id: string, mentions: readonly Mention[], network: Network, report: Report): void {
  const [first, ...others] = mentions;
  if (mentions.every(({ place }) => place.kind === 'junction')) {
    const joinsTwo = others.length === 1 && others[0].line !== first.line && others[0].isEnd !== first.isEnd;
    const branchStart = mentions.find(({ path }) => path[3] === 0);
    if (!joinsTwo) {
      report(
        [...first.path, 'id'],
        `Junction ${quoted(id)} must stand on two lines: inside the one, and first or last on its branch.`,
      );
    } else if (branchStart && network.leads(id, id, 'right')) {
      report(
        [...branchStart.path, 'id'],
        `The lines run in a circle through ${quoted(id)}. A branch must rejoin to the right of where it leaves.`,
      );
    }
  } else {
    for (const { path } of others) report([...path, 'id'], `Another place already has the id ${quoted(id)}.`);
  }
  if (/\.[LR]$/.test(id) && network.kindOf(id.slice(0, -2)) === 'siding') {
    report([...first.path, 'id'], `${quoted(id)} is already the name of a siding's control point.`);
  }
}

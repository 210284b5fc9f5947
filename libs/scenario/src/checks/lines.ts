import type { Draft } from '../format/draft.js';
import type { LineText, PlaceText } from '../format/line-schema.js';
import type { Document } from '../format/schema.js';
import { MAX_BLOCKS, MAX_MILES, MAX_PLACES } from '../limits.js';
import { USUAL_BLOCK } from '../lines/blocks.js';
import { extentOf, hasControlPoint, SHORTEST_TRACK } from '../lines/geometry.js';
import { mainsAlong } from '../lines/mains.js';
import { quoted, type Path, type Report } from '../problems.js';
import { inUnit, MILE, UNITS, whole, type Units } from '../units.js';
import { checkBareLine, checkBareMentions } from './bare-lines.js';
import { uniqueIds } from './ids.js';
import { checkLineside } from './lineside.js';
import type { Mention, Network } from './network.js';
import { checkKeysOfPlaces, checkPlaces } from './places.js';

const RANGES = { grades: 'grade', blocks: 'range of blocks', tunnels: 'tunnel', slideFences: 'fence', limits: 'limit' };

export function checkLines(draft: Draft<Document>, network: Network, report: Report): void {
  const lines = draft.lines ?? [];
  const units = UNITS[draft.units ?? 'us'];
  uniqueIds(lines, ['lines'], 'line', report);
  let [distance, blocks] = [0, 0];
  lines.forEach((line, index) => {
    const path = ['lines', index];
    if (draft.graph) {
      checkBareLine(line, path, report);
      checkKeysOfPlaces(line, path, report);
    } else {
      checkTracks(line, path, report);
      checkPlaces(line, path, units, report);
      checkSpacing(line, path, units, report);
    }
    for (const key of Object.keys(RANGES) as (keyof typeof RANGES)[]) checkRanges(line, key, path, report);
    const [first, last] = endsOf(line);
    distance += Math.abs(last - first) || 0;
    blocks += blocksAskedFor(line, units) || 0;
  });
  checkLineside(draft, network, report);
  for (const [id, mentions] of network.mentions) {
    if (draft.graph) checkBareMentions(id, mentions, report);
    else checkMentions(id, mentions, network, report);
  }
  if (distance * units.distance > MAX_MILES * MILE)
    report(['lines'], `A scenario may have at most ${MAX_MILES} miles of line.`);
  else if (network.mentions.size > MAX_PLACES) report(['lines'], `A scenario may have at most ${MAX_PLACES} places.`);
  else if (blocks > MAX_BLOCKS)
    report(['lines'], `A scenario may have at most ${MAX_BLOCKS} blocks on all its tracks. Raise \`block\`.`);
}

function blocksAskedFor(line: Draft<LineText>, units: Units): number {
  const { tracks = 1, block: usual = USUAL_BLOCK / units.distance, blocks = [] } = line;
  const [first, last] = endsOf(line);
  const more = blocks.reduce(
    (sum, { from = 0, to = 0, block = usual }) => sum + (to - from) * (1 / block - 1 / usual),
    0,
  );
  return tracks * ((last - first) / usual + more);
}

/** A line's first and last mileposts; NaN where they could not be read. */
export function endsOf({ places }: Draft<LineText>): [number, number] {
  return [places?.[0]?.at ?? NaN, places?.at(-1)?.at ?? NaN];
}

function checkTracks(line: Draft<LineText>, path: Path, report: Report): void {
  const { tracks = 1, oneWay, outerSpeed, places = [] } = line;
  if (oneWay && tracks === 1 && places.every(({ kind }) => kind !== undefined && kind !== 'end-of-double'))
    report([...path, 'oneWay'], 'Only double track can be one-way, and this line has none.');
  if (oneWay === false && tracks === 4) report([...path, 'oneWay'], 'Four tracks are always one-way.');
  if (outerSpeed !== undefined && tracks !== 4)
    report([...path, 'outerSpeed'], 'Only a line with `tracks: 4` has outer tracks.');
}

function checkSpacing(line: Draft<LineText>, path: Path, units: Units, report: Report): void {
  const places = line.places ?? [];
  const mains = mainsAlong(line);
  let previous: Draft<PlaceText> | undefined;
  let plant: { id: string; end: number } | undefined;
  places.forEach((place, index) => {
    const { id = '?', at, kind } = place;
    if (at === undefined) return;
    const here = [...path, 'places', index, 'at'];
    const before = previous;
    previous = place;
    if (before?.at !== undefined) {
      const gap = whole(at, units.distance) - whole(before.at, units.distance);
      if (gap < 0 || (gap === 0 && !mayShareMilepost(kind, before.kind))) {
        report(
          here,
          `Places go in order of milepost, but ${quoted(id)} at ${at} follows ${quoted(before.id ?? '?')} at ${before.at}.`,
        );
        plant = undefined;
      }
    }
    if (kind === undefined || !hasControlPoint(kind)) return;
    const [start, end] = extentOf({ ...place, at, kind }, mains[index].length, index, places.length, units);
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

/** A stop may stand at some control points, but a train needs some way to run between two stops. */
function mayShareMilepost(...kinds: (PlaceText['kind'] | undefined)[]): boolean {
  if (kinds.includes('spur')) return kinds.includes('siding');
  return (
    kinds.includes('station') &&
    kinds.some((kind) => kind === 'siding' || kind === 'crossover' || kind === 'end-of-double')
  );
}

function checkRanges(line: Draft<LineText>, key: keyof typeof RANGES, path: Path, report: Report): void {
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
      report([...here, 'from'], `This ${RANGES[key]} overlaps the one from ${before.from} to ${before.to}.`);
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

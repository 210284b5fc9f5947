import type { Draft } from '../format/draft.js';
import type { LineText } from '../format/line-schema.js';
import type { Document } from '../format/schema.js';
import { hasControlPoint } from '../lines/geometry.js';
import { mainsAlong, type Mains } from '../lines/mains.js';
import { quoted, type Path, type Report } from '../problems.js';
import { unknown } from './ids.js';
import type { Network } from './network.js';

type Line = Draft<LineText>;

const NOUNS = { tunnels: 'tunnel', slideFences: 'slide fence', trainOrders: 'train-order section' };

/** Checks what lines list besides their places: the ids, the maintainers, and the sections under train orders. */
export function checkLineside({ lines = [], graph }: Draft<Document>, network: Network, report: Report): void {
  for (const key of Object.keys(NOUNS) as (keyof typeof NOUNS)[]) checkIds(lines, key, report);
  const hasOrders = lines.some(({ trainOrders }) => trainOrders?.length);
  lines.forEach((line, index) => {
    const reportHere: Report = (path, message) => report(['lines', index, ...path], message);
    if (!hasOrders) checkNoOperators(line, reportHere);
    if (!network.complete) return;
    checkMaintainers(line, reportHere);
    checkOrderSections(line, graph ? [] : mainsAlong(line), reportHere);
  });
}

/** Commands and disruptions name these without their line. */
function checkIds(lines: readonly Line[], key: keyof typeof NOUNS, report: Report): void {
  const ids = new Set<string>();
  lines.forEach((line, lineIndex) => {
    line[key]?.forEach(({ id }, index) => {
      if (id === undefined) return;
      if (ids.has(id))
        report(['lines', lineIndex, key, index, 'id'], `Another ${NOUNS[key]} already has the id ${quoted(id)}.`);
      ids.add(id);
    });
  });
}

function checkNoOperators({ places = [] }: Line, report: Report): void {
  places.forEach(({ operator }, index) => {
    if (operator)
      report(['places', index, 'operator'], 'An operator delivers train orders, but no line has `trainOrders`.');
  });
}

function checkMaintainers(line: Line, report: Report): void {
  line.maintainers?.forEach((id, index, all) => {
    const path = ['maintainers', index];
    if (id === undefined || controlPointNamed(id, line, "A maintainer's headquarters", path, report) === undefined)
      return;
    if (all.indexOf(id) < index) report(path, `${quoted(id)} already has a maintainer.`);
  });
}

function checkOrderSections(line: Line, mains: readonly Mains[], report: Report): void {
  const earlier: { id: string; first: number; last: number }[] = [];
  line.trainOrders?.forEach((section, index) => {
    const path = ['trainOrders', index];
    const [first, last] = (['from', 'to'] as const).map((end) =>
      controlPointNamed(section[end], line, 'The end of a train-order section', [...path, end], report),
    );
    if (first === undefined || last === undefined) return;
    const double = mains.findIndex(({ length }, at) => first < at && at <= last && length > 1);
    const overlapped = earlier.find((other) => other.first < last && first < other.last);
    if (last <= first) report([...path, 'to'], '`to` must be a place to the right of `from`.');
    else if (double >= 0) {
      const place = quoted(line.places![double - 1].id!);
      report(path, `Train orders work single track only, but there is more than one main to the right of ${place}.`);
    } else if (overlapped)
      report(path, `This section overlaps ${quoted(overlapped.id)}. Two may share an end, and no more.`);
    if (first < last) earlier.push({ id: section.id ?? '?', first, last });
  });
}

/** The index of a place on this line that has control points. Any other id is reported. */
function controlPointNamed(
  id: string | undefined,
  { places = [] }: Line,
  role: string,
  path: Path,
  report: Report,
): number | undefined {
  if (id === undefined) return undefined;
  const index = places.findIndex((place) => place.id === id);
  const kind = places[index]?.kind;
  if (index < 0)
    report(
      path,
      unknown(
        'place on this line with the id',
        id,
        places.flatMap((place) => place.id ?? []),
      ),
    );
  else if (kind === undefined || hasControlPoint(kind)) return index;
  else report(path, `${role} needs a control point, and the ${kind} ${quoted(id)} has none.`);
  return undefined;
}

import type { Band, Tie } from './band.js';
import * as size from './measures.js';

interface Placed {
  readonly band: Band;
  /** Counts bands from the first line's: negative above it, and positive below. */
  level: number;
  readonly parent?: { readonly placed: Placed; readonly side: -1 | 1 };
}

/** Puts each band beside the one that it joins, with their junctions in line. Returns the size of the whole. */
export function placeBands(bands: readonly Band[], headroom: number): { width: number; height: number } {
  const placed = alignJunctions(bands);
  const left = Math.min(...bands.map(({ extent }) => extent[0]));
  for (const { columns } of bands) columns.shift(size.MARGIN - left);
  // A branch that would have to cross another to get past it lies nearer its own line instead.
  const hemmedIn = ({ band: { ties, columns } }: Placed): number =>
    bands.filter(({ extent: [from, to] }) => ties.some(({ own }) => from < columns.x(own.at) && columns.x(own.at) < to))
      .length;
  const inOrder = placed
    .map((each) => ({ each, hemmed: hemmedIn(each) }))
    .sort((a, b) => depthOf(a.each) - depthOf(b.each) || b.hemmed - a.hemmed)
    .map(({ each }) => each);
  inOrder.forEach((each, index) => chooseLevel(each, inOrder.slice(0, index)));

  let height = 0;
  for (const level of [...new Set(placed.map((each) => each.level))].sort((a, b) => a - b)) {
    const abreast = placed.filter((each) => each.level === level).map(({ band }) => band);
    for (const band of abreast) band.y = height + headroom - band.rows.top * size.ROW;
    height = Math.max(...abreast.map(({ y, rows }) => y + rows.bottom * size.ROW + size.FOOTROOM));
  }
  return { width: Math.ceil(Math.max(...bands.map(({ extent }) => extent[1])) + size.MARGIN), height };
}

function alignJunctions(bands: readonly Band[]): Placed[] {
  const placed: Placed[] = [];
  const find = ({ other }: Tie): Placed | undefined => placed.find(({ band }) => band.line === other.piece.line);
  for (const waiting = [...bands]; waiting.length > 0;) {
    const [band] = waiting.splice(
      Math.max(
        0,
        waiting.findIndex(({ ties }) => ties.some(find)),
      ),
      1,
    );
    const [first, ...others] = band.ties.filter(find).sort((a, b) => a.own.at - b.own.at);
    const parent = first && find(first);
    if (!parent) {
      placed.push({ band, level: 0 });
      continue;
    }
    const lead = (tie: Tie): number => find(tie)!.band.columns.x(tie.other.at) - band.columns.x(tie.own.at);
    band.columns.shift(lead(first));
    // A line that comes back is drawn out to reach its far junction; or the other is, if nothing else hangs on that yet.
    for (const tie of others) {
      const canYield = find(tie) === parent && placed.length === 1 && tie.other.at > first.other.at;
      if (lead(tie) > 0) band.columns.stretch(first.own.at, tie.own.at, lead(tie));
      else if (canYield) parent.band.columns.stretch(first.other.at, tie.other.at, -lead(tie));
    }
    const side = parent.band.sideOf({ own: first.other }) ?? (band.sideOf(first) === 1 ? -1 : 1);
    placed.push({ band, level: 0, parent: { placed: parent, side } });
  }
  return placed;
}

function depthOf({ parent }: Placed): number {
  return parent ? 1 + depthOf(parent.placed) : 0;
}

function chooseLevel(placed: Placed, earlier: readonly Placed[]): void {
  const { band, parent } = placed;
  const [from, to] = band.extent;
  const isTaken = (): boolean =>
    earlier.some(({ level, band: { extent } }) => level === placed.level && extent[0] < to && from < extent[1]);
  placed.level = parent ? parent.placed.level + parent.side : 0;
  while (isTaken()) placed.level += parent?.side ?? 1;
}

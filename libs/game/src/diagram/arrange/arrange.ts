import type { Spot } from '@highball/protocol';
import type { Circuit, Drawing, Leg, TrackGraph } from '@highball/scenario';
import * as size from '../measures.js';
import { lengthOf, partOf, type Path } from '../sketch/paths.js';
import { runsOf, type Run } from './runs.js';
import { space, type Gap } from './spacing.js';
import { roomBeyond, Strands } from './strands.js';

/** A turnout across more rows than this is drawn steeper. */
const WIDEST_TURNOUT = 3 * size.ROW;
/** What a station adds to its block, for its platform and its name. */
const STATION = 2 * size.BLOCK;

/** A drawing of any graph, in pixels, from nothing but how its track is joined. */
export function arrange(graph: TrackGraph): Drawing {
  const runs = runsOf(graph);
  const gapOf = (run: Run, turnouts: number): Gap => {
    const isCrossover = run.left.outs[0] !== run && run.right.ins[0] !== run;
    return {
      ...run,
      width: widthOf(run, turnouts),
      kind: run.legs[0].lane ? 'plain' : isCrossover ? 'crossover' : 'plant',
    };
  };
  space(runs.map((run) => gapOf(run, size.ROW)));
  const strands = new Strands(runs);

  // Now that the rows are known, each turnout gets the width that it needs, and the strands of a row keep their order.
  const rowsOf = (run: Run): number[] =>
    [strands.rowAt(run.left), strands.rowOf(run) ?? [], strands.rowAt(run.right)].flat();
  const turnoutsOf = (run: Run): number[] =>
    rowsOf(run).flatMap((row, index, rows) =>
      index === 0 ? [] : Math.min(WIDEST_TURNOUT, Math.abs(row - rows[index - 1]) * size.ROW),
    );
  const inRows = [...strands.rows.values()].flatMap((row) =>
    row.slice(1).map(({ runs: [first] }, index): Gap => {
      const last = row[index].runs.at(-1)!;
      const width = roomBeyond(last, 'right') + roomBeyond(first, 'left');
      return { left: last.right, right: first.left, width, kind: 'plain' };
    }),
  );
  space([
    ...runs.map((run) =>
      gapOf(
        run,
        turnoutsOf(run).reduce((sum, width) => sum + width),
      ),
    ),
    ...inRows,
  ]);

  const shapes = graph.segments.map((): Path => []);
  for (const run of runs) {
    const [{ left, right }, [leaving, joining]] = [run, turnoutsOf(run)];
    const xs =
      strands.rowOf(run) === undefined ? [left.x, right.x] : [left.x, left.x + leaving, right.x - joining, right.x];
    const rows = rowsOf(run);
    const path = xs.map((x, index): Spot => [x, rows[index < 2 ? index : index - 1] * size.ROW]);
    for (const [leg, part] of shareOut(run, path))
      shapes[leg.segment.index] = leg.direction === 'right' ? part : part.reverse();
  }
  return { shapes, hidden: new Set(), labels: [], platforms: [] };
}

function widthOf({ legs }: Run, turnouts: number): number {
  const blocks = [...blocksOf(legs).values()].reduce((sum, { width }) => sum + width, 0);
  return legs[0].lane ? turnouts + Math.max(size.SIDING, blocks + 2 * size.SIGNAL) : Math.max(blocks, turnouts);
}

/** How wide each circuit of a run is to be drawn, and how long it really is. */
function blocksOf(legs: readonly Leg[]): Map<Circuit, { width: number; length: number }> {
  const blocks = new Map<Circuit, { width: number; length: number }>();
  for (const { circuit, lane, length, stops, opposite } of legs) {
    const block = blocks.get(circuit!) ?? { width: lane ? size.BLOCK : size.LEAD, length: 0 };
    block.length += length;
    if (lane) block.width += (STATION / 2) * (stops.length + opposite.stops.length);
    blocks.set(circuit!, block);
  }
  return blocks;
}

/** Cuts a run's path into its legs: among circuits by their widths, and within one by length. */
function shareOut({ legs }: Run, path: Path): [Leg, Spot[]][] {
  const blocks = blocksOf(legs);
  const shares = legs.map(
    ({ circuit, length }) => (blocks.get(circuit!)!.width * length) / blocks.get(circuit!)!.length,
  );
  const scale = lengthOf(path) / shares.reduce((sum, share) => sum + share);
  let gone = 0;
  return legs.map((leg, index) => [leg, partOf(path, gone, (gone += shares[index] * scale))]);
}

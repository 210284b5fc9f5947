import { clockAt, TrainGraph, trainSheetCsv, type Advice, type Layout } from '@highball/client';
import { untracked, useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import type { Picture } from '../desk/picture.js';
import { save } from '../page/save.js';
import { drawn } from './drawn.js';

interface Props {
  layout: Layout;
  picture: Picture;
  /** While the clock runs: the line to show first. */
  following?: string;
  advice?: Advice | null;
}

/** The train graph, on paper that moves with the clock. */
export function Graph({ layout, picture, following, advice }: Props): VNode {
  const graph = useMemo(() => new TrainGraph(layout), [layout]);
  const reached = useComputed(() => graph.endOf(picture.all('sheet'), picture.t.value)).value;
  const end = Math.max(reached, advice ? graph.endOfPlan(advice) : 0);
  const [bands, rings] = useMemo(() => {
    const sheet = untracked(() => picture.all('sheet'));
    return advice ? [graph.plannedPaths(advice, sheet), graph.plannedMoves(advice)].map(drawn) : [];
  }, [graph, advice]);
  const axis = useMemo(() => drawn(graph.axis()), [graph]);
  const paper = useMemo(() => drawn(graph.paper(end)), [graph, end]);
  const roll = useRef<HTMLDivElement>(null);
  const view = (): Parameters<TrainGraph['toSvg']>[0] => ({
    trains: picture.all('trains'),
    sheet: picture.all('sheet'),
  });

  // The graph of a game that is over shrinks a little, so that more of it is seen.
  const sized = (width: number): object => ({
    viewBox: `0 0 ${width} ${graph.height}`,
    style: following ? { width: `${width}px` } : { flex: `0 1 ${width}px`, minWidth: `${width * 0.7}px` },
  });

  // The paper follows the pens, unless it has been wound back from them.
  useLayoutEffect(() => {
    if (!following) return undefined;
    roll.current!.scrollTop = graph.topOf(following) - 40;
    let before: number | undefined;
    return picture.t.subscribe((t) => {
      const { scrollLeft, clientWidth } = roll.current!;
      const [x, edge] = [graph.x(t), scrollLeft + clientWidth - graph.axisWidth];
      if (x > edge - 20 && (before ?? 0) <= edge) roll.current!.scrollLeft = x - (clientWidth - graph.axisWidth) * 0.6;
      before = x;
    });
  }, [graph]);

  return (
    <section class="graph paper" aria-labelledby="graph">
      <header>
        <h2 id="graph">Train graph</h2>
        <button onClick={() => save(`${layout.name} graph.svg`, 'image/svg+xml', graph.toSvg(view(), picture.t.value))}>
          Save as SVG
        </button>
        <button onClick={() => save(`${layout.name} train sheet.csv`, 'text/csv', trainSheetCsv(layout, view()))}>
          Save the train sheet as CSV
        </button>
        {advice && (
          <p class="plan-key cut">
            <i /> Advised at {clockAt(layout, advice.t)}
          </p>
        )}
      </header>
      <div
        ref={roll}
        class="roll"
        tabIndex={0}
        role="img"
        aria-label="Each train's time against distance, over its timetable path"
      >
        <svg class="axis" {...sized(graph.axisWidth)}>
          {axis}
        </svg>
        <svg {...sized(graph.widthTo(end))}>
          {paper}
          {bands}
          {following && <Now graph={graph} picture={picture} />}
          <Ink graph={graph} picture={picture} />
          {rings}
        </svg>
      </div>
    </section>
  );
}

function Ink({ graph, picture }: { graph: TrainGraph; picture: Picture }): VNode {
  const [sheet, trains] = [picture.all('sheet'), picture.all('trains')];
  const minute = useComputed(() => Math.floor(picture.t.value / 60)).value;
  return useMemo(() => drawn(graph.ink({ sheet, trains }, minute * 60)), [graph, sheet, minute]);
}

function Now({ graph, picture }: { graph: TrainGraph; picture: Picture }): VNode {
  const line = useComputed(() => `M${Math.round(graph.x(picture.t.value))} 66V${graph.height - 16}`);
  return <path class="now" d={line} />;
}

import '../machine/machine.css';
import '../papers/papers.css';
import { TrainGraph } from '@highball/client';
import { signal } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { Desk, DeskContext, useDesk } from '../desk/desk.js';
import { Picture } from '../desk/picture.js';
import { ModelBoard, useWindow } from '../machine/model-board.js';
import { Overview } from '../machine/overview.js';
import { counted } from '../page/words.js';
import { drawn } from '../papers/drawn.js';
import type { Preview } from './proofreader.js';

interface Props {
  preview: Preview;
  /** Under which this tab remembers the part that is in view. */
  name: string;
  /** The text has errors, and these are of the last one that had none. */
  isOld: boolean;
}

/** The track diagram over the timetable's graph. */
export function Drawings({ preview, name, isOld }: Props): VNode {
  const diagram = useMemo(() => {
    const desk = new Desk(preview.layout, new Picture(preview.view, 0), {
      name,
      me: signal(undefined),
      positions: signal([]),
      send: () => Promise.reject(new Error('This is only a drawing.')),
    });
    desk.viewport.isFolded.value = true;
    // The board's parts hold on to their desk, so each new one has a board of its own.
    return (
      <DeskContext.Provider key={desk} value={desk}>
        <div class="brow">
          <Overview />
        </div>
        <Window />
      </DeskContext.Provider>
    );
  }, [preview]);
  return (
    <div class="drawings">
      <section class="diagram" aria-label="Track diagram">
        {diagram}
        <p class="outdated" role="status">
          {isOld && 'Drawn from the last text that had no errors'}
        </p>
      </section>
      <TimetableGraph preview={preview} />
    </div>
  );
}

function Window(): VNode {
  const { layout, viewport } = useDesk();
  const zooms: Partial<Record<string, () => void>> = {
    '+': () => viewport.zoomIn(),
    '-': () => viewport.zoomOut(),
    0: () => viewport.resetZoom(),
  };
  const window = useWindow();
  // A tall drawing may have no track in its top corner.
  useLayoutEffect(() => viewport.panBy(0), [viewport]);
  const places = layout.places.slice(0, 50).map(({ name }) => name);
  return (
    <div
      ref={window}
      class="machine"
      style={{ height: `${Math.ceil(layout.diagram.height * viewport.scale.value) + 16}px` }}
      role="img"
      aria-label={`The track, with ${counted(layout.places.length, 'place')}: ${places.join(', ')}`}
      tabIndex={0}
      onKeyDown={({ key, ctrlKey, metaKey }) => !ctrlKey && !metaKey && zooms[key]?.()}
    >
      <div class="face" style={{ width: 'max-content' }} inert={!viewport.isFar.value}>
        <ModelBoard />
      </div>
    </div>
  );
}

/** Each train as it would run alone, in its class's ink. */
function TimetableGraph({ preview }: Pick<Props, 'preview'>): VNode {
  const roll = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState<number>();
  useLayoutEffect(() => {
    const sizes = new ResizeObserver(() => setRoom(roll.current?.clientWidth));
    sizes.observe(roll.current!);
    return () => sizes.disconnect();
  }, []);
  const { layout, view } = preview;
  const drawing = useMemo(() => {
    if (room === undefined) return null;
    const graph = new TrainGraph(layout, room);
    const known = layout.timetable.filter(({ train }) => Object.hasOwn(view.trains, train));
    const sheet = Object.fromEntries(known.map(({ train, times }) => [train, { times }]));
    const end = graph.endOf({});
    return (
      <>
        <svg class="axis" width={graph.axisWidth} height={graph.height}>
          {drawn(graph.axis())}
        </svg>
        <svg width={graph.widthTo(end)} height={graph.height}>
          {drawn(graph.paper(end))}
          {drawn(graph.ink({ trains: view.trains, sheet }, 0))}
        </svg>
      </>
    );
  }, [preview, room]);
  return (
    <section class="graph paper" aria-labelledby="timetable">
      <header>
        <h2 id="timetable">Timetable</h2>
        <span class="quiet cut">{counted(layout.timetable.length, 'train')}, each as if it ran alone</span>
      </header>
      <div ref={roll} class="roll" tabIndex={0} role="img" aria-label="Each train's time against distance">
        {drawing}
      </div>
    </section>
  );
}

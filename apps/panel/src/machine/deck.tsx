import './deck.css';
import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { useDesk, type Desk } from '../desk/desk.js';
import type { Point } from '../desk/railroad.js';
import { Plate } from './plate.js';
import { RefusalNote } from './refusal-note.js';

const NOTE_WIDTH = 300;
const KEPT_IN_VIEW = 240;

/** One line's levers, each plate under its control point. Zoomed far out, there is room for one plate only. */
export function Deck(): VNode {
  const desk = useDesk();
  const { railroad, viewport, cursor, line } = desk;
  const points = viewport.isFar.value
    ? [cursor.value.point]
    : [...railroad.points.values()].filter(({ plate }) => plate.line === line.value);
  return (
    <>
      {points.map((point) => (
        <Socket key={point.id} point={point} />
      ))}
      <AtTheLever />
    </>
  );
}

/** The name and the code button of a wide plate keep to the part of it that is in view. */
function Socket({ point }: { point: Point }): VNode {
  const desk = useDesk();
  const { room, zoom, leverScale, deckHeight } = desk.viewport;
  const [left, right] = edgesOf(point, desk);
  const first = right - left > room.value.width / 2 ? desk.viewport.left.value * zoom.value : left;
  const hidden = [first - left, right - first - room.value.width].map((each) =>
    Math.max(0, Math.min(each, right - left - KEPT_IN_VIEW)),
  );
  const style = {
    left: `${left}px`,
    height: `${deckHeight}px`,
    transform: `scale(${leverScale.value})`,
    '--hidden': hidden.map((each) => `${each / leverScale.value}px`).join(' '),
  };
  return (
    <div class="socket" style={style}>
      <Plate point={point} />
    </div>
  );
}

function edgesOf({ plate }: Point, { viewport: { zoom, leverScale }, layout }: Desk): [left: number, right: number] {
  const width = plate.width * leverScale.value;
  const left = Math.max(0, Math.min(plate.at[0] * zoom.value - width / 2, layout.diagram.width * zoom.value - width));
  return [left, left + width];
}

/** A refusal stands beside the plate that it concerns, on the side that has more room. */
function AtTheLever(): VNode | null {
  const desk = useDesk();
  const { railroad, viewport, controls } = desk;
  const refusal = controls.refusal.value;
  const point = railroad.points.get(refusal?.point ?? '');
  useLayoutEffect(() => point && desk.visit(point), [refusal]);
  if (!refusal || !point) return null;
  const [left, right] = edgesOf(point, desk);
  const isOnTheRight = point.plate.at[0] < viewport.left.value + viewport.span.value / 2;
  // A plate may be wider than the window, or far from its control point.
  const first = viewport.left.value * viewport.zoom.value;
  const beside = isOnTheRight ? right + 8 : left - NOTE_WIDTH - 8;
  const inView = Math.max(first, Math.min(beside, first + viewport.room.value.width - NOTE_WIDTH));
  const style = { left: `${inView}px`, width: `${NOTE_WIDTH}px` };
  return (
    <div class={`at-the-lever paper ${isOnTheRight ? 'right' : 'left'}`} style={style}>
      <RefusalNote refusal={refusal} />
    </div>
  );
}

import type { Diagram, Spot } from '@highball/client';
import type { VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import type { Circuit, Railroad } from '../desk/railroad.js';
import { LinedRoutes } from './routes.js';
import { strokesOf } from './strokes.js';
import { TrainTags } from './train-tags.js';

/** The board squeezed, to see far: track, routes and trains, and as many names as fit. A click goes back in close. */
export function FarBoard(): VNode {
  const desk = useDesk();
  const { railroad, viewport, layout } = desk;
  const { diagram } = layout;
  const squeeze = viewport.zoom.value / viewport.scale.value;
  const railsOf = (isMine: boolean): string => {
    const points = [...railroad.points.values()].filter(({ territory }) => desk.concerns(territory) === isMine);
    const rails = points.flatMap((point) => [
      ...railroad.railsIn(point),
      ...point.routes.flatMap((route) => railroad.railsBeyond(route)),
    ]);
    return strokesOf([...new Set(rails)]);
  };
  const closeIn = ({ currentTarget, clientX, clientY }: MouseEvent): void => {
    const { left, top } = (currentTarget as Element).getBoundingClientRect();
    viewport.closeIn([(clientX - left) / viewport.zoom.value, (clientY - top) / viewport.scale.value]);
  };
  const { kinds } = railroad;
  return (
    <svg
      class={railroad.isSketch ? 'board far sketch' : 'board far'}
      viewBox={`0 0 ${diagram.width * squeeze} ${diagram.height}`}
      role="img"
      aria-label="Model board, zoomed out"
    >
      <rect width={diagram.width * squeeze} height={diagram.height} fill="transparent" onClick={closeIn} />
      <g class="squeezed" transform={`scale(${squeeze} 1)`}>
        <path class="rails dimmed" d={railsOf(false)} />
        <path class="rails" d={railsOf(true)} />
        <LinedRoutes />
        {[...railroad.circuits.values()].map((circuit) => (
          <Occupied key={circuit.id} circuit={circuit} />
        ))}
      </g>
      {thatFit(railroad, squeeze).map(({ place, text, at }, index) => (
        <text key={index} class={`place ${kinds.get(place)}`} x={at[0]} y={at[1]}>
          {text}
        </text>
      ))}
      <Cursor squeeze={squeeze} />
      <TrainTags squeeze={squeeze} />
    </svg>
  );
}

function Occupied({ circuit }: { circuit: Circuit }): VNode | null {
  const [x, y] = circuit.lamp;
  const occupied = useDesk().picture.item('circuits', circuit.id)?.occupied;
  if (occupied === null)
    return <path class={`unlit ${circuit.isUnderOrders ? 'crews' : ''}`} d={strokesOf(circuit.rails)} />;
  return occupied ? <path class="occupied" d={`M${x} ${y}h0`} /> : null;
}

function Cursor({ squeeze }: { squeeze: number }): VNode {
  const [x, y] = useDesk().cursor.value.at;
  return <circle class="cursor" cx={x * squeeze} cy={y} r={10} />;
}

/** Terminals first, and no spurs. Stations are named only on a drawing, where little else is. */
function thatFit({ layout, kinds, isSketch }: Railroad, squeeze: number): Diagram['labels'] {
  const { labels } = layout.diagram;
  const rank = ({ place }: { place: string }): number => Number(kinds.get(place) !== 'terminal');
  const right = Math.max(...labels.map(({ at, width }) => at[0] + width / 2)) * squeeze;
  const shown: Diagram['labels'] = [];
  for (const label of labels
    .filter(({ place }) => kinds.get(place) !== 'spur' && (kinds.get(place) !== 'station' || isSketch))
    .sort((a, b) => rank(a) - rank(b))) {
    const half = label.width / 2;
    const at: Spot = [Math.max(half, Math.min(label.at[0] * squeeze, right - half)), label.at[1]];
    const meets = (other: (typeof shown)[number]): boolean =>
      Math.abs(other.at[1] - at[1]) < 50 && Math.abs(other.at[0] - at[0]) < other.width / 2 + half + 6;
    if (!shown.some(meets)) shown.push({ ...label, at });
  }
  return shown;
}

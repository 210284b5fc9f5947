import './board.css';
import type { Diagram, Spot } from '@highball/client';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useDesk } from '../desk/desk.js';
import { angleOf } from '../desk/railroad.js';
import { Lineside } from './lineside.js';
import { Choices, Destination, LinedRoutes } from './routes.js';
import { SignalHead } from './signal-head.js';
import { moveTo, rectOf, strokesOf, toward, xOf } from './strokes.js';
import { CircuitLamp, PlantRails, TrackRails, YardRails } from './tracks.js';
import { TrainTags } from './train-tags.js';

const AROUND_SITE = 30;

/** Each part reads only its own items of the view. This is drawn once, in layers from the back. */
export function Board(): VNode {
  const desk = useDesk();
  return useMemo(() => {
    const { layout, railroad } = desk;
    const { diagram } = layout;
    const circuits = [...railroad.circuits.values()];
    return (
      <svg
        class={railroad.isSketch ? 'board sketch' : 'board'}
        viewBox={`0 0 ${diagram.width} ${diagram.height}`}
        role="group"
        aria-label="Model board"
      >
        <rect width={diagram.width} height={diagram.height} fill="transparent" onClick={() => desk.select({})} />
        <Halos />
        <g aria-hidden="true">
          {diagram.platformAreas?.map((area, index) => (
            <rect key={index} class="platform area" {...rectOf(area)} />
          ))}
          <SlowOrders />
          <Destination />
          <Lineside />
          {diagram.platforms.map(({ place, at }) => (
            <rect
              key={place}
              class="platform"
              x={-9}
              y={21}
              width={18}
              height={3}
              transform={moveTo([at[0], at[1] - 10])}
            />
          ))}
          {layout.tracks.map((track) => (
            <TrackRails key={track.id} track={track} />
          ))}
          {diagram.yards.map((yard) => (
            <YardRails key={yard.signal} yard={yard} />
          ))}
          {[...railroad.points.values()].map((point) => (
            <PlantRails key={point.id} point={point} />
          ))}
          {diagram.switches.map((points, index) => (
            <Points key={index} points={points} />
          ))}
          {diagram.buffers?.map(({ signal, at, from }) => (
            <path
              key={signal}
              class="buffer"
              transform={`${moveTo(at)} rotate(${angleOf({ from, to: at })})`}
              d="M-4-7h4v14h-4"
            />
          ))}
          <LinedRoutes />
          {circuits.map((circuit) => (
            <CircuitLamp key={circuit.id} circuit={circuit} />
          ))}
          {diagram.labels.map(({ place, text, at }, index) => (
            <text key={index} class={`place ${railroad.kinds.get(place)}`} x={at[0]} y={at[1]}>
              {text}
            </text>
          ))}
          {diagram.notes?.map(({ text, at }, index) => (
            <text key={`note ${index}`} class="legend" x={at[0]} y={at[1]}>
              {text}
            </text>
          ))}
        </g>
        {[...railroad.signals.values()].map((signal) => (
          <SignalHead key={signal.id} signal={signal} />
        ))}
        <g aria-hidden="true">
          <TrainTags />
          <Choices />
        </g>
      </svg>
    );
  }, [desk]);
}

/** A gap in the white line shows the side that a switch is not lined for; two gaps, that it is lined for neither. */
function Points({ points: { id, at, normal, reverse, label } }: { points: Diagram['switches'][number] }): VNode | null {
  const { picture, railroad, selection } = useDesk();
  // The picked signal's name takes the place of a number that is next to it.
  const picked = selection.value.signal?.at;
  const isCovered = picked && label && Math.abs(picked[0] - label[0]) < 52 && Math.abs(picked[1] - label[1]) < 30;
  const { position, blocked, locked, derail } = picture.item('switches', id) ?? {};
  if (locked === null && !blocked) return null;
  const open = [position !== 'normal' && normal, position !== 'reverse' && reverse].filter((side) => side !== false);
  return (
    <>
      <path class="gap" d={strokesOf(open.map((side) => ({ from: toward(at, side, 7), to: toward(at, side, 17) })))} />
      {derail === 'on' && <path class="derail" transform={moveTo(toward(at, reverse, 27))} d="M-5 4h10l-5-9z" />}
      {label && !isCovered && (
        <text class={blocked ? 'number blocked' : 'number'} x={label[0]} y={label[1]}>
          {railroad.switchNumbers.get(id)}
        </text>
      )}
    </>
  );
}

/** Lights the board behind each control point where something is urgent. */
function Halos(): VNode {
  const desk = useDesk();
  const { picture, railroad, layout } = desk;
  const urgent = Object.values(picture.all('alerts')).filter((alert) => alert.urgent);
  const points = [...new Set(urgent.map(({ point }) => railroad.points.get(point)!))];
  return (
    <g aria-hidden="true">
      {points
        .filter(({ territory }) => desk.concerns(territory))
        .map(({ id, plate }) => {
          const { top, bottom } = layout.diagram.lines.find((line) => line.id === plate.line)!;
          const band = { x: plate.at[0] - plate.width / 2, y: top + 2, width: plate.width, height: bottom - top - 4 };
          return <rect key={id} class="halo" {...(plate.site ? rectOf(plate.site, AROUND_SITE) : band)} rx={6} />;
        })}
    </g>
  );
}

function SlowOrders(): VNode {
  const { picture, layout, railroad } = useDesk();
  const spans = Object.values(picture.all('slowOrders')).map(({ line: id, from, to }) => {
    // On a drawing a line need not lie level, so each circuit that is slowed is marked.
    if (railroad.isSketch) {
      const slowed = layout.circuits.filter((circuit) =>
        circuit.spans.some((span) => span.line === id && span.from < to && from < span.to),
      );
      const below = ([x, y]: Spot): Spot => [x, y + 9];
      const rails = slowed.flatMap((circuit) => railroad.circuits.get(circuit.id)!.rails);
      return strokesOf(rails.map((rail) => ({ from: below(rail.from), to: below(rail.to) })));
    }
    const line = layout.diagram.lines.find((each) => each.id === id)!;
    const middle = xOf(line, (from + to) / 2);
    const y = layout.diagram.plates.find((plate) => plate.line === id)?.at[1] ?? line.bottom;
    return `M${Math.min(xOf(line, from), middle - 18)} ${y + 9}H${Math.max(xOf(line, to), middle + 18)}`;
  });
  return <path class="slow-order" d={spans.join('')} />;
}

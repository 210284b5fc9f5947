import type { Diagram, Spot, ViewItem } from '@highball/client';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useDesk, type Desk } from '../desk/desk.js';
import type { Circuit, Point, Route, Track } from '../desk/railroad.js';
import { steady } from '../page/steady.js';
import { capital, lengthIn } from '../page/words.js';
import { moveTo, strokesOf } from './strokes.js';

interface Handlers {
  onClick: (event: MouseEvent) => void;
  onPointerEnter: () => void;
  onPointerLeave: () => void;
}

/** With a signal picked, a click on any track beyond it lines the way there. */
function asDestination(desk: Desk, arrives: (route: Route) => boolean, otherwise: () => void): Handlers {
  const way = (): Route[] | undefined => {
    const { signal } = desk.selection.value;
    return signal && desk.works(signal.point) ? desk.railroad.wayFrom(signal, arrives) : undefined;
  };
  return {
    onClick: ({ shiftKey }) => {
      const routes = way();
      if (routes) desk.setRoutes(routes, shiftKey);
      else otherwise();
    },
    onPointerEnter: () => (desk.preview.value = way() ?? []),
    onPointerLeave: () => (desk.preview.value = []),
  };
}

function shade(desk: Desk, points: readonly string[]): string {
  return points.some((id) => desk.concerns(desk.railroad.points.get(id)!.territory)) ? '' : 'dimmed';
}

/** A word for what keeps trains off a track, if anything does. */
export function closureOf({ blocked, trackForces, tunnels, unlocked, switching }: ViewItem<'tracks'>): string | false {
  if (trackForces || tunnels.length > 0) return 'Men';
  if (unlocked.length > 0) return 'Unlocked';
  return blocked ? 'Blocked' : switching && 'Switching';
}

export function TrackRails({ track }: { track: Track }): VNode {
  const desk = useDesk();
  const item = desk.picture.item('tracks', track.id)!;
  const { traffic } = item;
  const closure = closureOf(item);
  const circuits = track.circuits.map((id) => desk.railroad.circuits.get(id)!);
  const rails = strokesOf(circuits.flatMap((circuit) => circuit.rails));
  // Each end of a track may be indicated by its own station. Mere occupancy must not redraw it.
  const isUnknown = ({ id }: Circuit): boolean => desk.picture.item('circuits', id)?.occupied === null;
  const dark = useMemo(() => steady(() => circuits.map(isUnknown)), [desk, track]).value;
  const lookOf = (index: number): string =>
    closure ? 'closed' : circuits[index].isUnderOrders ? 'by-crews' : dark[index] ? 'by-unknown' : '';
  const looks = new Set(circuits.map((_, index) => lookOf(index)));
  const joints = circuits.filter((_, index) => !dark[index]).flatMap((circuit) => endsOf(circuit.rails));
  const [x, y] = circuits[Math.floor(circuits.length / 2)].lamp;
  const handlers = asDestination(
    desk,
    (route) => route.track === track.id,
    () => desk.select({ track: track.id }),
  );
  return (
    <g class={`track ${shade(desk, track.between)}`} data-track={track.id} {...handlers}>
      <title>{`${capital(track.name)}: ${lengthIn(desk.layout, track.length)}`}</title>
      <path class="reach" d={rails} />
      {desk.hints.value.includes(track.id) && <path class="hint" d={rails} />}
      {[...looks].map((look) => (
        <path
          key={look}
          class={`rails ${look}`}
          d={strokesOf(circuits.flatMap((circuit, index) => (lookOf(index) === look ? circuit.rails : [])))}
        />
      ))}
      <path class="joints" d={joints.map((at) => `M${at[0]} ${at[1] - 3}v6`).join('')} />
      {traffic && !circuits.some(({ turned }) => turned) && (
        <path class="traffic" d={circuits.map((circuit) => arrowOf(circuit, traffic)).join('')} />
      )}
      {closure && (
        <text class="closed" x={x} y={y - 11}>
          {closure}
        </text>
      )}
    </g>
  );
}

/** Where a circuit's strokes do not run on into each other. */
function endsOf(rails: Circuit['rails']): Spot[] {
  const ends = new Map<string, Spot>();
  for (const at of rails.flatMap(({ from, to }) => [from, to])) if (!ends.delete(String(at))) ends.set(String(at), at);
  return [...ends.values()];
}

function arrowOf({ lamp: [x, y], heading }: Circuit, traffic: Route['direction']): string {
  const angle = ((heading + (traffic === 'left' ? 180 : 0)) * Math.PI) / 180;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const corner = (on: number, aside: number): string =>
    `${Math.round(x + on * cos - aside * sin)} ${Math.round(y + on * sin + aside * cos)}`;
  return `M${corner(10, -6)}L${corner(18, 0)}L${corner(10, 6)}z`;
}

export function YardRails({ yard }: { yard: Diagram['yards'][number] }): VNode {
  const desk = useDesk();
  const signal = desk.railroad.signals.get(yard.signal)!;
  const handlers = asDestination(
    desk,
    ({ endsAt }) => endsAt === yard.signal,
    () => desk.select({ signal }),
  );
  return (
    <g class={`track ${shade(desk, [signal.point.id])}`} data-yard={yard.signal} {...handlers}>
      <title>{`The yard at ${desk.railroad.nameOf(yard.place)}`}</title>
      <rect
        class="reach"
        x={Math.min(yard.from[0], yard.to[0])}
        y={yard.from[1] - 11}
        width={Math.abs(yard.to[0] - yard.from[0])}
        height={22}
      />
      <path class="rails yard" d={strokesOf([yard])} />
    </g>
  );
}

export function PlantRails({ point }: { point: Point }): VNode {
  const desk = useDesk();
  const rails = desk.railroad.railsIn(point);
  return (
    <g class={shade(desk, [point.id])} onClick={() => desk.visit(point)}>
      <path class={`rails plant by-${desk.picture.item('points', point.id)?.control}`} d={strokesOf(rails)} />
    </g>
  );
}

/** Lit, it is a larger disc with a bright centre; dark, a small ring; cut off, a question mark. */
export function CircuitLamp({ circuit }: { circuit: Circuit }): VNode | null {
  const occupied = useDesk().picture.item('circuits', circuit.id)?.occupied;
  if (occupied === null) {
    return circuit.isUnderOrders ? null : (
      <g class="occupancy unknown" data-circuit={circuit.id} transform={moveTo(circuit.lamp)}>
        <circle r={7} />
        <text y={4.5}>?</text>
      </g>
    );
  }
  return (
    <g class={occupied ? 'occupancy lit' : 'occupancy'} data-circuit={circuit.id} transform={moveTo(circuit.lamp)}>
      {occupied && <circle class="glow" r={11} />}
      <circle class="lens" r={occupied ? 7 : 4.5} />
      {occupied && <circle class="filament" r={2.8} />}
    </g>
  );
}

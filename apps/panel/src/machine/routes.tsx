import type { VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import { moveTo, railsAt, strokesOf, toward } from './strokes.js';

/** Every route that is set, on its way, stacked or time-locked, each kind with its own dashes. */
export function LinedRoutes(): VNode {
  const { railroad } = useDesk();
  return (
    <g class="routes">
      <Unsent />
      {[...railroad.signals.keys()].map((id) => (
        <LinedRoute key={id} signal={id} />
      ))}
    </g>
  );
}

function LinedRoute({ signal }: { signal: string }): VNode | null {
  const { picture, railroad, layout } = useDesk();
  const item = picture.item('signals', signal);
  const route = item && railroad.routeOf(signal, item.to);
  return route ? <path class={item.state} d={railsAt(layout.diagram, route.rails)} /> : null;
}

function Unsent(): VNode {
  const { picture, railroad, layout, controls } = useDesk();
  const stacked = Object.values(picture.all('stack')).flatMap(
    ({ signal, to }) => railroad.routeOf(signal, to)?.rails ?? [],
  );
  const pending = controls.pending.value.flatMap(({ route }) => route?.rails ?? []);
  return (
    <>
      <path class="stacked" d={railsAt(layout.diagram, stacked)} />
      <path class="called" d={railsAt(layout.diagram, pending)} />
    </>
  );
}

/** The tracks on which the picked train may end. */
export function Destination(): VNode {
  const { railroad, picture, selection } = useDesk();
  const { endsBefore = [] } = picture.item('trains', selection.value.train ?? '') ?? {};
  const tracks = new Set(endsBefore.map((signal) => railroad.trackBefore.get(signal)!.id));
  return <path class="destination" d={strokesOf([...tracks].flatMap((id) => railroad.railsOf(id)))} />;
}

/** Where the picked signal can lead, numbered as the keys are; and the way that a click would line. */
export function Choices(): VNode {
  const desk = useDesk();
  const { railroad, layout } = desk;
  const { track } = desk.selection.value;
  const routes = desk.choices.value;
  const astray = desk.astray.value;
  const preview = desk.preview.value.map(
    (route) => railsAt(layout.diagram, route.rails) + strokesOf(railroad.railsBeyond(route)),
  );
  return (
    <>
      <path
        class="offered"
        d={strokesOf([
          ...routes.flatMap((route) => (astray.has(route) ? [] : railroad.railsBeyond(route))),
          ...(track ? railroad.railsOf(track) : []),
        ])}
      />
      <path class="preview" d={preview.join('')} />
      {routes.map((route, index) => {
        const { at, foot, facing } = railroad.signals.get(route.endsAt)!;
        return (
          <g
            key={route.endsAt}
            class={astray.has(route) ? 'choice astray' : 'choice'}
            transform={moveTo(toward(at, foot ?? [at[0] + (facing === 'left' ? 15 : -15), at[1]], 15))}
            onClick={({ shiftKey }) => desk.setRoutes([route], shiftKey)}
          >
            <circle r={10} />
            <text y={4.5}>{index + 1}</text>
          </g>
        );
      })}
    </>
  );
}

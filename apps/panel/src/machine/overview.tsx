import type { Spot } from '@highball/client';
import type { VNode } from 'preact';
import { useDesk } from '../desk/desk.js';
import { Icon } from '../page/icon.js';
import { Outline } from './outline.js';

/** The whole railroad in a strip, with its trains and alerts, and a frame around the part that is in view. */
export function Overview(): VNode {
  const { layout, viewport, showing } = useDesk();
  const { width, height } = layout.diagram;
  const follow = (event: PointerEvent): void => {
    if (event.buttons !== 1) return;
    const strip = event.currentTarget as HTMLElement;
    const box = strip.getBoundingClientRect();
    strip.setPointerCapture(event.pointerId);
    showing.value = 'machine';
    viewport.centre(
      ((event.clientX - box.left) / box.width) * width,
      ((event.clientY - box.top) / box.height) * height,
    );
  };
  return (
    <>
      <div class="overview" aria-hidden="true" onPointerDown={follow} onPointerMove={follow}>
        <InView />
        <Outline layout={layout} />
        <CutOff />
        <Marks />
      </div>
      <div class="zoom" role="group" aria-label="Zoom">
        <button aria-label="Zoom in" title="Zoom in (+)" onClick={() => viewport.zoomIn()}>
          <Icon name="plus" />
        </button>
        <button aria-label="Zoom out" title="Zoom out (−)" onClick={() => viewport.zoomOut()}>
          <Icon name="minus" />
        </button>
        <button aria-label="Usual size" title="Usual size (0)" onClick={() => viewport.resetZoom()}>
          <Icon name="fit" />
        </button>
      </div>
      <Fold />
    </>
  );
}

function Fold(): VNode | null {
  const { isTall, isFolded } = useDesk().viewport;
  return isTall.value ? (
    <button
      class="fold"
      aria-pressed={!isFolded.value}
      title="Show the levers, or give their room to the board (K)"
      onClick={() => (isFolded.value = !isFolded.value)}
    >
      Levers
    </button>
  ) : null;
}

function InView(): VNode {
  const { layout, viewport } = useDesk();
  const share = (x: number): string => `${Math.min(100, (100 * x) / layout.diagram.width)}%`;
  const down = (y: number): string => `${Math.min(100, (100 * y) / layout.diagram.height)}%`;
  const { left, span, top, depth } = viewport;
  const style = { left: share(left.value), width: share(span.value), top: down(top.value), height: down(depth.value) };
  return <div class="in-view" style={style} />;
}

function CutOff(): VNode {
  const { layout, picture, railroad } = useDesk();
  const share = (x: number): string => `${(100 * x) / layout.diagram.width}%`;
  const points = picture.all('points');
  return (
    <>
      {layout.diagram.plates
        .filter(({ point }) => points[point].control === 'unknown')
        .map(({ point, width }) => (
          <div
            key={point}
            class="no-contact"
            style={{ left: share(railroad.points.get(point)!.at[0]), width: share(width) }}
          />
        ))}
    </>
  );
}

function Marks(): VNode {
  const desk = useDesk();
  const { layout, picture, railroad } = desk;
  const place = ([x, y]: Spot): Record<string, string> => ({
    left: `${(100 * x) / layout.diagram.width}%`,
    top: `${(100 * y) / layout.diagram.height}%`,
  });
  return (
    <>
      {Object.entries(picture.all('trains')).map(([id, train]) => {
        const exit = railroad.exitsFor(train).at(0);
        const at = railroad.spotOf(train) ?? exit?.at;
        return (
          at && (
            <i
              key={id}
              class={`mark ${railroad.headingOf(train)} ${train.class} ${train.circuit !== null && !train.seen ? 'unseen' : ''}`}
              style={place(at)}
              title={id}
            />
          )
        );
      })}
      {Object.entries(picture.all('alerts')).map(([id, { urgent, point }]) => {
        const { at, territory } = railroad.points.get(point)!;
        return urgent && desk.concerns(territory) && <b key={`alert ${id}`} class="mark" style={place(at)} />;
      })}
    </>
  );
}

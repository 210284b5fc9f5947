import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useDesk } from '../desk/desk.js';
import { Board } from './board.js';
import { FarBoard } from './far-board.js';
import { followGestures } from './gestures.js';

/** For the element through which the board is seen: it then pans and zooms with the desk's viewport. */
export function useWindow(): RefObject<HTMLDivElement | null> {
  const { viewport } = useDesk();
  const window = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => followGestures(window.current!, viewport), [viewport]);
  useLayoutEffect(() => viewport.onMove?.(), [viewport, viewport.zoom.value]);
  return window;
}

/** The board at the viewport's size, with anything that is to lie over it. */
export function ModelBoard({ children }: { children?: ComponentChildren }): VNode {
  const { viewport, layout } = useDesk();
  const { width, height } = layout.diagram;
  return (
    <div class="model-board">
      <div
        style={{
          width: `${Math.floor(width * viewport.zoom.value)}px`,
          height: `${Math.floor(height * viewport.scale.value)}px`,
        }}
      >
        {viewport.isFar.value ? <FarBoard /> : <Board />}
        {children}
      </div>
    </div>
  );
}

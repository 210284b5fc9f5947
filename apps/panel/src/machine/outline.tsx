import type { Layout } from '@highball/client';
import type { VNode } from 'preact';
import { strokesOf } from './strokes.js';

/** The whole track plan, squeezed into whatever room it is given. */
export function Outline({ layout: { diagram } }: { layout: Layout }): VNode {
  return (
    <svg
      class="outline"
      viewBox={`0 0 ${diagram.width} ${diagram.height}`}
      preserveAspectRatio="none"
      aria-hidden="true"
    >
      <path d={strokesOf([...diagram.rails, ...diagram.yards])} />
      <path class="terminals" d={strokesOf(diagram.yards.map(({ to }) => ({ from: to, to })))} />
    </svg>
  );
}

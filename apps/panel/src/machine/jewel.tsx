import type { Lever, Light } from '@highball/client';
import type { VNode } from 'preact';

/** A lamp. Lit, it is far brighter and wears a halo, so its colour is never all that tells. */
export function Jewel({ face, light = 'off' }: { face: Lever['lamps'][number]; light: Light | undefined }): VNode {
  const label = `${face.meaning}: ${light}`;
  return <i class={`jewel ${face.colour} ${light}`} role="img" aria-label={label} title={label} />;
}

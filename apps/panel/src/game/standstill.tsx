import type { VNode } from 'preact';
import type { LiveGame } from './live-game.js';

const LOST = 'Connection lost. Reconnecting… Routes that you set meanwhile will be sent when it is back.';

/** Says why the clock is not moving. */
export function Standstill({ game, quiet }: { game: LiveGame; quiet: boolean }): VNode {
  const trouble = game.waiting.value ?? (game.connected.value ? undefined : LOST);
  return (
    <div class={trouble ? 'standstill lost' : 'standstill'} role="status">
      {trouble ?? (!quiet && whyPaused(game))}
    </div>
  );
}

function whyPaused({ status, desk }: LiveGame): string | undefined {
  if (status.value !== 'paused') return undefined;
  const vacant = desk.layout.territories.find(({ id }) => desk.picture.item('territories', id)?.holder === null);
  return vacant ? `Paused until a player or the relief dispatcher holds ${vacant.name}.` : 'Paused';
}

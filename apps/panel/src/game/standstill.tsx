import type { VNode } from 'preact';
import type { LiveGame } from './live-game.js';

/** Says why the clock is not moving. */
export function Standstill({ game, quiet }: { game: LiveGame; quiet: boolean }): VNode {
  return (
    <div class={game.connected.value ? 'standstill' : 'standstill lost'} role="status">
      {game.connected.value
        ? !quiet && whyPaused(game)
        : 'Connection lost. Reconnecting… Routes that you set meanwhile will be sent when it is back.'}
    </div>
  );
}

function whyPaused({ status, desk }: LiveGame): string | undefined {
  if (status.value !== 'paused') return undefined;
  const vacant = desk.layout.territories.find(({ id }) => desk.picture.item('territories', id)?.holder === null);
  return vacant ? `Paused until a player or the relief dispatcher holds ${vacant.name}.` : 'Paused';
}

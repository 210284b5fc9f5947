import type { VNode } from 'preact';
import type { Keys } from '../game/keys.js';
import type { LiveGame } from '../game/live-game.js';

function ask(game: LiveGame): void {
  game.unrank({
    why: 'Advice is the relief dispatcher’s plan for the next meets and passes. Once anyone has had it, the game is not ranked.',
    action: 'Ask for advice',
    take: () => void game.counsel.ask(),
  });
}

/** It gives its room to a picked signal's routes. */
export function AdviceButton({ game }: { game: LiveGame }): VNode | null {
  if (game.desk.selection.value.signal) return null;
  return (
    <button title="The relief dispatcher’s plan for the next meets and passes" onClick={() => ask(game)}>
      {game.counsel.advice.value ? 'New advice' : 'Advice'} <kbd>V</kbd>
    </button>
  );
}

export function adviceKeys(game: LiveGame): Keys {
  return { v: ({ shiftKey }) => (shiftKey ? game.counsel.dismiss() : ask(game)) };
}

import type { VNode } from 'preact';
import { Dialog } from '../page/dialog.js';
import type { LiveGame } from './live-game.js';

/** The last word before a step that takes a game off the leaderboard. The focus starts on the way out. */
export function UnrankingDialog({ game: { unranking } }: { game: LiveGame }): VNode | null {
  const step = unranking.value;
  if (!step) return null;
  const close = (): void => (unranking.value = undefined);
  const proceed = (): void => {
    close();
    step.take();
  };
  return (
    <Dialog title="Play on unranked?" onClose={close}>
      <p>{step.why} It is still scored and debriefed, but stays off the leaderboard.</p>
      <div class="row">
        <button onClick={close}>Keep it ranked</button>
        <button class="primary" onClick={proceed}>
          {step.action}
        </button>
      </div>
    </Dialog>
  );
}

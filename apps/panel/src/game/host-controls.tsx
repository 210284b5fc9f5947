import type { VNode } from 'preact';
import { client } from '../account/player.js';
import { BELL_SPEED } from '../lobby/new-game.js';
import { Icon } from '../page/icon.js';
import type { Keys } from './keys.js';
import type { LiveGame } from './live-game.js';

export const SPEEDS = [1, 2, 5, 10, 20, 30, 60, 120, 300, 600];

function speedsOf({ speed }: LiveGame): number[] {
  return [...new Set([...SPEEDS, speed.value])].sort((a, b) => a - b);
}

/** The clock's controls for the host, and its pace for everyone else. */
export function HostControls({ game, locked }: { game: LiveGame; locked: boolean }): VNode {
  const { id, status, speed, bellSpeed, slowed } = game;
  const isRunning = status.value === 'running';
  if (!game.isHost.value || locked) {
    const pace = slowed.value ? `Slowed to ${bellSpeed.value}×` : `${speed.value}×`;
    return <span class="pace">{isRunning ? pace : status.value === 'lobby' ? 'Not started' : 'Paused'}</span>;
  }
  const verb = isRunning ? 'Pause' : status.value === 'lobby' ? 'Start' : 'Resume';
  return (
    <>
      <button class="tool" title={`${verb} (P)`} aria-label={verb} onClick={() => game.togglePause()}>
        <Icon name={isRunning ? 'pause' : 'play'} />
      </button>
      <select
        aria-label="Speed"
        title="Speed (, and .)"
        value={speed.value}
        onChange={(event) => game.ask(client.setSpeed(id, Number(event.currentTarget.value)))}
      >
        {speedsOf(game).map((each) => (
          <option key={each} value={each}>
            {each}×
          </option>
        ))}
      </select>
      <label class="tick slowing" title="While a bell rings, the game slows down by itself">
        <input
          type="checkbox"
          aria-label="Slow at a bell"
          checked={bellSpeed.value !== null}
          onChange={() => game.ask(client.setBellSpeed(id, bellSpeed.value === null ? BELL_SPEED : null))}
        />
        {slowed.value && isRunning ? <strong>Slowed to {bellSpeed.value}×</strong> : 'Slow at a bell'}
      </label>
    </>
  );
}

export function hostKeys(game: LiveGame): Keys {
  if (!game.isHost.value) return {};
  const step = (by: number): void => {
    const speeds = speedsOf(game);
    const next = speeds[speeds.indexOf(game.speed.value) + by] as number | undefined;
    if (next) game.ask(client.setSpeed(game.id, next));
  };
  return { p: () => game.togglePause(), ',': () => step(-1), '.': () => step(1) };
}

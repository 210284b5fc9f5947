import type { Setup } from '@highball/protocol';
import type { Session } from './generated/client.js';

/** How a session's game is set up. The relief is the office's automatic meets. */
export function setupOf({ seed, unattended }: Pick<Session, 'seed' | 'unattended'>): Setup {
  return { seed: Number(seed), control: 'manual', unattended };
}

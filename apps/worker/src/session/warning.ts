import type { Verdict } from '@highball/broker';
import { Game } from '@highball/game';
import type { CommandEntry } from '@highball/protocol';
import { deadlockWarning } from '@highball/relief';

/** The warning that keeps a command from being taken, or the office's own refusal of such a command. */
export function warningAgainst(game: Game, entry: CommandEntry): Verdict | undefined {
  const message = deadlockWarning(game.scenario, game.view(), entry.command);
  if (message === undefined) return undefined;
  // Only taking a command shows whether the office would, so it is tried on a copy.
  return Game.restore(game.scenario, game.snapshot()).apply(entry) ?? { code: 'deadlock-warning', message };
}

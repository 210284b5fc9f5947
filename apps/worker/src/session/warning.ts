import type { Game } from '@highball/game';
import type { CommandEntry, Refusal } from '@highball/protocol';
import { deadlockWarning } from '@highball/relief';

class Warning extends Error {
  readonly code = 'deadlock-warning';
}

/** As `Game.apply`, but holds back a command that the office would take and that leads to a certain deadlock. */
export function applyWarily(
  game: Game,
  entry: CommandEntry,
  report: (error: unknown) => void,
): Refusal | Pick<Warning, 'code' | 'message'> | undefined {
  const confirm = (): void => {
    let sentence: string | undefined;
    try {
      sentence = deadlockWarning(game.scenario, game.view(), entry.command);
    } catch (error) {
      // A warning is a courtesy. A fault in working one out must not end the game.
      report(error);
    }
    if (sentence !== undefined) throw new Warning(sentence);
  };
  try {
    return game.apply(entry, confirm);
  } catch (error) {
    if (error instanceof Warning) return { code: error.code, message: error.message };
    throw error;
  }
}

import { makeRecord, playOffline, type Listeners, type Played, type Player } from '@highball/game';
import type { Entry, GameRecord, Setup } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import { Relief } from './relief.js';

/** As `playOffline`, with the relief dispatcher on every territory. His commands are among the entries. */
export function playRelieved(
  scenario: Scenario,
  setup: Setup,
  given: readonly Entry[] = [],
  listeners?: Listeners,
): Played {
  let relief: Relief | undefined;
  const player: Player = (game, t) => {
    const changes = game.takeChanges();
    if (relief) return relief.turn(t, changes ? [changes] : []);
    return (relief = new Relief(scenario, game.view(), null)).turn(t, []);
  };
  return playOffline(scenario, setup, given, listeners, player);
}

/** The relief dispatcher's own game. His budget is counted in moves, so it is the same on any machine. */
export function playPar(scenario: Scenario, seed: number): GameRecord {
  const setup: Setup = { seed, control: 'relief', unattended: 'pause' };
  const { entries, result } = playRelieved(scenario, setup);
  return makeRecord(scenario, setup, entries, result);
}

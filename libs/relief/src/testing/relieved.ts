import { play } from '../../../game/src/testing/play.js';
import { playOffline } from '@highball/game';
import { compiled } from '../../../game/src/testing/layouts.js';
import { playRelieved } from '../play.js';
import { Relief } from '../relief.js';

export const RELIEVED = { seed: 1, control: 'relief', unattended: 'pause' };

/** The relief's whole game, with the commands of one kind and what a train lost. */
export function relieved(document, given = []) {
  const { result, entries } = playRelieved(compiled(document), RELIEVED, given);
  return {
    result,
    commands: (type) =>
      entries.filter(({ command }) => command.type === type).map(({ t, command }) => ({ t, ...command })),
    delayOf: (id) => result.trains.find((train) => train.id === id).delayMinutes,
  };
}

export function delayUnder(control, scenario) {
  return playOffline(scenario, { seed: scenario.seed, control, unattended: 'pause' }, []).result.delayMinutes;
}

/** A game in a test's hands, as `play` gives it, in which the relief can be put to work at any moment. */
export function withRelief(document, options = {}) {
  const table = play(document, options);
  const given = [];
  let relief;
  return {
    ...table,
    given,

    /** The relief works as `by`, until the condition holds or the game is over. `meanwhile` is called at each turn. */
    relieve({ by = undefined, until = () => false, meanwhile = () => {} } = {}) {
      const { game, scenario } = table;
      while (!game.over && !until()) {
        const changes = game.takeChanges();
        const isNew = !relief;
        relief ??= new Relief(scenario, game.view(), by ?? null);
        const turn = relief.turn(game.t, changes && !isNew ? [changes] : []);
        for (const command of turn.commands) if (!table.try(command, by)) given.push({ t: game.t, ...command });
        meanwhile();
        game.advanceTo(turn.next);
      }
      return game.over ? game.result() : undefined;
    },
  };
}

import { Game } from '../game.js';

/** The commands with which the office's automatic meets dispatch a scenario, for a test to give as a player. */
export function scriptOf(scenario) {
  const script = [];
  const game = Game.start(scenario, { seed: scenario.seed, control: 'office', unattended: 'pause' }, (t, happening) => {
    if (happening.type === 'automatic') script.push({ t, command: happening.command, territory: happening.territory });
  });
  game.advanceTo(scenario.timeLimit);
  return script;
}

import { inUnit, MILE, MPH } from '@highball/scenario';
import { Game } from '../game.js';
import { compiled } from './layouts.js';

/** A game in a test's hands: it runs on game time, and keeps everything that happened. */
export function play(document, { control = 'manual', seed = 1, unattended = 'pause' } = {}) {
  const scenario = compiled(document);
  const log = [];
  const game = Game.start(scenario, { seed, control, unattended }, (t, happening) => log.push({ t, ...happening }));

  const table = {
    game,
    scenario,
    log,
    view: () => game.view(),

    /** Gives a command, and returns its refusal, if any. */
    try: (command, by = undefined) => game.apply({ t: game.t, by, command }),

    give(command, by = undefined) {
      const refusal = table.try(command, by);
      if (refusal) throw new Error(`${refusal.code}: ${refusal.message}`);
    },

    route: (point, direction, more = {}) => table.give({ type: 'route', point, direction, ...more }),
    staff: (staff) => game.apply({ t: game.t, staff }),
    wait: (seconds) => game.advanceTo(game.t + seconds),

    until(condition) {
      while (!condition()) {
        if (game.over || game.vacant) throw new Error(`The game stopped at second ${game.t} before ${condition}`);
        game.advanceTo(game.t + 1);
      }
      return game.t;
    },

    runToEnd() {
      game.advanceTo(scenario.timeLimit);
      return game.result();
    },

    /** Where a train truly is, in miles and mph; undefined while it is off the stage. */
    train(id) {
      const run = game.railroad.trains.runOf(scenario.trainsById.get(id).index);
      if (!run) return undefined;
      const { line, track, at } = game.railroad.headOf(run);
      return { line, track, at: inUnit(at, MILE), speed: inUnit(run.speed, MPH) };
    },

    untilPast: (id, milepost) => table.until(() => table.train(id)?.at > milepost),

    untilStanding(id) {
      table.until(() => table.train(id)?.speed > 0);
      table.until(() => table.train(id).speed === 0);
      return table.train(id);
    },

    happenings: (type) => log.filter((happening) => happening.type === type),
    aspectsSeenBy: (id) =>
      table
        .happenings('signal-passed')
        .filter(({ train }) => train === id)
        .map(({ aspect }) => aspect),
    passed: (id, signal) =>
      table.happenings('signal-passed').find((each) => each.train === id && each.signal === signal),

    /** The track that each train took at a siding, from the signal by which it left. */
    tracksAt(place) {
      const leaving = new RegExp(`^${place}\\.(?:R:right|L:left):(.+)$`);
      const passes = table.happenings('signal-passed').filter(({ signal }) => leaving.test(signal));
      return Object.fromEntries(passes.map(({ train, signal }) => [train, leaving.exec(signal)[1]]));
    },
  };
  return table;
}

export function trainOf(result, id) {
  return result.trains.find((train) => train.id === id);
}

import { applyChanges, viewSchema } from '@highball/protocol';
import { Game } from './game.js';
import { playOffline } from './offline.js';
import { playAtRandom, playPlantAtRandom, seeds } from './testing/monitored.js';
import { dice } from './testing/random.js';

describe.each([
  ...seeds(6).map((seed) => ['plain', seed + 500, playAtRandom]),
  ...seeds(8).map((seed) => ['equipped', seed + 500, playPlantAtRandom]),
])('%s random game %i', (_, seed, playGame) => {
  let played;
  let followed;

  beforeAll(() => {
    played = playGame(seed, (game) => {
      followed ??= game.view();
      applyChanges(followed, game.takeChanges() ?? {});
    });
  });

  /** Plays the same entries again, calling `between` at random seconds, which may swap the game for another. */
  function playAgain(longestStride, between) {
    const roll = dice(seed);
    let game = Game.start(played.game.scenario, played.setup);
    for (const entry of [...played.entries, { t: Infinity }]) {
      while (game.t < entry.t && !game.over) {
        game.advanceTo(Math.min(entry.t, game.t + roll.between(1, longestStride)));
        game = between(game, roll) ?? game;
      }
      if (!game.over) expect(game.apply(entry)).toBeUndefined();
    }
    return game;
  }

  test('the same commands give the same result at 1× and at 600×', () => {
    expect(playAgain(600, () => {}).result()).toEqual(played.game.result());
  });

  test('a snapshot at any step restores everything', () => {
    const game = playAgain(120, (running, roll) =>
      roll.chance(0.3) ? Game.restore(running.scenario, running.snapshot()) : running,
    );

    expect(game.result()).toEqual(played.game.result());
    expect(game.view()).toEqual(played.game.view());
  });

  test('trains that are left to run on end up where they would if each were looked at every second', () => {
    const game = playAgain(1, (running) => running.railroad.trains.wakeAll());

    expect(game.result()).toEqual(played.game.result());
  });

  test('tracing a game does not change it', () => {
    const { scenario } = played.game;
    const [plain, traced] = [undefined, () => {}].map(
      (trace) => playOffline(scenario, played.setup, played.entries, { trace }).result,
    );

    expect(traced).toEqual(plain);
  });

  test('the changes add up to the view that a restored game shows afresh', () => {
    const { game } = played;
    applyChanges(followed, game.takeChanges() ?? {});

    expect(followed).toEqual(Game.restore(game.scenario, game.snapshot()).view());
    expect(viewSchema.parse(followed)).toEqual(followed);
  });
});

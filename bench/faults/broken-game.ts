import { Game } from '@highball/game';

/** No bundled scenario has this seed. */
export const BROKEN_SEED = 0xbad;
export const BREAKS_AT = 120;

/** Gives the simulation a bug, in the games of one seed. */
export function breakGames(): void {
  const advanceTo = Reflect.get(Game.prototype, 'advanceTo');
  Game.prototype.advanceTo = function (this: Game, t, stop): void {
    advanceTo.call(this, t, stop);
    if (this.setup.seed === BROKEN_SEED && this.t >= BREAKS_AT) throw new Error('A bug that the benchmark has put in.');
  };
}

import type { Command, Entry, Result, Setup } from '@highball/protocol';
import { inUnit, type Scenario, type Seconds } from '@highball/scenario';
import { Game } from './game.js';

/** One line of a trace. */
export type TraceLine = { readonly t: Seconds; readonly type: string } & Readonly<Record<string, unknown>>;

export interface Listeners {
  /** Is told everything that really happens, and where each train is at each second. */
  readonly trace?: (line: TraceLine) => void;
  readonly refused?: (entry: Entry, message: string) => void;
}

export interface Played {
  readonly result: Result;
  /** The entries that were taken. */
  readonly entries: Entry[];
  /** As it stood at the end. */
  readonly game: Game;
}

/** Someone who plays an offline game, besides its given entries. He is handed the game only to look at its view. */
export type Player = (game: Game, t: Seconds) => { readonly commands: readonly Command[]; readonly next: Seconds };

/** When nothing can move, a player is given this long to think of something. */
const LAST_CHANCE: Seconds = 2 * 3600;

/** Plays a whole game as fast as it can. The entries are in order of time. */
export function playOffline(
  scenario: Scenario,
  setup: Setup,
  given: readonly Entry[],
  { trace, refused }: Listeners = {},
  player?: Player,
): Played {
  const game = Game.start(scenario, setup, trace && ((t, happening) => trace({ t, ...happening })));
  const advanceTo = trace ? (t: Seconds): void => traceTo(game, t, trace) : (t: Seconds): void => game.advanceTo(t);
  // Waiting for a command that comes too late would turn a deadlock into a time limit.
  const inTime = given.filter(({ t }) => t < scenario.timeLimit);
  const entries: Entry[] = [];
  const isStill = (): boolean => game.railroad.nextEvent === Infinity && !game.isLive;

  let turn: Seconds = player ? 0 : Infinity;
  /** While nothing can move, the clock is left where it is, so that a deadlock ends as it will in the replay. */
  const playUntil = (end: Seconds): void => {
    while (turn < end && !game.over && !game.vacant && turn <= game.t + LAST_CHANCE) {
      while (!game.over && !game.vacant && game.railroad.nextEvent <= turn) advanceTo(game.railroad.nextEvent);
      if (game.over || game.vacant) return;
      if (!isStill() || end < scenario.timeLimit) advanceTo(turn);
      const { commands, next } = player!(game, turn);
      if (commands.length > 0) advanceTo(turn);
      for (const command of commands) if (!game.apply({ t: turn, command })) entries.push({ t: turn, command });
      turn = next;
    }
  };

  for (const entry of inTime) {
    playUntil(entry.t);
    advanceTo(entry.t);
    if (game.over || game.t < entry.t) break;
    const refusal = game.apply(entry);
    if (!refusal) entries.push(entry);
    else {
      trace?.({ t: entry.t, type: 'refused', ...refusal });
      refused?.(entry, refusal.message);
    }
  }
  playUntil(scenario.timeLimit);
  while (!game.over) {
    if (game.vacant || isStill()) game.declareDeadlock();
    else advanceTo(Math.min(game.railroad.nextEvent, scenario.timeLimit));
  }
  return { result: game.result(), entries, game };
}

function traceTo(game: Game, end: Seconds, trace: (line: TraceLine) => void): void {
  const { railroad, scenario } = game;
  const { onTheRoad, trains } = railroad.state.trains;
  while (game.t < end && !game.over && !game.vacant) {
    const moving = onTheRoad.filter((train) => trains[train].arrived === null);
    game.advanceTo(moving.length > 0 ? game.t + 1 : Math.min(end, railroad.nextEvent));
    for (const train of moving) {
      const run = railroad.trains.runOf(train);
      if (!run) continue;
      const { line, track, at } = railroad.headOf(run);
      const speed = Math.round(inUnit(run.speed, scenario.units.speed) * 100) / 100;
      trace({
        t: game.t,
        type: 'train',
        id: scenario.trains[train].id,
        line,
        track,
        at: inUnit(at, scenario.units.distance),
        speed,
      });
    }
  }
}

import type { Entry, Result, Setup } from '@highball/protocol';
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

/** Plays a whole game as fast as it can. The entries are in order of time. */
export function playOffline(
  scenario: Scenario,
  setup: Setup,
  given: readonly Entry[],
  { trace, refused }: Listeners = {},
): Played {
  const game = Game.start(scenario, setup, trace && ((t, happening) => trace({ t, ...happening })));
  const advanceTo = trace ? (t: Seconds): void => traceTo(game, t, trace) : (t: Seconds): void => game.advanceTo(t);
  // Waiting for a command that comes too late would turn a deadlock into a time limit.
  const inTime = given.filter(({ t }) => t < scenario.timeLimit);
  const entries: Entry[] = [];
  for (const entry of inTime) {
    advanceTo(entry.t);
    if (game.over || game.t < entry.t) break;
    const refusal = game.apply(entry);
    if (!refusal) entries.push(entry);
    else {
      trace?.({ t: entry.t, type: 'refused', ...refusal });
      refused?.(entry, refusal.message);
    }
  }
  while (!game.over) {
    const { nextEvent } = game.railroad;
    if (game.vacant || (nextEvent === Infinity && !game.isLive)) game.declareDeadlock();
    else advanceTo(Math.min(nextEvent, scenario.timeLimit));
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

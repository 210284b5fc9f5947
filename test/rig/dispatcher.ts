import { HighballError, type CommandOf, type Layout, type SessionStream, type View } from '@highball/client';
import type { Scenario } from '@highball/scenario';
import { scriptOf } from '../../libs/game/src/testing/script.js';

/** Routes are lined this many game seconds before the script has them, so that a slow test stops no train. */
const AHEAD = 3600;

type Route = Layout['points'][number]['routes'][number] & { point: string; territory: string };

interface Move extends Route {
  t: number;
  train: string;
  /** When the office took it. */
  linedAt?: number;
}

/**
 * A day's routes, as the office's automatic meets would line them. A live game takes no command at an exact second,
 * but while each track and control point sees its trains in the script's order, no timing can end in deadlock.
 */
export class Plan {
  private moves: Move[] = [];

  constructor(scenario: Scenario, { points }: Layout) {
    const routes = points.flatMap(({ id, territory, routes }) =>
      routes.map((route) => ({ ...route, point: id, territory })),
    );
    // A failure mends itself within the hour, so this dispatcher just waits. It never gives track time either.
    for (const { t, command } of scriptOf(scenario)) {
      if (command.type !== 'route') continue;
      const { point, direction, from, to, train } = command as Required<CommandOf<'route'>>;
      const route = routes.find(
        (each) => each.point === point && each.direction === direction && each.from === from && each.to === to,
      )!;
      if (!this.moves.some((move) => move.train === train && move.signal === route.signal))
        this.moves.push({ ...route, t, train });
    }
  }

  /** Works whichever territories the player holds, until the game ends or the condition is met. */
  async work(player: string, game: SessionStream, relieved = () => false) {
    let given = 0;
    for (let t = -1; (await game.until(() => game.t > t)) && !relieved();) {
      t = game.t;
      const mine = this.due(game.view, t).filter(
        ({ territory }) => game.view.territories[territory].dispatcher === player,
      );
      for (const move of mine) {
        const { point, direction, from, to, train } = move;
        try {
          move.linedAt = (await game.command({ type: 'route', point, direction, from, to, train })).t;
          given++;
        } catch (error) {
          if (!(error instanceof HighballError) || error.code === 'closed') throw error;
        }
      }
    }
    return given;
  }

  private due(view: View, t: number): Move[] {
    const behind = new Set<string>();
    const waiting = new Set<string>();
    const due: Move[] = [];
    for (const move of this.moves) {
      if (move.t > t + AHEAD) break;
      const train = view.trains[move.train];
      const inYard = !train || train.status === 'due' || train.status === 'ready';
      if (inYard || train.nextSignal === move.signal) behind.add(move.train);
      if (!behind.has(move.train)) continue;

      // A track and a signal are free once the train has passed; a train and a control point once its route is lined.
      const untilPassed = [`track ${move.track ?? move.signal}`, `signal ${move.signal}`];
      const untilLined = [`train ${move.train}`, `point ${move.point}`];
      const atStop = view.signals[move.signal].state === 'stop';
      const isShown = move.linedAt === undefined || t > move.linedAt;
      if (atStop && isShown && ![...untilPassed, ...untilLined].some((key) => waiting.has(key))) due.push(move);
      for (const key of atStop || move.linedAt === undefined ? [...untilPassed, ...untilLined] : untilPassed)
        waiting.add(key);
    }
    return due;
  }
}

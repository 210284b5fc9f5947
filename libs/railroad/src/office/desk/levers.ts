import type { CommandOf } from '@highball/protocol';
import { choices, type Route } from '@highball/scenario';
import type { Automation } from '../automation.js';
import type { OfficeParts } from '../parts.js';
import type { Stack } from '../stack.js';
import { capital, routeName, switchName } from '../wording.js';
import { pointHeld, pointWorked, routesNamed, switchNamed, trainNamed } from './names.js';
import { refuseFor } from './obstacles.js';
import { Refused, type Authority } from './refused.js';
import { routeMeant } from './terminals.js';

/** The commands that work a control point's signals and switches. */
export class Levers {
  constructor(
    private readonly parts: OfficeParts,
    private readonly automation: Automation,
    private readonly stack: Stack,
  ) {}

  route(command: CommandOf<'route'>, authority: Authority): void {
    const { scenario, sheet, board, locks, courses } = this.parts;
    const point = pointWorked(command.point, this.parts, authority);
    const route = routeMeant(point, command, this.parts);
    this.requireSignalled(route);
    const named = command.train === undefined ? undefined : trainNamed(scenario, sheet, command.train).index;
    const train = route.signal.leg.yard ? (named ?? null) : null;
    if (train !== null) this.requireInYard(train, route);

    const lining = board.liningAt(route.signal);
    const isLined = lining?.route === route && (train === null || lining.train === train);
    if (command.stack) {
      if (!isLined || this.stack.at(route.signal).length > 0) this.stack.add(route, train, authority.confirm);
    } else if (!isLined) {
      refuseFor(locks.againstRoute(route, 'power'), routeName(route), this.parts);
      this.requireNoTurnback(route);
      authority.requireAcceptance(route, train ?? courses.nextTrainFor(route));
      authority.confirm?.();
      board.send(point, { kind: 'route', route: route.index, train, by: 'lever' });
      this.stack.supersede(route.signal, train);
    }
    this.automation.release(point);
  }

  unstack({ stacked }: CommandOf<'unstack'>, authority: Authority): void {
    const point = this.stack.routeOf(stacked)?.signal.point;
    if (point) authority.require([point.territory], `Control point ${point.id}`);
    this.stack.remove(stacked);
  }

  cancel(command: CommandOf<'cancel'>, authority: Authority): void {
    const { board } = this.parts;
    const point = pointWorked(command.point, this.parts, authority);
    const lined = routesNamed(point, command).filter((route) => board.liningAt(route.signal)?.route === route);
    if (lined.length > 1) {
      const all = choices(lined.map(({ signal }) => `${signal.leg.direction} from ${signal.track}`));
      throw new Refused(
        'ambiguous',
        `${point.id} has several routes set. Name one by \`direction\` and \`from\`: ${all}.`,
      );
    }
    for (const { signal } of lined) {
      board.send(point, { kind: 'cancel', signal: signal.index });
      this.automation.hold(signal);
    }
  }

  throwSwitch(command: CommandOf<'switch' | 'handThrow'>, authority: Authority): void {
    const { board, locks } = this.parts;
    const { position } = command;
    const byHand = command.type === 'handThrow';
    const point = byHand
      ? pointHeld(this.parts.scenario, command.point, authority)
      : pointWorked(command.point, this.parts, authority);
    const points = switchNamed(point, command.switch);
    if (!byHand && points.worked !== 'power')
      throw new Refused(
        'not-equipped',
        `${capital(switchName(points))} has no machine. It can only be thrown by hand.`,
      );
    if ((byHand ? board.switchLamps(points).position : board.lies(points)) !== position) {
      // A route that is waiting for a failed switch is no reason not to throw it by hand.
      const waiting = byHand && board.lies(points) === position ? locks.routeOver(points) : undefined;
      refuseFor(locks.againstSwitch(points, byHand ? 'hand' : 'power', waiting), switchName(points), this.parts);
      board.send(point, { kind: byHand ? 'hand-throw' : 'switch', switch: points.index, position });
    }
    this.automation.release(point);
  }

  blockSwitch(command: CommandOf<'blockSwitch'>, authority: Authority): void {
    const { board } = this.parts;
    const point = pointHeld(this.parts.scenario, command.point, authority);
    const points = switchNamed(point, command.switch);
    if (board.isSwitchBlocked(points) !== command.on)
      board.send(point, { kind: 'block-switch', switch: points.index, on: command.on });
  }

  private requireSignalled({ lane, signal }: Route): void {
    const { sheet } = this.parts;
    if (!lane || lane.signalled || sheet.onTheRoad.some((train) => sheet.isBacking(train))) return;
    throw new Refused(
      'no-route',
      `${capital(lane.track.name)} is not signalled to the ${signal.leg.direction}. Only a train that is backing may go that way.`,
    );
  }

  private requireNoTurnback(route: Route): void {
    const train = this.parts.courses.turningBackIn(route.lane);
    if (!train) return;
    throw new Refused(
      'route-conflict',
      `${capital(routeName(route))} would shut in train ${train.id}, which turns back on ${route.lane!.track.name}. Wait until it has left, or use another track.`,
    );
  }

  private requireInYard(train: number, { signal }: Route): void {
    if (this.parts.sheet.terminalOf(train) === signal.leg.yard) return;
    const { id } = this.parts.scenario.trains[train];
    throw new Refused('not-applicable', `Train ${id} is not waiting or due at ${signal.point.name}.`);
  }
}

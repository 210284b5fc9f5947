import type { CommandOf } from '@highball/protocol';
import { choices, quoted, type ControlPoint, type HomeSignal, type Route } from '@highball/scenario';
import type { Automation } from '../automation.js';
import type { OfficeParts } from '../parts.js';
import { routeName, switchName } from '../wording.js';
import { pointNamed, routesNamed, switchNamed, trainNamed } from './names.js';
import { refuseFor } from './obstacles.js';
import { Refused, type Authority } from './refused.js';
import { routeMeant } from './terminals.js';

/** The commands that work a control point's signals and switches. */
export class Levers {
  constructor(
    private readonly parts: OfficeParts,
    private readonly automation: Automation,
  ) {}

  route(command: CommandOf<'route'>, authority: Authority): void {
    const { scenario, sheet, board, locks, courses } = this.parts;
    const point = this.pointHeld(command.point, authority);
    const route = routeMeant(point, command, this.parts);
    const named = command.train === undefined ? undefined : trainNamed(scenario, sheet, command.train).index;
    const train = route.signal.leg.yard ? (named ?? null) : null;
    if (train !== null) this.requireInYard(train, route);

    const lining = board.liningAt(route.signal);
    if (lining?.route !== route || (train !== null && lining.train !== train)) {
      refuseFor(locks.againstRoute(route, 'power'), routeName(route), this.parts);
      authority.requireAcceptance(route, train ?? courses.nextTrainFor(route));
      board.send(point, { kind: 'route', route: route.index, train });
    }
    this.automation.release(point);
  }

  cancel(command: CommandOf<'cancel'>, authority: Authority): void {
    const { board } = this.parts;
    const point = this.pointHeld(command.point, authority);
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
    const point = this.pointHeld(command.point, authority);
    const points = switchNamed(point, command.switch);
    const byHand = command.type === 'handThrow';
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
    const point = this.pointHeld(command.point, authority);
    const points = switchNamed(point, command.switch);
    if (board.isSwitchBlocked(points) !== command.on)
      board.send(point, { kind: 'block-switch', switch: points.index, on: command.on });
  }

  /** Nothing is checked for safety: that is left to the field. */
  sendAsTheyStand(command: CommandOf<'levers'>, authority: Authority): void {
    const { board, courses } = this.parts;
    const point = this.pointHeld(command.point, authority);
    const switches = new Map(
      Object.entries(command.switches ?? {}).map(([name, position]) => [switchNamed(point, name), position]),
    );
    const signals = Object.entries(command.signals ?? {}).map(([name, lever]) => ({
      signal: signalNamed(point, name),
      lever,
    }));
    const [clear, stop] = (['clear', 'stop'] as const).map((way) =>
      signals.filter(({ lever }) => lever === way).map(({ signal }) => signal),
    );
    for (const route of clear.flatMap(({ routes }) => routes)) {
      const mayBeLined = route.settings.every(
        (each) => (switches.get(each.switch) ?? board.lies(each.switch) ?? each.position) === each.position,
      );
      if (mayBeLined && board.liningAt(route.signal)?.route !== route)
        authority.requireAcceptance(route, courses.nextTrainFor(route));
    }

    this.automation.release(point);
    for (const signal of stop) if (board.liningAt(signal)) this.automation.hold(signal);
    board.send(point, {
      kind: 'levers',
      stop: stop.map(({ index }) => index),
      switches: [...switches].map(([{ index }, position]) => [index, position] as const).sort(([a], [b]) => a - b),
      clear: clear.map(({ index }) => index).sort((a, b) => a - b),
    });
  }

  private pointHeld(id: string, authority: Authority): ControlPoint {
    const point = pointNamed(this.parts.scenario, id);
    authority.require([point.territory], `Control point ${point.id}`);
    return point;
  }

  private requireInYard(train: number, { signal }: Route): void {
    if (this.parts.sheet.terminalOf(train) === signal.leg.yard) return;
    const { id } = this.parts.scenario.trains[train];
    throw new Refused('not-applicable', `Train ${id} is not waiting or due at ${signal.point.name}.`);
  }
}

function signalNamed(point: ControlPoint, name: string): HomeSignal {
  const signal = point.signals.find((each) => each.id === name || each.name === name);
  if (signal) return signal;
  throw new Refused(
    'unknown-signal',
    `${point.id} has no signal ${quoted(name)}. It has: ${choices(point.signals.map(({ id }) => id))}.`,
  );
}

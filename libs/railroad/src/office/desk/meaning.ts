import type { Command, CommandOf } from '@highball/protocol';
import {
  choices,
  quoted,
  type ControlPoint,
  type HomeSignal,
  type Route,
  type Scenario,
  type Switch,
  type SwitchPosition,
} from '@highball/scenario';
import type { Plant } from '../../locks.js';
import { routesNamed, signalNamed, switchNamed } from './names.js';
import { Refused } from './refused.js';

interface LeversMeant {
  readonly switches: ReadonlyMap<Switch, SwitchPosition>;
  readonly clear: readonly HomeSignal[];
  readonly stop: readonly HomeSignal[];
  /** The routes that those signals may clear over. */
  readonly routes: readonly Route[];
}

/** The routes that a command would line, as far as can be told from the command and the switches alone. */
export function routesAskedFor({ graph }: Scenario, command: Command, lies: Plant['lies']): readonly Route[] {
  const point = command.type === 'route' || command.type === 'levers' ? graph.pointsById.get(command.point) : undefined;
  if (!point) return [];
  try {
    if (command.type === 'levers') return leversMeant(point, command, lies).routes;
    const { train } = command as CommandOf<'route'>;
    const routes = routesNamed(point, command as CommandOf<'route'>);
    const outOfYard = routes.find(({ signal }) => signal.leg.yard);
    return outOfYard && outOfYard !== routes[0] && train === undefined ? [] : [outOfYard ?? routes[0]];
  } catch (error) {
    if (error instanceof Refused) return [];
    throw error;
  }
}

export function leversMeant(point: ControlPoint, command: CommandOf<'levers'>, lies: Plant['lies']): LeversMeant {
  const positions = new Map(Object.entries(command.positions ?? {}));
  requireLevers(point, [...positions.keys()]);

  const switches = new Map<Switch, SwitchPosition>();
  for (const [name, position] of Object.entries(command.switches ?? {}))
    switches.set(switchNamed(point, name), position);
  for (const points of point.switches) {
    const position = positionOf(points.name, positions, ['normal', 'reverse']);
    if (position) switches.set(points, position);
  }
  const mayBeLined = ({ settings }: Route): boolean =>
    settings.every((each) => (switches.get(each.switch) ?? lies(each.switch) ?? each.position) === each.position);

  const signals = new Map<HomeSignal, 'clear' | 'stop'>();
  for (const [name, lever] of Object.entries(command.signals ?? {})) signals.set(signalNamed(point, name), lever);
  for (const lever of point.signalLevers) {
    const way = positionOf(lever.name, positions, ['left', 'normal', 'right']);
    if (!way) continue;
    // The switches choose among a lever's signals.
    const facing = lever.signals.filter(({ leg }) => leg.direction === way);
    const chosen = facing.find(({ routes }) => routes.some(mayBeLined)) ?? facing.at(0);
    for (const signal of lever.signals) signals.set(signal, signal === chosen ? 'clear' : 'stop');
  }

  const [clear, stop] = ['clear', 'stop'].map((way) => [...signals.keys()].filter((each) => signals.get(each) === way));
  return { switches, clear, stop, routes: clear.flatMap(({ routes }) => routes.filter(mayBeLined)) };
}

function requireLevers(point: ControlPoint, names: readonly string[]): void {
  const all = [...point.switches, ...point.signalLevers].map(({ name }) => name);
  const unknown = names.find((name) => !all.includes(name));
  if (unknown !== undefined)
    throw new Refused('unknown-lever', `${point.id} has no lever ${quoted(unknown)}. It has: ${choices(all)}.`);
}

function positionOf<Position extends string>(
  lever: string,
  given: ReadonlyMap<string, string>,
  all: readonly Position[],
): Position | undefined {
  const name = given.get(lever);
  const position = all.find((each) => each === name);
  if (name === undefined || position) return position;
  throw new Refused('unknown-lever', `Lever ${lever} has no position ${quoted(name)}. It has: ${choices(all)}.`);
}

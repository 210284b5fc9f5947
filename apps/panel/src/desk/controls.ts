import {
  HighballError,
  passingRefusals,
  type Command,
  type CommandOf,
  type CommandOptions,
  type Lever,
} from '@highball/client';
import { signal, type Signal } from '@preact/signals';
import { kept } from '../page/kept.js';
import { reasonOf } from '../page/mishap.js';
import type { Picture } from './picture.js';
import type { Point, Railroad, Route } from './railroad.js';

export type Sender = (command: Command, options: CommandOptions) => Promise<unknown>;

/** Where on the machine a command was given. */
export interface Site {
  readonly point?: string;
  /** The levers that it moves, and where to. */
  readonly levers?: Readonly<Record<string, string>>;
  readonly route?: Route;
}

export interface Refusal extends Site {
  readonly message: string;
  readonly stack?: CommandOf<'route'>;
  /** Stacking it will offer its train to the next dispatcher. */
  readonly needsOffer?: boolean;
  /** The office would take this command, but warns that it leads to a deadlock. */
  readonly warnedOf?: Command;
}

/** Gives commands, and keeps what the machine shows of them until the office answers. */
export class Controls {
  readonly pending = signal<readonly Site[]>([]);
  readonly refusal = signal<Refusal | undefined>(undefined);
  /** Levers that have been moved, and not yet sent by their code button. */
  readonly moved: Signal<Readonly<Record<string, string>>>;
  /** Gives a reason to hold a command back, as the tutorial does. */
  veto?: (command: Command, site: Site) => string | undefined;

  constructor(
    private readonly railroad: Railroad,
    private readonly picture: Picture,
    private readonly send: Sender,
    name: string,
  ) {
    this.moved = kept(`${name}:levers`, {});
  }

  /** Resolves to whether the office took it. */
  async give(
    command: Command,
    site: Site = {},
    warn = command.type === 'route' || command.type === 'levers',
  ): Promise<boolean> {
    this.refusal.value = undefined;
    this.pending.value = [...this.pending.value, site];
    try {
      const objection = this.veto?.(command, site);
      if (objection) throw new Error(objection);
      await this.send(command, { warn });
      return true;
    } catch (error) {
      this.refusal.value = { ...site, message: reasonOf(error), ...remedy(error, command) };
      return false;
    } finally {
      this.pending.value = this.pending.value.filter((each) => each !== site);
    }
  }

  /** Sets routes one after another, as far as the office will take them. Only the first of a run can be stacked. */
  async line(routes: readonly Route[], { train, stack }: { train?: string; stack?: boolean }): Promise<void> {
    for (const route of stack ? routes.slice(0, 1) : routes) {
      const { point, direction, from, to } = route;
      const signal = this.railroad.signals.get(route.signal)!;
      const isInYard =
        train !== undefined && signal.yard !== undefined && signal.yard === this.picture.item('trains', train)?.yard;
      const command: Command = {
        type: 'route',
        point,
        direction,
        from,
        to,
        train: isInYard ? train : undefined,
        stack,
      };
      const switches = signal.point.switches.filter(({ id }) => route.switches[id]);
      const levers = {
        [signal.lever]: direction,
        ...Object.fromEntries(switches.map(({ id, name }) => [name, route.switches[id]])),
      };
      this.putBack(signal.point);
      if (!(await this.give(command, { point, route, levers }))) return;
    }
  }

  takeAway({ point, direction, from, to, signal }: Route): void {
    const { lever } = this.railroad.signals.get(signal)!;
    void this.give({ type: 'cancel', point, direction, from, to }, { point, levers: { [lever]: 'normal' } });
  }

  stackRefused(): void {
    const { stack, point, route } = this.refusal.value ?? {};
    if (stack) void this.give(stack, { point, route });
  }

  overrideWarning(): void {
    const { warnedOf, point, route, levers } = this.refusal.value ?? {};
    if (warnedOf) void this.give(warnedOf, { point, route, levers }, false);
  }

  positionOf({ id }: Lever): string | undefined {
    const sent = this.pending.value.findLast(({ levers }) => levers?.[id])?.levers?.[id];
    return this.moved.value[id] ?? sent ?? this.picture.item('levers', id)?.position;
  }

  move(lever: Lever, position: Lever['positions'][number]): void {
    const site = { point: lever.point ?? undefined, levers: { [lever.id]: position.id } };
    if (position.command) return void this.give(position.command, site);
    const others = Object.entries(this.moved.value).filter(([id]) => id !== lever.id);
    const isBack = position.id === this.picture.item('levers', lever.id)?.position;
    this.moved.value = Object.fromEntries(isBack ? others : [...others, [lever.id, position.id]]);
  }

  /** Moves a small lever on to its next position, or presses a button. */
  press(lever: Lever): void {
    const index = lever.positions.findIndex(({ id }) => id === this.positionOf(lever));
    this.move(lever, lever.positions[(index + 1) % lever.positions.length]);
  }

  /** Only the levers that were moved are sent, so that a route which the office has just set is not taken away. */
  code(point: Point): void {
    const levers = this.putBack(point);
    void this.give({ type: 'levers', point: point.id, positions: levers }, { point: point.id, levers });
  }

  /** Forgets the moves at one control point, and returns them. */
  private putBack({ levers }: Point): Record<string, string> {
    const moves = Object.entries(this.moved.value);
    const isHere = ([id]: [string, string]): boolean => levers.some((lever) => lever.id === id);
    if (moves.some(isHere)) this.moved.value = Object.fromEntries(moves.filter((move) => !isHere(move)));
    return Object.fromEntries(moves.filter(isHere));
  }
}

function remedy(error: unknown, command: Command): Pick<Refusal, 'stack' | 'needsOffer' | 'warnedOf'> {
  const code = error instanceof HighballError ? error.code : '';
  if (code === 'deadlock-warning') return { warnedOf: command };
  if (command.type !== 'route' || !passingRefusals.includes(code)) return {};
  return { stack: { ...command, stack: true }, needsOffer: code === 'not-accepted' };
}

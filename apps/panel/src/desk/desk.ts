import { RELIEF, type Layout, type Seat } from '@highball/client';
import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import { kept } from '../page/kept.js';
import { steady } from '../page/steady.js';
import { nameOf } from '../page/words.js';
import { Controls, type Sender } from './controls.js';
import { wantingOrders } from './drafts.js';
import { needsOf, type Need } from './needs.js';
import type { Picture } from './picture.js';
import { Railroad, type HomeSignal, type Point, type Route } from './railroad.js';
import { Viewport } from './viewport.js';
import { waysOf } from './ways.js';

export interface Selection {
  readonly signal?: HomeSignal;
  readonly train?: string;
  readonly track?: string;
}

export type Showing = 'machine' | 'graph' | 'sheet';

export interface Occupant {
  /** Under which this tab remembers the desk. */
  readonly name: string;
  readonly me: ReadonlySignal<string | undefined>;
  readonly positions: ReadonlySignal<readonly Seat[]>;
  readonly send: Sender;
}

/** One person's place at the machine: what they hold, what they are looking at, and what they have picked. */
export class Desk {
  readonly railroad: Railroad;
  readonly controls: Controls;
  readonly viewport: Viewport;
  readonly selection = signal<Selection>({});
  /** The routes that a click would set where the pointer is. */
  readonly preview = signal<readonly Route[]>([]);
  /** The lever that the pointer or the keyboard is on. The board shows which signals are its own. */
  readonly touched = signal<string | undefined>(undefined);
  /** The ids of the signals, tracks and levers that the tutorial is pointing at. */
  readonly hints = signal<readonly string[]>([]);
  readonly showing: Signal<Showing>;
  readonly dialog = signal<'keys' | 'seats' | 'protection' | 'orders' | undefined>(undefined);
  /** The signal that the keyboard is at. */
  readonly cursor: ReadonlySignal<HomeSignal>;
  /** The line whose levers are shown: the cursor's, unless all of it is out of view. */
  readonly line: ReadonlySignal<string>;
  /** What this person was when the machine was last turned to face them. */
  readonly shownAs: Signal<string>;
  readonly needs = computed(() => needsOf(this.railroad, this.picture));
  /** The extras that will soon want a running order from this dispatcher, the most pressing first. */
  readonly wanting = steady(() => wantingOrders(this.layout, this.picture, (territory) => this.concerns(territory)));
  readonly pressing = computed(() =>
    (['now', 'next'] as const).flatMap((when) =>
      this.needs.value.filter((need) => need.when === when && this.holds(need.signal.point.territory)),
    ),
  );
  /** The routes from the picked signal, as they are numbered. Any that would lead the picked train astray come last. */
  readonly choices = computed(() => {
    const { signal: from } = this.selection.value;
    const astray = (route: Route): number => Number(this.astray.value.has(route));
    return from && this.works(from.point) ? [...from.routes].sort((a, b) => astray(a) - astray(b)) : [];
  });
  /** Those of them that would take the picked train past a stop, or away from the track where it ends. */
  readonly astray = computed(() => {
    const { signal: from, train = '' } = this.selection.value;
    const item = this.picture.item('trains', train);
    if (!from || !item) return new Set<Route>();
    const ways = waysOf(item, from, this.railroad.signals);
    return new Set(from.routes.filter((route) => !ways.includes(route)));
  });
  readonly held: ReadonlySignal<readonly string[]>;
  private readonly cursorId: Signal<string>;

  constructor(
    readonly layout: Layout,
    readonly picture: Picture,
    readonly occupant: Occupant,
  ) {
    const { name, me, send } = occupant;
    const railroad = (this.railroad = new Railroad(layout));
    this.controls = new Controls(railroad, picture, send, name);
    this.viewport = new Viewport(layout, name);
    this.showing = kept<Showing>(
      `${name}:showing`,
      railroad.hasLevers || layout.orderSections.length === 0 ? 'machine' : 'sheet',
    );
    this.cursorId = kept(`${name}:cursor`, '');
    this.shownAs = kept(`${name}:shown`, '');

    // A stroke of a territory's bell must not redraw all that depends on who holds it.
    this.held = steady(() =>
      layout.territories
        .map(({ id }) => id)
        .filter((id) => picture.item('territories', id)?.dispatcher === (me.value ?? '')),
    );
    const signals = [...railroad.signals.values()];
    this.cursor = computed(
      () =>
        railroad.signals.get(this.cursorId.value) ??
        signals.find(({ point }) => this.holds(point.territory)) ??
        signals[0],
    );
    this.line = computed(() => {
      const { line } = this.cursor.value.point.plate;
      const inView = layout.diagram.plates.filter(({ at }) => this.viewport.shows(at[0]));
      return inView.length === 0 || inView.some((plate) => plate.line === line) ? line : inView[0].line;
    });
  }

  holds(territory: string): boolean {
    return this.held.value.includes(territory);
  }

  /** Whether a station follows this dispatcher's levers at present. */
  works({ id, territory }: Point): boolean {
    return this.holds(territory) && this.picture.item('points', id)?.control === 'machine';
  }

  /** Someone who only watches has the whole railroad for their concern. */
  concerns(territory: string): boolean {
    return this.held.value.length === 0 || this.holds(territory);
  }

  holderOf(territory: string): string {
    const { dispatcher, holder } = this.picture.item('territories', territory) ?? {};
    if (this.holds(territory)) return 'You';
    if (dispatcher === RELIEF) return 'The relief dispatcher';
    if (!holder) return 'Nobody';
    const seats = this.occupant.positions.value;
    const { player, relief } =
      seats.find((seat) => (dispatcher ? seat.player?.id === dispatcher : seat.id === holder)) ?? {};
    if (!dispatcher && !player) return relief ? 'The relief dispatcher' : 'Free';
    return player ? nameOf(player) : (seats.find(({ id }) => id === holder)?.name ?? 'A dispatcher');
  }

  needOf(train: string): Need | undefined {
    return this.needs.value.find((need) => need.train === train);
  }

  moveCursor(to: HomeSignal): void {
    this.cursorId.value = to.id;
  }

  /** Brings a control point into view, at the cursor's signal if it is one that may be wider than the window. */
  visit(point: Point): void {
    if (this.cursor.value.point !== point) this.cursorId.value = point.signals[0].id;
    this.showing.value = 'machine';
    this.viewport.reveal(this.cursor.value.foot ?? point.at);
  }

  /** Makes a control point's levers the current ones, and brings them into view. */
  turnTo(point: Point): void {
    this.visit(point);
    this.viewport.isFolded.value = false;
    this.viewport.reveal([point.plate.at[0], (this.cursor.value.foot ?? point.at)[1]]);
  }

  select(selection: Selection): void {
    const { signal: picked } = selection;
    batch(() => {
      const train = selection.train ?? this.needs.value.find((need) => need.signal === picked)?.train;
      this.selection.value = { ...selection, train };
      this.preview.value = [];
      if (picked) this.moveCursor(picked);
    });
  }

  /** Picks a train and the signal that it needs, and goes to that signal or else to the train. */
  attend(train: string): void {
    const item = this.picture.item('trains', train);
    const needed = this.needOf(train)?.signal;
    const head = item && this.railroad.spotOf(item);
    const start = item && this.railroad.pointAt(item.yard ?? (item.status === 'arrived' ? item.to : item.from));
    const isMine = needed !== undefined && this.works(needed.point);
    this.select({ train, signal: isMine ? needed : undefined });
    this.showing.value = 'machine';
    if (isMine) this.visit(needed.point);
    else if (head) this.viewport.reveal(head);
    else if (start) this.visit(start);
  }

  /** Opens the train sheet, with a train on the pad. */
  writeTo(train: string): void {
    this.select({ train });
    this.dialog.value = undefined;
    this.showing.value = 'sheet';
  }

  /** Goes round the trains that need one of this dispatcher's signals next, the most pressing first. */
  attendNext(): void {
    const needs = this.pressing.value;
    const next = needs.at((needs.findIndex(({ train }) => train === this.selection.value.train) + 1) % needs.length);
    if (next) this.attend(next.train);
    else this.select({});
  }

  setRoutes(routes: readonly Route[], stack: boolean): void {
    const { train } = this.selection.value;
    this.select({});
    // A tower on the way passes the train through by itself.
    const own = routes.filter(({ point }) => this.railroad.points.get(point)!.worked !== 'tower');
    void this.controls.line(own, { train, stack: stack || undefined });
  }

  /** The route that a signal has set or called. */
  linedAt({ id }: HomeSignal): Route | undefined {
    const item = this.picture.item('signals', id);
    return item?.state === 'clear' || item?.state === 'called' ? this.railroad.routeOf(id, item.to) : undefined;
  }

  /** Turns fleeting on or off for one signal. */
  fleet({ id, point, direction, routes }: HomeSignal): void {
    const on = !this.picture.item('signals', id)?.fleeted;
    this.select({});
    void this.controls.give(
      { type: 'fleet', point: point.id, direction, from: routes[0].from, on },
      { point: point.id },
    );
  }

  takeAway(at: HomeSignal): void {
    const route = this.linedAt(at);
    this.select({});
    if (route) this.controls.takeAway(route);
  }
}

export const DeskContext = createContext<Desk | undefined>(undefined);

export function useDesk(): Desk {
  return useContext(DeskContext)!;
}

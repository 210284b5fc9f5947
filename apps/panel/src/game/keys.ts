import { useLayoutEffect } from 'preact/hooks';
import type { Desk } from '../desk/desk.js';
import type { HomeSignal } from '../desk/railroad.js';
import { muted } from './sounds.js';

/** By the key's own name, in lower case; a digit is itself with or without Shift. */
export type Keys = Readonly<Record<string, ((event: KeyboardEvent) => void) | undefined>>;

const ARROWS: Readonly<Record<string, [x: number, y: number]>> = {
  arrowleft: [-1, 0],
  arrowright: [1, 0],
  arrowup: [0, -1],
  arrowdown: [0, 1],
};

export function useKeys(desk: Desk, others: Keys): void {
  useLayoutEffect(() => {
    const press = (event: KeyboardEvent): void => {
      const target = event.target as HTMLElement;
      if (event.ctrlKey || event.metaKey || event.altKey || document.querySelector('dialog[open]')) return;
      const key = /^Digit([1-9])$/.exec(event.code)?.[1] ?? event.key.toLowerCase();
      if (target.matches('input:not([type=radio], [type=checkbox], [type=range]), .pad select') && key !== 'escape')
        return;
      // Arrows, Enter and Space belong to whatever control has the focus.
      const isOnBoard = target === document.body || target.matches('[data-signal]');
      const act = (isOnBoard ? boardKeys(desk)[key] : undefined) ?? others[key] ?? deskKeys(desk)[key];
      if (!act) return;
      event.preventDefault();
      act(event);
    };
    addEventListener('keydown', press);
    return () => removeEventListener('keydown', press);
  }, [desk, others]);
}

function boardKeys(desk: Desk): Keys {
  const pick = (): void =>
    desk.select(desk.selection.value.signal === desk.cursor.value ? {} : { signal: desk.cursor.value });
  const arrows = Object.entries(ARROWS).map(([key, way]) => [key, () => goTo(desk, neighbour(desk, way))] as const);
  return { ...Object.fromEntries(arrows), enter: pick, ' ': pick };
}

function deskKeys(desk: Desk): Keys {
  const { controls, viewport, cursor, selection, dialog, showing } = desk;
  const choose = (index: number, stack: boolean): void => {
    const route = desk.choices.value.at(index);
    if (route) desk.setRoutes([route], stack);
  };
  const digits = [...'123456789'].map(
    (digit, index) => [digit, ({ shiftKey }: KeyboardEvent) => choose(index, shiftKey)] as const,
  );
  return {
    ...Object.fromEntries(digits),
    n: () => {
      desk.attendNext();
      // With no train to go to, the cursor may rest where crews work, and focus would draw a signal that is not there.
      if (cursor.value.point.worked !== 'crews') goTo(desk, cursor.value);
    },
    x: () => desk.takeAway(selection.value.signal ?? cursor.value),
    f: () => cursor.value.point.equipment.fleeting && desk.fleet(selection.value.signal ?? cursor.value),
    o: () => {
      if (desk.layout.orderSections.length === 0) return;
      showing.value = showing.value === 'sheet' ? 'machine' : 'sheet';
      if (showing.value === 'sheet') focus('.pad input:checked');
    },
    s: () => controls.stackRefused(),
    w: () => controls.overrideWarning(),
    a: () => void controls.give({ type: 'acknowledge' }),
    l: () => {
      desk.turnTo(cursor.value.point);
      const { id, worked } = cursor.value.point;
      focus(`[data-point="${CSS.escape(id)}"] ${worked === 'machine' ? 'input:checked' : 'button'}`);
    },
    k: () => (viewport.isFolded.value = !viewport.isFolded.value),
    c: () => controls.code(cursor.value.point),
    b: () => (dialog.value = 'protection'),
    y: () => {
      const [territory, train] =
        desk.held.value
          .flatMap((id) => desk.picture.item('territories', id)!.offered.map((each) => [id, each]))
          .at(0) ?? [];
      if (train) void controls.give({ type: 'accept', train, territory });
    },
    r: () => selection.value.train !== undefined && (dialog.value = 'orders'),
    g: () => (showing.value = showing.value === 'graph' ? 'machine' : 'graph'),
    m: () => (muted.value = !muted.value),
    '?': () => (dialog.value = 'keys'),
    '+': () => viewport.zoomIn(),
    '=': () => viewport.zoomIn(),
    '-': () => viewport.zoomOut(),
    '0': () => viewport.resetZoom(),
    '[': () => viewport.panBy(-0.5),
    ']': () => viewport.panBy(0.5),
    escape: () => {
      controls.refusal.value = undefined;
      desk.select({});
      if (showing.value === 'machine') goTo(desk, cursor.value);
    },
  };
}

/** The nearest signal that way. Left and right keep to the same track where they can. */
function neighbour({ cursor, railroad }: Desk, [across, down]: [number, number]): HomeSignal {
  const [x, y] = cursor.value.at;
  const distances = [...railroad.signals.values()].flatMap((signal) => {
    const [dx, dy] = [signal.at[0] - x, signal.at[1] - y];
    return dx * across + dy * down > 0 ? [{ signal, distance: Math.abs(dx) + Math.abs(dy) * (across ? 12 : 1) }] : [];
  });
  return distances.sort((a, b) => a.distance - b.distance).at(0)?.signal ?? cursor.value;
}

function goTo(desk: Desk, signal: HomeSignal): void {
  if (desk.selection.value.signal && desk.selection.value.signal !== signal) desk.select({});
  desk.moveCursor(signal);
  desk.visit(signal.point);
  focus(`[data-signal="${CSS.escape(signal.id)}"]`);
}

/** Once it has been drawn. */
function focus(selector: string): void {
  const attempt = (): boolean => {
    const element = document.querySelector<HTMLElement>(selector);
    element?.focus({ preventScroll: true });
    return element !== null;
  };
  if (!attempt()) requestAnimationFrame(attempt);
}

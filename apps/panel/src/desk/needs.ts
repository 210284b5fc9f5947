import type { ViewItem } from '@highball/client';
import type { Picture } from './picture.js';
import type { HomeSignal, Railroad } from './railroad.js';

type Train = ViewItem<'trains'>;

/** The first signal on a train's way for which no route is set or stacked. */
export interface Need {
  readonly train: string;
  readonly signal: HomeSignal;
  /** How many routes the train has before it. */
  readonly ahead: number;
  /** A route before it is only stacked, so the train will be a while yet. */
  readonly waiting: boolean;
}

/** Of every train that is announced or on the road, the most pressing first. */
export function needsOf(railroad: Railroad, picture: Picture): Need[] {
  const trains = Object.entries(picture.all('trains')).filter(([, train]) => train.nextSignal ?? train.yard);
  const stack = Object.values(picture.all('stack'));
  const used = new Map<string, number>();

  /** Each route that is set or stacked serves one train. */
  const takeRoute = ({ id }: HomeSignal): { to: string | null; stacked: boolean } | undefined => {
    const lined = picture.item('signals', id);
    const routes = [
      ...(lined?.state === 'clear' || lined?.state === 'called' ? [{ to: lined.to, stacked: false }] : []),
      ...stack.filter(({ signal }) => signal === id).map(({ to }) => ({ to, stacked: true })),
    ];
    const turn = used.get(id) ?? 0;
    if (turn < routes.length) used.set(id, turn + 1);
    return routes.at(turn);
  };

  // All trains go forward a signal at a time, so that a route goes to the one that is nearest to it.
  let going = trains
    .sort(([, a], [, b]) => toGo(a, railroad) - toGo(b, railroad) || a.ready - b.ready)
    .flatMap(([train, item]) => {
      const signal = firstSignal(item, railroad, picture);
      return signal ? [{ train, signal, ahead: 0, waiting: false }] : [];
    });
  const needs: Need[] = [];
  while (going.length > 0) {
    going = going.flatMap((need) => {
      const taken = takeRoute(need.signal);
      if (!taken) needs.push(need);
      const signal = taken && railroad.signals.get(railroad.routeOf(need.signal.id, taken.to)?.nextSignal ?? '');
      return signal ? [{ ...need, signal, ahead: need.ahead + 1, waiting: need.waiting || taken.stacked }] : [];
    });
  }
  return needs;
}

function firstSignal(train: Train, railroad: Railroad, picture: Picture): HomeSignal | undefined {
  if (train.nextSignal !== null) return railroad.signals.get(train.nextSignal);
  const stacked = Object.values(picture.all('stack')).map(({ signal }) => signal);
  const exits = railroad.exitsFor(train);
  return exits.find(({ id }) => picture.item('signals', id)?.state !== 'stop' || stacked.includes(id)) ?? exits.at(0);
}

/** Across the board, from a train's head to its next signal. */
function toGo({ circuit, nextSignal }: Train, railroad: Railroad): number {
  const [head, signal] = [railroad.circuits.get(circuit ?? ''), railroad.signals.get(nextSignal ?? '')];
  return head && signal ? Math.abs(signal.at[0] - head.lamp[0]) : 0;
}

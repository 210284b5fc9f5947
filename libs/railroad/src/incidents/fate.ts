import type { Scenario, Seconds, TrainId } from '@highball/scenario';
import { Chance } from './chance.js';
import type { SlowOrder } from './slow-orders.js';

/** How long before a train is ready the approach bell announces it. */
const ANNOUNCEMENT: Seconds = 120;
/** How long before a train's booked time the yard admits that it will be late. */
const WORD_OF_LATENESS: Seconds = 600;

export type Incident = { readonly t: Seconds } & (
  | { readonly kind: 'listed' | 'late' | 'approaching' | 'ready'; readonly train: TrainId }
  | { readonly kind: 'begins' | 'ends'; readonly disruption: number }
);

/** All that the seed decides. It is drawn before the game starts, so nothing that a player does can change it. */
export interface Fate {
  /** By train, when it is really ready; undefined for an extra that does not run. */
  readonly ready: readonly (Seconds | undefined)[];
  /** Trains that the office has not heard of at the start. */
  readonly extras: ReadonlySet<TrainId>;
  /** By disruption; undefined for those that do not happen or have no period. */
  readonly periods: readonly ({ readonly begins: Seconds; readonly lasts: Seconds } | undefined)[];
  readonly slowOrders: readonly SlowOrder[];
  /** In order of time. */
  readonly incidents: readonly Incident[];
}

export function drawFate({ trains, disruptions }: Scenario, seed: number): Fate {
  const lateness = trains.map(() => 0);
  const notices = new Map<TrainId, Seconds>();
  const annulled = new Set<TrainId>();
  const slowOrders: SlowOrder[] = [];
  const incidents: Incident[] = [];

  const periods = disruptions.map((each, disruption) => {
    const chance = new Chance(seed, each.id);
    const happens = chance.next() < each.chance;
    if (each.kind === 'extra') {
      notices.set(each.train.index, each.notice);
      if (!happens) annulled.add(each.train.index);
    } else if (happens && each.kind === 'late') {
      lateness[each.train.index] += chance.within(each.by);
    } else if (happens && each.kind !== 'late') {
      const begins = chance.within(each.begins);
      const lasts = each.lasts ? chance.within(each.lasts) : Infinity;
      incidents.push({ t: begins, kind: 'begins', disruption });
      // Track time runs from when it is given, not from when it is asked for.
      if (each.lasts && each.kind !== 'track-time') incidents.push({ t: begins + lasts, kind: 'ends', disruption });
      if (each.kind === 'slow-order')
        slowOrders.push({ segments: each.segments, speed: each.speed, begins, ends: begins + lasts });
      return { begins, lasts };
    }
    return undefined;
  });

  const ready = trains.map(({ index: train, depart }) => {
    if (annulled.has(train)) return undefined;
    const t = depart + lateness[train];
    const notice = notices.get(train);
    if (notice !== undefined) incidents.push({ t: Math.max(0, t - notice), kind: 'listed', train });
    else if (t > depart) incidents.push({ t: Math.max(0, depart - WORD_OF_LATENESS), kind: 'late', train });
    incidents.push({ t: Math.max(0, t - Math.min(ANNOUNCEMENT, notice ?? Infinity)), kind: 'approaching', train });
    incidents.push({ t, kind: 'ready', train });
    return t;
  });
  return {
    ready,
    extras: new Set(notices.keys()),
    periods,
    slowOrders,
    incidents: incidents.sort((a, b) => a.t - b.t),
  };
}

import {
  awaitedFirst,
  type Disruption,
  type Scenario,
  type Schedule,
  type Seconds,
  type SwitchId,
  type TrainId,
} from '@highball/scenario';
import { leavingTime } from '../trains/motion.js';
import { SoloRuns } from '../trains/solo-runs.js';
import { Chance } from './chance.js';
import type { SlowOrder } from './slow-orders.js';

/** How long before a train is ready the approach bell announces it. */
export const ANNOUNCEMENT: Seconds = 120;
/** How long before a train's booked time the yard admits that it will be late. */
export const WORD_OF_LATENESS: Seconds = 600;
/** The share of switches that a storm packs with snow, and how soon. */
const PACKED = 0.6;
const PACKING = [300, 3600] as const;
/** How long standby power stays on after the mains return. */
const SETTLING = [300, 420] as const;

export type Incident = { readonly t: Seconds } & (
  | { readonly kind: 'listed' | 'late' | 'approaching' | 'ready'; readonly train: TrainId }
  | { readonly kind: 'begins' | 'ends'; readonly disruption: number }
  | { readonly kind: 'packs' | 'thaws'; readonly switch: SwitchId }
);

export interface Spell {
  readonly begins: Seconds;
  readonly lasts: Seconds;
  /** For a power failure. */
  readonly settling: Seconds;
}

/** All that the seed decides. It is drawn before the game starts, so nothing that a player does can change it. */
export interface Fate {
  /**
   * By train, when it is really ready; undefined for an extra that does not run. For one that comes from another train,
   * this is when that one's unimpeded run would free it, and `earliest` is the soonest that it could be.
   */
  readonly ready: readonly (Seconds | undefined)[];
  readonly earliest: readonly Seconds[];
  /** Trains that the office has not heard of at the start. */
  readonly extras: ReadonlySet<TrainId>;
  /** By disruption; undefined for those that do not happen or have no period. */
  readonly periods: readonly (Spell | undefined)[];
  readonly slowOrders: readonly SlowOrder[];
  /** In order of time. */
  readonly incidents: readonly Incident[];
}

/** People who ask for a track. Their time runs from when it is given, not from when it is asked for. */
export function isRequest(each: Disruption): each is Extract<Disruption, { kind: 'track-time' | 'tunnel-work' }> {
  return each.kind === 'track-time' || each.kind === 'tunnel-work';
}

export function drawFate(scenario: Scenario, seed: number): Fate {
  const { trains, disruptions } = scenario;
  const earliest = trains.map(({ depart }) => depart);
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
      earliest[each.train.index] += chance.within(each.by);
    } else if (happens && each.kind !== 'late') {
      const begins = chance.within(each.begins);
      const lasts = each.lasts ? chance.within(each.lasts) : Infinity;
      incidents.push({ t: begins, kind: 'begins', disruption });
      if (each.lasts && !isRequest(each)) incidents.push({ t: begins + lasts, kind: 'ends', disruption });
      if (each.kind === 'slow-order')
        slowOrders.push({ segments: each.segments, speed: each.speed, begins, ends: begins + lasts });
      if (each.kind === 'snow')
        for (const { index } of each.switches) incidents.push(...snowIn(index, begins, lasts, chance));
      return { begins, lasts, settling: chance.within(SETTLING) };
    }
    return undefined;
  });

  const ready = readyTimes(scenario, earliest, annulled, slowOrders);
  for (const { index: train, depart, after } of trains) {
    const t = ready[train];
    if (t === undefined || after) continue;
    const notice = notices.get(train);
    if (notice !== undefined) incidents.push({ t: Math.max(0, t - notice), kind: 'listed', train });
    else if (t > depart) incidents.push({ t: Math.max(0, depart - WORD_OF_LATENESS), kind: 'late', train });
    incidents.push({ t: Math.max(0, t - Math.min(ANNOUNCEMENT, notice ?? Infinity)), kind: 'approaching', train });
    incidents.push({ t, kind: 'ready', train });
  }
  incidents.sort((a, b) => a.t - b.t);
  return { ready, earliest, extras: extrasOf(scenario), periods, slowOrders, incidents };
}

/** The extras, and whatever comes from one. */
export function extrasOf({ trains, disruptions }: Scenario): Set<TrainId> {
  const extras = new Set(disruptions.flatMap((each) => (each.kind === 'extra' ? each.train : [])));
  for (const train of awaitedFirst(trains)) if (train.after && extras.has(train.after.train)) extras.add(train);
  return new Set(trains.filter((train) => extras.has(train)).map(({ index }) => index));
}

/** When each train would be ready if none were ever delayed. */
export function readyTimes(
  scenario: Scenario,
  earliest: readonly Seconds[],
  annulled: ReadonlySet<TrainId>,
  slowOrders: readonly SlowOrder[],
): (Seconds | undefined)[] {
  const runs = new SoloRuns(scenario, slowOrders);
  const ready: (Seconds | undefined)[] = scenario.trains.map(() => undefined);
  const freed = ({ index, after }: Schedule): Seconds | undefined => {
    if (!after) return earliest[index];
    const before = ready[after.train.index];
    if (before === undefined) return undefined;
    const run = runs.of(after.train, before);
    const arrived = (after.stop === undefined ? run.times.arrived : run.times.stops[after.stop]!) - run.ready + before;
    const done = after.stop === undefined ? arrived : leavingTime(after.train, after.stop, arrived);
    return Math.max(earliest[index], done + after.by);
  };
  for (const train of awaitedFirst(scenario.trains)) if (!annulled.has(train.index)) ready[train.index] = freed(train);
  return ready;
}

function snowIn(points: SwitchId, begins: Seconds, lasts: Seconds, chance: Chance): Incident[] {
  const [isPacked, after] = [chance.next() < PACKED, chance.within(PACKING)];
  if (!isPacked || after >= lasts) return [];
  const packs: Incident = { t: begins + after, kind: 'packs', switch: points };
  return lasts === Infinity ? [packs] : [packs, { t: begins + lasts, kind: 'thaws', switch: points }];
}

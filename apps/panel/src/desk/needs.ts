import type { ViewItem } from '@highball/client';
import type { Picture } from './picture.js';
import type { HomeSignal, Point, Railroad, Route } from './railroad.js';
import { isChangingEnds, turningBack, waysOf } from './ways.js';

type Train = ViewItem<'trains'>;

/** A train that stands where it starts wants its signal this many seconds before it is ready, or up to a minute less. */
const NEARLY_READY = 120;

/** The first signal on a train's way for which no route is set. It needs none beyond the station where it ends. */
export interface Need {
  readonly train: string;
  readonly signal: HomeSignal;
  /**
   * `now`: the train is in its yard, or in the block before the signal. `next`: it is the train's next signal.
   * `later`: the train has routes to use or work to do first, or must wait for its time or its platform.
   * `stacked` and `automatic`: it is for the office or the field to see to.
   */
  readonly when: 'now' | 'next' | 'later' | 'stacked' | 'automatic';
}

/** Of every train that is announced or on the road. */
export function needsOf(railroad: Railroad, picture: Picture): Need[] {
  const trains = picture.all('trains');
  const stack = Object.values(picture.all('stack'));
  const taken = new Set<HomeSignal>();
  const stackedFor = new Map<HomeSignal, number>();

  const isEarly = ({ berthed = false, ready }: Train): boolean =>
    berthed && ready - picture.lastMinute.value > NEARLY_READY;
  const turning = turningBack(trains);
  const isKeptOut = (train: Train, signal: HomeSignal): boolean => {
    const isTaken = ({ nextSignal }: Route): boolean => turning.has(nextSignal);
    return signal.routes.some(isTaken) && waysOf(train, signal, railroad.signals).every(isTaken);
  };
  const claimPlatform = (train: string, { routes }: HomeSignal): void => {
    const { becomes, endsBefore = [] } = trains[train];
    for (const { nextSignal } of becomes === undefined ? [] : routes)
      if (endsBefore.includes(nextSignal!)) turning.set(nextSignal, train);
  };
  const whenOf = (train: Train, signal: HomeSignal, isNext: boolean): Need['when'] => {
    if (!isByLever(signal.point, picture)) return 'automatic';
    const turn = stackedFor.get(signal) ?? 0;
    stackedFor.set(signal, turn + 1);
    if (turn < stack.filter((each) => each.signal === signal.id).length) return 'stacked';
    if (isEarly(train) || isKeptOut(train, signal)) return 'later';
    if (isNext && (signal.yard !== undefined || train.berthed || train.circuit === signal.approach)) return 'now';
    return clearsByItself(train, signal, railroad, picture) ? 'automatic' : isNext ? 'next' : 'later';
  };

  // A route serves one train. All go forward a signal at a time, so that it falls to the nearest.
  let going = Object.entries(trains)
    .sort(([, a], [, b]) => toGo(a, railroad) - toGo(b, railroad) || a.ready - b.ready)
    .flatMap(([train, item]) => {
      const signal = firstSignal(item, railroad, picture);
      return signal ? [{ train, signal }] : [];
    });
  const needs: Need[] = [];
  for (let isNext = true; going.length > 0; isNext = false) {
    going = going.flatMap(({ train, signal }) => {
      if (trains[train].endsBefore?.includes(signal.id)) return [];
      const item = picture.item('signals', signal.id);
      if (taken.has(signal) || (item?.state !== 'clear' && item?.state !== 'called')) {
        needs.push({ train, signal, when: whenOf(trains[train], signal, isNext && !isAtWork(train, picture)) });
        claimPlatform(train, signal);
        return [];
      }
      claimPlatform(train, signal);
      taken.add(signal);
      const next = railroad.signals.get(railroad.routeOf(signal.id, item.to)?.nextSignal ?? '');
      return next ? [{ train, signal: next }] : [];
    });
  }
  return needs;
}

/** At a spur, or switching at a siding: it will take no signal until that is done. */
export function isAtWork(id: string, picture: Picture): boolean {
  if (picture.item('trains', id)?.spur) return true;
  return Object.values(picture.all('requests')).some(
    ({ kind, train, status }) =>
      train === id && kind === 'switching' && (status === 'waiting' || status === 'granted' || status === 'working'),
  );
}

/** Whether a station's routes are the dispatcher's to set, and not a tower's, a crew's or the automatic circuits'. */
export function isByLever({ id, territory, equipment }: Point, picture: Picture): boolean {
  const hasMeets = equipment.automation === 'office' && picture.item('territories', territory)?.automaticMeets;
  return picture.item('points', id)?.control === 'machine' && !hasMeets;
}

/** As things lie now: automatic clearing is on, and the main is lined the train's way with nothing against it. */
function clearsByItself(
  { to }: Train,
  { point, routes, yard }: HomeSignal,
  { kinds }: Railroad,
  picture: Picture,
): boolean {
  if (!picture.item('territories', point.territory)?.autoClear || yard !== undefined) return false;
  return routes.some(({ leadsTo, diverging, switches, track, direction }) => {
    const { traffic, blocked, trackForces } = picture.item('tracks', track ?? '') ?? {};
    const isLined = Object.entries(switches).every(([id, way]) => picture.item('switches', id)?.position === way);
    const isFree = (traffic ?? direction) === direction && !blocked && !trackForces;
    return leadsTo.includes(to) && isFree && (kinds.get(point.place) === 'terminal' || (isLined && !diverging));
  });
}

function firstSignal(train: Train, railroad: Railroad, picture: Picture): HomeSignal | undefined {
  if (isChangingEnds(train)) return undefined;
  if (train.nextSignal !== null) return railroad.signals.get(train.nextSignal);
  if (train.yard === null) return undefined;
  const stacked = Object.values(picture.all('stack')).map(({ signal }) => signal);
  const exits = railroad.exitsFor(train);
  return exits.find(({ id }) => picture.item('signals', id)?.state !== 'stop' || stacked.includes(id)) ?? exits.at(0);
}

/** Across the board, from a train's head to its next signal. */
function toGo({ circuit, nextSignal }: Train, railroad: Railroad): number {
  const [head, signal] = [railroad.circuits.get(circuit ?? ''), railroad.signals.get(nextSignal ?? '')];
  return head && signal ? Math.abs(signal.at[0] - head.lamp[0]) : 0;
}

import type { View, ViewItem } from '@highball/client';
import type { HomeSignal, Route } from './railroad.js';

type Train = Pick<ViewItem<'trains'>, 'to' | 'endsBefore' | 'stopsAhead'>;

/** Those of a signal's routes that take a train by all its stops to the track where it ends. */
export function waysOf(train: Train, from: HomeSignal, signals: ReadonlyMap<string, HomeSignal>): Route[] {
  const { to, endsBefore = [], stopsAhead = [] } = train;
  const deadEnds = new Set<string>();
  const leadsOn = (route: Route, made: number): boolean => {
    if (!route.signalled || !route.leadsTo.includes(to)) return false;
    const next = route.stops.reduce((count, place) => count + Number(place === stopsAhead[count]), made);
    const key = `${next} ${route.nextSignal}`;
    if (next === stopsAhead.length && (endsBefore.length === 0 || endsBefore.includes(route.nextSignal!))) return true;
    if (deadEnds.has(key)) return false;
    if (signals.get(route.nextSignal ?? '')?.routes.some((onward) => leadsOn(onward, next))) return true;
    deadEnds.add(key);
    return false;
  };
  // The train makes some of its stops before it comes to this signal.
  for (let made = 0; made <= stopsAhead.length; made++) {
    const ways = from.routes.filter((route) => leadsOn(route, made));
    if (ways.length > 0) return ways;
  }
  return [];
}

/** It has come in as another train, and has yet to face the way that it will leave. */
export function isChangingEnds({ berthed = false, status }: ViewItem<'trains'>): boolean {
  return berthed && status === 'backing';
}

/** The trains that may turn back where they are, by the signal ahead of each. A route behind one would stop it. */
export function turningBack(trains: View['trains']): Map<string | null, string> {
  const mayTurn = (train: ViewItem<'trains'>): boolean =>
    isChangingEnds(train) || (train.becomes !== undefined && train.endsBefore!.includes(train.nextSignal!));
  return new Map(Object.entries(trains).flatMap(([id, train]) => (mayTurn(train) ? [[train.nextSignal, id]] : [])));
}

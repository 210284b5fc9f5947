import type { Action, View, ViewItem } from '@highball/protocol';
import type { AlertKind, Office } from '@highball/railroad';
import { inUnit } from '@highball/scenario';
import { inMinutes } from '../score/result.js';

// The papers on the dispatcher's desk.

interface Manner extends Pick<ViewItem<'alerts'>, 'title' | 'sound' | 'urgent'> {
  readonly answers?: (train: string) => Action[];
}

const backUp = (train: string): Action => ({ label: 'Back up', command: { type: 'backUp', train } });

const MANNERS: Readonly<Record<AlertKind, Manner>> = {
  'vibrating-bell': { title: 'Signal at stop', sound: 'vibrating', urgent: true },
  standing: { title: 'Train standing', sound: 'telephone', urgent: true },
  stalled: {
    title: 'Train stalled',
    sound: 'telephone',
    urgent: true,
    answers: (train) => [{ label: 'Send a helper', command: { type: 'assist', train } }, backUp(train)],
  },
  'wrong-route': { title: 'Wrong route', sound: 'telephone', urgent: true },
  overrun: { title: 'Signal overrun', sound: 'telephone', urgent: true },
  late: { title: 'Late train', sound: 'none', urgent: false },
  ignored: { title: 'Control ignored', sound: 'none', urgent: true },
  cannot: { title: 'Order not carried out', sound: 'telephone', urgent: false },
};

export function alertItems({ parts }: Office): View['alerts'] {
  const { graph, trains } = parts.scenario;
  return Object.fromEntries(
    parts.alerts.open.map(({ id, kind, t, point, train: index, message }) => {
      const { answers, ...manner } = MANNERS[kind];
      const train = index === null ? null : trains[index].id;
      const actions = train === null ? [] : (answers?.(train) ?? []);
      return [id, { kind, ...manner, t, point: graph.points[point].id, train, message, actions }];
    }),
  );
}

export function requestItems({ parts: { trackTime } }: Office): View['requests'] {
  return Object.fromEntries(
    trackTime.requests.map((request) => {
      const { id, track, window } = trackTime.workOf(request);
      const { asked, lasts, given, status } = request;
      const verb = { waiting: 'ask for', granted: 'are being given', working: 'have', done: 'had' }[status];
      const message = `Track forces ${verb} ${track.name} for ${Math.round(lasts / 60)} minutes.`;
      const actions: Action[] =
        status === 'waiting' ? [{ label: 'Grant', command: { type: 'grant', request: id } }] : [];
      const times = { minutes: inMinutes(lasts), asked, chargedFrom: asked + window, given };
      return [id, { track: track.id, ...times, status, message, actions }];
    }),
  );
}

export function stackItems({ parts, stack }: Office): View['stack'] {
  const { graph, trains } = parts.scenario;
  return Object.fromEntries(
    stack.routes.map(({ id, route, train, waitsFor }) => {
      const { signal, mirror } = graph.routes[route];
      return [
        id,
        { signal: signal.id, to: mirror.signal.track, train: train === null ? null : trains[train].id, waitsFor },
      ];
    }),
  );
}

export function slowOrderItems({ parts: { scenario }, state }: Office): View['slowOrders'] {
  const { units, disruptions } = scenario;
  return Object.fromEntries(
    state.slowOrders.flatMap((index) => {
      const order = disruptions[index];
      if (order.kind !== 'slow-order') return [];
      const { id, segments, speed } = order;
      const from = inUnit(
        segments.reduce((least, each) => Math.min(least, each.from), Infinity),
        units.distance,
      );
      const to = inUnit(
        segments.reduce((most, each) => Math.max(most, each.to), -Infinity),
        units.distance,
      );
      return [[id, { line: segments[0].line, from, to, speed: inUnit(speed, units.speed) }]];
    }),
  );
}

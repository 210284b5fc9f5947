import type { View } from '@highball/protocol';
import type { Office } from '@highball/railroad';
import { inUnit } from '@highball/scenario';
import { inMinutes } from '../score/result.js';

// The papers on the dispatcher's desk.

export function alertItems({ parts }: Office): View['alerts'] {
  const { graph, trains } = parts.scenario;
  return Object.fromEntries(
    parts.alerts.open.map(({ id, kind, t, point, train, message }) => [
      id,
      { kind, t, point: graph.points[point].id, train: train === null ? null : trains[train].id, message },
    ]),
  );
}

export function requestItems({ parts: { trackTime } }: Office): View['requests'] {
  return Object.fromEntries(
    trackTime.requests.map((request) => {
      const { id, track, window } = trackTime.workOf(request);
      const { asked, lasts, status } = request;
      return [id, { track: track.id, minutes: inMinutes(lasts), asked, chargedFrom: asked + window, status }];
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

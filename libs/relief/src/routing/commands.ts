import type { Command } from '@highball/protocol';
import type { Route, Schedule } from '@highball/scenario';

/** Out of a terminal, it names the train to send. */
export function lining({ signal, mirror }: Route, train?: Schedule): Command {
  const { point, leg, track: from } = signal;
  const named = train && leg.yard ? { train: train.id } : {};
  return { type: 'route', point: point.id, direction: leg.direction, from, to: mirror.signal.track, ...named };
}

export function cancelling({ signal: { point, leg, track: from } }: Route): Command {
  return { type: 'cancel', point: point.id, direction: leg.direction, from };
}

export function authorizing(train: Schedule, { mirror }: Route): Command {
  return { type: 'authorize', train: train.id, to: mirror.signal.track };
}

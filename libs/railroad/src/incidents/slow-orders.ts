import type { Seconds, Segment, Speed } from '@highball/scenario';

export interface SlowOrder {
  readonly segments: readonly Segment[];
  readonly speed: Speed;
  readonly begins: Seconds;
  readonly ends: Seconds;
}

/** By segment, the lowest speed among the orders that are in force. */
export function slowOrdersAt(orders: readonly SlowOrder[], t: Seconds): Map<number, Speed> {
  const speeds = new Map<number, Speed>();
  for (const { segments, speed, begins, ends } of orders) {
    if (t < begins || t >= ends) continue;
    for (const { index } of segments) speeds.set(index, Math.min(speed, speeds.get(index) ?? speed));
  }
  return speeds;
}

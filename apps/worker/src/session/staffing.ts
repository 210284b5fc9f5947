import { RELIEF } from '@highball/protocol';
import type { Orders } from '../storage/orders.js';

export type Staff = Readonly<Record<string, string>>;

/**
 * Who is at work: the relief, and the seated players who are present. Those at work already are excused for being
 * away while the host has paused the game, and just after a takeover or an outage, when it may be the server that was away.
 */
export function staffUnder(
  orders: Pick<Orders, 'status' | 'seats' | 'present'>,
  atWork: Staff,
  isUnsettled: boolean,
): Staff {
  const excused = isUnsettled || orders.status === 'paused';
  const present = [RELIEF, ...orders.present];
  return Object.fromEntries(
    orders.seats
      .map(({ position, account }) => [position, account?.id ?? RELIEF] as const)
      .filter(([position, player]) => present.includes(player) || (excused && atWork[position] === player)),
  );
}

export function sameStaff(one: Staff, other: Staff): boolean {
  const positions = Object.keys(one);
  return positions.length === Object.keys(other).length && positions.every((id) => one[id] === other[id]);
}

import type { Player, Seat } from '@highball/protocol';
import { playerOf, type PlayerRow } from './players.js';

/** The people of a session. The api and the worker each read it in their own way, and judge it alike. */
export interface Company {
  hostId: string;
  /** The taken positions, longest held first. One without an account is the relief dispatcher's. */
  seats: { position: string; account: PlayerRow | null }[];
  /** Of the host, and of all who have held a position. */
  present: string[];
}

export function seatsOf({ seats, present }: Company, positions: readonly { id: string; name: string }[]): Seat[] {
  return positions.map(({ id, name }) => {
    const account = seats.find((seat) => seat.position === id)?.account;
    if (account === null) return { id, name, player: null, present: true, relief: true };
    return { id, name, player: account ? playerOf(account) : null, present: !!account && present.includes(account.id) };
  });
}

/** While the host is away, the longest-seated player who is not has the host's rights. */
export function standInOf({ hostId, seats, present }: Company): Player | undefined {
  if (present.includes(hostId)) return undefined;
  const account = seats.find(({ account }) => account && present.includes(account.id))?.account;
  return account ? playerOf(account) : undefined;
}

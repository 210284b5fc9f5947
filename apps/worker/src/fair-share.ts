import type { Load } from '@highball/broker';

/** A move costs a session's players a snapshot, so a small surplus is put up with. */
const TOLERATED_SESSIONS = 3;
const TOLERATED_SHARE = 0.1;

/** How many sessions a worker should pass on, so that each has the same share of its capacity in use. */
export function surplusOf(own: Load, others: readonly Load[]): number {
  const all = [own, ...others.filter(({ capacity }) => capacity > 0)];
  const sum = (part: keyof Load): number => all.reduce((total, load) => total + load[part], 0);
  const share = Math.ceil((sum('sessions') * own.capacity) / sum('capacity'));
  const surplus = own.sessions - share;
  return surplus > Math.max(TOLERATED_SESSIONS, TOLERATED_SHARE * share) ? surplus : 0;
}

import { DAY, type Position, type Scenario, type Seconds, type Start } from '@highball/scenario';

export function isOnDuty({ duty }: Position, start: Start, t: Seconds): boolean {
  if (!duty) return true;
  const sinceFirstTrick = start.timeOfDay + t - duty.from;
  const day = Math.floor(sinceFirstTrick / DAY);
  return sinceFirstTrick - day * DAY < duty.length && duty.days.includes((start.weekday + day + 7) % 7);
}

/** A position, then the one that covers for it, and so on. */
export function coverOf(own: Position, positions: readonly Position[]): Position[] {
  const chain = new Set([own]);
  for (const { coveredBy } of chain) {
    const cover = positions.find(({ id }) => id === coveredBy);
    if (cover) chain.add(cover);
  }
  return [...chain];
}

/** The next second at which some trick could begin or end; infinite if no position has hours. */
export function nextChangeOfTrick({ positions, start }: Scenario, t: Seconds): Seconds {
  const timesOfDay = positions.flatMap(({ duty }) => (duty ? [duty.from, duty.from + duty.length] : []));
  const now = (start.timeOfDay + t) % DAY;
  return t + Math.min(...timesOfDay.map((time) => (time - now + DAY) % DAY || DAY));
}

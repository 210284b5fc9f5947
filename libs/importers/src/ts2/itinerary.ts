import { placeOf, type Move } from './pieces.js';
import type { Service } from './simulation.js';
import type { Ways } from './ways.js';

// What each departure from the timetable is worth, in metres of running.
const WRONG_PLATFORM = 1e6;
const WRONG_WAY_ROUND = 1e7;
const REVERSAL_ON_THE_WAY = 2e7;
const LEFT_OUT = 1e9;
/** Only the best few ways of getting so far are followed further. */
const MOST_KEPT = 40;

/** One line of a service. */
export interface Booking {
  readonly service: string;
  readonly line: Service['lines'][number];
  /** It is the first line of its service, and whether the service before says to reverse. */
  readonly opens: 'ahead' | 'reversed' | undefined;
}

/** How a train keeps one booking. */
export interface Visit {
  readonly booking: Booking;
  /** It changes ends before it sets off for this one. */
  readonly turns: boolean;
  /** None if it is there already. Undefined if it cannot get there. */
  readonly moves: readonly Move[] | undefined;
  readonly at: Move;
}

interface Attempt {
  readonly visit: Visit;
  readonly before: Attempt | undefined;
  readonly cost: number;
  /** It is at rest, and so could change ends. */
  readonly stands: boolean;
}

/** The way that keeps a train closest to all its bookings, which may take a platform or a reversal that none names. */
export function itineraryOf(start: Move, stands: boolean, bookings: readonly Booking[], ways: Ways): Visit[] {
  let attempts: (Attempt | undefined)[] = [undefined];
  for (const booking of bookings) {
    const best = new Map<Move, Attempt>();
    for (const before of attempts) {
      for (const attempt of attemptsAt(booking, before?.visit.at ?? start, before?.stands ?? stands, ways)) {
        const cost = attempt.cost + (before?.cost ?? 0);
        if (cost < (best.get(attempt.visit.at)?.cost ?? Infinity))
          best.set(attempt.visit.at, { ...attempt, before, cost });
      }
    }
    attempts = [...best.values()].sort((a, b) => a.cost - b.cost).slice(0, MOST_KEPT);
  }
  const visits: Visit[] = [];
  for (let [attempt] = attempts; attempt; attempt = attempt.before) visits.push(attempt.visit);
  return visits.reverse();
}

function attemptsAt(booking: Booking, from: Move, stands: boolean, ways: Ways): Omit<Attempt, 'before'>[] {
  const { placeCode, trackCode, mustStop } = booking.line;
  const turnings = stands || booking.opens ? [false, true] : [false];
  return turnings.flatMap((turns) => {
    const at = turns ? from.opposite : from;
    const turning =
      turns === (booking.opens === 'reversed') ? 0 : booking.opens ? WRONG_WAY_ROUND : REVERSAL_ON_THE_WAY;
    const isHere = placeCode !== undefined && placeOf(at.piece) === placeCode;
    const found = placeCode === undefined ? [] : isHere && booking.opens ? [] : ways.to(placeCode, at);
    const kept = [...(isHere ? [{ moves: [], cost: 0 }] : []), ...found].map(({ moves, cost }) => {
      const end = moves.at(-1) ?? at;
      const isWrong = trackCode !== undefined && end.piece.item.trackCode !== trackCode;
      const visit = { booking, turns, moves, at: end };
      return {
        visit,
        cost: turning + cost + (isWrong ? WRONG_PLATFORM : 0),
        stands: mustStop || (stands && end === at),
      };
    });
    return [...kept, { visit: { booking, turns, moves: undefined, at }, cost: turning + LEFT_OUT, stands }];
  });
}

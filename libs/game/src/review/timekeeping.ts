import { clockTime, quoted, type Path, type Scenario, type Schedule, type Seconds } from '@highball/scenario';
import { minutes, named, type Doubt } from './doubts.js';
import type { Trial } from './trials.js';

/** Timetables are rounded to the minute. */
const TOLERANCE: Seconds = 60;
/** A time that is written too early is taken for the next day's, and so leaves more than this to spare. */
const LONG_WAIT: Seconds = 12 * 3600;

/** A time in the timetable, beside the soonest that the train can keep. */
interface Booking {
  readonly waypoint: number;
  readonly key: 'arrive' | 'depart';
  readonly booked: Seconds;
  readonly soonest: Seconds;
}

export function doubtTimes(scenario: Scenario, trials: readonly Trial[]): Doubt[] {
  return trials.filter(getsThrough).flatMap((trial) => {
    const bookings = bookingsOf(trial);
    const lateness = ({ booked, soonest }: Booking): Seconds => soonest - booked;
    const worst = bookings.toSorted((a, b) => lateness(b) - lateness(a)).at(0);
    const idle = bookings.find((booking) => booking.booked - booking.soonest > LONG_WAIT);
    return [
      ...(worst && lateness(worst) > TOLERANCE ? [tooFast(scenario, trial, worst, bookings)] : []),
      ...(idle ? [longWait(scenario, trial.train, idle)] : []),
    ];
  });
}

export function doubtTimeLimit({ timeLimit, start }: Scenario, trials: readonly Trial[]): Doubt[] {
  const arrival = ({ arrivals }: Trial): Seconds => arrivals.at(-1)!;
  const late = trials
    .filter((trial) => getsThrough(trial) && arrival(trial) > timeLimit)
    .sort((a, b) => arrival(b) - arrival(a));
  return late.map((trial) => ({
    code: 'time-limit',
    path: ['hours'],
    message:
      `${named(trial.train)} can't arrive within the time limit of ${clockTime(timeLimit, start)}. Alone on the railroad it arrives at ` +
      `${clockTime(arrival(trial), start)}, so \`hours\` must be at least ${Math.ceil(arrival(trial) / 360) / 10}.`,
    of: { train: trial.train, cause: '' },
  }));
}

/** One that stalls has a warning of its own. */
function getsThrough({ stages }: Trial): boolean {
  return stages.every(({ stalledOn }) => !stalledOn);
}

function bookingsOf({ train, arrivals }: Trial): Booking[] {
  const bookings: Booking[] = [];
  arrivals.forEach((soonest, waypoint) => {
    const stop = train.stops.at(waypoint);
    const { arrive } = stop ?? train;
    if (arrive !== undefined) bookings.push({ waypoint, key: 'arrive', booked: arrive, soonest });
    if (stop?.depart === undefined) return;
    // A dwell that is taken from the two times says nothing more.
    const stands = arrive !== undefined && arrive + stop.dwell <= stop.depart ? 0 : stop.dwell;
    bookings.push({ waypoint, key: 'depart', booked: stop.depart, soonest: soonest + stands });
  });
  return bookings;
}

function tooFast(scenario: Scenario, { train, ready }: Trial, worst: Booking, bookings: readonly Booking[]): Doubt {
  // Where it last kept time.
  const kept = bookings.findLast(
    (each) => each.waypoint < worst.waypoint && each.key === 'depart' && each.soonest <= each.booked,
  );
  const [from, left] = kept ? [train.stops[kept.waypoint].place, kept.booked] : [train.from, ready];
  const why =
    !kept && train.after && ready > train.depart
      ? `It waits for train ${quoted(train.after.train.id)} until ${clockTime(ready, scenario.start)}, and then needs`
      : `From ${quoted(from.id)} it is given ${minutes(worst.booked - left)}, and needs`;
  return {
    code: 'too-fast',
    path: pathOf(train, worst),
    message:
      `${named(train)} is timed faster than it can run. It is booked ${wording(scenario, train, worst)}, but alone on the ` +
      `railroad it is ${minutes(worst.soonest - worst.booked)} late. ${why} ${minutes(worst.soonest - left)}.`,
    of: { train, cause: `${train.consist.id}:${from.id}:${placeOf(train, worst)}` },
  };
}

function longWait(scenario: Scenario, train: Schedule, booking: Booking): Doubt {
  return {
    code: 'long-wait',
    path: pathOf(train, booking),
    message:
      `${named(train)} is booked ${wording(scenario, train, booking)}, ${Math.floor((booking.booked - booking.soonest) / 3600)} hours ` +
      'later than it need be. A time that is earlier than the one before it means the next day.',
    of: { train, cause: placeOf(train, booking) },
  };
}

function wording({ start }: Scenario, train: Schedule, booking: Booking): string {
  const what = booking.key === 'arrive' ? 'to reach' : 'to leave';
  return `${what} ${quoted(placeOf(train, booking))} at ${clockTime(booking.booked, start)}`;
}

function placeOf({ stops, to }: Schedule, { waypoint }: Booking): string {
  return (stops.at(waypoint)?.place ?? to).id;
}

function pathOf({ index, stops }: Schedule, { waypoint, key }: Booking): Path {
  return waypoint < stops.length ? ['trains', index, 'stops', waypoint, key] : ['trains', index, key];
}

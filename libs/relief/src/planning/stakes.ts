import type { View } from '@highball/protocol';
import { leavingTime } from '@highball/railroad';
import { formedOf, type Scenario, type Schedule, type Seconds } from '@highball/scenario';
import type { LegTimes } from './leg-times.js';
import { timesOnSheet } from '../picture/sheet.js';

/** The cost of a second's delay to a train of priority 1. The planner's costs are whole numbers. */
export const WEIGHT = 20;
/** Less slack than this between two waypoints makes up no time worth planning for. */
const WORTH_COUNTING: Seconds = 30;

/** What it costs to reach a waypoint, a stop or the destination, after a time. */
export interface Stake {
  readonly waypoint: number;
  readonly after: Seconds;
  readonly perSecond: number;
}

/**
 * A train is charged for its greatest lateness, but the planner can only add costs up. So the charge is put on the
 * destination, and a part of it on the next stop beyond which the train could make up time.
 */
export function stakesOf(train: Schedule, stop: number, times: LegTimes, view: View, scenario: Scenario): Stake[] {
  const { due, alone, slack } = timesOf(train, times, view.trains[train.id].ready);
  const last = train.stops.length;
  const visits = timesOnSheet(view, train.id);
  const lateAt = (made: number): Seconds =>
    (visits.findLast(({ at }) => at === train.stops[made].place.id)?.arrived ?? 0) - due[made];
  const charged = Math.max(0, ...due.slice(0, stop).map((_, made) => lateAt(made)));
  const stake = (waypoint: number, share: number, after = due[waypoint] + charged): Stake => ({
    waypoint,
    after,
    perSecond: Math.max(1, Math.round(share * WEIGHT)),
  });

  const recovers = slack.findIndex((seconds, waypoint) => waypoint >= stop && seconds > WORTH_COUNTING);
  const own =
    recovers < 0
      ? [stake(last, train.priority)]
      : [stake(recovers, train.priority / 2), stake(last, train.priority * 0.75)];
  // Slack that is spent now is not there for the next delay.
  const thrift = due[last] + charged > alone[last] + WORTH_COUNTING ? [stake(last, 0.1, alone[last])] : [];
  const knockOn = followersOf(train, scenario, view).flatMap((follower) => {
    const waypoint = follower.after!.stop ?? last;
    return waypoint < stop ? [] : stake(waypoint, priorityWithFollowers(follower, scenario, view), alone[waypoint]);
  });
  return [...own, ...thrift, ...knockOn];
}

/** By waypoint: when the train is due, when it would be there alone, and the time to spare from there to the next. */
function timesOf(train: Schedule, times: LegTimes, ready: Seconds): Record<'due' | 'alone' | 'slack', Seconds[]> {
  const alone: Seconds[] = [];
  const running: Seconds[] = [0];
  let t = ready;
  for (const [leg, seconds] of times.wholeRun) {
    t += seconds;
    running[alone.length] += seconds;
    if (!leg.stops.includes(train.stops[alone.length]?.place)) continue;
    alone.push(t);
    running.push(0);
    t = leavingTime(train, alone.length - 1, t);
  }
  while (alone.length <= train.stops.length) alone.push(t);
  const booked = [...train.stops.map(({ arrive, depart = 0, dwell }) => arrive ?? depart - dwell), train.arrive ?? 0];
  const due = alone.map((each, waypoint) => Math.max(each, booked[waypoint]));
  const slack = train.stops.map(({ dwell }, stop) => due[stop + 1] - due[stop] - dwell - (running[stop + 1] ?? 0));
  return { due, alone, slack };
}

const followers = new WeakMap<Scenario, Map<Schedule, Schedule[]>>();

/** The trains on the sheet that come from this one, and so share its delay. One that it becomes is planned with it. */
function followersOf(train: Schedule, scenario: Scenario, view: View): Schedule[] {
  if (!followers.has(scenario)) {
    const byLeader = new Map<Schedule, Schedule[]>();
    for (const each of scenario.trains)
      if (each.after && !formedOf(each))
        byLeader.set(each.after.train, [...(byLeader.get(each.after.train) ?? []), each]);
    followers.set(scenario, byLeader);
  }
  return (followers.get(scenario)!.get(train) ?? []).filter(({ id }) => Object.hasOwn(view.trains, id));
}

function priorityWithFollowers(train: Schedule, scenario: Scenario, view: View): number {
  return followersOf(train, scenario, view).reduce(
    (sum, follower) => sum + priorityWithFollowers(follower, scenario, view),
    train.priority,
  );
}

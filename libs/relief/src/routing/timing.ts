import { SIGHT } from '@highball/railroad';
import type { Route, Seconds } from '@highball/scenario';
import type { Whereabouts } from '../picture/whereabouts.js';
import type { Course } from '../planning/course.js';

/** For the codes to go out and the switches to throw, and for the reckoning to be out. */
const MARGIN: Seconds = 60;
/** A train that has a long stop to make first is not given a route further ahead than this. */
const LONGEST_LEAD: Seconds = 700;

/**
 * Whether the route at the end of a train's course must be lined now, if its engineer is to see nothing but green.
 * A route that is lined any sooner only takes choices from the next plan.
 */
export function isDue(train: Whereabouts, { signal }: Route, { steps, over, ready }: Course, now: Seconds): boolean {
  const reaches = over.at(-1) ?? ready;
  const isStopping = steps.some(({ kind }) => kind === 'stand');
  if (isStopping && reaches > now + LONGEST_LEAD) return false;
  let warned = steps.length;
  for (let distance = 0; warned > 0 && distance < signal.warning; distance += steps[warned].length) warned--;
  // The warning is at the signal before that step, which may be a stop or two further back.
  while (warned > 0 && !steps[warned - 1].leg.signal) warned--;
  const passes = over[warned - 1] ?? (train.where === 'road' ? now : ready);
  const speed = warned > 0 && steps[warned - 1].length > 0 ? steps[warned - 1].length / steps[warned - 1].seconds : 0;
  return passes - SIGHT / Math.max(speed, train.schedule.consist.maxSpeed / 2) - MARGIN <= now;
}

import { NONE } from '../problem/network.js';
import type { Schedule } from './schedule.js';

/**
 * Takes out the stretch of a train's path between two times, and puts its stand-in there. That frees the last operation
 * kept, so other trains may be planned over it; the train must then be routed out of their way.
 *
 * If the path goes on after the stretch, it resumes `lateBy` after it did, or with no `lateBy` as if nothing held it.
 */
export function cut(schedule: Schedule, train: number, from: number, until: number, lateBy?: number): void {
  const { network, time, duration } = schedule;
  const { next } = schedule.paths;
  const last = network.last(train);
  let kept = network.standing.has(train) ? network.first(train) : network.entry(train);
  if (kept === last) kept = network.entry(train);
  while (next[kept] !== last && time[next[kept]] < from) kept = next[kept];

  const position = time[next[kept]];
  const leaves = time[kept] + duration[kept];
  let unhindered = leaves;
  do {
    const op = next[kept];
    unhindered = Math.max(unhindered, network.earliest[op]) + duration[op];
    schedule.lift(op);
  } while (next[kept] !== NONE && (time[next[kept]] <= until || next[kept] === last));

  const resumes = next[kept];
  const standIn = network.standIn(train);
  schedule.place(standIn, kept, position);
  if (resumes === NONE) return;
  const arrives = lateBy === undefined ? unhindered : time[resumes] + lateBy;
  duration[standIn] = Math.floor(arrives - leaves) + network.tick;
  schedule.reposition(resumes, time[resumes]);
}

import { setTimeout as sleep } from 'node:timers/promises';
import type { Fault, Stage } from './faults.js';

/** A game that has not come back by then never will. */
const GIVE_UP_MS = 120_000;

export interface Recovery {
  fault: string;
  /** Until the last session had answered a command and, if it was sent a snapshot, had that. */
  seconds: number;
  /** How many sessions were sent a snapshot. */
  resumed: number;
}

/** Strikes at a random moment, and waits until every game goes on. */
export async function inject(fault: Fault, stage: Stage): Promise<Recovery> {
  const { site, crowd, chance } = stage;
  await sleep(chance.between(200, 2000));
  const repair = await fault.strike(stage);
  const since = performance.now();
  const struck = crowd.live;
  const rebuilt = fault.emptiesQueue && site.queueIsWhole();
  await inTime(Promise.all([rebuilt, ...struck.map((dispatcher) => dispatcher.giveCommand())]), fault.name);
  const answeredAt = performance.now();

  await repair?.();
  const clocks = struck.map(({ stream }) => ({ stream, t: stream.t }));
  await inTime(Promise.all(clocks.map(({ stream, t }) => stream.until(() => stream.t > t))), fault.name);
  const snapshots = struck.map(({ ledger }) => ledger.snapshotAt).filter((at) => at > since);
  for (const { ledger } of crowd.all) ledger.tidy();
  return { fault: fault.name, seconds: (Math.max(answeredAt, ...snapshots) - since) / 1000, resumed: snapshots.length };
}

export function inTime<Value>(work: Promise<Value>, after: string, ms = GIVE_UP_MS): Promise<Value> {
  const late = sleep(ms, undefined, { ref: false }).then(() => {
    throw new Error(`${after}: play had not gone on after ${ms / 1000} s.`);
  });
  return Promise.race([work, late]);
}

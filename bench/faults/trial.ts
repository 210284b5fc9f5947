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
  /** The longest that one of them was between a worker that let it go in good order and its snapshot. */
  secondsBetween?: number;
}

/** Strikes at a random moment, and waits until every game goes on. */
export async function inject(fault: Fault, stage: Stage): Promise<Recovery> {
  const { site, crowd, chance } = stage;
  await inTime(site.balanced(), 'Sharing the sessions out');
  await sleep(chance.between(1000, 3000));
  const sequel = (await fault.strike(stage)) ?? {};
  const since = performance.now();
  const struck = crowd.live;
  const rebuilt = fault.emptiesQueue && site.queueIsWhole();
  const commandAll = (): Promise<unknown> =>
    inTime(Promise.all([rebuilt, ...struck.map((dispatcher) => dispatcher.giveCommand())]), fault.name);
  await commandAll();
  const answeredAt = performance.now();
  if (sequel.leaving) await sequel.leaving.then(commandAll);

  const resumed = struck.filter(({ ledger }) => ledger.snapshotAt > since);
  const seconds = (Math.max(answeredAt, ...resumed.map(({ ledger }) => ledger.snapshotAt)) - since) / 1000;
  const gaps = resumed.map(({ id, ledger }) => (ledger.snapshotAt - (site.handedOver.get(id) ?? since)) / 1000);

  await sequel.repair?.();
  const clocks = struck.map(({ stream }) => ({ stream, t: stream.t }));
  await inTime(Promise.all(clocks.map(({ stream, t }) => stream.until(() => stream.t > t))), fault.name);
  for (const { ledger } of crowd.all) ledger.tidy();
  return {
    fault: fault.name,
    seconds,
    resumed: resumed.length,
    secondsBetween: sequel.leaving && Math.max(0, ...gaps),
  };
}

export function inTime<Value>(work: Promise<Value>, after: string, ms = GIVE_UP_MS): Promise<Value> {
  const late = sleep(ms, undefined, { ref: false }).then(() => {
    throw new Error(`${after}: play had not gone on after ${ms / 1000} s.`);
  });
  return Promise.race([work, late]);
}

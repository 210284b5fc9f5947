import { setTimeout as sleep } from 'node:timers/promises';
import type { SessionStream } from '@highball/client';

const LOOK_MS = 100;
const COMMAND_MS = 20;

export interface Figures {
  'took s': string;
  'CPU s': string;
  'peak MB': number;
  'longest stall ms': number;
  'slowest ack ms': number;
}

/** Does some work, while reading the server's metrics and giving commands in a small game beside it. */
export async function watched(url: string, game: SessionStream, work: () => Promise<unknown>): Promise<Figures> {
  const before = await metricsOf(url);
  let [last, memory, stall, ack, isDone] = [before, 0, 0, 0, false];
  const look = async (): Promise<void> => {
    do {
      await sleep(LOOK_MS);
      last = await metricsOf(url);
      memory = Math.max(memory, last('process_resident_memory_bytes'));
      // Each reading of it starts it afresh.
      stall = Math.max(stall, last('nodejs_eventloop_lag_max_seconds'));
    } while (!isDone);
  };
  const command = async (): Promise<void> => {
    for (let on = true; !isDone; on = !on, await sleep(COMMAND_MS)) {
      const sent = performance.now();
      await game.command({ type: 'autoClear', on });
      ack = Math.max(ack, performance.now() - sent);
    }
  };
  const began = performance.now();
  const timed = work().then(() => performance.now() - began);
  const [took] = await Promise.all([timed.finally(() => (isDone = true)), look(), command()]);
  return {
    'took s': (took / 1000).toFixed(2),
    'CPU s': (last('process_cpu_seconds_total') - before('process_cpu_seconds_total')).toFixed(1),
    'peak MB': Math.round(memory / 1024 / 1024),
    'longest stall ms': Math.round(stall * 1000),
    'slowest ack ms': Math.round(ack),
  };
}

async function metricsOf(url: string): Promise<(name: string) => number> {
  const text = await (await fetch(`${url}/metrics`)).text();
  return (name) => Number(new RegExp(`^${name} (\\S+)`, 'm').exec(text)?.[1]);
}

import { setTimeout as sleep } from 'node:timers/promises';
import { BROKEN_SEED } from './broken-game.js';
import type { Chance } from './chance.js';
import type { Child } from './child.js';
import type { Crowd } from './crowd.js';
import type { Site } from './site.js';

export interface Stage {
  site: Site;
  crowd: Crowd;
  chance: Chance;
}

interface Sequel {
  /** Resolves when a worker that is stopping has gone. It may answer commands until then. */
  leaving?: Promise<void>;
  /** What is left to do once play has gone on. It is not timed. */
  repair?: () => Promise<void> | void;
}

export interface Fault {
  name: string;
  /** In seconds. */
  bar?: number;
  /** It is not over until the queue has been rebuilt. */
  emptiesQueue?: true;
  /** Resolves at the moment from which the recovery is timed. */
  strike: (stage: Stage) => Promise<Sequel | void>;
}

/** Takes a worker off the list: that of a session picked at random. */
async function victim({ site, chance }: Stage): Promise<Child> {
  const bySession = (await site.loads()).flatMap((load, index) => Array<number>(load).fill(index));
  return site.workers.splice(bySession.length > 0 ? chance.pick(bySession) : 0, 1)[0];
}

async function killWorker(stage: Stage): Promise<Sequel> {
  (await victim(stage)).signal('SIGKILL');
  return { repair: () => stage.site.addWorkers() };
}

async function breakAGame({ crowd }: Stage): Promise<void> {
  await (
    await crowd.add({ scenario: 'first-meet', speed: 60, seed: BROKEN_SEED })
  ).done;
}

export const AMONG_MANY: Fault[] = [
  { name: 'Worker killed', bar: 5, strike: killWorker },
  {
    name: 'Worker killed while it takes over',
    bar: 5,
    strike: async (stage) => {
      await killWorker(stage);
      await sleep(stage.chance.between(1800, 2600));
      return killWorker(stage);
    },
  },
  {
    name: 'Worker frozen',
    bar: 5,
    strike: async (stage) => {
      const worker = await victim(stage);
      worker.signal('SIGSTOP');
      const repair = (): void => {
        worker.signal('SIGCONT');
        stage.site.workers.push(worker);
      };
      return { repair };
    },
  },
  {
    name: 'Worker stopped with SIGTERM',
    bar: 1,
    strike: async (stage) => {
      const leaving = (await victim(stage)).stop().then((status) => {
        if (status !== 0) throw new Error('A worker did not stop in good order.');
      });
      return { leaving, repair: () => stage.site.addWorkers() };
    },
  },
  {
    name: 'API killed',
    strike: ({ site, chance }) => {
      const index = site.apis.indexOf(chance.pick(site.apis));
      site.apis[index].signal('SIGKILL');
      return Promise.resolve({ repair: () => site.startApi(index) });
    },
  },
  {
    name: 'Redis restarted, empty',
    bar: 15,
    emptiesQueue: true,
    strike: async ({ site, chance }) => {
      await site.killRedis();
      await sleep(chance.between(0, 3000));
      await site.startRedis();
    },
  },
  { name: 'Redis wiped', bar: 15, emptiesQueue: true, strike: ({ site }) => site.wipeRedis() },
  { name: 'Postgres restarted', strike: ({ site }) => site.signalPostgres('SIGINT') },
  { name: 'Postgres crashed', strike: ({ site }) => site.signalPostgres('SIGQUIT') },
  { name: 'A game throws', strike: breakAGame },
];

export const ALONE: Fault[] = [
  {
    name: 'Single process killed',
    strike: async ({ site }) => {
      await site.single?.stop('SIGKILL');
      await site.startSingle();
    },
  },
  { name: "Single process's Postgres killed", strike: ({ site }) => site.signalPostgres('SIGKILL') },
];

import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { appendFile, mkdir } from 'node:fs/promises';
import { createServer, type AddressInfo } from 'node:net';
import { dirname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Failure } from '../../failure.js';
import { failing } from '../reason.js';
import { claimDatabase, type Claim } from '../sole-claim.js';
import { prepareCluster, forgetDeadServer, lastAddress } from './cluster.js';
import { Programs } from './programs.js';

const ATTEMPTS = 4;
const RECOVERY_MS = 120_000;
const STARTING_OR_STOPPING = '57P03';

export interface EmbeddedPostgres {
  readonly url: string;
  stop(): Promise<void>;
}

/** Another process runs the folder's database, at `url`. */
export class FolderInUse extends Failure {
  constructor(
    folder: string,
    readonly url: string,
  ) {
    super(`The data folder ${folder} is in use by another Highball server or command.`);
  }
}

/**
 * Starts the Postgres of a data folder, or takes over the one that a killed process left running there.
 * The folder's lock is a claim on that database, so it can never outlive its holder. A database that dies is
 * started again, at the same address.
 */
export async function startEmbeddedPostgres(dataFolder: string): Promise<EmbeddedPostgres> {
  const folder = resolve(dataFolder);
  const cluster = join(folder, 'postgres');
  const log = join(folder, 'postgres.log');
  await makeFolder(folder)
    .then(() => appendFile(log, '', { mode: 0o600 }))
    .catch(failing(`Cannot write to the data folder ${folder}`));

  const didNotStart = failing(`The database in ${folder} did not start`);
  const programs = await Programs.find(cluster, log).catch(didNotStart);
  await prepareCluster(cluster, programs).catch(didNotStart);
  const { url, claim } = await reach(cluster, programs).catch(didNotStart);
  if (!claim) throw new FolderInUse(folder, url);

  const stopOnCrash = (): void => programs.stopNow(cluster);
  process.once('exit', stopOnCrash);
  return {
    url,
    stop: async () => {
      process.off('exit', stopOnCrash);
      // Held to the last, or a new server could take over a database that is about to stop.
      await claim.expectEnd();
      await programs.pgCtl(cluster, ['stop', '--mode', 'fast']).finally(claim.release);
    },
  };
}

/** Node's recursive `mkdir` never returns where a folder that exists takes no new ones, as in /proc. */
async function makeFolder(folder: string): Promise<void> {
  if (existsSync(folder)) return;
  if (dirname(folder) !== folder) await makeFolder(dirname(folder));
  await mkdir(folder, { mode: 0o700 }).catch((error: unknown) => {
    if (!existsSync(folder)) throw error;
  });
}

async function reach(cluster: string, programs: Programs): Promise<{ url: string; claim: Claim | undefined }> {
  let failure: unknown = new Error('it takes no connections');
  for (let attempt = 0; ; attempt++) {
    const running = await claimRunning(cluster, programs);
    if (running) return running;
    if (attempt === ATTEMPTS) throw failure;
    await sleep(attempt * 600);
    // This fails if another process has just taken the port, or the folder. The next round finds out which.
    await start(cluster, programs, await freePort()).catch((error: unknown) => (failure = error));
  }
}

async function claimRunning(
  cluster: string,
  programs: Programs,
): Promise<{ url: string; claim: Claim | undefined } | undefined> {
  for (const deadline = Date.now() + RECOVERY_MS; ; await sleep(100)) {
    const url = await lastAddress(cluster);
    if (!url) return undefined;
    try {
      return { url, claim: await claimDatabase(url, () => start(cluster, programs, Number(new URL(url).port))) };
    } catch (error) {
      const { code } = error as { code?: string };
      if (code === 'ECONNREFUSED' || code === 'ECONNRESET') return undefined;
      if (code !== STARTING_OR_STOPPING || Date.now() > deadline) throw error;
    }
  }
}

async function start(cluster: string, programs: Programs, port: number): Promise<void> {
  await forgetDeadServer(cluster);
  const settings = [
    `port=${port}`,
    'listen_addresses=127.0.0.1',
    'unix_socket_directories=',
    'log_checkpoints=off',
    // A failed statement would be logged with its players' text.
    'log_min_error_statement=panic',
    'log_error_verbosity=terse',
  ];
  const options = settings.map((setting) => `-c ${setting}`).join(' ');
  await programs.pgCtl(cluster, ['start', '--timeout', `${RECOVERY_MS / 1000}`, '-o', options]);
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

import { join } from 'node:path';
import { createApi, type Api } from '@highball/api';
import { Broker } from '@highball/broker';
import { Metrics } from '@highball/monitoring';
import { compileStored } from '@highball/scenario';
import { CompiledScenarios, Database } from '@highball/store';
import { startWorker } from '@highball/worker';
import { Logger } from '@nestjs/common';
import { bundledFiles, CATALOGUE, packageRoot } from '../bundled.js';
import { Failure } from '../failure.js';
import { Log } from './log.js';
import { failing, reasonFor } from './reason.js';
import type { Settings } from './settings.js';
import type { Teardown } from './teardown.js';

/** Starts the api, the worker or both, and resolves to the line that says so. */
export async function startParts(settings: Settings, databaseUrl: string, teardown: Teardown): Promise<string> {
  const log = new Log();
  Logger.overrideLogger(log);

  const database = new Database(databaseUrl);
  teardown.add('the database client', () => database.$disconnect());
  const { redisUrl } = settings;
  const broker = await Broker.connect({ databaseUrl, redisUrl, onError: (error) => log.warn(error, 'Broker') }).catch(
    failing(redisUrl ? 'Cannot use the Redis at REDIS_URL' : 'Cannot keep the queue in the database'),
  );
  teardown.add('the queue', () => broker.close());
  const scenarios = new CompiledScenarios(database, compileStored);
  const shared = { database, broker, metrics: new Metrics(), scenarios };

  let ready = 'worker ready';
  if (settings.role !== 'worker') {
    const files = { bundled: bundledFiles(), catalogue: CATALOGUE, panel: join(packageRoot, 'dist', 'panel') };
    const api = await createApi({ ...shared, settings: { ...settings, ...files } }).catch(
      failing('The api did not start'),
    );
    teardown.add('the api', () => api.close());
    ready = `listening on ${await listen(api, settings)}`;
  }
  // Started last and so stopped first: sessions are saved while their players are still connected.
  if (settings.role !== 'api') {
    const worker = await startWorker({ ...shared, settings }).catch(failing('The worker did not start'));
    teardown.add('the worker', () => worker.close());
  }
  return ready;
}

async function listen(api: Api, { host, port }: Settings): Promise<string> {
  const name = host.includes(':') ? `[${host}]` : host;
  try {
    return `http://${name}:${await api.listen(host, port)}`;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') {
      throw new Failure(`Port ${port} on ${host} is in use, so stop what has it or choose another with --port.`);
    }
    throw new Failure(`Cannot listen on ${name}:${port}: ${reasonFor(error)}.`);
  }
}

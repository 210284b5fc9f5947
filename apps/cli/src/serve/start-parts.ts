import { join } from 'node:path';
import { Broker } from '@highball/broker';
import { Metrics, Readiness } from '@highball/monitoring';
import { compileStored } from '@highball/scenario';
import { CompiledScenarios, Database } from '@highball/store';
import { Logger } from '@nestjs/common';
import { bundledFiles, CATALOGUE, packageRoot } from '../bundled.js';
import { Failure } from '../failure.js';
import type { Log } from './log/log.js';
import { createMonitor, type Listener } from './monitor.js';
import { postgresProbe } from './postgres-probe.js';
import { failing, reasonFor } from './reason.js';
import { checkRedis, redisProbe } from './redis-probe.js';
import type { Settings } from './settings.js';
import type { Teardown } from './teardown.js';

/** Starts the api, the worker or both, and resolves to what is said when they are ready. */
type StartParts = (databaseUrl: string, teardown: Teardown) => Promise<string>;

/** Loads the code of this process's role alone: after a crash, games may be waiting for a worker to start. */
export async function loadParts(settings: Settings, log: Log): Promise<StartParts> {
  Logger.overrideLogger(log);
  const [api, worker] = await Promise.all([
    settings.role === 'worker' ? undefined : import('@highball/api'),
    settings.role === 'api' ? undefined : import('@highball/worker'),
  ]);

  return async (databaseUrl, teardown) => {
    const database = new Database(databaseUrl);
    teardown.add('the database client', () => database.$disconnect());
    const broker = await connectBroker(databaseUrl, settings, log);
    teardown.add('the queue', () => broker.close());
    const probes = [postgresProbe(databaseUrl)];
    if (settings.redisUrl) probes.push(redisProbe(settings.redisUrl, () => broker.isUp()));
    const readiness = new Readiness(probes);
    teardown.add('the probes', () => readiness.close());
    const metrics = new Metrics();
    const shared = { database, broker, metrics, scenarios: new CompiledScenarios(database, compileStored) };

    let ready = 'worker ready';
    if (api) {
      const files = { bundled: bundledFiles(), catalogue: CATALOGUE, panel: join(packageRoot, 'dist', 'panel') };
      const created = await api
        .createApi({ ...shared, readiness, settings: { ...settings, ...files } })
        .catch(failing('The api did not start'));
      ready = `listening on ${await listen(created, settings, teardown)}`;
    } else if (settings.monitored) {
      ready += `\nmonitoring on ${await listen(createMonitor(metrics, readiness), settings, teardown)}`;
    }
    // Started last and so stopped first: sessions are saved while their players are still connected.
    if (worker) {
      const running = await worker.startWorker({ ...shared, settings }).catch(failing('The worker did not start'));
      teardown.add('the worker', () => running.close());
    }
    readiness.phase = 'running';
    teardown.add('being ready', () => (readiness.phase = 'stopping'));
    return ready;
  };
}

async function connectBroker(databaseUrl: string, { redisUrl }: Settings, log: Log): Promise<Broker> {
  const cannotUse = failing(redisUrl ? 'Cannot use the Redis at REDIS_URL' : 'Cannot keep the queue in the database');
  if (redisUrl) await checkRedis(redisUrl).catch(cannotUse);
  return Broker.connect({ databaseUrl, redisUrl, onError: (error) => log.warn(error, 'Broker') }).catch(cannotUse);
}

async function listen(listener: Listener, { host, port }: Settings, teardown: Teardown): Promise<string> {
  teardown.add('the HTTP server', () => listener.close());
  const name = host.includes(':') ? `[${host}]` : host;
  try {
    return `http://${name}:${await listener.listen(host, port)}`;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') {
      throw new Failure(`Port ${port} on ${host} is in use, so stop what has it or choose another with --port.`);
    }
    throw new Failure(`Cannot listen on ${name}:${port}: ${reasonFor(error)}.`);
  }
}

import { once } from 'node:events';
import { Log } from './log/log.js';
import { openDatabase } from './open-database.js';
import { readSettings, unknownSettings, type ServeOptions } from './settings.js';
import { stopSignal } from './stop-signal.js';
import { Teardown } from './teardown.js';

export type { ServeOptions } from './settings.js';

/** Whatever is still open this long after everything was told to close is not waited for. */
const LINGER_MS = 1000;

/** Runs the server until it is told to stop. */
export async function serve(options: ServeOptions): Promise<void> {
  const settings = readSettings(options, process.env);
  const stop = stopSignal();
  const log = await Log.open(settings.logLevel);
  for (const complaint of unknownSettings(process.env)) log.warn(complaint, 'Settings');
  const teardown = new Teardown();
  // Nest loads while Postgres starts.
  const loading = import('./start-parts.js').then(({ loadParts }) => loadParts(settings, log));
  try {
    const databaseUrl = await openDatabase(settings, teardown);
    if (stop.aborted) return;
    const startParts = await loading;
    console.log(await startParts(databaseUrl, teardown));
    log.takeOverFromNode();
    if (!stop.aborted) await once(stop, 'abort');
  } finally {
    if (!(await teardown.run((message) => log.error(message, 'Teardown')))) process.exitCode = 1;
    setTimeout(() => process.exit(), LINGER_MS).unref();
  }
}

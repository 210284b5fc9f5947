import { once } from 'node:events';
import { openDatabase } from './open-database.js';
import { readSettings, type ServeOptions } from './settings.js';
import { stopSignal } from './stop-signal.js';
import { Teardown } from './teardown.js';

export type { ServeOptions } from './settings.js';

/** Whatever is still open this long after everything was told to close is not waited for. */
const LINGER_MS = 1000;

/** Runs the server until it is told to stop. */
export async function serve(options: ServeOptions): Promise<void> {
  const settings = readSettings(options, process.env);
  const stop = stopSignal();
  const teardown = new Teardown();
  // Nest loads while Postgres starts.
  const parts = import('./start-parts.js');
  try {
    const databaseUrl = await openDatabase(settings, teardown);
    if (stop.aborted) return;
    console.log(await (await parts).startParts(settings, databaseUrl, teardown));
    if (!stop.aborted) await once(stop, 'abort');
  } finally {
    if (!(await teardown.run(console.error))) process.exitCode = 1;
    setTimeout(() => process.exit(), LINGER_MS).unref();
  }
}

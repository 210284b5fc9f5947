import { join } from 'node:path';
import { migrate } from '@highball/store';
import { packageRoot } from '../bundled.js';
import { Failure } from '../failure.js';
import { startEmbeddedPostgres } from './embedded/embedded-postgres.js';
import { failing } from './reason.js';
import type { Settings } from './settings.js';
import { claimDatabase } from './sole-claim.js';
import type { Teardown } from './teardown.js';

/** Resolves to the address of a database that is up to date and, if need be, this process's alone. */
export async function openDatabase({ databaseUrl, redisUrl, data }: Settings, teardown: Teardown): Promise<string> {
  const cannotUse = failing(`Cannot use the database ${databaseUrl ? 'at DATABASE_URL' : `in ${data}`}`);
  let url = databaseUrl;
  if (!url) {
    const postgres = await startEmbeddedPostgres(data);
    teardown.add('the embedded database', () => postgres.stop());
    url = postgres.url;
  } else if (!redisUrl) {
    const claim = await claimDatabase(url).catch(cannotUse);
    if (!claim) {
      throw new Failure(
        'The database at DATABASE_URL is in use by another Highball server, and sharing it needs REDIS_URL.',
      );
    }
    teardown.add('the claim on the database', claim.release);
  }
  await migrate(url, join(packageRoot, 'prisma', 'migrations')).catch(cannotUse);
  return url;
}

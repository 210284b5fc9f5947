import { migrate } from '@highball/store';
import { MIGRATIONS } from '../bundled.js';
import { Failure } from '../failure.js';
import { checkPostgres } from './check-postgres.js';
import { startEmbeddedPostgres } from './embedded/embedded-postgres.js';
import { failing } from './reason.js';
import { nameOf, type Settings } from './settings.js';
import { claimDatabase, markInUse } from './sole-claim.js';
import type { Teardown } from './teardown.js';

/** Resolves to the address of a database that is up to date and, if need be, this process's alone. */
export async function openDatabase(settings: Settings, teardown: Teardown): Promise<string> {
  const { databaseUrl, redisUrl, data } = settings;
  const cannotUse = failing(`Cannot use ${nameOf(settings)}`);
  if (databaseUrl) await checkPostgres(databaseUrl).catch(cannotUse);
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
  const mark = await markInUse(url).catch(cannotUse);
  if (!mark) throw new Failure(`A backup is being restored into ${nameOf(settings)}. Start the server after that.`);
  // Not waited for: a frozen database would never answer, and the mark ends with the process anyway.
  teardown.add('the mark on the database', () => void mark.release());
  await migrate(url, MIGRATIONS).catch(cannotUse);
  return url;
}

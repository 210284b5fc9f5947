import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { prepareCluster } from '../../apps/cli/src/serve/embedded/cluster.js';
import { Programs } from '../../apps/cli/src/serve/embedded/programs.js';
import { CACHE } from './launch.js';

const TEMPLATE = join(CACHE, 'postgres');

/** Gives a data folder that has no cluster a copy of an empty one, for a tenth of what `initdb` costs. */
export async function seedDataFolder(folder: string) {
  if (existsSync(join(folder, 'postgres'))) return;
  if (!existsSync(TEMPLATE)) await prepareCluster(TEMPLATE, await Programs.find(TEMPLATE, `${TEMPLATE}.log`));
  await promisify(execFile)('cp', ['-Rp', TEMPLATE, folder]);
}

import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This file runs as dist/apps/cli/src/bundled.js. */
export const packageRoot = fileURLToPath(new URL('../../../../', import.meta.url));

export function bundledScenarios(): { id: string; path: string }[] {
  const folder = join(packageRoot, 'scenarios');
  return readdirSync(folder)
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => ({ id: basename(file, '.yaml'), path: join(folder, file) }))
    .sort((a, b) => (a.id < b.id ? -1 : 1));
}

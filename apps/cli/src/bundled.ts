import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { BundledFiles } from '@highball/api';

/** This file runs as dist/apps/cli/src/bundled.js. */
export const packageRoot = fileURLToPath(new URL('../../../../', import.meta.url));

/** It lies among the built code, so that it goes when that is built again. */
export const CATALOGUE = join(packageRoot, 'dist', 'catalogue.json');

const SCENARIOS = join(packageRoot, 'scenarios');

export const MIGRATIONS = join(packageRoot, 'prisma', 'migrations');

export function bundledIds(): string[] {
  return namesIn(SCENARIOS);
}

/** The bundled scenarios and the railroads that they share, under the names that `extends` takes. */
export function bundledPaths(): Map<string, string> {
  const railroads = namesIn(join(SCENARIOS, 'railroads')).map((name) => `railroads/${name}`);
  return new Map([...bundledIds(), ...railroads].map((name) => [name, join(SCENARIOS, `${name}.yaml`)]));
}

export function bundledFiles(): BundledFiles {
  return { ids: bundledIds(), files: new Map([...bundledPaths()].map(([name, path]) => [name, readFileSync(path)])) };
}

function namesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => basename(file, '.yaml'))
    .sort();
}

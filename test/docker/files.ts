import { readFileSync } from 'node:fs';
import { CORE_SCHEMA, load, mergeTag } from 'js-yaml';
import { ROOT } from '../rig/launch.js';

export interface Service {
  command: string[];
  environment?: Record<string, string>;
  healthcheck: { test: string[] };
  deploy?: { replicas: number };
}

export const read = (name: string) => readFileSync(`${ROOT}${name}`, 'utf8');

/** The services of docker-compose.yml, with its variables filled in as Compose fills them. */
export function servicesWith(variables: Record<string, string>): Record<string, Service> {
  const fill = (key: unknown, value: unknown) => {
    if (value === null) return variables[key as string];
    if (typeof value !== 'string') return value;
    return value.replace(/\$\{(\w+):([-?])([^}]*)\}/g, (_, name, kind, otherwise) => {
      if (!variables[name] && kind === '?') throw new Error(`${name}: ${otherwise}`);
      return variables[name] || otherwise;
    });
  };
  return JSON.parse(
    JSON.stringify(load(read('docker-compose.yml'), { schema: CORE_SCHEMA.withTags(mergeTag) }).services),
    fill,
  );
}

const lastStage = read('Dockerfile')
  .replaceAll('\\\n', '')
  .split(/^FROM /m)
  .at(-1)!;

/** What follows each use of an instruction in the Dockerfile's last stage. */
export function instructions(name: string) {
  return [...lastStage.matchAll(new RegExp(`^${name} (.+)$`, 'gm'))].map(([, rest]) => rest);
}

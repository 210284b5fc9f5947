import type { Retention } from '@highball/worker';
import type { ProxyTrust } from '@highball/api';
import envPaths from 'env-paths';
import { closest, distance } from 'fastest-levenshtein';
import type { Level } from 'pino';
import { z } from 'zod';
import { Failure } from '../failure.js';
import { trustProxySchema } from './trust-proxy.js';

export interface DatabaseOptions {
  data?: string;
}

/** Where the database is: at an address, or else embedded in a folder. */
export interface Place {
  databaseUrl: string | undefined;
  data: string;
}

export interface ServeOptions extends DatabaseOptions {
  host?: string;
  port?: number;
  role: 'all' | 'api' | 'worker';
  rateLimit: boolean;
}

export interface Settings extends Required<ServeOptions> {
  databaseUrl: string | undefined;
  redisUrl: string | undefined;
  graceMs: number;
  tokenMs: number;
  origins: string[];
  trustProxy: ProxyTrust;
  capacity: number;
  retention: Retention;
  logLevel: Level;
  /** A worker was given a port, for its health and its metrics. */
  monitored: boolean;
}

const origins = 'origins such as https://example.com, with commas between';
const grace = 'a number of seconds from 1 to 3600';
const tokenDays = 'a number of days above 0, and at most 3650';
const capacity = 'a whole number from 1 up';
const days = 'a number of days above 0, and at most 36500';
const daysSchema = z.coerce.number(days).positive(days).max(36_500, days);

const environmentSchema = z.object({
  DATABASE_URL: z
    .url({ protocol: /^postgres(ql)?$/, error: 'a URL such as postgresql://USER:PASSWORD@HOST/DATABASE' })
    .optional(),
  REDIS_URL: z.url({ protocol: /^rediss?$/, error: 'a URL such as redis://HOST:6379' }).optional(),
  HIGHBALL_ORIGINS: z
    .string()
    .transform((list) => list.split(','))
    .pipe(z.array(z.url({ protocol: /^https?$/, error: origins }).transform((url) => new URL(url).origin)))
    .default([]),
  HIGHBALL_TRUST_PROXY: trustProxySchema,
  HIGHBALL_GRACE_SECONDS: z.coerce.number(grace).min(1, grace).max(3600, grace).default(45),
  HIGHBALL_TOKEN_DAYS: z.coerce.number(tokenDays).positive(tokenDays).max(3650, tokenDays).default(90),
  HIGHBALL_CAPACITY: z.coerce.number(capacity).int(capacity).min(1, capacity).default(2000),
  HIGHBALL_LOBBY_DAYS: daysSchema.default(7),
  HIGHBALL_PAUSED_DAYS: daysSchema.default(90),
  HIGHBALL_ABANDONED_DAYS: daysSchema.default(30),
  HIGHBALL_LOG_LEVEL: z
    .string()
    .toLowerCase()
    .pipe(z.enum(['debug', 'info', 'warn', 'error'], 'debug, info, warn or error'))
    .default('info'),
});

/** The tests' own, and those that Kubernetes makes up for a service named highball. */
const NOT_SETTINGS = /^HIGHBALL_(DATA|CASES|(\w+_)?(PORT_\d.*|SERVICE_.*))$/;

/** A sentence for each variable that looks as if it was meant for us. */
export function unknownSettings(environment: NodeJS.ProcessEnv): string[] {
  const known = Object.keys(environmentSchema.shape);
  const unknown = Object.keys(environment).filter((name) => !known.includes(name) && !NOT_SETTINGS.test(name));
  return unknown.flatMap((name) => {
    const upper = name.toUpperCase();
    const nearest = closest(upper, known);
    const isOurs = upper.startsWith('HIGHBALL_');
    const isNear = distance(upper, nearest) <= (isOurs ? 3 : 1);
    if (!isOurs && !isNear) return [];
    return `${name} is not a setting, and is ignored. ${isNear ? `Did you mean ${nearest}?` : 'See docs/hosting.md.'}`;
  });
}

export function readPlace({ data }: DatabaseOptions, { DATABASE_URL }: NodeJS.ProcessEnv): Place {
  return readSettings({ data, role: 'all', rateLimit: true }, { DATABASE_URL });
}

export function nameOf({ databaseUrl, data }: Place): string {
  return `the database ${databaseUrl ? 'at DATABASE_URL' : `in ${data}`}`;
}

export function readSettings(options: ServeOptions, environment: NodeJS.ProcessEnv): Settings {
  const parsed = environmentSchema.safeParse(
    Object.fromEntries(Object.entries(environment).filter(([, value]) => value)),
  );
  // A value is not repeated, since it may hold a password.
  const faults = new Set(parsed.error?.issues.map(({ path, message }) => `${String(path[0])} must be ${message}.`));
  const missing = ['DATABASE_URL', 'REDIS_URL'].filter((name) => !environment[name]);
  if (options.role !== 'all' && missing.length > 0) {
    faults.add(`--role ${options.role} shares its work with other processes, so set ${missing.join(' and ')}.`);
  }
  if (!parsed.success || faults.size > 0) throw new Failure([...faults, ...unknownSettings(environment)].join('\n'));
  const given = parsed.data;
  // An empty host would mean every address, and an empty folder this one.
  if (options.host === '') throw new Failure('--host may not be empty.', 2);
  if (options.data === '') throw new Failure('--data may not be empty.', 2);
  return {
    role: options.role,
    rateLimit: options.rateLimit,
    host: options.host ?? '127.0.0.1',
    port: options.port ?? 3000,
    data: options.data ?? envPaths('highball', { suffix: '' }).data,
    databaseUrl: given.DATABASE_URL,
    redisUrl: given.REDIS_URL,
    graceMs: given.HIGHBALL_GRACE_SECONDS * 1000,
    tokenMs: given.HIGHBALL_TOKEN_DAYS * 86_400_000,
    origins: given.HIGHBALL_ORIGINS,
    trustProxy: given.HIGHBALL_TRUST_PROXY,
    capacity: given.HIGHBALL_CAPACITY,
    retention: {
      lobbyDays: given.HIGHBALL_LOBBY_DAYS,
      pausedDays: given.HIGHBALL_PAUSED_DAYS,
      abandonedDays: given.HIGHBALL_ABANDONED_DAYS,
    },
    logLevel: given.HIGHBALL_LOG_LEVEL,
    monitored: options.port !== undefined,
  };
}

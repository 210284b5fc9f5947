import envPaths from 'env-paths';
import { z } from 'zod';
import { Failure } from '../failure.js';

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
  capacity: number;
}

const origins = 'origins such as https://example.com, with commas between';
const grace = 'a number of seconds from 1 to 3600';
const tokenDays = 'a number of days above 0, and at most 3650';
const capacity = 'a whole number from 1 up';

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
  HIGHBALL_GRACE_SECONDS: z.coerce.number(grace).min(1, grace).max(3600, grace).default(45),
  HIGHBALL_TOKEN_DAYS: z.coerce.number(tokenDays).positive(tokenDays).max(3650, tokenDays).default(90),
  HIGHBALL_CAPACITY: z.coerce.number(capacity).int(capacity).min(1, capacity).default(2000),
});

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
  if (!parsed.success) {
    // The value is not repeated, since it may hold a password.
    const [{ path, message }] = parsed.error.issues;
    throw new Failure(`${String(path[0])} must be ${message}.`);
  }
  const given = parsed.data;
  const missing = (['DATABASE_URL', 'REDIS_URL'] as const).filter((name) => !given[name]);
  if (options.role !== 'all' && missing.length > 0) {
    throw new Failure(`--role ${options.role} shares its work with other processes, so set ${missing.join(' and ')}.`);
  }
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
    capacity: given.HIGHBALL_CAPACITY,
  };
}

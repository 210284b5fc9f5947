import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { migrate } from '@highball/store';
import { startEmbeddedPostgres, type EmbeddedPostgres } from '../apps/cli/src/serve/embedded/embedded-postgres.js';
import { missingSql } from '../scripts/schema-engine.js';
import { query } from './rig/deployments.js';
import { ROOT } from './rig/launch.js';

const MIGRATIONS = `${ROOT}prisma/migrations`;
const schema = readFileSync(`${ROOT}prisma/schema.prisma`, 'utf8');
const scratch = mkdtempSync(join(tmpdir(), 'highball-migrations-'));
let postgres: EmbeddedPostgres;

beforeAll(async () => {
  postgres = await startEmbeddedPostgres(scratch);
  await Promise.all([1, 2, 3].map(() => migrate(postgres.url, MIGRATIONS)));
});

afterAll(async () => {
  await postgres.stop();
  rmSync(scratch, { recursive: true });
});

test('the migrations, applied by three processes at once, give exactly the schema', async () => {
  expect(await missingSql(postgres.url, schema)).toBe('');
});

test('a change to the schema shows as the SQL that it lacks', async () => {
  const changed = schema.replace('model Account {', 'model Account {\n  motto String?');

  expect(await missingSql(postgres.url, changed)).toMatch(/ALTER TABLE "accounts" ADD COLUMN\s+"motto" TEXT/);
});

test('a migration that fails halfway leaves nothing of itself', async () => {
  const folder = join(scratch, 'migrations');
  cpSync(MIGRATIONS, folder, { recursive: true });
  mkdirSync(join(folder, '2999_broken'));
  writeFileSync(join(folder, '2999_broken', 'migration.sql'), 'CREATE TABLE half (id int); SELECT 1 / 0;');

  await expect(migrate(postgres.url, folder)).rejects.toThrow('division by zero');

  expect(await missingSql(postgres.url, schema)).toBe('');
});

test('a token from before tokens expired gets a whole life, a last frame loses its names, and private stays private', async () => {
  const folder = join(scratch, 'earlier');
  cpSync(MIGRATIONS, folder, { recursive: true, filter: (path) => !(parseInt(basename(path)) > 20261224170000) });
  await query(postgres.url, 'CREATE DATABASE earlier');
  const url = postgres.url.replace(/postgres$/, 'earlier');
  await migrate(url, folder);
  const frame = (...players: unknown[]) => JSON.stringify({ positions: players.map((player) => ({ player })), t: 7 });
  await query(
    url,
    `WITH account AS (INSERT INTO accounts (id, name) VALUES ('a', 'Casey')),
       token AS (INSERT INTO tokens (hash, account_id, created_at) VALUES ('1', 'a', '2001-01-01'), ('2', 'a', now())),
       scenario AS (INSERT INTO scenarios (id, visibility) VALUES ('s', 'private')),
       version AS (
         INSERT INTO scenario_versions (scenario_id, version, source, document, name, description, seed, time_limit,
           usual_length, suggested_speed, trains, positions) VALUES ('s', 1, '', '', '', '', 1, 1, 1, 1, 1, ''))
     INSERT INTO sessions (id, version_id, host_id, seed, rules, unattended, seating, visibility, invitation, speed,
       ranked, last_frame) VALUES ('g', 1, 'a', 1, 1, 'pause', 'open', 'public', '', 1, true, $1)`,
    [frame({ id: 'a', name: 'Casey "}\\' }, { id: 'b', name: 'Boomer', guest: true })],
  );

  await migrate(url, MIGRATIONS);

  expect(await query(url, `SELECT DISTINCT id FROM tokens WHERE expires_at > now() + '89 days'`)).toHaveLength(2);
  expect(await query(url, 'SELECT last_frame FROM sessions')).toEqual([{ last_frame: frame(null, null) }]);
  expect(await query(url, 'SELECT visibility FROM scenarios')).toEqual([{ visibility: 'private' }]);
});

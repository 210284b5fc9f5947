import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { migrate } from '@highball/store';
import { startEmbeddedPostgres, type EmbeddedPostgres } from '../apps/cli/src/serve/embedded/embedded-postgres.js';
import { missingSql } from '../scripts/schema-engine.js';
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

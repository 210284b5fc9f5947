import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { Client } from '@highball/client';
import { migrate, readMigrations, type Migration } from '@highball/store';
import pg from 'pg';
import { checkPostgres } from '../apps/cli/src/serve/check-postgres.js';
import { freePort, startEmbeddedPostgres } from '../apps/cli/src/serve/embedded/embedded-postgres.js';
import { findBinaries } from '../apps/cli/src/serve/embedded/programs.js';
import { userToRun } from '../apps/cli/src/serve/embedded/system-user.js';
import { dump } from '../apps/cli/src/upkeep/backup/dump.js';
import { load } from '../apps/cli/src/upkeep/backup/load.js';
import { BackupReader } from '../apps/cli/src/upkeep/backup/reader.js';
import { seedDataFolder } from './rig/data-folder.js';
import { query } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { clearTheWay, finished, ONE_HOUR, PASSWORD, replay } from './rig/games.js';
import { highball, Launched, ROOT } from './rig/launch.js';

const MIGRATIONS = `${ROOT}prisma/migrations`;
const OLDEST_POSTGRES = '/usr/lib/postgresql/15/bin';
const AWKWARD = 'Zoë\t\\N\n\\.\n\r"🚂\\.';

const scratch = fs.mkdtempSync(join(tmpdir(), 'highball-backup-'));
const at = (name: string) => join(scratch, name);
const launched: Launched[] = [];
let known: Migration[];
let outside: string;
let databases = 0;

/** A host's own Postgres: the oldest that we support if it is installed, with an owner who is no superuser. */
beforeAll(async () => {
  known = await readMigrations(MIGRATIONS);
  const cluster = at('outside');
  const user = userToRun(cluster);
  const bin = fs.existsSync(join(OLDEST_POSTGRES, 'initdb')) ? OLDEST_POSTGRES : await findBinaries(user);
  fs.chmodSync(scratch, 0o755);
  fs.mkdirSync(cluster);
  if (user) fs.chownSync(cluster, user.uid, user.gid);
  const options = { ...user, cwd: cluster, env: { LC_ALL: 'C' } };
  execFileSync(join(bin, 'initdb'), ['-D.', '-Uadmin', '-Atrust', '-EUTF8', '--no-sync'], options);
  const port = await freePort();
  const settings = ['-h127.0.0.1', `-p${port}`, '-k', '', '-F'];
  launched.push(new Launched(join(bin, 'postgres'), ['-D.', ...settings], options));
  outside = `127.0.0.1:${port}`;
  await eventually(() => query(`postgresql://admin@${outside}/postgres`, 'CREATE ROLE owner LOGIN CREATEDB'));
});

afterAll(async () => {
  for (const process of launched.reverse()) await process.stop('SIGINT');
  fs.rmSync(scratch, { recursive: true });
});

async function emptyDatabase() {
  await query(`postgresql://owner@${outside}/postgres`, `CREATE DATABASE game${++databases}`);
  return `postgresql://owner@${outside}/game${databases}`;
}

async function databaseOf(name: string, migrations = MIGRATIONS) {
  const url = await emptyDatabase();
  await migrate(url, migrations);
  await query(url, `INSERT INTO accounts (id, name, name_key, password_hash) VALUES ('1', $1, '', '')`, [name]);
  return url;
}

/** The first so many of our migrations, and perhaps a later one. */
function migrationsFolder(count: number, later?: string) {
  const folder = fs.mkdtempSync(at('migrations-'));
  for (const { name, sql } of [...known.slice(0, count), ...(later ? [{ name: '2999_later', sql: later }] : [])]) {
    fs.mkdirSync(join(folder, name));
    fs.writeFileSync(join(folder, name, 'migration.sql'), sql);
  }
  return folder;
}

async function backupOf(url: string) {
  const file = at(`${new URL(url).pathname.slice(1)}.backup`);
  await dump(url, file);
  return file;
}

const namesIn = async (url: string) => (await query(url, 'SELECT name FROM accounts')).map(({ name }) => name);

/** All but the time of the backup, and so its checksum. */
function contentsOf(file: string) {
  const text = gunzipSync(fs.readFileSync(file)).toString();
  return text
    .replace(/"createdAt":"[^"]+"/, '')
    .split('\n')
    .slice(0, -2)
    .sort();
}

async function run(args: string[], env = {}) {
  const command = highball(args, env);
  return { status: await command.exited, stdout: command.stdout, stderr: command.stderr };
}

async function serve(args: string[], env = {}) {
  const server = highball(['serve', '--port', '0', ...args], env);
  launched.push(server);
  return { server, client: new Client((await server.prints(/^listening on (\S+)$/m))[1]) };
}

test('a game that is backed up as it runs goes on in another Postgres, and the data comes back whole', async () => {
  const data = ['--data', at('data')];
  fs.mkdirSync(at('data'));
  await seedDataFolder(at('data'));
  const first = await serve(data);
  await first.client.signUp('Casey', PASSWORD);
  const scenario = (await first.client.createScenario(ONE_HOUR)).id;
  const { id } = await first.client.createSession({ scenario, speed: 1 });
  await first.client.takePosition(id, 'regular');
  await first.client.start(id);
  await first.client.forkScenario(scenario, { visibility: 'unlisted' });
  await clearTheWay(first.client, id);

  expect(await run(['backup', at('running'), ...data])).toMatchObject({ status: 0, stderr: '' });
  expect(fs.statSync(at('running')).mode & 0o777).toBe(0o600);
  expect(await run(['restore', at('running'), ...data, '--replace'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^Nothing was restored .* stop every Highball server on it first\.\n$/),
  });
  await first.server.stop();

  const env = { DATABASE_URL: await emptyDatabase() };
  expect(await run(['restore', at('running')], env)).toMatchObject({ status: 0, stderr: '' });
  const { server, client } = await serve([], env);
  await expect(load(env.DATABASE_URL, at('running'), known, true)).rejects.toThrow('it is in use');
  await client.signIn('Casey', PASSWORD);
  await client.setSpeed(id, 600);
  const { result } = await finished(client, id);
  expect(result!.outcome).toBe('finished');
  expect((await replay(await client.record(id))).stateHash).toBe(result!.stateHash);
  // New rows take numbers that the restored ones have not.
  await client.createSession({ scenario: (await client.createScenario(ONE_HOUR)).id });
  await server.stop();

  await query(env.DATABASE_URL, `ALTER DATABASE game${databases} SET DateStyle = 'SQL, DMY'`);
  await expect(checkPostgres(env.DATABASE_URL)).rejects.toThrow('its DateStyle is SQL, DMY');
  await dump(env.DATABASE_URL, at('finished'));
  expect((await run(['restore', at('finished'), ...data])).stderr).toMatch(/it holds data, so add --replace/);
  expect(await run(['restore', at('finished'), ...data, '--replace'])).toMatchObject({ status: 0 });
  expect(fs.existsSync(at('data/postgres/postmaster.pid'))).toBe(false);
  const embedded = await startEmbeddedPostgres(at('data'));
  await dump(embedded.url, at('again')).finally(() => embedded.stop());
  expect(contentsOf(at('again'))).toEqual(contentsOf(at('finished')));
});

test("the first version's backup is brought up to date, with its text as it was", async () => {
  const old = await databaseOf(AWKWARD, migrationsFolder(1));
  await query(old, `INSERT INTO tokens (hash, account_id) VALUES ('h', '1')`);
  const url = await databaseOf('replaced');

  await load(url, await backupOf(old), known, true);

  expect(await namesIn(url)).toEqual([AWKWARD]);
  expect(await query(url, 'SELECT FROM tokens WHERE expires_at > now()')).toHaveLength(1);
});

test("a later version's table comes along, and this version refuses both its backup and its database", async () => {
  const folder = migrationsFolder(known.length, 'CREATE TABLE "mottoes" (id serial, motto text)');
  const later = await databaseOf('later', folder);
  await query(later, 'INSERT INTO mottoes (motto) SELECT $1 FROM generate_series(1, 20000)', [AWKWARD]);
  const file = await backupOf(later);
  const url = await emptyDatabase();

  await expect(load(url, file, known, false)).rejects.toThrow('has the migration 2999_later, from a newer Highball');
  await expect(load(later, await backupOf(await databaseOf('now')), known, true)).rejects.toThrow('newer Highball');
  await load(url, file, await readMigrations(folder), false);

  expect(await query(url, 'SELECT count(*)::int FROM mottoes WHERE motto = $1', [AWKWARD])).toEqual([{ count: 20000 }]);
  expect(await query(url, 'INSERT INTO mottoes DEFAULT VALUES RETURNING id')).toEqual([{ id: 20001 }]);
});

test("another program's table is neither restored nor replaced", async () => {
  const url = await databaseOf('Casey');
  await query(url, 'CREATE TABLE notes AS SELECT 1 AS note');
  const file = await backupOf(url);
  await query(url, 'UPDATE notes SET note = 2');

  expect(await load(url, file, known, true)).toEqual({ rows: 1, leftOut: ['notes'] });

  expect(await query(url, 'SELECT note FROM notes')).toEqual([{ note: 2 }]);
});

test('a file that is cut short or damaged is refused with the cause, and what was there stays', async () => {
  const packed = fs.readFileSync(await backupOf(await databaseOf('Casey')));
  const text = gunzipSync(packed).toString();
  const url = await databaseOf('kept');
  const cases: [Buffer | string, RegExp][] = [
    ['', /is empty/],
    ['-- PostgreSQL database dump', /is not a Highball backup/],
    [packed.subarray(0, -4), /is cut short/],
    [text.slice(0, -70), /is cut short/],
    [Buffer.concat([packed.subarray(0, -8), Buffer.alloc(8)]), /cannot be unpacked/],
    [gzipSync(text.replace('Casey', 'Cosey')), /does not match its checksum/],
    [Buffer.concat([packed, packed]), /something follows its end/],
    [text.replaceAll('\n', '\r\n'), /has been saved as text/],
    [text.replace('"version":1', '"version":2'), /format 2, from a newer Highball/],
  ];

  for (const [bytes, complaint] of cases) {
    fs.writeFileSync(at('bad'), bytes);
    await expect(BackupReader.check(at('bad'))).rejects.toThrow(complaint);
  }
  // Postgres refuses the first halfway, and the second is found out only when all its rows are in.
  for (const name of ['Casey\tJones', 'Cosey']) {
    fs.writeFileSync(at('bad'), text.replace('Casey', name));
    await expect(load(url, at('bad'), known, true)).rejects.toThrow();
  }
  expect(await namesIn(url)).toEqual(['kept']);

  fs.writeFileSync(at('unpacked'), text);
  await load(url, at('unpacked'), known, true);
  expect(await namesIn(url)).toEqual(['Casey']);
});

test('a backup is of one moment', async () => {
  const url = await databaseOf('Casey');
  const holder = new pg.Client(url);
  await holder.connect();
  await holder.query('BEGIN; LOCK tokens');
  const done = dump(url, at('moment'));
  await eventually(async () => expect(await query(url, 'SELECT FROM pg_locks WHERE NOT granted')).toHaveLength(1));

  await holder.query(`UPDATE accounts SET name = 'later'; COMMIT`).finally(() => holder.end());

  expect(await done).toBe(1);
  expect(contentsOf(at('moment')).join()).toContain('Casey');
});

test('a backup that fails halfway leaves the file that was there, and nothing else', async () => {
  const url = await databaseOf('Casey');
  await query(url, 'ALTER TABLE tokens ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY');
  const folder = fs.mkdtempSync(at('backups-'));
  fs.writeFileSync(join(folder, 'daily'), 'yesterday');

  await expect(dump(url, join(folder, 'daily'))).rejects.toThrow('Cannot read the table tokens');

  expect(fs.readdirSync(folder)).toEqual(['daily']);
  expect(fs.readFileSync(join(folder, 'daily'), 'utf8')).toBe('yesterday');
});

test('a misspelt folder is not backed up as an empty database', async () => {
  const { status, stderr } = await run(['backup', at('none'), '--data', at('dtaa')]);

  expect([status, fs.existsSync(at('dtaa'))]).toEqual([1, false]);
  expect(stderr).toMatch(/^There is no database in/);
});

test('no migration adds a value to an enum, which Postgres 15 would not let the same restore use', () => {
  for (const { sql } of known) expect(sql).not.toMatch(/ADD VALUE/i);
});

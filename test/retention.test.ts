import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Database, migrate, type Prisma } from '@highball/store';
import { Logger } from '@nestjs/common';
import { startEmbeddedPostgres, type EmbeddedPostgres } from '../apps/cli/src/serve/embedded/embedded-postgres.js';
import { readSettings } from '../apps/cli/src/serve/settings.js';
import { Sweeper } from '../apps/worker/src/retention/sweeper.js';
import { sweepsOf } from '../apps/worker/src/retention/sweeps.js';
import { ROOT } from './rig/launch.js';

const settings = readSettings({ role: 'all', rateLimit: true }, {});
const scratch = mkdtempSync(join(tmpdir(), 'highball-retention-'));
let postgres: EmbeddedPostgres;
let database: Database;
let versionId: number;

beforeAll(async () => {
  Logger.overrideLogger(['warn', 'error']);
  postgres = await startEmbeddedPostgres(scratch);
  await migrate(postgres.url, `${ROOT}prisma/migrations`);
  database = new Database(postgres.url);
  const text = { source: Buffer.from(''), document: '', name: '', description: '', positions: '[]' };
  const numbers = { version: 1, seed: 1, timeLimit: 1, usualLength: 1, suggestedSpeed: 1, trains: 1 };
  ({ id: versionId } = await database.scenarioVersion.create({
    data: { ...text, ...numbers, scenario: { create: {} } },
  }));
});

afterAll(async () => {
  await database.$disconnect();
  await postgres.stop();
  rmSync(scratch, { recursive: true });
});

const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000);

async function player({ guest = false, tokenLeft = 1 } = {}) {
  const token = { hash: randomUUID(), usedAt: daysAgo(100), expiresAt: daysAgo(-tokenLeft) };
  return (await database.account.create({ data: { name: 'Casey', guest, tokens: { create: token } } })).id;
}

/** A session whose host was last there so many days ago. */
async function session(away: number, state: Partial<Prisma.SessionUncheckedCreateInput> = {}) {
  const hostId = state.hostId ?? (await player());
  const data = {
    ...({ unattended: 'pause', seating: 'open', visibility: 'public' } as const),
    ...{ versionId, hostId, seed: 1, rules: 1, invitation: '', speed: 1, ranked: true, createdAt: daysAgo(1000) },
    attendance: { create: { accountId: hostId, presentUntil: daysAgo(away) } },
    entries: { create: { number: 0, body: '{}' } },
    ...state,
  };
  return (await database.session.create({ data })).id;
}

/** Three workers at once. */
const round = () => Promise.all([1, 2, 3].map(() => new Sweeper(database, settings).round()));

const statuses = (ids: string[]) =>
  Promise.all(ids.map(async (id) => (await database.session.findUnique({ where: { id } }))?.status ?? 'deleted'));

const names = (ids: string[]) =>
  Promise.all(ids.map(async (id) => (await database.account.findUnique({ where: { id } }))?.name ?? 'no row'));

test('a lobby is abandoned after 7 days with nobody there, and a game that stands after 90', async () => {
  const lobbies = [await session(8), await session(6)];
  const paused = [await session(91, { status: 'paused' }), await session(89, { status: 'paused' })];
  const vacant = await session(91, { status: 'running', vacant: true });
  const relieved = await session(91, { status: 'running', unattended: 'relief' });
  const visited = await session(91, { status: 'paused' });
  await database.attendance.create({
    data: { sessionId: visited, accountId: await player(), presentUntil: daysAgo(1) },
  });

  await round();

  expect(await statuses(lobbies)).toEqual(['abandoned', 'lobby']);
  expect(await statuses(paused)).toEqual(['abandoned', 'paused']);
  expect(await statuses([vacant, relieved, visited])).toEqual(['abandoned', 'running', 'paused']);
});

test('an abandoned session is deleted after 30 days, but never one that finished or failed', async () => {
  const ids = [
    await session(31, { status: 'abandoned', closedAt: daysAgo(31) }),
    await session(99, { status: 'abandoned', closedAt: daysAgo(29) }),
    await session(999, { status: 'abandoned', closedAt: daysAgo(999), failed: true }),
    await session(999, { status: 'finished', closedAt: daysAgo(999) }),
  ];

  await round();

  expect(await statuses(ids)).toEqual(['deleted', 'abandoned', 'abandoned', 'finished']);
  expect(await database.entry.count({ where: { sessionId: { in: ids } } })).toBe(3);
});

test('a guest who cannot come back is deleted, unless a board, a public scenario or an open game names them', async () => {
  const gone = () => player({ guest: true, tokenLeft: -1 });
  const [idle, unranked, scorer, author, playing] = await Promise.all([gone(), gone(), gone(), gone(), gone()]);
  const others = [await player({ guest: true }), await player({ tokenLeft: -1 })];
  const over = { status: 'finished', closedAt: daysAgo(999) } as const;
  const score = { versionId, seed: 1, rules: 1, delaySeconds: 0, delayMinutes: 0, finishedAt: daysAgo(999) };
  const games = [
    await session(999, { ...over, hostId: unranked }),
    await session(999, {
      ...over,
      hostId: scorer,
      score: { create: { ...score, crew: { create: { accountId: scorer } } } },
    }),
  ];
  await session(1, { status: 'running', hostId: playing });
  await database.scenario.create({ data: { ownerId: author } });

  await round();

  expect(await names([idle, unranked])).toEqual(['no row', 'Deleted player']);
  expect(await names([scorer, author, playing, ...others])).toEqual(Array(5).fill('Casey'));
  expect(await statuses(games)).toEqual(['finished', 'finished']);
  expect(await database.crewMember.count()).toBe(1);
  expect(await database.token.count({ where: { accountId: { in: others } } })).toBe(1);
});

test('a batch is bounded, and does not wait for a row that another has locked', async () => {
  const hostId = await player();
  const [held] = await Promise.all(Array.from({ length: 30 }, () => session(8, { hostId })));
  const { lobbies } = sweepsOf(database, settings.retention);

  await database.$transaction(
    async (other) => {
      await other.session.update({ where: { id: held }, data: { speed: 2 } });
      expect([await lobbies(), await lobbies(), await lobbies()]).toEqual([25, 4, 0]);
    },
    { maxWait: 60_000, timeout: 60_000 },
  );

  expect(await lobbies()).toBe(1);
});

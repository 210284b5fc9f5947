import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client } from '@highball/client';
import pg from 'pg';
import WebSocket from 'ws';
import {
  freePort,
  startEmbeddedPostgres,
  type EmbeddedPostgres,
} from '../apps/cli/src/serve/embedded/embedded-postgres.js';
import { checkRedis } from '../apps/cli/src/serve/redis-probe.js';
import { seedDataFolder } from './rig/data-folder.js';
import { query } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { NORMAL, PASSWORD, REVERSE, shortLine } from './rig/games.js';
import { highball, Launched } from './rig/launch.js';
import { describeWith } from './rig/tools.js';

// These tests follow one another, from the start of an api and a worker to their end.
describeWith('redis-server', 'an api and a worker, as their host sees them', () => {
  let folder: string;
  let postgres: EmbeddedPostgres;
  let redis: Launched;
  let api: Launched;
  let worker: Launched;
  let apiUrl: string;
  let workerUrl: string;
  let env: { DATABASE_URL: string; REDIS_URL: string };

  async function startRedis(...settings: string[]) {
    const args = ['--bind', '127.0.0.1', '--port', new URL(env.REDIS_URL).port, '--save', '', ...settings];
    redis = new Launched('redis-server', args, { cwd: folder });
    await redis.prints(/Ready to accept connections/);
  }

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'highball-monitoring-'));
    await seedDataFolder(folder);
    postgres = await startEmbeddedPostgres(folder);
    env = { DATABASE_URL: postgres.url, REDIS_URL: `redis://127.0.0.1:${await freePort()}` };
    await startRedis();
    api = highball(['serve', '--role', 'api', '--port', '0'], env);
    [, apiUrl] = await api.prints(/^listening on (\S+)$/m);
  });

  afterAll(async () => {
    await Promise.all([api, worker, redis].map((process) => process?.stop('SIGKILL')));
    await postgres.stop();
    rmSync(folder, { recursive: true });
  });

  async function readiness(url: string) {
    const reply = await fetch(`${url}/readyz`);
    const { detail = 'ok' } = (await reply.json()) as { detail?: string };
    return `${reply.status} ${detail}`;
  }

  const says = (answer: RegExp, urls = [apiUrl, workerUrl]) =>
    Promise.all(urls.map((url) => eventually(async () => expect(await readiness(url)).toMatch(answer))));

  async function metricsOf(url: string) {
    const reply = await fetch(`${url}/metrics`);
    expect(reply.headers.get('Content-Type')).toMatch(/^text\/plain;.*version=0\.0\.4/);
    const samples = [...(await reply.text()).matchAll(/^(?:highball_)?(\w.*) (\S+)$/gm)];
    return Object.fromEntries(samples.map(([, name, value]) => [name, Number(value)]));
  }

  async function whileSessionsAreLocked(check: () => Promise<unknown>) {
    const holder = new pg.Client(postgres.url);
    await holder.connect();
    await holder.query('BEGIN; LOCK sessions');
    await check().finally(() => holder.end());
  }

  const logOf = ({ stderr }: Launched) =>
    stderr
      .split('\n')
      .slice(0, -1)
      .map((line) => JSON.parse(line));

  test('an api is ready with no worker, and a worker is not until it has started', async () => {
    await says(/^200/, [apiUrl]);
    const port = await freePort();
    workerUrl = `http://127.0.0.1:${port}`;

    await whileSessionsAreLocked(() => {
      worker = highball(['serve', '--role', 'worker', '--port', `${port}`], { ...env, HIGHBALL_CAPACTY: '1' });
      return says(/^503 The server is starting\.$/, [workerUrl]);
    });

    await worker.prints(new RegExp(`^worker ready\nmonitoring on ${workerUrl}\n$`));
    await says(/^200/);
    expect((await fetch(`${workerUrl}/v1/scenarios`)).status).toBe(404);
    expect(logOf(worker)[0]).toMatchObject({ level: 40, msg: expect.stringMatching(/mean HIGHBALL_CAPACITY/) });
  });

  test('a game shows in the metrics, and in the log by its ids and with none of its secrets', async () => {
    const host = new Client(apiUrl);
    const { id: account, token } = await host.signUp('Casey', PASSWORD);
    const scenario = (await host.createScenario(shortLine())).id;
    const { id: session, invitation } = await host.createSession({ scenario, speed: 1 });
    await host.takePosition(session, 'regular');
    await host.start(session);
    await host.command(session, REVERSE);
    const socket = new WebSocket(`${apiUrl.replace('http', 'ws')}/v1/stream`, {
      headers: { 'X-Request-Id': 'line-1' },
    });
    const [[upgrade]] = await Promise.all([once(socket, 'upgrade'), once(socket, 'open')]);
    socket.send(JSON.stringify({ event: 'join', data: { session, token, invitation } }));
    socket.send(JSON.stringify({ event: 'command', data: { id: 'c1', command: NORMAL } }));
    const idOf = async (path: string, id: string) =>
      (await fetch(apiUrl + path, { headers: { 'X-Request-Id': id } })).headers.get('X-Request-Id');

    expect(upgrade.headers['x-request-id']).toBe('line-1');
    expect(await idOf(`/v1/sessions/${session}?invitation=${invitation}`, 'mine-1')).toBe('mine-1');
    expect(await idOf(`/${invitation}`, 'not "well" formed')).toMatch(/^[\da-f-]{36}$/);
    const lines = [
      { route: '/v1/sessions', status: 201, session, account },
      { requestId: 'mine-1', route: '/v1/sessions/:id', status: 200, session },
      { requestId: 'line-1', event: 'command', id: 'c1', session, account },
      { route: 'other', status: 404 },
    ];
    await eventually(() =>
      expect(logOf(api)).toEqual(expect.arrayContaining(lines.map((line) => expect.objectContaining(line)))),
    );
    const acknowledged = logOf(api).filter(
      ({ msg }) => msg === 'stream command ok' || msg === 'POST /v1/sessions/:id/commands 200',
    );
    const measured = await metricsOf(apiUrl);
    expect(measured).toMatchObject({
      open_sockets: 1,
      command_ack_seconds_count: acknowledged.length,
      'http_requests_total{method="POST",route="/v1/sessions/:id/commands",status="200"}': 1,
      process_cpu_seconds_total: expect.any(Number),
    });
    for (const text of [token, PASSWORD, invitation!, 'Casey', new URL(postgres.url).password]) {
      expect(api.stderr + worker.stderr + Object.keys(measured).join()).not.toContain(text);
    }
    expect(Object.keys(measured).join()).not.toContain(session);
    await eventually(async () => expect((await metricsOf(workerUrl)).clock_lag_seconds_count).toBeGreaterThan(0));
    expect(await metricsOf(workerUrl)).toMatchObject({ live_sessions: 1, session_capacity: 2000 });

    socket.on('error', () => undefined).send('x'.repeat(100_000));
    await eventually(async () =>
      expect(await metricsOf(apiUrl)).toMatchObject({
        open_sockets: 0,
        'dropped_clients_total{reason="too-large"}': 1,
      }),
    );
  });

  test('neither is ready while Redis is frozen or gone, and both are again when it is back', async () => {
    redis.signal('SIGSTOP');
    await says(/^503 Redis (does not answer|cannot be reached)\.$/).finally(() => redis.signal('SIGCONT'));
    await says(/^200/);

    await redis.stop('SIGKILL');
    await says(/^503 Redis cannot be reached\.$/);
    for (const url of [apiUrl, workerUrl]) expect((await fetch(`${url}/healthz`)).status).toBe(200);
    await startRedis('--maxmemory-policy', 'allkeys-lru');
    await says(/^200/);

    await expect(checkRedis(env.REDIS_URL)).rejects.toThrow('its maxmemory-policy is allkeys-lru');
  });

  test('nor while Postgres is frozen or read-only', async () => {
    const postmaster = parseInt(readFileSync(join(folder, 'postgres', 'postmaster.pid'), 'utf8'));
    const asker = new pg.Client(postgres.url);
    await asker.connect();
    process.kill(postmaster, 'SIGSTOP');
    // A backend that has ended stays a zombie while its parent is stopped, so each of these can be signalled.
    const { rows } = await asker.query('SELECT pid FROM pg_stat_activity WHERE pid <> pg_backend_pid()');
    for (const { pid } of rows) process.kill(pid, 'SIGSTOP');
    await says(/^503 Postgres (does not answer|cannot be reached)\.$/).finally(async () => {
      for (const { pid } of [...rows, { pid: postmaster }]) process.kill(pid, 'SIGCONT');
      await asker.end();
    });
    await says(/^200/);

    for (const [readOnly, answer] of [
      ['on', /^503 Postgres is read-only\.$/],
      ['off', /^200/],
    ] as const) {
      await query(postgres.url, `ALTER SYSTEM SET default_transaction_read_only = ${readOnly}`);
      await query(postgres.url, 'SELECT pg_reload_conf()');
      await says(answer);
    }
  });

  test('a worker that is handing its sessions over says that it is stopping', async () => {
    await eventually(async () => expect((await metricsOf(workerUrl)).live_sessions).toBe(1));

    await whileSessionsAreLocked(() => {
      worker.signal('SIGTERM');
      return says(/^503 The server is stopping\.$/, [workerUrl]);
    });

    expect(await worker.exited).toBe(0);
    expect(logOf(worker).filter(({ level }) => level >= 50)).toEqual([]);
  });
});

import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { load } from 'js-yaml';
import { during } from '../rig/deployments.js';
import { eventually } from '../rig/eventually.js';
import { clearTheWay, finished, ONE_HOUR, started } from '../rig/games.js';
import { ROOT } from '../rig/launch.js';
import { describeWith } from '../rig/tools.js';
import { instructions, read, servicesWith } from './files.js';
import { Stack } from './stack.js';

const POSTGRES_PASSWORD = `p@ss/w:rd#1?%zz &'"\\`;
const VARIABLES = { POSTGRES_PASSWORD, HIGHBALL_ORIGINS: 'https://example.com' };
const services = servicesWith(VARIABLES);

const hasPlugin = spawnSync('docker', ['compose', 'version']).status === 0;
const [COMPOSE, ...PLUGIN] = hasPlugin ? ['docker', 'compose'] : ['docker-compose'];

describeWith(COMPOSE, 'Compose', () => {
  function config(variables: object) {
    const env = { PATH: process.env.PATH, HOME: process.env.HOME, ...variables };
    // Read from a folder of its own, so that a developer's .env has no say.
    const folder = mkdtempSync(join(tmpdir(), 'highball-compose-'));
    copyFileSync(`${ROOT}docker-compose.yml`, join(folder, 'docker-compose.yml'));
    const outcome = spawnSync(COMPOSE, [...PLUGIN, 'config'], { cwd: folder, env, encoding: 'utf8' });
    rmSync(folder, { recursive: true });
    return outcome;
  }

  test.each([{}, { POSTGRES_PASSWORD: '' }])('refuses to run with %j', (variables) => {
    const { status, stderr } = config(variables);

    expect(status).not.toBe(0);
    expect(stderr).toMatch(/POSTGRES_PASSWORD|there is no default/);
  });

  test('takes the file, and reads from it what these tests run', () => {
    const { status, stdout, stderr } = config(VARIABLES);

    expect([status, stderr]).toEqual([0, '']);
    const theirs = load(stdout).services;
    expect(Object.keys(theirs).sort()).toEqual(['api', 'postgres', 'redis', 'worker']);
    for (const [name, { command, environment = {}, healthcheck }] of Object.entries(services)) {
      const given = Object.entries(theirs[name].environment ?? {}).filter(([, value]) => value !== null);
      expect(Object.fromEntries(given)).toEqual(environment);
      expect(theirs[name]).toMatchObject({ command, healthcheck: { test: healthcheck.test } });
      expect(theirs[name]).toMatchObject({ restart: 'unless-stopped', stop_grace_period: '30s' });
    }
  });
});

test('only the api is published, on loopback, and nothing keeps the workers from being scaled', () => {
  expect(Object.entries(services).filter(([, service]) => 'ports' in service || 'container_name' in service)).toEqual([
    ['api', expect.objectContaining({ ports: ['127.0.0.1:3000:3000'] })],
  ]);
});

test('every setting in the docs is passed on to the containers', () => {
  const settings = (text: string) => new Set(text.match(/HIGHBALL_[A-Z_]+/g));

  expect(settings(read('docker-compose.yml'))).toEqual(settings(read('docs/hosting.md')));
});

test('the image does not run as root, and takes nothing that .dockerignore hides', () => {
  const allowed = read('.dockerignore').match(/(?<=^!).+/gm);
  const taken = instructions('COPY').filter((copy) => !copy.startsWith('--from'));

  expect(instructions('USER')).toEqual([expect.stringMatching(/^[1-9]\d*:[1-9]\d*$/)]);
  expect(allowed).toEqual(expect.arrayContaining(taken.map((copy) => copy.split(/[ /]/)[0])));
});

describeWith('redis-server', "the compose file's commands, on the last stage's files alone", () => {
  const stack = during(() => new Stack(services));

  test('an api and two workers that start together on an empty database migrate it once', async () => {
    const rows = await stack().sql('SELECT migration_name, xmin::text FROM _prisma_migrations ORDER BY 1');

    expect(stack().workers).toHaveLength(2);
    expect(rows.map((row) => row.migration_name)).toEqual(
      readdirSync(`${ROOT}prisma/migrations`).filter((name) => /^\d/.test(name)),
    );
    expect(new Set(rows.map(({ xmin }) => xmin)).size).toBe(1);
  });

  test('the health checks pass', async () => {
    const { api, workers } = stack();
    const ownCheck = JSON.parse(instructions('HEALTHCHECK')[0].split('CMD')[1]);

    for (const check of [
      () => stack().check('redis'),
      () => stack().check('api', api),
      ...workers.map((worker) => () => stack().check('worker', worker)),
      () => stack().run(ownCheck, api.port).exited,
    ])
      await eventually(async () => expect(await check()).toBe(0));
  });

  describeWith(
    'pg_isready',
    "Postgres's health check",
    () => test('passes', async () => expect(await stack().check('postgres')).toBe(0)),
    'postgresql-client',
  );

  test('the panel, the docs and the bundled scenarios are there, and a setting reaches the api', async () => {
    const headers = { Origin: VARIABLES.HIGHBALL_ORIGINS };

    for (const path of ['/', '/docs', '/docs/swagger-ui-bundle.js', '/v1/scenarios/scioto/layout']) {
      const response = await fetch(stack().url + path, { headers });
      await response.arrayBuffer();
      expect([path, response.status]).toEqual([path, 200]);
      expect(response.headers.get('Access-Control-Allow-Origin')).toBe(headers.Origin);
    }
  });

  test('sessions land on both workers, and a game is played to its par', async () => {
    const { host, id, scenario } = await started(stack(), {}, ONE_HOUR);
    const isBusy = async ({ port }) =>
      /^highball_live_sessions [1-9]/m.test(await (await fetch(`http://127.0.0.1:${port}/metrics`)).text());
    const spread = async () => (await Promise.all(stack().workers.map(isBusy))).every(Boolean);

    for (let more = 0; more < 15 && !(await spread()); more++) {
      const another = await host.createSession({ scenario, speed: 1 });
      await host.takePosition(another.id, 'regular');
      await host.start(another.id);
    }
    await eventually(async () => expect(await spread()).toBe(true));

    await clearTheWay(host, id);
    await host.setSpeed(id, 600);
    expect(await finished(host, id)).toMatchObject({ ranked: true, result: { outcome: 'finished' } });
    await eventually(async () => expect((await host.par(scenario)).status).toBe('ready'));
  });

  test('SIGTERM stops each in good order, with no error and no password in its log, and fails its check', async () => {
    expect(await stack().stop('SIGTERM')).toEqual([0, 0, 0]);

    expect(stack().log).not.toMatch(/"level":50|is not a setting|p@ss/);
    expect(await stack().check('api', stack().api)).toBe(1);
  });
});

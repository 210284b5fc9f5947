import { inflateSync } from 'node:zlib';
import { Client } from '@highball/client';
import { reelPageSchema, RELIEF, type ServerMessage } from '@highball/protocol';
import { during, ManyProcesses, onEachDeployment, type Deployment } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import {
  clearTheWay,
  finished,
  NORMAL,
  replay,
  REVERSE,
  shortLine,
  started,
  TestPlayer,
  twoTrains,
} from './rig/games.js';
import { request } from './rig/requests.js';
import { describeWith } from './rig/tools.js';
import { expectUnbroken, Wire } from './rig/wire.js';

/** Does something to a server in mid-game, with a command on its way, and checks that the game is none the worse. */
async function playThrough(server: Deployment, upset: (session: string) => Promise<unknown>) {
  const { host, id } = await started(server, {}, shortLine({ depart: '06:05' }));
  const stream = await host.join(id);
  const frames: ServerMessage[] = [];
  const seen = new Map<number, string>();
  for (const event of ['snapshot', 'delta'] as const) {
    stream.on(event, (data) => {
      frames.push({ event, data } as ServerMessage);
      seen.set(stream.t, JSON.stringify(stream.view));
    });
  }
  const before = await host.command(id, REVERSE, 'before');
  await host.setSpeed(id, 600);
  // Past the first checkpoint, so that a successor has both a snapshot and entries to go by.
  await stream.until(() => stream.t > 1850);
  await host.setSpeed(id, 10);
  await stream.command({ type: 'autoClear', on: true });
  const since = stream.t;

  const upsetting = upset(id);
  const meanwhile = await stream.command(NORMAL);
  await upsetting;
  const { t } = await stream.command({ type: 'autoClear', on: false });
  await stream.until(() => stream.t > t);

  expect(meanwhile.t).toBeGreaterThanOrEqual(since);
  expect(await host.command(id, REVERSE, 'before')).toEqual(before);
  await clearTheWay(host, id);
  await host.setSpeed(id, 600);
  const { result, ranked } = await finished(host, id);
  const record = await host.record(id);
  expect(await stream.ended).toEqual(result);
  expect(ranked).toBe(true);
  expect(record.commands.flatMap((entry) => ('command' in entry ? [entry.command.type] : []))).toEqual([
    ...['switch', 'autoClear', 'switch', 'autoClear'],
    ...['route', 'route', 'route', 'route'],
  ]);
  expect(await replay(record)).toEqual(result);
  expectUnbroken(frames, (frames[0].data as { seq: number }).seq - 1);
  expect(record.commands.filter((entry) => 'staff' in entry)).toHaveLength(1);

  const playback = await host.playback(id);
  expect([playback.end, playback.viewAt(playback.end)]).toEqual([result!.t, stream.view]);
  for (const [t, view] of seen) expect([t, playback.viewAt(t)]).toEqual([t, JSON.parse(view)]);
  const page = async (query: string) =>
    reelPageSchema.parse((await request(server, `GET /v1/sessions/${id}/playback?${query}`)).json);
  const first = await page('limit=1');
  const reels = [...first.items, ...(await page(`cursor=${first.next}`)).items];
  expect(reels.map(({ t }) => t)).toEqual([0, ...reels.slice(0, -1).map(({ t, frames }) => frames.at(-1)?.t ?? t)]);
  return frames;
}

const hasSnapshot = (frames: ServerMessage[]) => frames.some(({ event }) => event === 'snapshot');

onEachDeployment((server) => {
  test('a game goes on after SIGINT, with nothing lost or doubled', async () => {
    expect(hasSnapshot(await playThrough(server(), () => server().restart('SIGINT')))).toBe(true);
  });

  test('so it does after SIGKILL, as does one that the relief works alone', async () => {
    const host = await TestPlayer.at(server());
    const { id: scenario } = await host.createScenario(twoTrains({ hours: 2 }));
    const { id } = await host.createSession({ scenario, speed: 60, unattended: 'relief' });
    const stream = await host.join(id);
    await host.start(id);
    await stream.until(() => stream.view.trains['84'].status === 'running');
    await host.pause(id);
    stream.close();

    const frames = await playThrough(server(), () => server().restart('SIGKILL'));
    await host.setSpeed(id, 600);
    const { t } = await host.resume(id);

    expect(hasSnapshot(frames)).toBe(true);
    expect(await finished(host, id)).toMatchObject({ ranked: false, result: { outcome: 'finished' } });
    const record = await host.record(id);
    const given = record.commands.filter((entry) => 'command' in entry);
    expect(new Set(given.map(({ by }) => by))).toEqual(new Set([RELIEF]));
    expect([given[0].t < t, given.at(-1)!.t >= t]).toEqual([true, true]);
    expect(await replay(record)).toEqual(record.result);
  });

  test('SIGTERM saves each game where it stands, and the next start resumes it unasked', async () => {
    const { host, id } = await started(server(), { speed: 60 });
    const paused = await started(server());
    await paused.host.pause(paused.id);
    const quiet = await paused.host.join(paused.id);
    const line: (boolean | 'snapshot')[] = [];
    quiet.on('connected', (connected) => line.push(connected));
    quiet.on('snapshot', () => line.push('snapshot'));
    const wire = await Wire.join(server(), { session: id, token: host.token });
    await wire.first('delta');

    const statuses = await server().restart('SIGTERM');

    expect(new Set(statuses)).toEqual(new Set([0]));
    expect(await wire.closed).toBe(1001);
    const [{ snapshot }] = await server().sql('SELECT snapshot FROM checkpoints WHERE session_id = $1', [id]);
    const savedAt = JSON.parse(inflateSync(snapshot).toString()).t;
    expect(savedAt).toBeGreaterThanOrEqual(wire.all('delta').at(-1)!.t);
    await eventually(async () => {
      const [{ t }] = await server().sql('SELECT t FROM sessions WHERE id = $1', [id]);
      expect(t).toBeGreaterThan(savedAt);
    });
    expect((await paused.host.session(paused.id)).status).toBe('paused');
    await eventually(() => expect(line.slice(0, 3)).toEqual([false, true, 'snapshot']));
    expect(quiet.positions[0]).toMatchObject({ player: { id: paused.host.id }, present: true });
    expect(await quiet.command(REVERSE)).toHaveProperty('t');
  });

  test('a worker whose epoch has passed writes nothing more, and the session is taken afresh', async () => {
    const raiseEpoch = (id: string) => server().sql('UPDATE sessions SET epoch = epoch + 1 WHERE id = $1', [id]);

    expect(hasSnapshot(await playThrough(server(), raiseEpoch))).toBe(true);
  });

  test('a game goes on after Postgres has dropped every connection', async () => {
    const dropAll = () =>
      server().sql(
        'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE pid <> pg_backend_pid() AND client_port > 0',
      );

    expect(await playThrough(server(), dropAll)).not.toEqual([]);
  });

  test('a game that cannot be restored is abandoned, and no other is', async () => {
    const [broken, sound] = [await started(server()), await started(server())];
    const stream = await broken.host.join(broken.id);

    await server().sql(
      `WITH spoilt AS (INSERT INTO checkpoints VALUES ($1, 0, 'not a snapshot'))
       UPDATE sessions SET epoch = epoch + 1 WHERE id = $1`,
      [broken.id],
    );

    expect(await stream.ended).toBeNull();
    expect((await broken.host.session(broken.id)).status).toBe('abandoned');
    expect(await sound.host.command(sound.id, REVERSE)).toHaveProperty('t');
  });
});

describeWith('redis-server', 'between workers', () => {
  const server = during(() => new ManyProcesses());

  test('with no worker a command gets a 503, and is taken when one comes', async () => {
    const { host, id } = await started(server());
    await server().workers.pop()!.stop();

    const body = { id: 'again', command: REVERSE };
    const reply = await request(server(), `POST /v1/sessions/${id}/commands`, { token: host.token, body });
    await server().addWorker();

    expect(reply).toMatchObject({ status: 503, code: 'unavailable' });
    expect(await host.command(id, REVERSE, 'again')).toMatchObject({ id: 'again' });
  });

  test('a frozen worker loses its sessions to another, and does no harm when it thaws', async () => {
    const frozen = server().workers[0];

    const frames = await playThrough(server(), async (id) => {
      const epoch = async () => (await server().sql('SELECT epoch FROM sessions WHERE id = $1', [id]))[0].epoch;
      frozen.signal('SIGSTOP');
      try {
        const before = await epoch();
        await server().addWorker();
        await eventually(async () => expect(await epoch()).toBeGreaterThan(before));
      } finally {
        frozen.signal('SIGCONT');
      }
    });

    expect(hasSnapshot(frames)).toBe(true);
  });

  test('a Redis that comes back empty is filled again from Postgres', async () => {
    const reader = new Client(server().url);
    const wipe = () => Promise.all([reader.par('first-meet'), server().restartRedis()]);

    expect(await playThrough(server(), wipe)).not.toEqual([]);
    await eventually(async () => expect((await reader.par('first-meet')).status).toBe('ready'));
  });
});

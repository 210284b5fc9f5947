import { Client } from '@highball/client';
import { Database } from '@highball/store';
import { Journal } from '../apps/worker/src/storage/journal.js';
import { Outages } from '../apps/worker/src/storage/outages.js';
import { during, ManyProcesses } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { REVERSE, started, TestPlayer } from './rig/games.js';
import { epochOf, hasSnapshot, playThrough } from './rig/play-through.js';
import { request } from './rig/requests.js';
import { describeWith } from './rig/tools.js';
import { Wire } from './rig/wire.js';

describeWith('redis-server', 'workers with room for one session each', () => {
  const server = during(() => new ManyProcesses({ env: { HIGHBALL_CAPACITY: '1' } }));

  test('with no worker a command gets a 503, and is taken when one comes', async () => {
    const { host, id } = await started(server());
    const wire = await Wire.join(server(), { session: id });
    await wire.first('snapshot');
    await server().workers.pop()!.stop();
    await wire.first('waiting');

    const body = { id: 'again', command: REVERSE };
    const reply = await request(server(), `POST /v1/sessions/${id}/commands`, { token: host.token, body });
    await server().addWorker();

    expect(reply).toMatchObject({ status: 503, code: 'unavailable' });
    expect(await host.command(id, REVERSE, 'again')).toMatchObject({ id: 'again' });
    await host.end(id);
  });

  test('a frozen worker loses its sessions to another, and does no harm when it thaws', async () => {
    const frozen = server().workers[0];

    const frames = await playThrough(server(), async (id) => {
      frozen.signal('SIGSTOP');
      try {
        const before = await epochOf(server(), id);
        await server().addWorker();
        await eventually(async () => expect(await epochOf(server(), id)).toBeGreaterThan(before));
      } finally {
        frozen.signal('SIGCONT');
      }
    });

    expect(hasSnapshot(frames)).toBe(true);
  });

  test('a frozen worker that still hears its questions does not hide that a session has ended', async () => {
    const { host, id } = await started(server());
    const taken = await host.command(id, REVERSE, 'taken');

    for (const worker of server().workers) worker.signal('SIGSTOP');
    try {
      const close = "UPDATE sessions SET epoch = epoch + 1, status = 'abandoned', closed_at = now() WHERE id = $1";
      await server().sql(close, [id]);

      expect(await host.command(id, REVERSE, 'taken')).toEqual(taken);
      await expect(host.command(id, REVERSE)).rejects.toMatchObject({ code: 'game-over' });
    } finally {
      for (const worker of server().workers) worker.signal('SIGCONT');
    }
  });

  test('when both are full a new session waits, says so, and goes on when there is room', async () => {
    const [one, other] = [await started(server()), await started(server())];
    for (const { host, id } of [one, other]) expect(await host.command(id, REVERSE)).toHaveProperty('t');

    const { host, id } = await started(server(), { speed: 600 });
    const told: string[] = [];
    const joining = host.join(id, undefined, { onWaiting: ({ message }) => told.push(message) });
    const body = { id: 1, command: REVERSE };
    const reply = await request(server(), `POST /v1/sessions/${id}/commands`, { token: host.token, body });

    expect(await host.session(id)).toMatchObject({ status: 'running', waiting: true, t: 0 });
    expect(await one.host.session(one.id)).toMatchObject({ waiting: false });
    expect(reply).toMatchObject({ status: 503, json: { detail: expect.stringContaining('waiting for a worker') } });
    await eventually(() => expect(told[0]).toContain('waiting for a worker'));

    await one.host.end(one.id);
    const stream = await joining;
    await stream.until(() => stream.t > 0);
    expect(await host.session(id)).toMatchObject({ waiting: false });
    await Promise.all([host.end(id), other.host.end(other.id)]);
  });

  test('the clock stands while there is no api to play through, and the SDK comes back by itself', async () => {
    const { host, id } = await started(server(), { speed: 60 });
    const stream = await host.join(id);

    await server().api.stop('SIGKILL');
    const stoppedAt = await eventually(async () => {
      const [{ t, horizon }] = await server().sql('SELECT t, horizon FROM sessions WHERE id = $1', [id]);
      expect(t).toBe(horizon);
      return t;
    });
    await server().startApi();

    expect(await stream.until(() => stream.t > stoppedAt)).toBe(true);
    await host.end(id);
  });

  test('a write that is sent twice is made once, and an old one that arrives late changes nothing', async () => {
    const host = await TestPlayer.at(server());
    const { id } = await host.createSession({ scenario: 'first-meet' });
    const database = new Database(await server().databaseUrl());
    const journal = new Journal(database, new Outages());
    const write = (writes: number, epoch = 0) => {
      const entries = [{ number: writes, receipt: null, body: '{}' }];
      const checkpoint = { entries: 0, snapshot: new Uint8Array(), reel: { continues: true, body: new Uint8Array(1) } };
      const standing = { t: writes, horizon: 60 * writes, vacant: false, assisted: false };
      return journal.commit({ id, epoch, writes, ...standing, entries, checkpoint });
    };

    const held = [await write(1), await write(1), await write(2), await write(1), await write(3, 7)];

    const include = { _count: { select: { entries: true, reels: true } } };
    const row = await database.session.delete({ where: { id }, include }).finally(() => database.$disconnect());
    expect(held).toEqual([true, true, true, true, false]);
    expect(row).toMatchObject({ horizon: 120, _count: { entries: 2, reels: 2 } });
  });

  test('a Redis that comes back empty is filled again from Postgres', async () => {
    const reader = new Client(server().url);
    const wipe = () => Promise.all([reader.par('first-meet'), server().restartRedis()]);

    expect(await playThrough(server(), wipe)).not.toEqual([]);
    await eventually(async () => expect((await reader.par('first-meet')).status).toBe('ready'));
  });
});

describeWith('redis-server', 'workers with room to spare', () => {
  const server = during(() => new ManyProcesses());

  test('a worker that joins is given a share of the sessions, and one that stops hands its own over', async () => {
    const first = await started(server());
    const others = await Promise.all(Array.from({ length: 11 }, () => started(server(), { scenario: first.scenario })));
    const sessions = [first, ...others];
    const acks = await Promise.all(sessions.map(({ host, id }) => host.command(id, REVERSE, 'once')));
    const takenBy = ({ stderr }) => sessions.filter(({ id }) => new RegExp(`${id}.*Took a session`).test(stderr));

    await server().addWorker();
    const [older, newer] = server().workers;
    await eventually(() => expect(takenBy(newer).length).toBeGreaterThanOrEqual(3));
    expect(await older.stop()).toBe(0);

    expect(await Promise.all(sessions.map(({ host, id }) => host.command(id, REVERSE, 'once')))).toEqual(acks);
    await eventually(() => expect(takenBy(newer)).toHaveLength(12));
  });
});

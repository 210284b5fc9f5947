import { inflateSync } from 'node:zlib';
import { RELIEF } from '@highball/protocol';
import { onEachDeployment } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { finished, replay, REVERSE, started, TestPlayer, twoTrains } from './rig/games.js';
import { epochOf, hasSnapshot, playThrough } from './rig/play-through.js';
import { request } from './rig/requests.js';
import { Wire } from './rig/wire.js';

const DROP_OTHERS =
  'SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE pid <> pg_backend_pid() AND client_port > 0';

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
    expect(await playThrough(server(), () => server().sql(DROP_OTHERS))).not.toEqual([]);
  });

  test('a worker whose epoch has passed does not even refuse a command, which its successor might take', async () => {
    const { host, id } = await started(server());
    const stream = await host.join(id);

    const [{ epoch }] = await server().sql('UPDATE sessions SET epoch = epoch + 1 WHERE id = $1 RETURNING epoch', [id]);
    await expect(stream.command({ type: 'cancel', point: 'nowhere' })).rejects.toMatchObject({ code: 'unknown-point' });

    expect(await epochOf(server(), id)).toBeGreaterThan(epoch);
  });

  test('while Postgres is away the game holds and a command may be retried, and then play goes on', async () => {
    const { host, id } = await started(server(), { speed: 600 });
    const stream = await host.join(id);
    const epoch = await epochOf(server(), id);
    // It takes no new connections from now on, and stops when this last one ends.
    const last = await server().connect();
    const { rows } = await last.query("SELECT pg_read_file('postmaster.pid') AS file");
    process.kill(parseInt(rows[0].file), 'SIGTERM');
    await eventually(() => expect(server().sql('SELECT 1')).rejects.toThrow('shutting down'));
    await last.query(DROP_OTHERS);

    const given = stream.command(REVERSE);
    const body = { id: 'again', command: { type: 'autoClear', on: true } } as const;
    const reply = await request(server(), `POST /v1/sessions/${id}/commands`, { token: host.token, body });
    const [{ horizon }] = (await last.query('SELECT horizon FROM sessions WHERE id = $1', [id])).rows;
    const heldAt = stream.t;
    await last.end();

    expect(reply).toMatchObject({ status: 503, code: 'unavailable' });
    expect(heldAt).toBeLessThanOrEqual(horizon);
    expect(await given).toHaveProperty('t');
    expect(await host.command(id, body.command, body.id)).toMatchObject({ id: 'again' });
    await stream.until(() => stream.t > horizon);
    expect(await server().sql('SELECT 1 FROM entries WHERE session_id = $1', [id])).toHaveLength(3);
    expect(await epochOf(server(), id)).toBe(epoch);
    await host.end(id);
  });

  test('a game that throws is stopped and marked, with its record kept, and no other is', async () => {
    const [broken, sound] = [await started(server()), await started(server())];
    const stream = await broken.host.join(broken.id);
    const wire = await Wire.join(server(), { session: broken.id });
    const { t } = await stream.command(REVERSE);

    await server().sql(
      `WITH spoilt AS (INSERT INTO checkpoints VALUES ($1, 0, 'not a snapshot'))
       UPDATE sessions SET epoch = epoch + 1 WHERE id = $1`,
      [broken.id],
    );

    expect(await stream.ended).toBeNull();
    expect(await wire.first('ended')).toMatchObject({ result: null, failed: true });
    expect(await broken.host.session(broken.id)).toMatchObject({ status: 'abandoned', failed: true, ranked: false });
    const record = await broken.host.record(broken.id);
    expect(record).toMatchObject({ result: null, commands: [{ t: 0 }, { t, command: REVERSE }] });
    await expect(replay(record)).rejects.toThrow('The record claims no result');
    expect(await sound.host.session(sound.id)).toMatchObject({ status: 'running', failed: false });
    expect(await sound.host.command(sound.id, REVERSE)).toHaveProperty('t');
  });
});

import { setTimeout as sleep } from 'node:timers/promises';
import { onEachDeployment } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { AT_EAST, lobby, NORMAL, REVERSE, started, TestPlayer } from './rig/games.js';
import { request } from './rig/requests.js';
import { Wire } from './rig/wire.js';

onEachDeployment((server) => {
  const commandsOf = (id: string) =>
    server().sql('SELECT body FROM entries WHERE session_id = $1 AND receipt IS NOT NULL', [id]);

  async function twoDispatchers() {
    const session = await lobby(server());
    const guest = await TestPlayer.at(server());
    await guest.takePosition(session.id, 'additional', session.invitation);
    await session.host.start(session.id);
    return { ...session, guest };
  }

  test('a refusal has its status and code, and leaves no trace', async () => {
    const { host, guest, id } = await twoDispatchers();
    const give = ({ token }: { token?: string }, command: object) =>
      eventually(async () => {
        const reply = await request(server(), `POST /v1/sessions/${id}/commands`, {
          token,
          body: { id: 'a', command },
        });
        expect(reply.status).not.toBe(503);
        return reply;
      });

    expect(await give(guest, REVERSE)).toMatchObject({ status: 403, code: 'not-your-territory' });
    expect(await give(await TestPlayer.at(server()), { type: 'acknowledge' })).toMatchObject({ status: 403 });
    expect(await give({}, REVERSE)).toMatchObject({ status: 401 });
    expect(await give(host, { ...REVERSE, point: 'nowhere' })).toMatchObject({ status: 409, code: 'unknown-point' });
    expect(await give(host, { ...REVERSE, point: 'no\0where' })).toMatchObject({
      status: 422,
      json: { errors: [{ path: 'command.point' }] },
    });
    expect(await give(host, { type: 'derail' })).toMatchObject({
      status: 422,
      json: { errors: [{ path: 'command.type' }] },
    });
    expect(await commandsOf(id)).toEqual([]);

    expect(await give(host, REVERSE)).toMatchObject({ status: 200, json: { id: 'a', t: expect.any(Number) } });
  });

  test('a command sent again under its id is applied once, however it is sent', async () => {
    const { host, id } = await started(server(), { speed: 600 });

    const acks = await Promise.all([1, 2, 3, 4].map(() => host.command(id, REVERSE, 'once')));
    await eventually(() => host.command(id, NORMAL));
    const wire = await Wire.join(server(), { session: id, token: host.token });
    acks.push(await wire.send('command', { id: 'once', command: REVERSE }).first('ack'));
    await host.end(id);
    acks.push(await host.command(id, REVERSE, 'once'));

    expect(new Set(acks.map(({ t }) => t)).size).toBe(1);
    expect(await commandsOf(id)).toHaveLength(2);
  });

  test("an id is one player's own, for one command", async () => {
    const { host, guest, id } = await twoDispatchers();

    await host.command(id, REVERSE, 1);
    await guest.command(id, AT_EAST, 1);

    await expect(host.command(id, NORMAL, 1)).rejects.toMatchObject({ code: 'id-reused' });
    expect(await commandsOf(id)).toHaveLength(2);
  });

  test('in a burst from two players every command gets exactly one answer, in the order sent', async () => {
    const { host, guest, id } = await twoDispatchers();
    const wires = await Promise.all([host, guest].map(({ token }) => Wire.join(server(), { session: id, token })));
    const ids = Array.from({ length: 60 }, (_, index) => index);

    for (const index of ids) {
      const command = { type: 'autoClear', on: index % 4 < 2, territory: index % 2 ? 'west-end' : 'east-end' };
      for (const wire of wires) wire.send('command', { id: index, command });
    }

    for (const wire of wires) {
      const answers = () => wire.messages.flatMap(({ data }) => ('id' in data ? [data.id] : []));
      await eventually(() => expect(answers()).toEqual(ids));
    }
    expect(await commandsOf(id)).toHaveLength(60);
  });

  test('a command is neither acknowledged nor shown until it is committed', async () => {
    const { host, id } = await started(server());
    const wire = await Wire.join(server(), { session: id, token: host.token });
    await wire.first('snapshot');
    const showsIt = ({ changes }: { changes: { switches?: object } }) => changes.switches;

    const blocker = await server().connect();
    await blocker.query('BEGIN; LOCK TABLE entries IN SHARE MODE');
    wire.send('command', { id: 'held', command: REVERSE });
    expect(await wire.first('refused')).toMatchObject({ id: 'held', code: 'unavailable' });
    await sleep(200);
    expect(wire.all('delta').filter(showsIt)).toEqual([]);
    await blocker.end();

    await host.command(id, REVERSE, 'held');
    await wire.first('delta', showsIt);
    expect(wire.all('ack')).toEqual([]);
    expect(await commandsOf(id)).toHaveLength(1);
  });

  test('nothing is shown past the recorded horizon, which leads by at most a minute', async () => {
    const { host, id } = await started(server(), { speed: 600 });
    const stream = await host.join(id);
    await stream.until(() => stream.t > 300);

    const blocker = await server().connect();
    await blocker.query('BEGIN');
    const [{ t, horizon }] = (await blocker.query('SELECT * FROM sessions WHERE id = $1 FOR UPDATE', [id])).rows;
    await sleep(1000);
    const seen = stream.t;
    await blocker.end();

    expect(horizon - t).toBeLessThanOrEqual(60);
    expect(seen).toBeLessThanOrEqual(horizon);
    expect(await stream.until(() => stream.t > horizon)).toBe(true);
  });
});

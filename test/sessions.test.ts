import { Client } from '@highball/client';
import { sessionPageSchema, sessionSchema } from '@highball/protocol';
import { onEachDeployment } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { AT_EAST, lobby, REVERSE, started, TestPlayer } from './rig/games.js';
import { request } from './rig/requests.js';
import { Wire } from './rig/wire.js';

onEachDeployment((server) => {
  test('a new session is a public lobby, and a watcher does not see its invitation', async () => {
    const host = await TestPlayer.at(server());

    const { status, json } = await request(server(), 'POST /v1/sessions', {
      token: host.token,
      body: { scenario: 'scioto' },
    });

    expect(status).toBe(201);
    expect(sessionSchema.parse(json)).toMatchObject({
      ...{ status: 'lobby', t: 0, unattended: 'pause', seats: 'invited', ranked: true, result: null },
      positions: [
        { id: 'regular', player: null },
        { id: 'additional', player: null },
      ],
    });
    expect((await host.session(json.id)).invitation).toBe(json.invitation);
    expect(await new Client(server().url).session(json.id)).toEqual({ ...json, invitation: undefined });
  });

  test.each([{ speed: 0 }, { speed: 601 }, { speed: '10' }, { bellSpeed: 0 }, { unattended: 'panic' }, { seed: -1 }])(
    '%j is a 422',
    async (bad) => {
      const host = await TestPlayer.at(server());

      const refusal = host.createSession({ scenario: 'scioto', ...(bad as object) });

      await expect(refusal).rejects.toMatchObject({ code: 'invalid', errors: [{ path: Object.keys(bad)[0] }] });
    },
  );

  test('a position needs the invitation, unless seats are open', async () => {
    const [invited, open, guest] = [
      await lobby(server()),
      await lobby(server(), { seats: 'open' }),
      await TestPlayer.at(server()),
    ];

    await expect(guest.takePosition(invited.id, 'additional')).rejects.toMatchObject({ code: 'not-invited' });
    await expect(guest.takePosition(invited.id, 'additional', open.invitation)).rejects.toMatchObject({
      code: 'not-invited',
    });
    await expect(guest.takePosition(open.id, 'chief')).rejects.toMatchObject({ code: 'not-found' });

    const seated = { id: 'additional', player: { id: guest.id, name: guest.name }, present: true };
    expect((await guest.takePosition(invited.id, 'additional', invited.invitation)).positions[1]).toMatchObject(seated);
    const bodiless = await request(server(), `PUT /v1/sessions/${open.id}/positions/additional`, {
      token: guest.token,
    });
    expect(bodiless.json.positions[1]).toMatchObject(seated);
  });

  test('of players who take one position in the same instant, one gets it and the others a 409', async () => {
    const { id } = await lobby(server(), { seats: 'open' });
    const rivals = await Promise.all([1, 2, 3, 4, 5].map(() => TestPlayer.at(server())));

    const replies = await Promise.all(
      rivals.map(({ token }) => request(server(), `PUT /v1/sessions/${id}/positions/additional`, { token })),
    );

    expect(replies.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409]);
    const winner = rivals[replies.findIndex(({ status }) => status === 200)];
    expect((await winner.takePosition(id, 'additional')).positions[1].player?.id).toBe(winner.id);
  });

  test("only the host starts, pauses, speeds up or ends a session, or frees another's position", async () => {
    const { host, id, invitation } = await lobby(server());
    const guest = await TestPlayer.at(server());
    await guest.takePosition(id, 'additional', invitation);

    for (const order of ['start', 'pause', 'resume', 'end'] as const) {
      await expect(guest[order](id)).rejects.toMatchObject({ code: 'not-host' });
    }
    await expect(guest.setSpeed(id, 5)).rejects.toMatchObject({ code: 'not-host' });
    await expect(guest.setBellSpeed(id, 5)).rejects.toMatchObject({ code: 'not-host' });
    await expect(guest.leavePosition(id, 'regular')).rejects.toMatchObject({ code: 'not-host' });
    expect((await host.leavePosition(id, 'additional')).positions[1].player).toBeNull();
  });

  test('orders out of turn are refused', async () => {
    const { host, id } = await lobby(server());

    await expect(host.pause(id)).rejects.toMatchObject({ code: 'not-started' });
    await expect(host.command(id, REVERSE)).rejects.toMatchObject({ code: 'not-started' });
    await host.start(id);
    await expect(host.start(id)).rejects.toMatchObject({ code: 'already-started' });
    await expect(host.record(id)).rejects.toMatchObject({ code: 'not-finished' });
    await expect(host.playback(id)).rejects.toMatchObject({ code: 'not-finished' });
  });

  test('a pause stops the clock, pulls the horizon back, and still takes commands', async () => {
    const { host, id } = await started(server(), { speed: 600 });
    const stream = await host.join(id);
    await stream.until(() => stream.t > 100);

    await host.pause(id);
    await stream.until(() => stream.status === 'paused');
    const { t } = stream;

    expect((await host.command(id, REVERSE)).t).toBe(t);
    expect(await host.session(id)).toMatchObject({ status: 'paused', t });
    expect(await server().sql('SELECT horizon FROM sessions WHERE id = $1', [id])).toEqual([{ horizon: t }]);

    await host.setSpeed(id, 300);
    await host.resume(id);
    await stream.until(() => stream.t > t);
    expect([stream.status, stream.speed]).toEqual(['running', 300]);
  });

  test('a territory passes to its cover when its dispatcher leaves, and with no cover the session pauses', async () => {
    const { host, id, invitation } = await started(server());
    const guest = await TestPlayer.at(server());

    await guest.takePosition(id, 'additional', invitation);
    await eventually(() => expect(host.command(id, AT_EAST)).rejects.toMatchObject({ code: 'not-your-territory' }));
    await guest.leavePosition(id, 'additional');
    await eventually(() => host.command(id, AT_EAST));

    await host.leavePosition(id, 'regular');
    await eventually(async () => expect(await host.session(id)).toMatchObject({ status: 'paused', vacant: true }));
    expect((await host.sessions({ status: 'paused' })).items.map((item) => item.id)).toContain(id);

    await guest.takePosition(id, 'regular', invitation);
    await eventually(async () => expect(await host.session(id)).toMatchObject({ status: 'running', ranked: true }));
  });

  test('the host ends a session, which tells its watchers and is then closed to everything', async () => {
    const { host, id } = await started(server());
    const stream = await host.join(id);

    expect(await host.end(id)).toMatchObject({ status: 'abandoned', ranked: false, result: null });

    expect(await stream.ended).toBeNull();
    await expect(host.command(id, REVERSE)).rejects.toMatchObject({ code: 'game-over' });
    await expect(host.resume(id)).rejects.toMatchObject({ code: 'game-over' });
    await expect(host.takePosition(id, 'additional')).rejects.toMatchObject({ code: 'game-over' });
    expect(await host.view(id)).toMatchObject({ status: 'abandoned', view: stream.view });
    const playback = await new Client(server().url).playback(id);
    expect([playback.end, playback.viewAt(playback.end)]).toEqual([stream.t, stream.view]);
  });

  test('a session that was never started has no playback', async () => {
    const { host, id } = await lobby(server());
    await host.end(id);

    await expect(host.playback(id)).rejects.toMatchObject({ code: 'not-started' });
  });

  test('a seated player sees the invitation, and one who has left still finds the session among their own', async () => {
    const { host, id, invitation } = await lobby(server(), { seats: 'open' });
    const player = await TestPlayer.at(server());
    expect((await player.sessions({ mine: true })).items).toEqual([]);

    expect((await player.takePosition(id, 'additional')).invitation).toBe(invitation);
    expect((await player.leavePosition(id, 'additional')).invitation).toBeUndefined();

    for (const each of [host, player]) {
      expect((await each.sessions({ mine: true })).items).toMatchObject([{ id, scenarioName: 'Short line' }]);
    }
    await expect(new Client(server().url).sessions({ mine: true })).rejects.toMatchObject({ code: 'unauthenticated' });
    expect((await request(server(), 'GET /v1/sessions?open=perhaps')).json.errors[0].path).toBe('open');
  });

  test('a private session needs its invitation, on every route and on the stream', async () => {
    const { host, id, invitation, scenario } = await started(server(), { visibility: 'private', seats: 'open' });
    const stranger = await TestPlayer.at(server());

    for (const read of ['session', 'view', 'layout', 'record', 'playback', 'join'] as const) {
      await expect(stranger[read](id)).rejects.toMatchObject({ code: 'not-found' });
    }
    await expect(stranger.takePosition(id, 'additional')).rejects.toMatchObject({ code: 'not-found' });
    expect((await stranger.sessions({ scenario })).items).toEqual([]);
    expect((await host.sessions({ scenario })).items).toHaveLength(1);

    expect((await new Client(server().url).session(id, invitation)).id).toBe(id);
    await (await Wire.join(server(), { session: id, invitation })).first('snapshot');
    await stranger.takePosition(id, 'additional', invitation);
    expect((await stranger.session(id)).id).toBe(id);
  });

  test('sessions are listed newest first, in pages', async () => {
    const { host, id, scenario } = await lobby(server());
    const later = [(await host.createSession({ scenario })).id, (await host.createSession({ scenario })).id];

    const first = sessionPageSchema.parse(await host.sessions({ scenario, limit: 2 }));
    const second = await host.sessions({ scenario, limit: 2, cursor: first.next! });

    expect(first.items.map((item) => item.id)).toEqual(later.reverse());
    expect(second).toMatchObject({ items: [{ id }], next: null });
  });
});

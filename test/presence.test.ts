import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@highball/client';
import { onEachDeployment } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { AT_EAST, lobby, REVERSE, started, TestPlayer } from './rig/games.js';

const GRACE_SECONDS = 3;

onEachDeployment(
  (server) => {
    const seen = (id: string, expected: object) =>
      eventually(async () => expect(await new Client(server().url).session(id)).toMatchObject(expected));

    test('a position belongs to a player, and outlives the socket that they came in on', async () => {
      const { host, id } = await lobby(server());
      const [old, fresh] = [await host.join(id), await host.join(id)];
      await host.start(id);

      old.close();
      await sleep(GRACE_SECONDS * 1500);

      await seen(id, { status: 'running', positions: [{ present: true }, {}] });
      expect(await fresh.command(REVERSE)).toHaveProperty('t');
    });

    test('a dispatcher who is away past the grace period is covered for, and has the territory back on return', async () => {
      const { host, id, invitation } = await lobby(server());
      const stream = await host.join(id);
      const guest = await TestPlayer.at(server());
      await guest.takePosition(id, 'additional', invitation);
      await host.start(id);

      await stream.until(() => stream.view.territories['east-end'].dispatcher === host.id);
      await seen(id, { status: 'running', positions: [{}, { player: { id: guest.id }, present: false }] });
      await stream.command(AT_EAST);

      await eventually(() => guest.command(id, AT_EAST));
      await stream.until(() => stream.view.territories['east-end'].dispatcher === guest.id);
    });

    test("while the host is away, the host's rights are the longest-seated player's", async () => {
      const { host, id, invitation } = await lobby(server());
      const [senior, junior] = [await TestPlayer.at(server()), await TestPlayer.at(server())];
      await host.leavePosition(id, 'regular');
      await senior.takePosition(id, 'additional', invitation);
      await junior.takePosition(id, 'regular', invitation);
      const [stream] = await Promise.all([senior.join(id), junior.join(id)]);

      await stream.until(() => stream.standIn === senior.id);
      await senior.start(id);
      await expect(junior.pause(id)).rejects.toMatchObject({ code: 'not-host' });

      await host.join(id);
      await stream.until(() => stream.standIn === null);
      await expect(senior.pause(id)).rejects.toMatchObject({ code: 'not-host' });
    });

    test('a watcher who takes a position commands, and stays present, on the socket that they came in on', async () => {
      const { host, id, scenario } = await lobby(server(), { seats: 'open' });
      const [player, leaver] = [await TestPlayer.at(server()), await TestPlayer.at(server())];
      const empty = await host.createSession({ scenario, seats: 'open' });
      await leaver.takePosition(empty.id, 'regular');
      await leaver.leavePosition(empty.id, 'regular');
      const [stream] = await Promise.all([player.join(id), leaver.join(empty.id)]);
      const open = async () => (await leaver.sessions({ scenario, open: true })).items.map((item) => item.id);

      await player.takePosition(id, 'additional');
      await stream.until(() => stream.positions[1].player?.id === player.id);
      await sleep(GRACE_SECONDS * 1500);

      await stream.until(() => !stream.positions[0].present);
      expect(stream.positions).toEqual((await new Client(server().url).session(id)).positions);
      expect(stream.positions[1].present).toBe(true);
      expect(await open()).toEqual([id]);
      await player.start(id);
      expect(await stream.command(AT_EAST)).toHaveProperty('t');
      await host.end(id);
      expect(await open()).toEqual([]);
    });

    test('a deserted session pauses and leaves its worker, and goes on when its player returns', async () => {
      const { host, id } = await started(server(), { speed: 60 });

      await seen(id, { status: 'paused', vacant: true });
      // Its parting checkpoint is its first.
      const [parked] = await eventually(async () => {
        const rows = await server().sql(
          'SELECT epoch, t FROM sessions JOIN checkpoints ON session_id = id WHERE id = $1',
          [id],
        );
        expect(rows).toHaveLength(1);
        return rows;
      });

      const stream = await host.join(id);
      await stream.until(() => stream.t > parked.t);
      const [{ epoch, ranked }] = await server().sql('SELECT * FROM sessions WHERE id = $1', [id]);
      expect(epoch).toBeGreaterThan(parked.epoch);
      expect(ranked).toBe(true);
    });

    test('with relief a deserted session runs on, unranked', async () => {
      const { id } = await started(server(), { unattended: 'relief' });

      await seen(id, { status: 'running', ranked: false, positions: [{ present: false }, {}] });
    });
  },
  { env: { HIGHBALL_GRACE_SECONDS: `${GRACE_SECONDS}` } },
);

import { applyChanges } from '@highball/protocol';
import { onEachDeployment } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { finished, lobby, ONE_HOUR, REVERSE, shortLine, started } from './rig/games.js';
import { request } from './rig/requests.js';
import { expectUnbroken, Wire } from './rig/wire.js';

const FRIEND = 'https://panel.example';

onEachDeployment(
  (server) => {
    test('a watcher needs no token, and its deltas add up to the view, from the lobby to the end', async () => {
      const { host, id } = await lobby(server(), { speed: 600, unattended: 'relief' }, ONE_HOUR);
      await host.leavePosition(id, 'regular');
      const wire = await Wire.join(server(), { session: id });
      expect(await wire.first('snapshot')).toMatchObject({ t: 0, status: 'lobby' });

      await host.start(id);
      const { result } = await wire.first('ended');

      expectUnbroken(wire.messages);
      const { view, seq } = structuredClone(wire.all('snapshot').at(-1)!);
      for (const delta of wire.all('delta')) if (delta.seq > seq) applyChanges(view, delta.changes);
      expect(view).toEqual((await host.view(id)).view);
      expect(wire.all('delta').at(-1)!.t).toBe(result!.t);
      expect(result).toMatchObject({ outcome: 'finished' });
      expect(result).toEqual((await host.session(id)).result);
    });

    test('nothing comes over the socket from stations behind a break, though a train runs through them', async () => {
      const text = `${shortLine({ hours: 3, depart: '07:00' })}disruptions: [{ kind: line-break, at: 1, time: '06:01' }]`;
      const broken = text.replace('speed: 60', 'speed: 60\n    automation: field');
      const { host, id } = await lobby(server(), { speed: 600, unattended: 'relief' }, broken);
      await host.leavePosition(id, 'regular');
      const wire = await Wire.join(server(), { session: id });
      await wire.first('snapshot');
      await host.start(id);
      const { result } = await wire.first('ended');

      const changes = wire.all('delta').map((delta) => delta.changes);
      const dark = changes.findIndex(({ points }) => points?.['mid.L']?.control === 'unknown');
      const told = changes
        .slice(dark + 1)
        .flatMap(({ points, circuits, signals, switches, tracks }) =>
          Object.keys({ ...points, ...circuits, ...signals, ...switches, ...tracks }),
        );
      expect(result).toMatchObject({ outcome: 'finished' });
      expect(dark).toBeGreaterThanOrEqual(0);
      expect(told).toContain('west:right:yard');
      expect(told.filter((item) => /^(mid|east)/.test(item))).toEqual([]);
    });

    test('`since` brings just the deltas that were missed, and an unknown one a snapshot', async () => {
      const { host, id } = await started(server(), { speed: 100 });
      const steady = await Wire.join(server(), { session: id });
      const { seq: since } = await steady.first('delta');
      await host.command(id, REVERSE);
      await steady.first('delta', ({ seq }) => seq === since + 3);

      const resumed = await Wire.join(server(), { session: id, since });
      const lost = await Wire.join(server(), { session: id, since: since + 1_000_000 });
      const fresh = await Wire.join(server(), { session: id, since: 0 });
      await resumed.first('delta', ({ seq }) => seq === since + 5);
      await fresh.first('delta');
      await lost.first('delta');

      expect(resumed.messages.slice(0, 3).map(({ data }) => data)).toEqual(steady.all('delta').slice(1, 4));
      expectUnbroken(resumed.messages, since);
      expect([lost, fresh].map(({ messages }) => messages[0].event)).toEqual(['snapshot', 'snapshot']);
    });

    test('joining a finished session gives its last view and its result', async () => {
      const { host, id } = await started(server(), { speed: 600 }, ONE_HOUR);
      const { result } = await finished(host, id);

      const wire = await Wire.join(server(), { session: id });
      await wire.first('ended');

      expect(wire.messages).toMatchObject([
        { event: 'snapshot', data: { status: 'finished', t: 3600 } },
        { event: 'ended', data: { result } },
      ]);
    });

    test('whatever cannot be done gets one refusal, and the socket stays open', async () => {
      const { host, id } = await started(server());
      const wire = await Wire.open(server());

      for (const text of ['{', 'null', '{"event":"toString"}', Buffer.of(0xff, 0)]) wire.socket.send(text);
      wire.send('command', { id: 'early', command: REVERSE });
      wire.send('join', undefined).send('join', { session: 'none' }).send('join', { session: id, token: 'made-up' });
      wire.send('join', { session: id }).send('command', { id: 'watching', command: REVERSE });
      wire.send('join', { session: id, token: host.token });
      wire.send('command', null).send('command', { id: 'odd', command: { type: 'derail' } });
      wire.send('command', { id: 'good', command: REVERSE });
      await wire.first('ack');

      expect(wire.all('refused').map((refusal) => `${refusal.id} ${refusal.code}`)).toEqual([
        ...Array(4).fill('null unreadable'),
        ...['early not-joined', 'null invalid', 'null not-found', 'null unauthenticated'],
        ...['watching unauthenticated', 'null invalid', 'odd invalid'],
      ]);
    });

    test('too large a message, or no `join`, closes the socket', async () => {
      const [large, idle] = [await Wire.open(server()), await Wire.open(server())];

      large.send('join', { session: 'x'.repeat(70_000) });

      expect([await large.closed, await idle.closed]).toEqual([1009, 1008]);
    });

    test('a delta tells of a seat in the lobby and of nothing else, and a ping comes back', async () => {
      const { host, id } = await lobby(server());
      const wire = await Wire.join(server(), { session: id });
      const { seq } = await wire.first('snapshot');

      const { positions } = await host.leavePosition(id, 'regular');
      wire.send('ping', { id: 'there?', t: 7 });

      expect(await wire.first('delta')).toEqual({ seq: seq + 1, t: 0, positions, changes: {} });
      expect(await wire.first('ack')).toEqual({ id: 'there?', t: 7 });
    });

    test('a page may connect only from our own origin or a listed one', async () => {
      await Wire.open(server(), server().url);
      await Wire.open(server(), FRIEND);
      await expect(Wire.open(server(), 'https://elsewhere.example')).rejects.toThrow('403');

      const allowed = async (Origin: string) =>
        (await request(server(), 'GET /v1/scenarios', { headers: { Origin } })).headers.get(
          'Access-Control-Allow-Origin',
        );
      expect([await allowed(FRIEND), await allowed('https://elsewhere.example')]).toEqual([FRIEND, null]);
    });

    test('a client that stops reading is dropped, holds nobody up, and resumes where it stopped', async () => {
      const { id } = await started(server(), { scenario: 'scioto', speed: 10 });
      const steady = await Wire.join(server(), { session: id });
      const wire = await Wire.join(server(), { session: id });
      await wire.first('delta');
      let dropped = false;
      void wire.closed.then(() => (dropped = true));
      wire.socket.on('error', () => undefined).pause();

      // Each `join` is answered with the whole view.
      await eventually(() => {
        for (let count = 0; count < 50 && !dropped; count++) wire.send('join', { session: id });
        expect(dropped).toBe(true);
      });

      expect(await wire.closed).toBe(1006);
      const since = wire.all('delta').at(-1)!.seq;
      const resumed = await Wire.join(server(), { session: id, since });
      const { seq } = await resumed.first('delta');
      await steady.first('delta', (delta) => delta.seq > seq);
      expectUnbroken(resumed.messages, since);
      expectUnbroken(steady.messages);
      expect(resumed.all('snapshot')).toEqual([]);
    });
  },
  { env: { HIGHBALL_ORIGINS: `${FRIEND}/, http://localhost:5173` } },
);

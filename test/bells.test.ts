import type { Delta } from '@highball/client';
import { during, OneProcess } from './rig/deployments.js';
import { lobby, replay, shortLine } from './rig/games.js';
import { request } from './rig/requests.js';

const server = during(() => new OneProcess());

test("the clock slows at the very second of a bell, and goes back to the host's speed by itself", async () => {
  const { host, id } = await lobby(server(), { speed: 600, bellSpeed: 20 }, shortLine({ hours: 1, depart: '06:10' }));
  const stream = await host.join(id);
  const turns: Delta[] = [];
  stream.on('delta', (delta) => delta.slowed !== undefined && turns.push(delta));
  await host.start(id);

  // The stroke comes two minutes before the train is ready, and holds the clock for 8 seconds at 20×.
  await stream.until(() => turns.length === 2);
  expect(turns[0]).toMatchObject({
    t: 480,
    slowed: true,
    changes: { territories: { 'west-end': { bell: { t: 480 } } } },
  });
  expect(turns[1].slowed).toBe(false);
  expect(turns[1].t).toBeGreaterThanOrEqual(480 + 8 * 20);

  // The train runs up to the siding's signal, which is at stop.
  await stream.command({ type: 'route', point: 'west', direction: 'right' });
  await stream.until(() => turns.length === 3);
  const rung = turns[2].t;
  expect(Object.values(turns[2].changes.alerts!)).toMatchObject([{ kind: 'vibrating-bell', t: rung }]);
  await host.setBellSpeed(id, 2);
  await stream.until(() => stream.bellSpeed === 2);
  expect([stream.slowed, stream.speed]).toEqual([true, 600]);

  await host.setBellSpeed(id, null);
  await stream.until(() => !stream.slowed);
  await host.setBellSpeed(id, 20);
  await stream.until(() => stream.slowed);
  await stream.command({ type: 'acknowledge' });
  await stream.until(() => !stream.slowed);

  const result = await stream.ended;
  expect(turns.map(({ slowed }) => slowed)).toEqual([true, false, true, false, true, false]);
  expect(await replay(await host.record(id))).toEqual(result);
});

test('a change of speeds names one of them at least, and leaves the other as it is', async () => {
  const { host, id } = await lobby(server(), { speed: 60 });
  const patch = (body: object) => request(server(), `PATCH /v1/sessions/${id}`, { token: host.token, body });

  expect((await host.session(id)).bellSpeed).toBeNull();
  expect((await patch({ speed: 30, bellSpeed: 5 })).json).toMatchObject({ speed: 30, bellSpeed: 5 });
  expect((await patch({ speed: 40 })).json).toMatchObject({ speed: 40, bellSpeed: 5 });
  for (const body of [{}, { bellSpeed: 601 }, { speed: null }]) expect((await patch(body)).code).toBe('invalid');
});

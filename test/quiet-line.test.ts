import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { during, OneProcess } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { lobby, TestPlayer } from './rig/games.js';

const server = during(() => new OneProcess());

test('in the lobby, a line that dies without a word is noticed and mended, and a sound one is left alone', async () => {
  const sockets: Socket[] = [];
  const relay = createServer((near) => {
    const far = connect(Number(new URL(server().url).port), '127.0.0.1');
    near.pipe(far).pipe(near);
    sockets.push(...[near, far].map((socket) => socket.on('error', () => undefined)));
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  try {
    const { host, id } = await lobby(server());
    const sound = await host.join(id);
    const cut = await new TestPlayer(`http://127.0.0.1:${(relay.address() as AddressInfo).port}`).join(id);
    const heard: string[] = [];
    sound.on('connected', (connected) => heard.push(`sound ${connected}`));
    cut.on('connected', (connected) => heard.push(`cut ${connected}`));

    for (const socket of sockets) socket.unpipe();
    await host.setSpeed(id, 7);

    await eventually(() => expect(heard).toContain('cut true'));
    expect(heard).toEqual(['cut false', 'cut true']);
    expect(cut.speed).toBe(7);
  } finally {
    relay.close();
    for (const socket of sockets) socket.destroy();
  }
});

import { freePort } from '../../apps/cli/src/serve/embedded/embedded-postgres.js';
import { Tallies } from '../../libs/broker/src/tallies.js';
import { eventually } from '../rig/eventually.js';
import { Launched } from '../rig/launch.js';
import { describeWith } from '../rig/tools.js';

const TWICE = { most: 2, seconds: 600 };

describeWith('redis-server', 'counts that two processes share', () => {
  let redis: Launched;
  let port: number;
  let one: Tallies;
  let other: Tallies;
  let keys = 0;

  async function startRedis() {
    redis = new Launched('redis-server', ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '']);
    await redis.prints(/Ready to accept connections/);
  }

  beforeAll(async () => {
    port = await freePort();
    await startRedis();
    [one, other] = [1, 2].map(() => new Tallies(`redis://127.0.0.1:${port}`));
  });

  afterAll(async () => {
    for (const tallies of [one, other]) tallies.close();
    await redis.stop('SIGKILL');
  });

  // On a loaded machine Redis may answer too late to count, so each of these may take several tries.
  test('a rate is counted over both', () =>
    eventually(async () => {
      const key = `${++keys}`;
      expect(await one.count(key, TWICE, true)).toBeUndefined();
      expect(await other.count(key, TWICE, true)).toBeUndefined();
      expect(await other.count(key, TWICE, true)).toBeGreaterThan(0);
    }));

  test('of many that ask at once only so many get a place, and one that is given back can be had', () =>
    eventually(async () => {
      const key = `${++keys}`;
      const asked = await Promise.all([one, other, one, other, one, other].map((tallies) => tallies.hold(key, 3)));
      const held = asked.filter((release) => release !== undefined);
      expect(held).toHaveLength(3);

      for (const release of held) release();
      await eventually(async () => expect(await other.hold(key, 3)).toBeDefined());
    }));

  test('each keeps its own counts while Redis is frozen or gone, and tells a new Redis what it holds', async () => {
    await one.count('sign-ins', TWICE, true);
    await one.hold('sockets', 2);

    redis.signal('SIGSTOP');
    expect(await one.count('sign-ins', TWICE, true)).toBeUndefined();
    await redis.stop('SIGKILL');
    expect(await one.count('sign-ins', TWICE, true)).toBeGreaterThan(0);
    expect(await one.hold('sockets', 2)).toBeDefined();
    expect(await one.hold('sockets', 2)).toBeUndefined();

    await startRedis();
    await eventually(async () => {
      const release = await other.hold('sockets', 2);
      release?.();
      expect(release).toBeUndefined();
    });
  });
});

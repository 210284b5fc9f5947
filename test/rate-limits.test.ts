import { during, OneProcess } from './rig/deployments.js';
import { lobby } from './rig/games.js';
import { request } from './rig/requests.js';
import { Wire } from './rig/wire.js';

const server = during(() => new OneProcess({ rateLimit: true }));

test('the 31st sign-in in a minute is refused, with the limit and the wait', async () => {
  const signIn = () => request(server(), 'POST /v1/tokens', { body: { name: 'x', password: 'y' } });
  for (let attempt = 0; attempt < 30; attempt++) expect((await signIn()).status).toBe(401);

  const reply = await signIn();

  expect(reply).toMatchObject({
    status: 429,
    code: 'rate-limited',
    json: { detail: expect.stringContaining('30 in 60 s') },
  });
  expect(Number(reply.headers.get('Retry-After'))).toBeGreaterThan(0);
  expect((await request(server(), 'GET /v1/scenarios')).status).toBe(200);
});

test('the 21st chat message in ten seconds is refused', async () => {
  const { host, id } = await lobby(server());

  const outcomes = await Promise.allSettled(Array.from({ length: 21 }, () => host.say(id, 'Hello?')));

  expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([{ reason: { code: 'rate-limited' } }]);
});

test('the 21st request for advice in a minute is refused', async () => {
  const { host, id } = await lobby(server());
  for (let time = 0; time < 20; time++) await expect(host.advice(id)).rejects.toMatchObject({ code: 'not-started' });

  await expect(host.advice(id)).rejects.toMatchObject({ code: 'rate-limited' });
});

test('a socket that floods is refused, message by message', async () => {
  const wire = await Wire.open(server());

  for (let id = 1; id <= 1001; id++) wire.send('command', { id });

  expect(await wire.first('refused', ({ id }) => id === 1001)).toMatchObject({ code: 'rate-limited' });
  expect(wire.all('refused').filter(({ code }) => code === 'invalid')).toHaveLength(1000);
});

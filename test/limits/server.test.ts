import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { EXCESSES, railroad } from '../../bench/limits/inputs.js';
import { during, OneProcess } from '../rig/deployments.js';
import { eventually } from '../rig/eventually.js';
import { finished, lobby, REVERSE, shortLine, started, TestPlayer } from '../rig/games.js';
import { highball } from '../rig/launch.js';
import { request } from '../rig/requests.js';
import { Wire } from '../rig/wire.js';

const server = during(() => new OneProcess({ rateLimit: true, env: { HIGHBALL_TRUST_PROXY: 'loopback' } }));

const from = (address: string) => ({ 'X-Forwarded-For': address });
const times = <Each>(count: number, make: (n: number) => Each) => Array.from({ length: count }, (_, n) => make(n));
const nested = (levels: number) => '['.repeat(levels) + ']'.repeat(levels);

describe('rates', () => {
  test("an address's 31st sign-in in a minute is refused, whatever it tells the proxy", async () => {
    const signIn = (address: string) =>
      request(server(), 'POST /v1/tokens', { body: { name: 'x', password: 'y' }, headers: from(address) });
    for (let n = 0; n < 30; n++) expect((await signIn(`192.0.2.${n}, 2001:db8::${n}`)).status).toBe(401);

    const reply = await signIn('2001:db8::ffff');

    expect(reply).toMatchObject({
      status: 429,
      code: 'rate-limited',
      json: { detail: expect.stringContaining('30 in 60 s for one address') },
    });
    expect(Number(reply.headers.get('Retry-After'))).toBeGreaterThan(0);
    expect((await signIn('2001:db8:1::1')).status).toBe(401);
    expect((await request(server(), 'GET /v1/scenarios', { headers: from('2001:db8::1') })).status).toBe(200);
  });

  test('the 61st export in a minute is refused, though it needs no token', async () => {
    const ask = () => request(server(), 'GET /v1/scenarios/none/timetable', { headers: from('192.0.2.61') });
    for (let n = 0; n < 60; n++) expect((await ask()).status).toBe(404);

    expect((await ask()).code).toBe('rate-limited');
  });

  test('the 21st chat message in ten seconds is refused', async () => {
    const { host, id } = await lobby(server());

    const outcomes = await Promise.allSettled(times(21, () => host.say(id, 'Hello?')));

    expect(outcomes.filter(({ status }) => status === 'rejected')).toMatchObject([
      { reason: { code: 'rate-limited' } },
    ]);
  });

  test('the 21st request for advice in a minute is refused', async () => {
    const { host, id } = await lobby(server());
    for (let time = 0; time < 20; time++) await expect(host.advice(id)).rejects.toMatchObject({ code: 'not-started' });

    await expect(host.advice(id)).rejects.toMatchObject({ code: 'rate-limited', retryAfter: expect.any(Number) });
  });

  test('a socket that floods is refused, message by message', async () => {
    const wire = await Wire.open(server());

    for (let id = 1; id <= 1001; id++) wire.send('command', { id });

    expect(await wire.first('refused', ({ id }) => id === 1001)).toMatchObject({ code: 'rate-limited' });
    expect(wire.all('refused').filter(({ code }) => code === 'invalid')).toHaveLength(1000);
  });

  test("a player's commands count together over sockets and HTTP, and the SDK waits until it may send", async () => {
    const { host, id } = await started(server());
    const { token } = host;
    const wires = await Promise.all(times(50, () => Wire.join(server(), { session: id, token })));
    const body = { id: 'last', command: { type: 'cancel', point: 'nowhere' } };

    const reply = await eventually(async () => {
      const last = wires[0].all('refused').length + 11;
      for (const wire of wires) for (let n = 0; n < 11; n++) wire.send('command', { ...body, id: last - 10 + n });
      for (const wire of wires) await wire.first('refused', (refusal) => refusal.id === last);
      const reply = await request(server(), `POST /v1/sessions/${id}/commands`, { token, body });
      expect(reply.status).toBe(429);
      return reply;
    });

    expect(reply.json.detail).toContain('commands is 500 in 5 s for one account');
    expect(wires.flatMap((wire) => wire.all('refused'))).toContainEqual(
      expect.objectContaining({ code: 'rate-limited' }),
    );
    await expect(host.command(id, REVERSE)).resolves.toMatchObject({ t: expect.any(Number) });
  });
});

describe('what one may have at a time', () => {
  const statusesOf = async (replies: Promise<{ status: number }>[]) =>
    (await Promise.all(replies)).map(({ status }) => status).sort();

  test('100 open sessions, however many are asked for at once', async () => {
    const { host, id, scenario } = await lobby(server());
    await server().sql(
      `INSERT INTO sessions (id, version_id, host_id, seed, rules, unattended, seating, visibility, invitation, speed, ranked)
       SELECT gen_random_uuid(), version_id, host_id, seed, rules, unattended, seating, visibility, invitation, speed, ranked
       FROM sessions, generate_series(1, 97) WHERE id = $1`,
      [id],
    );
    const create = () => request(server(), 'POST /v1/sessions', { token: host.token, body: { scenario } });

    expect(await statusesOf(times(8, create))).toEqual([201, 201, ...times(6, () => 429)]);
    expect((await create()).json).toMatchObject({
      code: 'limit-reached',
      detail: expect.stringContaining('100 open sessions'),
    });
    await host.end(id);
    expect((await create()).status).toBe(201);
  });

  test('200 scenarios', async () => {
    const author = await TestPlayer.at(server());
    await server().sql(
      'INSERT INTO scenarios (id, owner_id) SELECT gen_random_uuid(), $1 FROM generate_series(1, 198)',
      [author.id],
    );
    const { id } = await author.createScenario(shortLine());
    const create = () => request(server(), 'POST /v1/scenarios', { token: author.token, body: shortLine() });

    expect(await statusesOf(times(4, create))).toEqual([201, 429, 429, 429]);
    expect((await create()).json.detail).toContain('200 scenarios');
    await expect(author.forkScenario(id)).rejects.toMatchObject({ code: 'limit-reached' });
    expect((await author.reviseScenario(id, 1, shortLine())).version).toBe(2);
    await author.deleteScenario(id);
    expect((await create()).status).toBe(201);
  });

  test('100 sockets for an account, and the SDK says why it cannot have another', async () => {
    const { host, id } = await lobby(server());
    const wires = await Promise.all(times(103, () => Wire.join(server(), { session: id, token: host.token })));
    await eventually(() => expect(wires.filter((wire) => wire.all('snapshot').length > 0)).toHaveLength(100));
    await eventually(() => expect(wires.flatMap((wire) => wire.all('refused'))).toHaveLength(3));

    await expect(host.join(id)).rejects.toMatchObject({
      code: 'limit-reached',
      message: expect.stringContaining('100 sockets'),
    });
    wires.find((wire) => wire.all('snapshot').length > 0)!.socket.close();
    await eventually(() => host.join(id));
  });

  test('500 sockets for an address', async () => {
    const { id: session } = await lobby(server());
    const watch = async (address: string) =>
      (await Wire.open(server(), undefined, from(address))).send('join', { session });
    for (let batch = 0; batch < 5; batch++) await Promise.all(times(100, (n) => watch(`192.0.2.${n}, 198.51.100.1`)));

    const last = await watch('198.51.100.1');

    expect(await last.closed).toBe(1013);
    expect(last.all('refused')).toMatchObject([
      { code: 'limit-reached', message: expect.stringContaining('500 sockets') },
    ]);
    await (await watch('198.51.100.2')).first('snapshot');
  });
});

describe('sizes', () => {
  let author: TestPlayer;
  beforeAll(async () => (author = await TestPlayer.at(server())));

  test.each(EXCESSES)('a scenario of $name is refused, with the limit', async ({ body, headers, says }) => {
    const reply = await request(server(), 'POST /v1/scenarios', { token: author.token, body: body(), headers });

    expect([413, 422]).toContain(reply.status);
    expect(reply.json.detail).toMatch(says);
  });

  test.each([
    ['/v1/scenarios', 8 * 1024, '8 MB'],
    ['/v1/sessions', 64, '64 KB'],
  ])('a body to %s is refused at its limit, though it never ends', async (path, kilobytes, limit) => {
    const sending = httpRequest(server().url + path, {
      method: 'POST',
      headers: { Authorization: `Bearer ${author.token}` },
    });
    sending.write(Buffer.alloc(kilobytes * 1024 + 1, ' '));

    const [response] = (await once(sending, 'response')) as [IncomingMessage];

    expect(await json(response)).toMatchObject({ status: 413, detail: expect.stringContaining(limit) });
    sending.destroy();
  });

  test('the SDK refuses a command that is too long for a message, and keeps its stream', async () => {
    const { host, id } = await started(server());
    const game = await host.join(id);

    await expect(game.command({ type: 'cancel', point: 'é'.repeat(33_000) })).rejects.toMatchObject({
      code: 'too-large',
    });
    await game.command(REVERSE);
  });

  test('any other body or message may be nested 20 levels deep', async () => {
    const send = (body: string) => request(server(), 'POST /v1/sessions', { token: author.token, body });
    const wire = await Wire.open(server());

    wire.socket.send(`{"event": "ping", "data": ${nested(30_000)}}`);

    expect((await send(nested(20))).code).toBe('invalid');
    expect((await send(nested(21))).json).toMatchObject({ status: 400, detail: expect.stringContaining('20 levels') });
    expect(await wire.first('refused')).toMatchObject({
      code: 'unreadable',
      message: expect.stringContaining('20 levels'),
    });
  });
});

describe('a large scenario', () => {
  const atTheLimits = JSON.stringify(railroad({ trains: 5000, miles: 3000, hours: 744 })).padEnd(8 * 1024 * 1024);

  test('of 8 MB, 5,000 trains, 3,000 miles and 31 days is played, and goes on after a restart', async () => {
    const { host, id } = await started(server(), { speed: 600 }, atTheLimits);
    const game = await host.join(id);

    await game.command({ type: 'route', point: 'west', direction: 'right' });
    await game.until(() => game.view.trains['1'].status === 'running');
    const { t } = game;
    expect(await server().restart('SIGTERM')).toEqual([0]);

    expect((await game.command({ type: 'autoClear', on: true })).t).toBeGreaterThanOrEqual(t);
    expect(Object.keys(game.view.trains)).toHaveLength(5000);
    expect(game.view.trains['1'].status).toBe('running');
    await host.end(id);
    expect(await game.ended).toBeNull();
  });

  test('at those limits is played by `highball run`', async () => {
    const file = join(server().folder, 'large.json');
    writeFileSync(file, atTheLimits);

    const run = highball(['run', file, '--control', 'manual', '--json']);

    expect(await run.exited).toBe(0);
    expect(JSON.parse(run.stdout).trains).toHaveLength(5000);
  });

  test('has a relief, a result, a record and a debrief like any other', async () => {
    const text = `${shortLine({ depart: '06:00' })}sources: { sourced: [${times(2, () => 'x'.repeat(20_000))}] }`;
    const { host, id, scenario } = await lobby(server(), { speed: 600 }, text);
    await host.leavePosition(id, 'regular');
    await host.seatRelief(id, 'regular');
    await host.start(id);

    const { result } = await finished(host, id);

    expect(await server().sql('SELECT large FROM scenario_versions WHERE scenario_id = $1', [scenario])).toEqual([
      { large: true },
    ]);
    expect(result).toMatchObject({ outcome: 'finished' });
    expect(await host.record(id)).toMatchObject({ result, scenario: { name: 'Short line' } });
    expect((await host.debrief(id)).delayMinutes).toBe(result!.delayMinutes);
    expect((await host.layout(id)).timetable).toHaveLength(1);
  });
});

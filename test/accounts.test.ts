import { Client } from '@highball/client';
import { accountSchema } from '@highball/protocol';
import { deletionTests } from './accounts/deletion.js';
import { adminCommand, moderationTests } from './accounts/moderation.js';
import { TOKEN_DAYS, tokenTests } from './accounts/tokens.js';
import { onEachDeployment, type Deployment } from './rig/deployments.js';
import { lobby, PASSWORD, TestPlayer } from './rig/games.js';
import { request } from './rig/requests.js';

function accountTests(server: () => Deployment) {
  const signUp = (body: unknown) => request(server(), 'POST /v1/accounts', { body });

  test('an account signs in again by its name, in any case', async () => {
    const made = await signUp({ name: 'Zoë <b>', password: PASSWORD });
    expect(made.status).toBe(201);

    const client = new Client(server().url);
    await client.signIn('ZOË <B>', PASSWORD);

    expect(await client.me()).toEqual({ id: accountSchema.parse(made.json).id, name: 'Zoë <b>' });
    expect(client.token).not.toBe(made.json.token);
  });

  test('of several who ask for one name together, one gets it', async () => {
    const replies = await Promise.all(
      ['casey', 'Casey', 'CASEY', ' casey '].map((name) => signUp({ name, password: PASSWORD })),
    );

    expect(replies.map(({ code }) => code).sort()).toEqual(['name-taken', 'name-taken', 'name-taken', undefined]);
  });

  test('a wrong password and an unknown name get the same answer', async () => {
    const { name } = await TestPlayer.at(server());
    const wrong = await request(server(), 'POST /v1/tokens', { body: { name, password: 'not the one' } });
    const unknown = await request(server(), 'POST /v1/tokens', { body: { name: 'nobody', password: PASSWORD } });

    expect(wrong).toMatchObject({ status: 401, code: 'wrong-credentials' });
    expect(unknown.json).toEqual(wrong.json);
  });

  test('passwords are kept as argon2id, and tokens only as hashes', async () => {
    const { id, token } = await TestPlayer.at(server());

    const rows = await server().sql(
      'SELECT * FROM accounts JOIN tokens ON account_id = accounts.id WHERE account_id = $1',
      [id],
    );

    expect(rows[0].password_hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
    for (const secret of [PASSWORD, token]) expect(JSON.stringify(rows) + server().log).not.toContain(secret);
  });

  test("a guest's name reserves nothing, and opens nothing", async () => {
    const guests = await Promise.all([1, 2].map(() => new Client(server().url).playAsGuest(' Hobo ')));

    expect(guests.map((guest) => accountSchema.parse(guest))).toMatchObject(
      Array(2).fill({ name: 'Hobo', guest: true }),
    );
    expect(guests[0].id).not.toBe(guests[1].id);
    await expect(new Client(server().url).signIn('Hobo', '')).rejects.toMatchObject({ code: 'wrong-credentials' });
    expect((await signUp({ name: 'Hobo', password: PASSWORD })).json).not.toHaveProperty('guest');
    expect((await request(server(), 'POST /v1/guests', { body: { name: 'a\nb' } })).status).toBe(422);
  });

  test('a guest becomes an account once, under a free name, and keeps its id, token and seat', async () => {
    const { host, id: session } = await lobby(server(), { seats: 'open' });
    const stream = await host.join(session);
    const guest = new Client(server().url);
    const { id } = await guest.playAsGuest('Boomer');
    const { positions } = await guest.takePosition(session, 'additional');
    expect([positions[1].player, await guest.me()]).toEqual(Array(2).fill({ id, name: 'Boomer', guest: true }));

    await expect(guest.keepAccount(host.name, PASSWORD)).rejects.toMatchObject({ code: 'name-taken' });
    await expect(guest.signIn(host.name, 'not the one')).rejects.toMatchObject({ code: 'wrong-credentials' });
    expect(await guest.keepAccount('Old Head', PASSWORD)).toEqual({ id, name: 'Old Head' });
    await expect(guest.keepAccount('Older Head', PASSWORD)).rejects.toMatchObject({ code: 'not-a-guest' });

    await stream.until(() => stream.positions[1].player?.name === 'Old Head');
    const returning = new Client(server().url);
    await returning.signIn('old head', PASSWORD);
    expect([stream.positions[1].player, await returning.me()]).toEqual(Array(2).fill({ id, name: 'Old Head' }));
  });

  test('signing out revokes that token and no other', async () => {
    const player = await TestPlayer.at(server());
    const [stale, elsewhere] = [new Client(server().url, player.token), new Client(server().url)];
    await elsewhere.signIn(player.name, PASSWORD);

    await player.signOut();

    await expect(stale.me()).rejects.toMatchObject({ code: 'unauthenticated' });
    await stale.signOut();
    expect([player.token, stale.token]).toEqual([undefined, undefined]);
    expect((await elsewhere.me()).id).toBe(player.id);
  });

  test.each([undefined, 'hb_made-up'])('the token %s opens nothing', async (token) => {
    const reply = await request(server(), 'GET /v1/accounts/me', { token });

    expect(reply).toMatchObject({ status: 401, code: 'unauthenticated' });
    expect(reply.headers.get('WWW-Authenticate')).toBe('Bearer');
  });

  test('every faulty field is named at once', async () => {
    const { status, json } = await signUp({ name: '  ', password: 'short', nickname: 'x' });

    expect(status).toBe(422);
    expect(json.errors.map(({ path }: { path: string }) => path)).toEqual(['name', 'password', 'nickname']);
  });

  test.each(['a\0b', 'a\ud800b', 'a\nb', 'a\u202eb', '\u200b', 'x'.repeat(65), 7])(
    'the name %j is refused',
    async (name) => {
      const { status, json } = await signUp({ name, password: PASSWORD });

      expect([status, json.errors[0].path]).toEqual([422, 'name']);
    },
  );

  test.each([
    ['broken JSON', 'POST /v1/accounts', `{"password": ${PASSWORD}}`, 400, 'unreadable'],
    ['no body', 'POST /v1/accounts', undefined, 422, 'invalid'],
    ['null', 'POST /v1/accounts', 'null', 422, 'invalid'],
    ['deep nesting', 'POST /v1/accounts', `{"name":${'['.repeat(30_000)}${']'.repeat(30_000)}}`, 400, 'unreadable'],
    ['too large a body', 'POST /v1/accounts', { name: 'x'.repeat(70_000) }, 413, 'too-large'],
    ['an unknown route', 'GET /v1/engines', undefined, 404, 'not-found'],
    ['a broken escape', 'GET /v1/sessions/%E0%A4', undefined, 400, 'unreadable'],
    ['NUL in a session id', 'GET /v1/sessions/a%00b', undefined, 404, 'not-found'],
    ['NUL in a scenario id', 'GET /v1/scenarios/a%00b', undefined, 404, 'not-found'],
    ['NUL in a query', 'GET /v1/sessions?scenario=%00', undefined, 422, 'invalid'],
    ['a made-up cursor', 'GET /v1/scenarios?cursor=99999999999999', undefined, 422, 'invalid'],
    ['a limit of 0', 'GET /v1/scenarios?limit=0', undefined, 422, 'invalid'],
  ])('%s gets a problem document', async (_, route, body, status, code) => {
    const reply = await request(server(), route, { body });

    expect(reply).toMatchObject({ status, code });
    expect(reply.json.detail).not.toContain('correct');
  });

  test('--no-rate-limit lets one address sign in without end', async () => {
    for (let attempt = 0; attempt < 40; attempt++) {
      expect((await request(server(), 'POST /v1/tokens', { body: { name: 'x', password: 'y' } })).status).toBe(401);
    }
  });

  describe('tokens', () => tokenTests(server));
  describe('deletion', () => deletionTests(server));
  describe('moderation', () => moderationTests(server));

  test('it is alive and ready, and has logged no error', async () => {
    expect((await request(server(), 'GET /healthz')).status).toBe(200);
    expect((await request(server(), 'GET /readyz')).status).toBe(200);
    expect(server().log).not.toContain('"level":50');
  });

  test('an administrator is listed and unmade with no server running', async () => {
    await server().stop();
    const admin = (...args: string[]) => adminCommand(server(), ...args);

    expect((await admin('list')).said).toMatch(/^[\da-f-]{36} {2}Chief\n$/);
    expect(await admin('add', 'Boomer')).toEqual({
      status: 1,
      said: expect.stringMatching(/^No account is named "Boomer"/),
    });
    expect(await admin('remove', 'chief')).toEqual({ status: 0, said: 'Chief is not an administrator.\n' });
    expect(await admin('list')).toEqual({ status: 0, said: '' });
  });
}

onEachDeployment(accountTests, { env: { HIGHBALL_TOKEN_DAYS: `${TOKEN_DAYS}` } });

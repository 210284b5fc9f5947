import { Client } from '@highball/client';
import type { Deployment } from '../rig/deployments.js';
import { lobby, PASSWORD, REVERSE, started, TestPlayer } from '../rig/games.js';
import { request } from '../rig/requests.js';
import { Wire } from '../rig/wire.js';

export const TOKEN_DAYS = 2;
const LIFE_MS = TOKEN_DAYS * 86_400_000;

/** A socket that has joined, and has its snapshot. */
export async function joined(server: Deployment, session: string, { token }: Client) {
  const wire = await Wire.join(server, { session, token });
  await wire.first('snapshot');
  return wire;
}

export async function expectTurnedOut(wire: Wire, code = 'unauthenticated', closeCode = 4401) {
  expect(await wire.closed).toBe(closeCode);
  expect(wire.messages.at(-1)).toMatchObject({ event: 'refused', data: { id: null, code } });
}

export function tokenTests(server: () => Deployment) {
  async function signedInAgain({ name }: TestPlayer) {
    const elsewhere = new TestPlayer(server().url);
    await elsewhere.signIn(name, PASSWORD);
    return elsewhere;
  }

  const age = ({ id }: TestPlayer, interval: string) =>
    server().sql(
      'UPDATE tokens SET used_at = used_at - $2::interval, expires_at = expires_at - $2::interval WHERE account_id = $1',
      [id, interval],
    );

  test('a token lasts HIGHBALL_TOKEN_DAYS from its last use', async () => {
    const before = Date.now();
    const { json: guest } = await request(server(), 'POST /v1/guests', { body: { name: 'Boomer' } });
    expect(Date.parse(guest.expiresAt)).toBeGreaterThanOrEqual(before + LIFE_MS);
    await age(guest, '47 hours');

    const [{ usedAt, expiresAt }] = await new Client(server().url, guest.token).tokens();

    expect(Date.parse(usedAt)).toBeGreaterThanOrEqual(before);
    expect(Date.parse(expiresAt) - Date.parse(usedAt)).toBe(LIFE_MS);
  });

  test('a token that expires opens nothing, and its socket is closed though nothing announced it', async () => {
    const { host, id } = await lobby(server());
    const wire = await joined(server(), id, host);

    await age(host, '49 hours');

    await expect(host.me()).rejects.toMatchObject({
      code: 'unauthenticated',
      message: expect.stringMatching(/expired/),
    });
    await expectTurnedOut(wire);
    expect(await (await signedInAgain(host)).tokens()).toHaveLength(1);
  });

  test('a revocation that the bus never carried closes the socket all the same', async () => {
    const { host, id } = await lobby(server());
    const wire = await joined(server(), id, host);

    await server().sql('DELETE FROM tokens WHERE account_id = $1', [host.id]);

    await expectTurnedOut(wire);
  });

  test("signing out closes that token's sockets, and no other's", async () => {
    const { host, id } = await started(server());
    const elsewhere = await signedInAgain(host);
    const [wire, kept] = [await joined(server(), id, host), await elsewhere.join(id)];
    // It reads nothing more, and so never answers the close.
    wire.socket.pause();

    await host.signOut();
    wire.send('command', { id: 'late', command: REVERSE });
    wire.socket.resume();

    await expectTurnedOut(wire);
    await kept.command({ type: 'autoClear', on: true });
    expect(await server().sql(`SELECT FROM entries WHERE receipt = $1`, [`${host.id}/late`])).toEqual([]);
  });

  test('a token is revoked by its id, and the SDK that held it stops for good', async () => {
    const { host, id } = await started(server());
    const lost = await signedInAgain(host);
    const refusals: string[] = [];
    lost.onTokenRefused = ({ code }) => refusals.push(code);
    const stream = await lost.join(id);
    const tokens = await host.tokens();
    expect(tokens.map(({ current }) => current)).toEqual([true, false]);
    const firstPage = await request(server(), 'GET /v1/tokens?limit=1', host);
    const secondPage = await request(server(), `GET /v1/tokens?cursor=${firstPage.json.next}`, host);
    expect([...firstPage.json.items, ...secondPage.json.items]).toEqual(tokens);

    await host.revokeToken(tokens[1].id);

    await expect(stream.ended).rejects.toMatchObject({ code: 'unauthenticated' });
    await expect(stream.command(REVERSE)).rejects.toMatchObject({ code: 'unauthenticated' });
    await expect(host.revokeToken(tokens[1].id)).rejects.toMatchObject({ code: 'not-found' });
    expect(refusals).toEqual(['unauthenticated']);
  });

  test('signing out everywhere revokes every token', async () => {
    const { host, id } = await lobby(server());
    const wires = [await joined(server(), id, host), await joined(server(), id, await signedInAgain(host))];

    await host.signOutEverywhere();

    for (const wire of wires) await expectTurnedOut(wire);
  });

  test('a change of password needs the old one, and revokes the other tokens', async () => {
    const { host, id } = await lobby(server());
    const wire = await joined(server(), id, await signedInAgain(host));
    await expect(host.changePassword('a guess', 'a new password')).rejects.toMatchObject({ code: 'wrong-password' });
    await expect(host.changePassword(PASSWORD, 'short')).rejects.toMatchObject({ errors: [{ path: 'newPassword' }] });
    expect(await host.tokens()).toHaveLength(2);

    // Whoever knows the old password may be signing in at that very moment.
    const signIns = Array.from({ length: 6 }, () => signedInAgain(host).catch(() => undefined));
    await Promise.all([host.changePassword(PASSWORD, 'a new password'), ...signIns]);

    await expectTurnedOut(wire);
    expect(await host.tokens()).toMatchObject([{ current: true }]);
    await expect(signedInAgain(host)).rejects.toMatchObject({ code: 'wrong-credentials' });
    await host.signIn(host.name, 'a new password');
  });

  test('a guest has no password to change', async () => {
    const guest = new Client(server().url);
    await guest.playAsGuest('Boomer');

    await expect(guest.changePassword('', PASSWORD)).rejects.toMatchObject({ code: 'no-password' });
  });
}

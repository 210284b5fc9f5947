import { Client, MAX_MESSAGE_LENGTH } from '@highball/client';
import { messagePageSchema } from '@highball/protocol';
import { during, OneProcess } from './rig/deployments.js';
import { lobby, TestPlayer } from './rig/games.js';
import { request } from './rig/requests.js';

const server = during(() => new OneProcess());

const post = (id: string, { token }: Client, body: object) =>
  request(server(), `POST /v1/sessions/${id}/messages`, { token, body });

test('dispatchers talk from the lobby on, the stream counts, and all can be read after the end', async () => {
  const { host, id, invitation } = await lobby(server(), { speed: 600 });
  const guest = new Client(server().url);
  const { id: guestId } = await guest.playAsGuest('<i>Bo</i>');
  await guest.takePosition(id, 'additional', invitation);
  const stream = await host.join(id);

  const first = await guest.say(id, '  <b>OS</b> No. 23 🚂 ');
  await stream.until(() => stream.messages === 1);
  await guest.leavePosition(id, 'additional');
  await host.start(id);
  await stream.until(() => stream.t > 60);
  const second = await host.say(id, 'Highball');
  await host.end(id);

  expect(first).toMatchObject({ number: 1, t: 0, from: { id: guestId, guest: true }, text: '<b>OS</b> No. 23 🚂' });
  expect(second.t).toBeGreaterThan(60);
  expect(await guest.messages(id)).toEqual([first, second]);
  expect(await guest.messages(id, 1)).toEqual([second]);
  expect((await host.view(id)).messages).toBe(2);
  await expect(host.say(id, 'Too late')).rejects.toMatchObject({ code: 'game-over' });
});

test('a watcher neither reads nor writes', async () => {
  const { id } = await lobby(server());
  const watcher = await TestPlayer.at(server());

  expect(await post(id, watcher, { text: 'Psst' })).toMatchObject({ status: 403, code: 'not-a-player' });
  await expect(watcher.messages(id)).rejects.toMatchObject({ code: 'not-a-player' });
});

test('messages sent together are numbered without a gap, and one sent again is kept once', async () => {
  const { host, id } = await lobby(server());

  const replies = await Promise.all(
    [1, 1, 1, 2, 3, 3].map((each) => post(id, host, { id: each, text: `No. ${each}` })),
  );

  expect(replies.map(({ status }) => status)).toEqual(Array(6).fill(201));
  expect([replies[1].json, replies[2].json]).toEqual(Array(2).fill(replies[0].json));
  expect((await post(id, host, { id: 1, text: 'Other words' })).code).toBe('id-reused');
  const page = async (query: string) =>
    messagePageSchema.parse((await request(server(), `GET /v1/sessions/${id}/messages?${query}`, host)).json);
  const first = await page('limit=2');
  expect(first.items).toMatchObject([{ number: 1 }, { number: 2 }]);
  expect(await page(`cursor=${first.next}`)).toMatchObject({ items: [{ number: 3 }], next: null });
});

test('text that is blank, too long or unprintable is refused', async () => {
  const { host, id } = await lobby(server());

  for (const text of [' ', 'x'.repeat(MAX_MESSAGE_LENGTH + 1), 'a\nb', 'a\0b', 'a\ud800b', 'a\u202eb', 7]) {
    const { status, json } = await post(id, host, { text });
    expect([text, status, json.errors[0].path]).toEqual([text, 422, 'text']);
  }
  expect((await host.say(id, 'x'.repeat(MAX_MESSAGE_LENGTH))).number).toBe(1);
});

test('a session keeps 2,000 messages, which the SDK reads across pages', async () => {
  const { host, id } = await lobby(server());
  await server().sql(
    `WITH counted AS (UPDATE sessions SET message_count = 1999 WHERE id = $1)
     INSERT INTO messages SELECT $1, number, $2, NULL, 0, 'Talk', now() FROM generate_series(1, 1999) AS number`,
    [id, host.id],
  );

  const last = await host.say(id, 'The last word');

  await expect(host.say(id, 'One more')).rejects.toMatchObject({ code: 'chat-full' });
  const all = await host.messages(id);
  expect([all.length, all.at(-1)]).toEqual([2000, last]);
});

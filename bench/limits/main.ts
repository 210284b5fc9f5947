import { cpus } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { Client } from '@highball/client';
import { withServer } from '../server.js';
import { EXCESSES, largest, longYaml } from './inputs.js';
import { watched, type Figures } from './watch.js';

// Gives a server with a capped heap what is past each limit, and then the largest that it accepts.

const HEAP_MB = 512;
const RESIDENT_MB = 2048;
const TOGETHER = 4;
const READERS = 20;

await withServer(run, [`--max-old-space-size=${HEAP_MB}`]);

async function run(url: string, restart: () => Promise<void>): Promise<void> {
  const [player, ...authors] = await Promise.all(
    Array.from({ length: 1 + TOGETHER }, async (_, n) => {
      const client = new Client(url);
      await client.playAsGuest(`Guest ${n}`);
      return client;
    }),
  );
  const [author] = authors;
  const small = await startSession(player, 'first-meet', 1);
  const game = await player.join(small);
  const table: Record<string, Figures> = {};
  const measure = async (name: string, work: () => Promise<unknown>): Promise<void> => {
    if (process.stderr.isTTY) console.error(`${name}...`);
    table[name] = await watched(url, game, work);
  };
  const upload = ({ token }: Client, body: Buffer, headers = {}): Promise<Response> =>
    fetch(`${url}/v1/scenarios`, {
      method: 'POST',
      body: body as BodyInit,
      headers: { ...headers, Authorization: `Bearer ${token}` },
    });
  const add = async (client: Client, body: Buffer): Promise<string> => {
    const response = await upload(client, body);
    if (!response.ok) throw new Error(`A scenario within the limits was refused: ${await response.text()}`);
    return ((await response.json()) as { id: string }).id;
  };
  /** The reply is not parsed, since that would delay this process's own timing. */
  const read = async (path: string): Promise<void> => {
    for (; ; await sleep(100)) {
      const response = await fetch(`${url}/v1/${path}`, { headers: { 'Accept-Encoding': 'identity' } });
      await response.body?.pipeTo(new WritableStream());
      if (response.ok) return;
      if (response.status !== 503) throw new Error(`${path} answered ${response.status}.`);
    }
  };

  try {
    await measure('nothing', () => sleep(1000));
    const refusals = EXCESSES.map(({ name, body, headers, says }) => {
      const bytes = Buffer.from(body());
      const send = async (client: Client): Promise<void> => {
        const answer = await (await upload(client, bytes, headers)).text();
        if (!says.test(answer)) throw new Error(`${name} got ${answer}`);
      };
      return { name, send };
    });
    for (const { name, send } of refusals) await measure(name, () => send(author));
    await measure(`all those at once, from ${TOGETHER} accounts`, () =>
      Promise.all(authors.flatMap((client) => refusals.map(({ send }) => send(client)))),
    );

    const [yaml, month, hour] = [longYaml(), largest(744), largest(1)];
    let [long, brief, session] = ['', '', ''];
    await measure('upload 8 MB of YAML', () => add(author, yaml));
    await measure('upload two of the largest at once', async () => {
      [long, brief] = await Promise.all([add(author, month), add(authors[1], hour)]);
    });
    await measure(`read its document and source, ${READERS} times at once`, () =>
      Promise.all(Array.from({ length: READERS }, (_, n) => read(`scenarios/${long}${n % 2 === 0 ? '' : '/source'}`))),
    );
    await measure('read its layout', () => read(`scenarios/${long}/layout`));
    await measure('create and start a session', async () =>
      read(`sessions/${(session = await startSession(author, long, 600))}/view`),
    );
    await measure('play an hour of it', async () => {
      await author.command(session, { type: 'route', point: 'west', direction: 'right' });
      while ((await author.session(session)).t < 3600) await sleep(200);
    });
    await restart();
    await game.command({ type: 'autoClear', on: true });
    await measure('take it over after a restart', () => read(`sessions/${session}/view`));
    await measure('abandon it', () => author.end(session));
    await measure('play one of an hour to its end', async () => {
      session = await startSession(author, brief, 600);
      while ((await author.sessions({ scenario: brief, status: 'finished' })).items.length === 0) {
        // Any request to a session keeps its player present.
        await author.messages(session);
        await sleep(200);
      }
    });
    await measure('read its result, record, debrief and playback', () =>
      Promise.all(['', '/record', '/debrief', '/playback'].map((part) => read(`sessions/${session}${part}`))),
    );
  } finally {
    game.close();
    console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, each heap capped at ${HEAP_MB} MB`);
    console.table(table);
  }
  const peak = Math.max(...Object.values(table).map((figures) => figures['peak MB']));
  if (peak > RESIDENT_MB) throw new Error(`The server took ${peak} MB, which is more than ${RESIDENT_MB}.`);
}

async function startSession(host: Client, scenario: string, speed: number): Promise<string> {
  const { id } = await host.createSession({ scenario, speed });
  await host.takePosition(id, 'regular');
  await host.start(id);
  return id;
}

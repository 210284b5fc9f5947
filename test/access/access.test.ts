import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { INVITATION_HEADER, statusOf, type Visibility } from '@highball/protocol';
import { during, OneProcess } from '../rig/deployments.js';
import { eventually } from '../rig/eventually.js';
import { PASSWORD } from '../rig/games.js';
import { ROOT } from '../rig/launch.js';
import { request } from '../rig/requests.js';
import { Wire } from '../rig/wire.js';
import { Cast, ROLES, secrets, type Role } from './cast.js';
import { TABLE, type Row } from './table.js';

const env = {
  NODE_OPTIONS: `--import ${new URL('list-routes.js', import.meta.url)}`,
  // Nobody comes to stand in for the host, however slow the machine.
  HIGHBALL_GRACE_SECONDS: '3600',
  HIGHBALL_LOG_LEVEL: 'debug',
};
const server = during(() => new OneProcess({ env }));

let regulars: Cast;
beforeAll(async () => void (regulars = await Cast.at(server())));

interface Thing {
  id: string;
  invitation?: string;
}

async function thingFor({ on }: Row, cast: Cast, visibility: Visibility, use: string): Promise<Thing> {
  if (on === undefined) return { id: '' };
  if (on === 'scenario') return { id: await cast.scenario(visibility, use) };
  if (on === 'par') return { id: await cast.scenarioWithPar(visibility) };
  if (on === 'spare token') return { id: await cast.spareToken(use) };
  if (on === 'bystander') return { id: await cast.bystander() };
  return cast.session(visibility, on, use);
}

async function overHttp({ route, position = '', query, body }: Row, cast: Cast, role: Role, { id, invitation }: Thing) {
  const caller = cast.players[role];
  const isSearch = id && route.startsWith('GET') && !route.includes(':id');
  const target =
    route.replace(':id', id).replace(':position', position) + (isSearch ? '?limit=1000' : (query?.(id) ?? ''));
  const { status, json, bytes, headers } = await request(server(), target, {
    token: caller.token,
    body: body?.(caller, id),
    headers: {
      ...(route.startsWith('PUT') && { 'If-Match': '*' }),
      ...(invitation && { [INVITATION_HEADER]: invitation }),
    },
  });
  const told = bytes.toString() + JSON.stringify([...headers]);
  if (status >= 400) return { answer: `${status}`, told };
  return { answer: isSearch && !json.items.some((item: Thing) => item.id === id) ? '---' : 'yes', told };
}

async function onStream({ route, body }: Row, cast: Cast, role: Role, { id: session, invitation }: Thing) {
  const caller = cast.players[role];
  const event = route.split(' ')[1];
  const wire = await Wire.join(server(), { session, token: caller.token, invitation });
  const answers = () => wire.messages.filter((message) => ['snapshot', 'ack', 'refused'].includes(message.event));
  if (event !== 'join') wire.send(event, body?.(caller, session));
  const expected = event === 'join' ? 1 : 2;
  await eventually(() => expect(answers().length).toBeGreaterThanOrEqual(expected));
  const answer = answers()[expected - 1];
  return {
    answer: answer.event === 'refused' ? `${statusOf(answer.data.code)}` : 'yes',
    told: JSON.stringify(wire.messages),
  };
}

async function answersTo(row: Row, visibility: Visibility) {
  const cast = row.spends === 'caller' ? await Cast.at(server()) : regulars;
  const answers: Record<string, string> = {};
  let use = row.spends === 'thing' ? randomUUID() : '';
  for (const role of ROLES) {
    const thing = await thingFor(row, cast, visibility, use);
    const invited = role === 'watcher' && visibility === 'private';
    const attempt = row.route.startsWith('stream') ? onStream : overHttp;
    const { answer, told } = await attempt(row, cast, role, invited ? thing : { id: thing.id });
    answers[role] = answer;

    const isInside = role === 'host' || role === 'other position' || (invited && row.position === 'free');
    const leaked = [...secrets].filter((secret) => told.includes(secret) && !(isInside && secret === thing.invitation));
    expect({ role, leaked }).toEqual({ role, leaked: [] });
    // What is the caller's own and new must reach nobody else.
    for (const [, secret] of told.matchAll(/"(?:token|invitation)":"([^"]+)"/g)) secrets.add(secret);
    if (answer === 'yes' && use) use = randomUUID();
  }
  return answers;
}

test('the table has every route and message that the server has, and no other', async () => {
  const routes = await eventually(() => JSON.parse(/^routes (.+)$/m.exec(server().log)![1]) as string[]);
  const messages = readdirSync(`${ROOT}apps/api/src`, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => [...readFileSync(`${ROOT}apps/api/src/${file}`, 'utf8').matchAll(/@SubscribeMessage\((.+)\)/g)])
    .map(([, event]) => `stream ${event.replaceAll("'", '').toLowerCase()}`);

  // The panel's files are served by a middleware, which has no route.
  expect(new Set(TABLE.map(({ route }) => route))).toEqual(new Set(['GET /', ...routes, ...messages]));
});

describe.each(TABLE)('$route', (row) => {
  const cases = row.answers.map((answers, index) => [index === 0 ? 'public' : 'private', answers] as const);
  test.each(cases)('%s: %s', async (visibility, answers) => {
    const expected = Object.fromEntries(answers.split(' ').map((answer, index) => [ROLES[index], answer]));

    expect(await answersTo(row, visibility)).toEqual(expected);
  });
});

// These come last, when every route has been called with every secret.
describe('no secret', () => {
  const leaksIn = async (text: string) => {
    const hashes = await server().sql('SELECT password_hash AS hash FROM accounts UNION SELECT hash FROM tokens');
    const { password } = new URL(await server().databaseUrl());
    expect(password).toMatch(/^[\da-f]{48}$/);
    return [...secrets, password, ...hashes.flatMap(({ hash }) => hash ?? [])].filter((secret) =>
      text.includes(secret),
    );
  };

  test('opens anything from a URL', async () => {
    const { token } = regulars.players.host;
    const { id, invitation } = await regulars.session('private', 'running');
    const query = `?token=${token}&access_token=${token}&invitation=${invitation}`;

    expect((await request(server(), `GET /v1/accounts/me${query}`)).status).toBe(401);
    expect((await request(server(), `GET /v1/sessions/${id}${query}`)).status).toBe(404);
  });

  test('is in a log, even when a client misplaces it or Postgres quotes it', async () => {
    const { host } = regulars.players;
    const { invitation } = await regulars.session('private', 'running');
    for (const secret of [host.token!, invitation, PASSWORD]) {
      const escaped = encodeURIComponent(secret);
      await request(server(), `GET /v1/sessions/${escaped}?cursor=${escaped}`);
      await request(server(), `GET /${escaped}`, { headers: { Authorization: secret, Referer: secret } });
      await request(server(), 'POST /v1/tokens', { body: `{"password": ${secret}}` });
      await request(server(), 'POST /v1/tokens', { body: { name: secret, password: secret } });
      await (await Wire.join(server(), { session: secret, invitation: secret })).first('refused');
      await (await Wire.open(server())).send(secret, secret).first('refused');
    }

    // Postgres's complaint of a broken constraint has the whole row in it.
    await server().sql(`ALTER TABLE sessions ADD CHECK (speed <> 7) NOT VALID`);
    await server().sql(`ALTER TABLE accounts ADD CHECK (name <> 'Jonah') NOT VALID`);
    await expect(host.setSpeed((await regulars.session('private', 'running')).id, 7)).rejects.toThrow('in its log');
    await expect(host.signUp('Jonah', PASSWORD)).rejects.toThrow('in its log');

    await eventually(() => expect(server().log).toContain('accounts_name_check'));
    expect(server().log).toContain('POST /v1/tokens 401');
    const postgresLog = readFileSync(join(server().folder, 'postgres.log'), 'utf8');
    const metrics = (await request(server(), 'GET /metrics')).bytes.toString();
    expect(await leaksIn(server().log.replaceAll('%20', ' ') + postgresLog + metrics)).toEqual([]);
  });

  test("is among the embedded database's arguments", async () => {
    const commandLine = readFileSync(join(server().folder, 'postgres', 'postmaster.opts'), 'utf8');

    expect(commandLine).toContain('listen_addresses=127.0.0.1');
    expect(await leaksIn(commandLine)).toEqual([]);
  });
});

// Postgres refuses NUL and half a surrogate pair, though JSON and URLs can spell them. The fields come from the
// server's own OpenAPI document, so a new route or field is tried as soon as it exists.
import { once } from 'node:events';
import { connect } from 'node:net';
import { INVITATION_HEADER } from '@highball/protocol';
import { load } from 'js-yaml';
import { during, OneProcess } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { REVERSE, shortLine, started } from './rig/games.js';
import { request } from './rig/requests.js';
import { Wire } from './rig/wire.js';

const BAD = ['a\0b', 'a\ud800b'];
const IN_A_URL = { nul: 'a%00b', surrogate: 'a%ED%A0%80b' };
/** The bytes of a surrogate, as `fetch` takes them. */
const IN_A_HEADER = 'a\xed\xa0\x80b';
const HEADERS = [INVITATION_HEADER, 'If-Match', 'X-Request-Id', 'X-Forwarded-For', 'Origin', 'User-Agent'];

/** These are never stored or searched for, so they are merely wrong. */
const SECRETS = { invitation: 'not-invited', token: 'unauthenticated' };

const server = during(() => new OneProcess({ env: { HIGHBALL_TRUST_PROXY: 'loopback' } }));
let game: Awaited<ReturnType<typeof started>>;
let schemas;
let operations;

beforeAll(async () => {
  game = await started(server());
  await server().sql('UPDATE accounts SET administrator = true');
  const { paths, components } = (await request(server(), 'GET /openapi.json')).json;
  schemas = components.schemas;
  operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, each]) => ({ ...each, route: `${method.toUpperCase()} ${path}` })),
  );
});

/** As the host, who owns the scenario and is an administrator, so that no guard answers in a field's place. */
function send(route: string, options: Parameters<typeof request>[2] = {}) {
  const target = route
    .replace('sessions/{id}', `sessions/${game.id}`)
    .replace('scenarios/{id}', `scenarios/${game.scenario}`)
    .replace('{id}', game.host.id)
    .replace('{position}', 'additional');
  return request(server(), target, { token: game.host.token, ...options });
}

const resolved = (schema) => (schema.$ref ? schemas[schema.$ref.split('/').at(-1)] : schema);
const choicesOf = (schema) => schema.oneOf ?? schema.anyOf ?? schema.allOf;

/** The least that a JSON Schema takes. */
function sound(reference) {
  const schema = resolved(reference);
  if (choicesOf(schema)) return sound(choicesOf(schema)[0]);
  if (schema.type !== 'object') return schema.enum?.[0] ?? { string: 'sound text', boolean: true }[schema.type] ?? 1;
  return Object.fromEntries((schema.required ?? []).map((key) => [key, sound(schema.properties[key])]));
}

/** For each place in a JSON Schema that takes text, a value that is sound but for this text there, and the path to it. */
function placings(reference, text: string, path = ''): { path: string; value: unknown }[] {
  const schema = resolved(reference);
  if (choicesOf(schema)) return choicesOf(schema).flatMap((choice) => placings(choice, text, path));
  if (schema.type === 'string') return schema.enum?.length === 1 ? [] : [{ path, value: text }];
  if (schema.items) return placings(schema.items, text, `${path}[0]`).map((at) => ({ ...at, value: [at.value] }));

  const { properties = {}, additionalProperties } = schema;
  const under = (key: string, inner) =>
    placings(inner, text, path ? `${path}.${key}` : key).map((at) => ({
      ...at,
      value: { ...sound(schema), [key]: at.value },
    }));
  const fields = Object.entries(properties).flatMap(([key, inner]) => under(key, inner));
  if (!additionalProperties) return fields;
  return [...fields, { path, value: { [text]: sound(additionalProperties) } }, ...under('key', additionalProperties)];
}

const bodySchemaOf = ({ requestBody }) => requestBody?.content['application/json']?.schema;
const isUpload = ({ route }) => /^(POST|PUT) \/v1\/(scenarios(\/\{id\}|\/check)?|exports\/\w+)$/.test(route);
const names = (json, path: string) => json?.errors?.some((error) => error.path.startsWith(path)) ?? false;

test.each(BAD)('%j in any field of a body is a 422 that names the field', async (text) => {
  const tried = [];
  for (const operation of operations.filter((each) => bodySchemaOf(each) && !isUpload(each))) {
    for (const { path, value } of placings(bodySchemaOf(operation), text).filter(({ path }) => !(path in SECRETS))) {
      const { status, json } = await send(operation.route, { body: value });
      tried.push({ route: operation.route, path, status, isNamed: names(json, path) });
    }
  }

  expect(tried.filter(({ status, isNamed }) => status !== 422 || !isNamed)).toEqual([]);
  expect(tried.map(({ path }) => path)).toEqual(
    expect.arrayContaining(['name', 'newPassword', 'text', 'id', 'command.switches', 'command.meets[0].at']),
  );
});

test.each(BAD)('%j in any value or key of a scenario is a 422 that names its place', async (text) => {
  const document = { ...load(shortLine()), description: 'A line.' };
  function* spoilt(value, path: string) {
    if (typeof value === 'string') yield { path, value: text };
    if (typeof value !== 'object') return;
    const isList = Array.isArray(value);
    if (!isList) yield { path, value: { ...value, [text]: Object.values(value)[0] } };
    for (const [key, inner] of Object.entries(value)) {
      for (const at of spoilt(inner, isList ? `${path}[${key}]` : path ? `${path}.${key}` : key))
        yield { ...at, value: Object.assign(isList ? [] : {}, value, { [key]: at.value }) };
    }
  }

  for (const [index, { path, value }] of [...spoilt(document, '')].entries()) {
    const route = index % 2 ? 'POST /v1/scenarios' : 'PUT /v1/scenarios/{id}';
    const { status, json } = await send(route, { body: value, headers: { 'If-Match': '*' } });
    expect([path, status, names(json, path)]).toEqual([path, 422, true]);
  }
});

test("in a scenario's bytes, either is refused or comes back as it was sent", async () => {
  for (const bytes of ['\0', IN_A_HEADER]) {
    for (const place of ['A comment', 'Short line']) {
      const body = Buffer.from(shortLine().replace(place, `${place}${bytes}`), 'latin1');
      const { status, json } = await send('POST /v1/scenarios', { body });

      if (status === 201) expect((await send(`GET /v1/scenarios/${json.id}/source`)).bytes).toEqual(body);
      else expect(status).toBe(422);
    }
  }
});

/** Without these, a route would refuse its body before it looked at its path. */
const SOUND_BODIES = {
  'PUT /v1/scenarios/{id}': shortLine(),
  'PATCH /v1/scenarios/{id}': { visibility: 'public' },
  'PATCH /v1/sessions/{id}': { speed: 1 },
  'POST /v1/sessions/{id}/commands': { id: 1, command: REVERSE },
  'POST /v1/sessions/{id}/messages': { text: 'OS Mid' },
};

test('in a path, NUL names nothing and a surrogate cannot be read', async () => {
  for (const { route } of operations) {
    for (const part of route.match(/\{\w+\}/g) ?? []) {
      const { nul, surrogate } = IN_A_URL;
      const body = route.startsWith('GET') ? undefined : SOUND_BODIES[route];
      const statusWith = async (text: string) =>
        (await send(route.replace(part, text), { body, headers: { 'If-Match': '*' } })).status;

      expect([route, part, await statusWith(nul), await statusWith(surrogate)]).toEqual([route, part, 404, 400]);
    }
  }
});

/** The parameters that take any text, and the answer to text that matches nothing. */
const FREE_TEXT = { scenario: 200, q: 200, tag: 200, owner: 200, into: 404 };

test('in a query, NUL is a 422 that names the parameter, and a surrogate is read as U+FFFD', async () => {
  let tried = 0;
  for (const { route, parameters = [] } of operations) {
    for (const { name } of parameters.filter((parameter) => parameter.in === 'query')) {
      const body = route.startsWith('GET') ? undefined : shortLine();
      const { status, json } = await send(`${route}?${name}=${IN_A_URL.nul}`, { body });
      const replaced = await send(`${route}?${name}=${IN_A_URL.surrogate}`, { body });

      expect([route, name, status, names(json, name)]).toEqual([route, name, 422, true]);
      expect([route, name, replaced.status]).toEqual([route, name, FREE_TEXT[name] ?? 422]);
      tried++;
    }
  }
  expect(tried).toBeGreaterThan(20);
});

test('in a header, NUL is not HTTP, and a surrogate is merely a wrong value', async () => {
  for (const name of ['Authorization', ...HEADERS]) {
    const socket = connect(Number(new URL(server().url).port), '127.0.0.1');
    socket.write(`GET /v1/sessions/${game.id} HTTP/1.1\r\nHost: 127.0.0.1\r\n${name}: a\0b\r\n\r\n`);
    const [reply] = await once(socket, 'data').finally(() => socket.destroy());
    expect(String(reply)).toMatch(/^HTTP\/1.1 400/);
  }

  const headers = Object.fromEntries(HEADERS.map((name) => [name, IN_A_HEADER]));
  for (const { route } of operations) {
    const stranger = await send(route, { token: IN_A_HEADER, headers });
    const host = route.startsWith('GET') ? await send(route, { headers }) : stranger;
    expect([route, Math.max(stranger.status, host.status) < 500]).toEqual([route, true]);
  }
  expect((await send('PUT /v1/scenarios/{id}', { body: shortLine(), headers })).status).toBe(412);
});

test.each(BAD)('%j as an invitation or a token opens nothing', async (text) => {
  const { token } = (await send('POST /v1/guests', { body: { name: 'Boomer' } })).json;
  const { id: session } = await game.host.createSession({ scenario: game.scenario, visibility: 'private' });
  const refusalOf = async (join: object) => (await (await Wire.join(server(), join)).first('refused')).code;

  const seat = await send('PUT /v1/sessions/{id}/positions/{position}', { token, body: { invitation: text } });

  expect(seat.code).toBe(SECRETS.invitation);
  expect(await refusalOf({ session, token: text })).toBe(SECRETS.token);
  expect(await refusalOf({ session, invitation: text })).toBe('not-found');
});

test.each(BAD)('%j in any field of a message is refused by name, and the socket stays open', async (text) => {
  const wire = await Wire.join(server(), { session: game.id, token: game.host.token });
  await wire.first('snapshot');
  const commands = bodySchemaOf(operations.find(({ route }) => route.endsWith('/commands')));
  const sent = [
    ...placings(schemas.Join, text).map((at) => ({ ...at, event: 'join' })),
    ...placings(commands, text).map((at) => ({ ...at, event: 'command' })),
    { event: 'ping', path: 'id', value: { id: text, t: 0 } },
  ].filter(({ path }) => !(path in SECRETS));

  for (const { event, value } of sent) wire.send(event, value);
  wire.send(text, {}).send('command', { id: 'sound', command: REVERSE });

  await wire.first('ack');
  expect(wire.all('refused')).toMatchObject([
    ...sent.map(({ path }) => ({ code: 'invalid', message: expect.stringContaining(path) })),
    { code: 'unreadable' },
  ]);
});

test('through all that the game has kept its worker, and the server has logged no error', async () => {
  const { t } = await game.host.command(game.id, REVERSE);

  await eventually(async () => expect((await game.host.session(game.id)).t).toBeGreaterThan(t));
  expect(await server().sql('SELECT epoch FROM sessions WHERE id = $1', [game.id])).toEqual([{ epoch: 1 }]);
  expect(server().log).not.toContain('"level":50');
});

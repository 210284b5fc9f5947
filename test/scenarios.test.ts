import { readFileSync } from 'node:fs';
import { Client } from '@highball/client';
import { layoutSchema, scenarioDetailSchema, scenarioPageSchema } from '@highball/protocol';
import { load as parse } from 'js-yaml';
import { onEachDeployment } from './rig/deployments.js';
import { clearTheWay, finished, ONE_HOUR, shortLine, started, TestPlayer } from './rig/games.js';
import { ROOT } from './rig/launch.js';
import { request } from './rig/requests.js';
import { checking } from './scenarios/checking.js';
import { finding } from './scenarios/finding.js';
import { forking } from './scenarios/forking.js';
import { authorsGuide } from './scenarios/guide.js';
import { importing } from './scenarios/importing.js';

const renamed = (name: string) => shortLine().replace('Short line', name);

onEachDeployment((server, isOneProcess) => {
  let author: TestPlayer;
  beforeAll(async () => void (author = await TestPlayer.at(server())));
  const post = (body: unknown) => request(server(), 'POST /v1/scenarios', { token: author.token, body });

  test("a long line's usual length is that of its train's run, and never more than its time limit", async () => {
    const author = await TestPlayer.at(server());
    const long = (hours: number) => shortLine({ hours, depart: '06:00' }).replace('at: 6,', 'at: 600,');

    const [ample, cut] = await Promise.all([48, 2].map((hours) => author.createScenario(long(hours))));

    expect([Math.round(ample.usualLength / 3600), cut.usualLength]).toEqual([10, 7200]);
  });

  test("a large scenario's layout, worked out on the side, is the same as the bundled one's", async () => {
    const { id } = await author.createScenario(await author.scenarioSource('scioto'));

    expect(layoutSchema.parse(await author.scenarioLayout(id))).toEqual(await author.scenarioLayout('scioto'));
  });

  test('the bundled scenarios are there under their ids, and nobody may change them', async () => {
    const stranger = new Client(server().url);
    const { items } = scenarioPageSchema.parse(await stranger.scenarios());

    expect(items.map(({ id }) => id)).toEqual(expect.arrayContaining(['first-meet', 'scioto', 'scioto-first-trick']));
    expect(await stranger.scenarioSource('scioto')).toBe(readFileSync(`${ROOT}scenarios/scioto.yaml`, 'utf8'));
    await expect(author.reviseScenario('scioto', 1, shortLine())).rejects.toMatchObject({ code: 'not-owner' });
    await expect(author.deleteScenario('scioto')).rejects.toMatchObject({ code: 'not-owner' });
  });

  test('an upload may extend what is bundled, and is stored whole', async () => {
    const { id } = await author.createScenario('extends: first-meet\nname: Mine');
    const { document } = await author.scenario('first-meet');

    expect((await author.scenario(id)).document).toEqual({ ...document, name: 'Mine' });
    expect((await author.scenarioLayout(id)).points).toEqual((await author.scenarioLayout('first-meet')).points);
  });

  test.each([`${ROOT}scenarios/first-meet.yaml`, 'railroads/../first-meet', 'constructor'])(
    'an upload may not extend %s',
    async (name) => {
      expect(await post({ extends: name })).toMatchObject({ status: 422, json: { errors: [{ path: 'extends' }] } });
    },
  );

  test('a shared railroad is not listed as a scenario', async () => {
    expect((await author.scenarios()).items.filter(({ id }) => id.includes('railroads'))).toEqual([]);
  });

  test('YAML and JSON give the same document, with its ETag and layout', async () => {
    for (const body of [shortLine(), parse(shortLine())]) {
      const made = await post(body);
      const read = await request(server(), `GET /v1/scenarios/${made.json.id}`);

      expect(made).toMatchObject({ status: 201, json: { version: 1 } });
      expect(scenarioDetailSchema.parse(read.json).document).toEqual(parse(shortLine()));
      expect(read.headers.get('ETag')).toBe('"1"');
      expect(layoutSchema.parse(await author.scenarioLayout(made.json.id)).points).toHaveLength(4);
    }
  });

  test('an author gets back the very bytes of every version, or its text', async () => {
    const text = renamed('Zoë').replaceAll('\n', '\r\n');
    const files = [Buffer.from(`\ufeff${text}`, 'utf16le'), Buffer.from(text, 'latin1'), Buffer.from(`\ufeff${text}`)];

    const { id } = await author.createScenario(files[0]);
    for (const version of [1, 2]) await author.reviseScenario(id, version, files[version]);

    expect(await author.scenarioVersions(id)).toMatchObject(
      [3, 2, 1].map((version) => ({ version, latest: 3, name: 'Zoë' })),
    );
    const { next } = (await request(server(), `GET /v1/scenarios/${id}/versions?limit=2`)).json;
    expect((await request(server(), `GET /v1/scenarios/${id}/versions?cursor=${next}`)).json.items).toMatchObject([
      { version: 1 },
    ]);
    for (const [at, file] of files.entries()) {
      expect(file.equals(await author.scenarioFile(id, at + 1))).toBe(true);
      expect(await author.scenarioSource(id, at + 1)).toBe(text);
    }
    expect((await author.checkScenario(files[1], { text: true })).text).toBe(text);
  });

  test('a bad scenario gets all its problems at once, each with its place', async () => {
    const { status, json } = await post(
      shortLine().replace('consist: coaches', 'consist: couches').replace('to: east', 'to: yeast'),
    );

    expect(status).toBe(422);
    expect(json.errors).toMatchObject([
      { path: 'trains[0].consist', line: 16 },
      { path: 'trains[0].to', line: 16 },
    ]);
  });

  test.each(['a\0b', 'a\udc00b'])('the name %j, which Postgres would refuse, is a 422', async (name) => {
    const { status, json } = await post({ ...parse(shortLine()), name });

    expect([status, json.errors[0].path]).toEqual([422, 'name']);
  });

  test.each([undefined, '{"format": 1,', '[]'])('the body %j is a 422', async (body) => {
    expect((await post(body)).status).toBe(422);
  });

  test('a file of 8 MB is taken, and one byte more is not', async () => {
    const padded = (size: number) => `${shortLine()}#`.padEnd(size, '-');

    expect((await post(padded(8 * 1024 * 1024))).status).toBe(201);
    expect(await post(padded(8 * 1024 * 1024 + 1))).toMatchObject({ status: 413, code: 'too-large' });
  });

  test('a new version needs the ETag of the last, and of two editors one wins', async () => {
    const { id } = await author.createScenario(shortLine());
    const put = (headers = {}) =>
      request(server(), `PUT /v1/scenarios/${id}`, { token: author.token, body: renamed('Second'), headers });

    expect(await put()).toMatchObject({ status: 428, code: 'version-required' });
    for (const tag of ['W/"1"', '1'])
      expect(await put({ 'If-Match': tag })).toMatchObject({
        status: 412,
        json: { detail: expect.stringContaining('as in "1"') },
      });
    const replies = await Promise.all([1, 2, 3].map(() => put({ 'If-Match': '"1"' })));

    expect(replies.map(({ status }) => status).sort()).toEqual([200, 412, 412]);
    expect(replies.find(({ status }) => status === 200)!.headers.get('ETag')).toBe('"2"');
    expect(await author.scenario(id)).toMatchObject({ version: 2, name: 'Second' });
    expect(await author.scenario(id, 1)).toMatchObject({ version: 1, name: 'Short line' });
  });

  test('a visibility in the body is refused, with the place for it', async () => {
    const body = `visibility: private\n${shortLine()}`;

    expect(await request(server(), 'POST /v1/scenarios', { token: author.token, body })).toMatchObject({
      status: 422,
      json: { errors: [{ path: 'visibility', message: expect.stringContaining('?visibility=') }] },
    });
  });

  test('only its owner changes a scenario', async () => {
    const { id } = await author.createScenario(shortLine());
    const other = await TestPlayer.at(server());

    await expect(other.reviseScenario(id, 1, shortLine())).rejects.toMatchObject({ code: 'not-owner' });
    await expect(other.setScenarioVisibility(id, 'private')).rejects.toMatchObject({ code: 'not-owner' });
    await expect(other.deleteScenario(id)).rejects.toMatchObject({ code: 'not-owner' });
    expect((await request(server(), `DELETE /v1/scenarios/${id}`)).status).toBe(401);
  });

  test('a private scenario exists for its owner alone, and its sessions start out private', async () => {
    const { id } = await author.createScenario(shortLine(), 'private');
    const other = await TestPlayer.at(server());

    for (const read of ['scenario', 'scenarioSource', 'scenarioLayout', 'leaderboard'] as const) {
      await expect(other[read](id)).rejects.toMatchObject({ code: 'not-found' });
    }
    await expect(other.createSession({ scenario: id })).rejects.toMatchObject({ code: 'not-found' });
    expect((await other.scenarios()).items.map((item) => item.id)).not.toContain(id);
    expect((await author.scenarios()).items.map((item) => item.id)).toContain(id);
    expect((await author.createSession({ scenario: id })).visibility).toBe('private');

    await author.setScenarioVisibility(id, 'public');
    expect((await other.scenario(id)).id).toBe(id);
  });

  test('a running session, its record and its board keep their version through an edit and a deletion', async () => {
    const { host, id, scenario } = await started(server(), {}, ONE_HOUR);

    await host.reviseScenario(scenario, 1, ONE_HOUR.replaceAll('mid', 'oak'));
    expect((await host.createSession({ scenario })).version).toBe(2);
    expect((await host.createSession({ scenario, version: 1 })).version).toBe(1);
    await expect(host.createSession({ scenario, version: 3 })).rejects.toMatchObject({ code: 'not-found' });
    await host.deleteScenario(scenario);

    await expect(host.scenario(scenario)).rejects.toMatchObject({ code: 'not-found' });
    await expect(host.createSession({ scenario })).rejects.toMatchObject({ code: 'not-found' });
    await clearTheWay(host, id);
    await host.setSpeed(id, 600);
    expect(await finished(host, id)).toMatchObject({ version: 1, rank: 1 });
    expect((await host.record(id)).scenario).toEqual(parse(ONE_HOUR));
    expect((await host.leaderboard(scenario, { version: 1 })).items).toMatchObject([{ session: id }]);
    expect((await host.layout(id)).points.map((point) => point.id)).toContain('mid.L');
  });

  test('pages hold every scenario once', async () => {
    const paged = [];
    let cursor: string | undefined;
    do {
      const page = await author.scenarios({ limit: 2, cursor });
      paged.push(...page.items);
      cursor = page.next ?? undefined;
    } while (cursor);

    expect(paged.length).toBeGreaterThan(2);
    expect(paged).toEqual((await author.scenarios()).items);
  });

  // These need neither a worker nor the bus.
  if (isOneProcess) {
    describe('checking', () => checking(server));
    describe('finding', () => finding(server));
    describe('forking', () => forking(server));
    describe('importing', () => importing(server));
    describe('authoring', () => authorsGuide(server));
  }

  test('a start adds a version of a bundled scenario only when it has changed, and makes older ones searchable', async () => {
    const { id } = await author.createScenario(renamed('Ancien Régime'));
    await server().sql(`UPDATE scenario_versions SET name_key = NULL, words = '' WHERE scenario_id = $1`, [id]);
    await server().sql(`UPDATE scenario_versions SET source = 'an older text' WHERE scenario_id = 'first-meet'`);
    await server().sql(`UPDATE scenario_versions SET document = '{}' WHERE scenario_id = 'scioto-first-trick'`);

    await server().restart('SIGTERM');

    expect((await author.scenario('first-meet')).version).toBe(2);
    expect((await author.scenario('scioto-first-trick')).version).toBe(2);
    expect((await author.scenario('scioto')).version).toBe(1);
    expect((await author.scenarios({ q: 'regime' })).items).toMatchObject([{ id }]);
  });
});

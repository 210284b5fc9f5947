import { savedScenarioSchema, scenarioCheckSchema } from '@highball/protocol';
import { scenarioJsonSchema } from '@highball/scenario';
import type { Deployment } from '../rig/deployments.js';
import { shortLine, TestPlayer } from '../rig/games.js';
import { request } from '../rig/requests.js';

export function checking(server: () => Deployment) {
  let author: TestPlayer;
  beforeAll(async () => void (author = await TestPlayer.at(server())));

  test('a check gives every error with its place and a suggestion, as saving does, and saves nothing', async () => {
    const text = shortLine()
      .replace('speed: 60', 'speed: 60\n    trakcs: 1')
      .replace('consist: coaches', 'consist: couches');

    const { valid, errors, layout } = scenarioCheckSchema.parse(await author.checkScenario(text, { preview: true }));

    expect([valid, layout]).toEqual([false, undefined]);
    expect(errors).toMatchObject([
      { path: 'lines[0].trakcs', line: 9, column: 5, suggestion: 'tracks' },
      { path: 'trains[0].consist', line: 17, suggestion: 'coaches' },
    ]);
    await expect(author.createScenario(text)).rejects.toMatchObject({ code: 'invalid', errors });
    expect(await author.checkScenario(shortLine())).toEqual({ valid: true, errors: [], warnings: [] });
    expect((await author.scenarios({ mine: true })).items).toEqual([]);
  });

  test('warnings come with a check and with each version, and a preview is the layout that saving gives', async () => {
    const text = shortLine({ hours: 0.05, depart: '06:00' });

    const check = scenarioCheckSchema.parse(await author.checkScenario(text, { preview: true }));
    const { id, warnings } = savedScenarioSchema.parse(await author.createScenario(text));

    expect(check).toMatchObject({ valid: true, warnings: [{ code: 'time-limit', line: expect.any(Number) }] });
    expect([warnings, (await author.reviseScenario(id, 1, text)).warnings]).toEqual([check.warnings, check.warnings]);
    expect(check.layout).toEqual(await author.scenarioLayout(id));
    expect(Object.keys(check.view!.points)).toContain('mid.L');
  });

  test('a scenario that is sent in a form is not taken for bad YAML', async () => {
    const headers = { 'Content-Type': 'multipart/form-data; boundary=x' };

    const { json } = await request(server(), 'POST /v1/scenarios/check', {
      token: author.token,
      body: '--x--',
      headers,
    });

    expect(json).toMatchObject({ status: 400, detail: expect.stringContaining('--data-binary') });
  });

  test('the JSON Schema is served to anyone, from any origin', async () => {
    const headers = { Origin: 'https://editor.example' };

    const reply = await request(server(), 'GET /v1/schemas/scenario.json', { headers });

    expect(reply.json).toEqual(scenarioJsonSchema());
    expect(reply.headers.get('Access-Control-Allow-Origin')).toBe('*');
  });
}

import { Client } from '@highball/client';
import { scenarioSummarySchema } from '@highball/protocol';
import type { Deployment } from '../rig/deployments.js';
import { PASSWORD, shortLine, TestPlayer } from '../rig/games.js';

export function forking(server: () => Deployment) {
  let author: TestPlayer;
  let forker: TestPlayer;
  beforeAll(async () => void ([author, forker] = await Promise.all([1, 2].map(() => TestPlayer.at(server())))));
  const creditOf = async (id: string, reader = new Client(server().url)) => (await reader.scenario(id)).forkedFrom;

  test("a fork is its maker's own copy of any version, text and all", async () => {
    const first = `${shortLine()}tags: [steam]\n`;
    const { id } = await author.createScenario(first);
    await author.reviseScenario(id, 1, shortLine().replace('Short line', 'Second'));

    const fork = scenarioSummarySchema.parse(await forker.forkScenario(id, { version: 1 }));

    expect(fork).toMatchObject({ version: 1, name: 'Short line', tags: ['steam'], owner: { id: forker.id } });
    expect(fork.forkedFrom).toMatchObject({ id, version: 1, name: 'Short line', owner: { name: author.name } });
    expect(await forker.scenarioSource(fork.id)).toBe(first);
    expect((await author.scenarios({ tag: 'steam', q: 'short' })).items).toMatchObject([{ id: fork.id }]);
    expect((await forker.reviseScenario(fork.id, 1, shortLine())).forkedFrom).toEqual(fork.forkedFrom);
    expect((await author.scenario(id)).version).toBe(2);
  });

  test('a bundled scenario can be forked, and the fork played', async () => {
    const { id, forkedFrom } = await forker.forkScenario('scioto-first-trick');

    expect(forkedFrom).toMatchObject({ id: 'scioto-first-trick', owner: null });
    expect((await forker.scenario(id)).document).toEqual((await forker.scenario('scioto-first-trick')).document);
    expect((await forker.createSession({ scenario: id })).positions).toHaveLength(2);
  });

  test('a fork of a large bundled scenario is kept off the main thread, as an upload of it would be', async () => {
    const { id } = await forker.forkScenario('shenandoah');

    expect(await server().sql('SELECT large FROM scenario_versions WHERE scenario_id = $1', [id])).toEqual([
      { large: true },
    ]);
  });

  test('a fork begins as hidden as its source, and its credit tells nothing of a hidden one', async () => {
    const { id } = await author.createScenario(shortLine(), 'unlisted');
    const fork = await forker.forkScenario(id);
    expect(fork).toMatchObject({ visibility: 'unlisted', forkedFrom: { id } });
    await forker.setScenarioVisibility(fork.id, 'public');
    expect(await creditOf(fork.id)).toEqual({ hidden: true });

    await author.setScenarioVisibility(id, 'private');

    expect(await creditOf(fork.id, forker)).toEqual({ hidden: true });
    expect(await creditOf(fork.id, author)).toMatchObject({ id });
    expect((await author.forkScenario(id)).visibility).toBe('private');
  });

  test('credit outlasts its source, and loses the name of an account that is deleted', async () => {
    const { id } = await author.createScenario(shortLine());
    const fork = await forker.forkScenario(id);

    await author.deleteScenario(id);
    expect(await creditOf(fork.id)).toMatchObject({ id, deleted: true, owner: { name: author.name } });
    await expect(forker.forkScenario(id)).rejects.toMatchObject({ code: 'not-found' });

    await author.deleteAccount(PASSWORD);
    expect(await creditOf(fork.id)).toMatchObject({ name: 'Short line', owner: { name: 'Deleted player' } });
  });
}

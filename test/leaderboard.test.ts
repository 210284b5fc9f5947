import { Client } from '@highball/client';
import { debriefSchema, leaderboardSchema, parSchema, recordSchema } from '@highball/protocol';
import { onEachDeployment } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { clearTheWay, finished, lobby, ONE_HOUR, replay, started, TestPlayer, twoTrains } from './rig/games.js';

onEachDeployment((server) => {
  /** Clears the train's way long before it is due, or leaves it to wait out the hour. */
  async function play(scenario: string, how: 'well' | 'idly', request = {}) {
    const { host, id } = await started(server(), { scenario, ...request });
    if (how === 'well') await clearTheWay(host, id);
    await host.setSpeed(id, 600);
    return { ...(await finished(host, id)), player: host };
  }

  test('less delay ranks higher, equal scores share a rank, and pages agree with the whole', async () => {
    const author = await TestPlayer.at(server());
    const { id: scenario } = await author.createScenario(ONE_HOUR);
    const games = await Promise.all(
      (['idly', 'well', 'idly', 'well', 'well'] as const).map((how) => play(scenario, how)),
    );
    const reader = new Client(server().url);
    // Or it might come between one page and the next.
    await eventually(async () => expect((await reader.par(scenario)).status).toBe('ready'));

    const whole = leaderboardSchema.parse(await reader.leaderboard(scenario));

    expect(games.map(({ result }) => result!.outcome)).toEqual([
      'time-limit',
      'finished',
      'time-limit',
      'finished',
      'finished',
    ]);
    expect(whole.items.map(({ rank }) => rank)).toEqual([1, 1, 1, 4, 4]);
    for (const { id, result, player } of games) {
      expect(whole.items.find(({ session }) => session === id)).toMatchObject({
        delayMinutes: result!.delayMinutes,
        crew: [{ id: player.id, name: player.name }],
      });
    }
    for (const { session, rank } of whole.items) expect((await reader.session(session)).rank).toBe(rank);
    const { delayMinutes, session, crew } = whole.items[0];
    const listed = (await reader.scenarios()).items.find(({ id }) => id === scenario)!;
    expect([listed.best, (await reader.scenario(scenario)).best]).toEqual(
      Array(2).fill({ delayMinutes, session, crew }),
    );
    expect(Math.abs(listed.usualLength - games[1].result!.t)).toBeLessThan(30);
    for (const limit of [1, 2, 4]) {
      const pages = [await reader.leaderboard(scenario, { limit })];
      while (pages[0].next) pages.unshift(await reader.leaderboard(scenario, { limit, cursor: pages[0].next }));
      expect(pages.reverse().flatMap(({ items }) => items)).toEqual(whole.items);
    }
  });

  test('a board belongs to one version and rules number, and outlasts its scenario', async () => {
    const author = await TestPlayer.at(server());
    const { id: scenario } = await author.createScenario(ONE_HOUR);
    const { id } = await play(scenario, 'well');

    await author.reviseScenario(scenario, 1, ONE_HOUR.replace('speed: 60', 'speed: 30'));
    expect((await author.scenario(scenario)).best).toBeNull();
    await author.deleteScenario(scenario);

    const old = await author.leaderboard(scenario, { version: 1 });
    expect(old.items).toMatchObject([{ session: id }]);
    expect(await author.leaderboard(scenario)).toMatchObject({ version: 2, items: [] });
    expect((await author.leaderboard(scenario, { version: 1, rules: old.rules + 1 })).items).toEqual([]);
    const record = recordSchema.parse(await author.record(id));
    expect(await replay(record)).toEqual(record.result);
  });

  test('another seed, the relief or abandoning keeps a game off the board', async () => {
    const author = await TestPlayer.at(server());
    const { id: scenario } = await author.createScenario(ONE_HOUR);
    const relieved = await author.createSession({ scenario, speed: 600, unattended: 'relief' });
    await author.start(relieved.id);
    const abandoned = await started(server(), { scenario });
    await abandoned.host.end(abandoned.id);

    const games = [await play(scenario, 'well', { seed: 2 }), await finished(author, relieved.id)];

    expect(games).toMatchObject(Array(2).fill({ ranked: false, rank: null }));
    expect((await author.leaderboard(scenario)).items).toEqual([]);
    for (const { id, result } of games) expect(await replay(await author.record(id))).toEqual(result);
  });

  test('a game that finishes has its par played, which is then beside every score', async () => {
    const author = await TestPlayer.at(server());
    const { id: scenario, par: before } = await author.createScenario(twoTrains());
    const later = await started(server(), { scenario });
    const stream = await later.host.join(later.id);
    await expect(author.debrief(later.id)).rejects.toMatchObject({ code: 'not-finished' });
    const { id, result } = await play(scenario, 'idly');

    const score = await eventually(async () => (await author.session(id)).par ?? Promise.reject(new Error('No par.')));
    await later.host.setSpeed(later.id, 600);

    const record = recordSchema.parse(await author.parRecord(scenario));
    expect(await replay(record)).toMatchObject({ outcome: 'finished', ...score });
    expect(parSchema.parse(await author.par(scenario))).toMatchObject({ status: 'ready', seed: record.seed, score });
    expect([before, (await author.scenario(scenario)).par]).toEqual([null, score]);
    expect((await author.leaderboard(scenario)).items[0].par).toEqual(score);
    expect((await author.sessions({ scenario, status: 'finished' })).items).toContainEqual(
      expect.objectContaining({ id, delayMinutes: result!.delayMinutes, par: score }),
    );
    const debrief = debriefSchema.parse(await author.debrief(id));
    expect(debrief).toMatchObject({ delayMinutes: result!.delayMinutes, parMinutes: score.delayMinutes });
    expect(debrief.moments[0].par).not.toBeNull();
    await stream.ended;
    const late = await author.join(id);
    await late.ended;
    expect([stream.par, late.par]).toEqual([score, score]);
  });

  test('par is played only for those who can see the scenario, and only for seeds in use', async () => {
    const [author, stranger] = [await TestPlayer.at(server()), new Client(server().url)];
    const { id: hidden } = await author.createScenario(ONE_HOUR, 'private');
    const { host, id, scenario } = await lobby(server(), { seed: 7 }, ONE_HOUR);

    await expect(stranger.par(hidden)).rejects.toMatchObject({ code: 'not-found' });
    await expect(stranger.parRecord(hidden)).rejects.toMatchObject({ code: 'not-found' });
    await expect(stranger.par(scenario, { seed: 7 })).rejects.toMatchObject({ code: 'not-found' });
    await host.start(id);
    expect(await stranger.par(scenario, { seed: 7 })).toMatchObject({ status: 'pending', seed: 7, score: null });
    await expect(author.parRecord(hidden)).rejects.toMatchObject({ code: 'no-par' });
  });

  test('a par that throws, or whose workers keep dying, is marked as failed', async () => {
    const author = await TestPlayer.at(server());
    const [broken, deadly] = [await author.createScenario(ONE_HOUR), await author.createScenario(ONE_HOUR)];
    await server().sql("UPDATE scenario_versions SET document = '{}' WHERE scenario_id = $1", [broken.id]);
    await server().sql(
      'INSERT INTO pars (version_id, seed, rules, attempts) SELECT id, seed, $2, 3 FROM scenario_versions WHERE scenario_id = $1',
      [deadly.id, (await author.par(broken.id)).rules],
    );

    for (const { id } of [broken, deadly]) {
      await eventually(async () => expect(await author.par(id)).toMatchObject({ status: 'failed', score: null }));
    }
  });
});

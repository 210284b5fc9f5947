import { Client } from '@highball/client';
import { OneProcess, type Deployment } from '../rig/deployments.js';
import { eventually } from '../rig/eventually.js';
import { finished, lobby, PASSWORD, started, TestPlayer } from '../rig/games.js';
import { highball } from '../rig/launch.js';
import { HALF_AN_HOUR } from './deletion.js';
import { expectTurnedOut, joined } from './tokens.js';

/** Runs `highball admin` as whoever hosts this deployment would. */
export async function adminCommand(server: Deployment, ...args: string[]) {
  const command =
    server instanceof OneProcess
      ? highball(['admin', ...args, '--data', server.folder])
      : highball(['admin', ...args], { DATABASE_URL: await server.databaseUrl() });
  return { status: await command.exited, said: command.stdout + command.stderr };
}

export function moderationTests(server: () => Deployment) {
  let chief: TestPlayer;

  beforeAll(async () => {
    chief = await TestPlayer.at(server(), 'Chief');
    expect(await adminCommand(server(), 'add', 'CHIEF')).toEqual({ status: 0, said: 'Chief is an administrator.\n' });
  });

  test('an administrator is made beside a running server, and cannot be suspended', async () => {
    expect(await chief.me()).toEqual({ id: chief.id, name: 'Chief', administrator: true });
    await expect(chief.suspend(chief.id)).rejects.toMatchObject({ code: 'is-administrator' });
    await expect(chief.suspend('nobody')).rejects.toMatchObject({ code: 'not-found' });
  });

  test('a suspended account is refused everywhere, until it is reinstated', async () => {
    const { host, id } = await lobby(server());
    const [wire, stream] = [await joined(server(), id, host), await host.join(id)];
    const signIn = (password: string) => new Client(server().url).signIn(host.name, password);

    await chief.suspend(host.id);

    await expectTurnedOut(wire, 'suspended', 4403);
    await expect(stream.ended).rejects.toMatchObject({ code: 'suspended' });
    await expect(host.join(id)).rejects.toMatchObject({ code: 'suspended' });
    await expect(signIn(PASSWORD)).rejects.toMatchObject({ code: 'suspended' });
    await expect(signIn('a guess')).rejects.toMatchObject({ code: 'wrong-credentials' });
    expect(await chief.suspensions()).toMatchObject([{ player: { id: host.id, name: host.name } }]);
    await eventually(() => expect(server().log).toMatch(new RegExp(`${chief.id}.*${host.id}.*suspended an account`)));

    await chief.reinstate(host.id);

    await Promise.all([host.start(id), signIn(PASSWORD)]);
    expect(await chief.suspensions()).toEqual([]);
  });

  test('a score and a scenario are removed, and the game keeps its record', async () => {
    const { host, id, scenario } = await started(server(), { speed: 600 }, HALF_AN_HOUR);
    const { result } = await finished(host, id);

    await chief.removeScore(id);
    await chief.deleteScenario(scenario);

    expect((await host.leaderboard(scenario)).items).toEqual([]);
    expect(await host.session(id)).toMatchObject({ ranked: false, rank: null, result });
    expect((await host.record(id)).result).toEqual(result);
    await expect(host.scenario(scenario)).rejects.toMatchObject({ code: 'not-found' });
    await expect(chief.removeScore(id)).rejects.toMatchObject({ code: 'not-found' });
    await expect(chief.deleteScenario('first-meet')).rejects.toMatchObject({ code: 'not-owner' });
  });
}

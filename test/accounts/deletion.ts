import { randomUUID } from 'node:crypto';
import { Client } from '@highball/client';
import { replay } from '@highball/game';
import { compileStored } from '@highball/scenario';
import type { Deployment } from '../rig/deployments.js';
import { AT_EAST, finished, lobby, PASSWORD, shortLine, started, TestPlayer } from '../rig/games.js';
import { Wire } from '../rig/wire.js';
import { expectTurnedOut, joined } from './tokens.js';

/** Its one train is due at once, and it is over in three seconds at 600×. */
export const HALF_AN_HOUR = shortLine({ hours: 0.5, depart: '06:00' });

export function deletionTests(server: () => Deployment) {
  async function tablesThatHold(text: string) {
    const tables = await server().sql(`SELECT tablename FROM pg_tables WHERE schemaname = 'public'`);
    const searches = tables.map(
      ({ tablename }) => `SELECT '${tablename}' AS name FROM "${tablename}" whole WHERE whole::text ~ $1`,
    );
    return (await server().sql(searches.join(' UNION '), [text])).map(({ name }) => name);
  }

  test('a deleted account keeps its score and loses its name, which another may take', async () => {
    const { host, id, invitation, scenario } = await lobby(server(), {}, HALF_AN_HOUR);
    const friend = await TestPlayer.at(server());
    await friend.takePosition(id, 'additional', invitation);
    await host.say(id, 'Highball!');
    await host.start(id);
    await host.setSpeed(id, 600);
    const { result } = await finished(friend, id);
    const [record, playback] = [await friend.record(id), await friend.playback(id)];
    expect(await tablesThatHold(host.name)).toEqual(['accounts']);
    await expect(host.deleteAccount()).rejects.toMatchObject({ code: 'invalid', errors: [{ path: 'password' }] });
    await expect(host.deleteAccount('a guess')).rejects.toMatchObject({ code: 'wrong-password' });
    const stale = new Client(server().url, host.token);

    await host.deleteAccount(PASSWORD);

    const nameless = { id: host.id, name: 'Deleted player', deleted: true };
    const crew = [nameless, { id: friend.id, name: friend.name }];
    const positions = crew.map((player) => ({ player }));
    expect((await friend.leaderboard(scenario)).items).toMatchObject([{ rank: 1, session: id, crew }]);
    expect(await friend.scenario(scenario)).toMatchObject({ owner: nameless, best: { crew } });
    expect(await friend.session(id)).toMatchObject({ host: nameless, positions, result, rank: 1 });
    expect((await friend.sessions({ mine: true })).items).toMatchObject([{ host: nameless, positions }]);
    expect(await friend.messages(id)).toMatchObject([{ from: nameless, text: 'Highball!' }]);
    expect(await friend.view(id)).toMatchObject({ positions });
    expect(await (await Wire.join(server(), { session: id })).first('snapshot')).toMatchObject({ positions });
    expect([await friend.record(id), await friend.playback(id)]).toEqual([record, playback]);
    expect(JSON.stringify([record, playback])).not.toContain(host.name);
    expect(await tablesThatHold(host.name)).toEqual([]);

    await expect(stale.me()).rejects.toMatchObject({ code: 'unauthenticated' });
    await expect(stale.signIn(host.name, PASSWORD)).rejects.toMatchObject({ code: 'wrong-credentials' });
    const namesake = await TestPlayer.at(server(), host.name);
    expect((await namesake.sessions({ mine: true })).items).toEqual([]);
  });

  test("when its host's account is deleted in mid-game, another stands in, and the game replays", async () => {
    const { host, id, invitation } = await started(server(), {}, HALF_AN_HOUR);
    const friend = await TestPlayer.at(server());
    await friend.takePosition(id, 'additional', invitation);
    const [wire, stream] = [await joined(server(), id, host), await friend.join(id)];
    await host.command(id, { type: 'autoClear', on: true });
    await friend.command(id, AT_EAST);

    await host.deleteAccount(PASSWORD);

    await expectTurnedOut(wire);
    await stream.until(() => stream.standIn === friend.id && stream.positions[0].player === null);
    await friend.takePosition(id, 'regular');
    await friend.setSpeed(id, 600);
    await finished(friend, id);
    const record = await friend.record(id);
    expect(record.commands).toContainEqual(expect.objectContaining({ by: host.id }));
    expect(replay(compileStored(JSON.stringify(record.scenario)), record).verdict).toBe('matches');
  });

  test("a guest that is deleted leaves another's game running, and ends the one that it played alone", async () => {
    const { host, id: theirs, invitation } = await started(server());
    const guest = new Client(server().url);
    const { name } = await guest.playAsGuest(randomUUID());
    await guest.takePosition(theirs, 'additional', invitation);
    const { id: draft } = await guest.createScenario(shortLine(), 'private');
    const { id: own } = await guest.createSession({ scenario: draft, visibility: 'public', speed: 1 });
    await guest.takePosition(own, 'regular');
    await guest.start(own);
    const watcher = await host.join(own);

    await guest.deleteAccount();

    expect(await watcher.ended).toBeNull();
    expect(await host.session(theirs)).toMatchObject({ status: 'running', positions: [{}, { player: null }] });
    await host.command(theirs, AT_EAST);
    expect(await tablesThatHold(name)).toEqual([]);
    expect(await server().sql('SELECT FROM scenarios WHERE id = $1 AND deleted_at IS NULL', [draft])).toEqual([]);
  });
}

import { Client } from '@highball/client';
import { checkScenario } from '@highball/scenario';
import type { Deployment } from './deployments.js';
import { Plan } from './dispatcher.js';
import { PASSWORD, replay, TestPlayer } from './games.js';

/** The day takes nearly two minutes at 600×. */
const TIMEOUT_MS = 400_000;
const THREE_HOURS = 3 * 3600;

/** The whole product, once through. Each deployment has a file of its own, so that the two run side by side. */
export function tellTheStory(server: () => Deployment) {
  test(
    'two dispatchers play the Scioto division to the leaderboard, and a restart loses none of it',
    async () => {
      const regular = await TestPlayer.at(server(), 'Ann');
      const additional = await TestPlayer.at(server(), 'Bob');
      const { id, invitation } = await regular.createSession({ scenario: 'scioto', speed: 1 });
      await regular.takePosition(id, 'regular');
      await additional.takePosition(id, 'additional', invitation);
      const reading = checkScenario((await regular.scenario('scioto')).document);
      if (!reading.ok) throw new Error('The server has given a scenario that is not valid.');
      const plan = new Plan(reading.scenario, await regular.layout(id));

      const [main, cincinnati] = await Promise.all([regular.join(id), additional.join(id)]);
      await regular.start(id);
      const holders = () => ['main-line', 'cincinnati-line'].map((name) => main.view.territories[name].dispatcher);
      await main.until(() => main.status === 'running');
      expect(holders()).toEqual([regular.id, additional.id]);

      const refused = { code: 'not-your-territory' };
      await expect(main.command({ type: 'switch', point: 'rarden.L', position: 'reverse' })).rejects.toMatchObject(
        refused,
      );
      await expect(cincinnati.command({ type: 'route', point: 'columbus', direction: 'right' })).rejects.toMatchObject(
        refused,
      );
      for (const desk of [main, cincinnati]) await desk.command({ type: 'acceptAll', on: true });

      await regular.setSpeed(id, 600);
      const wholeDay = plan.work(regular.id, main);
      expect(await plan.work(additional.id, cincinnati, () => cincinnati.t > THREE_HOURS)).toBeGreaterThan(10);
      await additional.leavePosition(id, 'additional');
      await main.until(() => holders()[1] === regular.id);
      expect(main.view.territories['cincinnati-line'].transfer).toMatchObject({ from: 'additional', to: 'regular' });
      await expect(cincinnati.command({ type: 'autoClear', on: true })).rejects.toMatchObject(refused);

      await wholeDay;
      const result = (await main.ended)!;
      expect(result.outcome).toBe('finished');
      expect(result.trains.filter(({ arrived }) => arrived === null)).toEqual([]);
      expect(await cincinnati.ended).toEqual(result);
      expect(cincinnati.view).toEqual(main.view);

      const everything = async (client: Client) => ({
        // Par may be played at any moment.
        session: { ...(await client.session(id)), par: null },
        view: (await client.view(id)).view,
        board: (await client.leaderboard('scioto')).items.map((item) => ({ ...item, par: null })),
        record: await client.record(id),
      });
      const before = await everything(regular);
      expect(before.session).toMatchObject({ status: 'finished', ranked: true, t: result.t, result });
      expect(before.view).toEqual(main.view);
      expect(before.board).toMatchObject([
        { rank: 1, session: id, delayMinutes: result.delayMinutes, crew: [{ name: 'Ann' }, { name: 'Bob' }] },
      ]);
      expect(await replay(before.record)).toEqual(result);
      expect((await regular.playback(id)).viewAt(result.t)).toEqual(main.view);

      await server().restart('SIGINT');

      const returning = new Client(server().url);
      await returning.signIn('Ann', PASSWORD);
      expect(await everything(returning)).toEqual(before);
      expect(server().log).not.toContain('"level":50');
    },
    TIMEOUT_MS,
  );
}

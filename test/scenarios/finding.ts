import { randomUUID } from 'node:crypto';
import { Client, type ScenarioQueryInput } from '@highball/client';
import type { Deployment } from '../rig/deployments.js';
import { shortLine, TestPlayer } from '../rig/games.js';
import { request } from '../rig/requests.js';

const named = (name: string, more = '') => shortLine().replace('Short line', `${JSON.stringify(name)}\n${more}`);

export function finding(server: () => Deployment) {
  const NAMES = ['Zürich 100%', 'école_buissonnière', 'Транссиб', 'Dover', 'dover', '東海道本線'];
  const MORE = ['tags: [Électrique, 1950]', 'tags: [electrique]', 'description: Down to Lake Baikal.'];
  let author: TestPlayer;
  const ids: string[] = [];
  beforeAll(async () => {
    author = await TestPlayer.at(server());
    for (const [at, name] of NAMES.entries()) ids.push((await author.createScenario(named(name, MORE[at]))).id);
  });

  /** Their places in `NAMES`, read two to a page by someone with no token. */
  async function found(query: ScenarioQueryInput, betweenPages?: () => Promise<unknown>) {
    const places: number[] = [];
    let cursor: string | undefined;
    do {
      const page = await new Client(server().url).scenarios({ owner: author.id, ...query, limit: 2, cursor });
      places.push(...page.items.map(({ id }) => ids.indexOf(id)));
      cursor = page.next ?? undefined;
      await betweenPages?.();
    } while (cursor);
    return places;
  }

  /** Games that ended, as a worker leaves them. */
  const addGames = (place: number, count: number, status = 'finished') =>
    server().sql(
      `INSERT INTO sessions (id, version_id, host_id, seed, rules, unattended, seating, visibility, invitation, speed,
         ranked, status, closed_at)
       SELECT gen_random_uuid(), id, $2, 1, 1, 'pause', 'open', 'private', '', 1, false, $4, $5
       FROM scenario_versions, generate_series(1, $3) WHERE scenario_id = $1 AND version = 1`,
      [ids[place], author.id, count, status, new Date(Date.now() + 1).toISOString()],
    );

  test.each([
    [{ q: 'ZURICH' }, [0]],
    [{ q: 'ТРАНС baïkal' }, [2]],
    [{ q: 'транс dover' }, []],
    [{ q: '海道' }, [5]],
    [{ q: '%' }, [0]],
    [{ q: '_' }, [1]],
    [{ q: "\\'" }, []],
    [{ q: 'electri' }, [0, 1]],
    [{ q: ' ', tag: '' }, [0, 1, 2, 3, 4, 5]],
    [{ tag: 'ELECTRIQUE' }, [0, 1]],
    [{ tag: 'electri' }, []],
    [{ tag: ['electrique', '1950'] }, [0]],
    [{ tag: 'electrique,1950' }, [0]],
    [{ sort: 'newest' }, [5, 4, 3, 2, 1, 0]],
    [{ sort: 'name' }, [3, 4, 1, 0, 2, 5]],
  ] as [ScenarioQueryInput, number[]][])('the list with %j is %j', async (query, places) => {
    expect(await found(query)).toEqual(places);
  });

  test('games that end while the most played are being read move nothing between pages', async () => {
    await Promise.all([addGames(4, 3), addGames(2, 1), addGames(3, 5, 'abandoned')]);

    expect(await found({ sort: 'played' }, () => addGames(5, 2))).toEqual([4, 2, 0, 1, 3, 5]);
    expect(await found({ sort: 'played' })).toEqual([5, 4, 2, 0, 1, 3]);
    expect((await author.scenario(ids[4])).plays).toBe(3);
  });

  test('a scenario is found by its newest version', async () => {
    await author.reviseScenario(ids[1], 1, named('Lyon', 'tags: [Vapeur]'));

    expect([await found({ q: 'ecole' }), await found({ q: 'lyon', tag: 'vapeur' })]).toEqual([[], [1]]);
    expect(await found({ sort: 'updated' })).toEqual([1, 5, 4, 3, 2, 0]);
  });

  test('a cursor serves one order, and `mine` needs a token', async () => {
    const { next } = await author.scenarios({ sort: 'name', limit: 1 });

    expect((await request(server(), `GET /v1/scenarios?cursor=${next}`)).json.errors).toMatchObject([
      { path: 'cursor' },
    ]);
    expect((await request(server(), 'GET /v1/scenarios?mine=true')).status).toBe(401);
    expect((await author.scenarios({ mine: true })).items.map(({ id }) => id)).toEqual(ids);
  });

  test('an unlisted scenario is open to whoever has its id, and no list gives that away', async () => {
    const [owner, friend] = await Promise.all([TestPlayer.at(server()), TestPlayer.at(server())]);
    const stranger = new Client(server().url);
    const name = randomUUID();
    const { id } = await owner.createScenario(named(name), 'unlisted');
    const session = await friend.createSession({ scenario: id });
    const listsHoldIt = async (client: Client) =>
      [await client.scenarios({ q: name }), await client.sessions()].map((page) => JSON.stringify(page).includes(name));

    expect([(await stranger.scenario(id)).name, (await stranger.session(session.id)).scenario]).toEqual([name, id]);
    expect((await stranger.sessions({ scenario: id })).items).toHaveLength(1);
    expect((await stranger.scenarios({ visibility: 'unlisted' })).items).toEqual([]);
    expect(await listsHoldIt(stranger)).toEqual([false, false]);
    expect(await listsHoldIt(friend)).toEqual([false, true]);
    expect(await listsHoldIt(owner)).toEqual([true, true]);

    expect(await owner.setScenarioVisibility(id, 'public')).toMatchObject({ version: 1, visibility: 'public' });
    expect(await listsHoldIt(stranger)).toEqual([true, true]);

    await owner.setScenarioVisibility(id, 'private');
    expect(await listsHoldIt(stranger)).toEqual([false, false]);
    expect((await stranger.sessions({ scenario: id })).items).toEqual([]);
  });
}

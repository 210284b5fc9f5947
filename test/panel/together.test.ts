import { Client, RELIEF, TrainGraph } from '@highball/client';
import { minutes } from '../../apps/panel/src/page/words.js';
import { inChromium, secondsIn, TABLET } from '../rig/browser.js';
import { eventually } from '../rig/eventually.js';
import { PASSWORD, TestPlayer } from '../rig/games.js';

//  west =====+=====+=====|===== east
//             \mid/      |
//       regular          |   additional
const SHARED = `format: 1
name: Shared line
start: 1960-02-01 06:00
hours: 12
lines:
  - id: main
    speed: 60
    places:
      - { id: west, at: 0, kind: terminal, name: West }
      - { id: mid, at: 3, kind: siding, length: 4000, name: Middle }
      - { id: east, at: 6, kind: terminal, name: East }
consists:
  coaches: { class: passenger, length: 500, weight: 450, maxSpeed: 65, power: 2000, effort: 40000 }
trains:
  - { id: "1", consist: coaches, from: west, to: east, depart: "06:01" }
  - { id: "2", consist: coaches, from: east, to: west, depart: "06:01" }
territories:
  - { id: west-end, name: the west end, places: [west, mid] }
  - { id: east-end, name: the east end, places: [east] }
positions:
  - { id: regular, name: Regular, territories: [west-end] }
  - { id: additional, name: Additional, territories: [east-end], coveredBy: regular }
`;

const HOST = '<b>Host</b>';
const FRIEND = '<img src=x onerror=alert(1)>';
const MESSAGE = '<script>document.body.remove()</script> & "2" is ready';

inChromium('playing together', (arrive, server) => {
  beforeAll(async () => {
    const author = await TestPlayer.at(server());
    await author.createScenario(SHARED);
    await author.createScenario(SHARED.replace('Shared line', 'Long trains').replace('length: 500', 'length: 5000'));
  });

  async function host(who: string) {
    const visitor = await arrive();
    await visitor.card('Shared line').getByRole('button', { name: 'Host a game…' }).click();
    await visitor.giveName(HOST);
    await visitor.page.getByLabel('Who may come').selectOption(who);
    await visitor.page.getByLabel(/^Speed, in/).fill('1');
    await visitor.button('Open the session').click();
    return { visitor, invitation: await visitor.page.getByLabel(/^Invitation link/).inputValue() };
  }

  test('two players finish a game by clicking, and find it on the leaderboard', async () => {
    const { visitor: regular, invitation } = await host('invited');
    const additional = await arrive(invitation, TABLET);
    await additional.button('Take the position: Additional').tap();
    await additional.giveName(FRIEND);
    await regular.sees(`${FRIEND} (guest)`, regular.region('Before the start'));
    expect(await regular.barriers()).toEqual([]);
    await regular.button('Start the game').click();

    // Each sees the other's territory dimmed and named, and cannot work it.
    await additional.sees(`The west end · ${HOST} (guest)`);
    await eventually(async () =>
      expect(await additional.signal('mid.L:right:main').getAttribute('class')).toContain('dimmed'),
    );
    expect(await additional.lever('103', 'Reverse').isDisabled()).toBe(true);

    await additional.button('Chat').tap();
    await additional.page.getByLabel('Message').fill(MESSAGE);
    await additional.button('Send').tap();
    await regular.sees(MESSAGE, regular.page.getByRole('log'));

    // Train 2 may not be sent toward the other dispatcher until he has accepted it.
    await additional.route('east:left:yard', 'mid.R~east:main');
    await additional.sees('has not accepted train 2');
    expect(await additional.barriers()).toEqual([]);
    await additional.button(/^Offer and stack/).tap();
    await regular.button('Accept 2').click();
    await additional.showsSignal('east:left:yard', /called|clear/);

    // Train 1 takes the siding by levers, and the rest of the meet is stacked.
    await regular.route('west:right:yard', 'west~mid.L:main');
    await regular.lever('103', 'Reverse').click();
    await regular.lever('104', 'Clear to the right').click();
    await regular.button(/^Code Middle, left end/).click();
    await regular.route('mid.R:left:main', 'mid.L~mid.R:main');
    await regular.showsSignal('mid.L:right:main', /clear to the siding/);
    await regular.routeOrStack('mid.L:left:main', 'west~mid.L:main');
    await regular.routeOrStack('west:left:main', 'west:right:yard');
    await regular.routeOrStack('mid.R:right:siding', 'mid.R~east:main');
    await additional.routeOrStack('east:right:main', 'east:left:yard');
    await regular.sees(/Signal 104LA at Middle to the main waits for/, regular.region('Alerts'));
    expect(await regular.barriers()).toEqual([]);
    await regular.page.getByLabel('Slow at a bell').click();
    await regular.speed().selectOption('120');
    await additional.button('Accept 1').tap();

    for (const player of [regular, additional])
      await player.sees(/The last train arrived at 06:\d\d\. It ranks number 1\./);
    expect(await regular.region('Train by train').getByRole('rowheader').allTextContents()).toEqual(['1', '2']);
    await additional.sees(MESSAGE);
    expect(await additional.barriers()).toEqual([]);

    // Par comes by itself, and each moment is set beside it.
    await regular.sees(/(over|under|Even with) par, which is \d+\.\d min/);
    const { client: reader, id } = await regular.behindThePage();
    const [debrief, { result }] = await Promise.all([reader.debrief(id), reader.session(id)]);
    const [worst] = debrief.moments;
    const par = minutes(debrief.parMinutes!);
    const told = await regular.region('Debrief').locator('td.told').allTextContents();
    expect(told).toEqual(debrief.moments.flatMap(({ text, par }) => [text, par!.text]));

    // The dearest train's losses add up, as they are shown, to its time lost; and that leads to its charge.
    const opened = await regular.region('Train by train').getByRole('button', { expanded: true }).textContent();
    const { account } = result!.trains.find((train) => train.id === opened)!;
    const figures = async (table: RegExp) =>
      (await regular.page.getByRole('table', { name: table }).locator('.figure').allTextContents()).map(secondsIn);
    const losses = await figures(/^Where it lost time/);
    expect([losses.pop(), losses.reduce((sum, each) => sum + each)]).toEqual([account.lost, account.lost]);
    expect((await figures(/^How that became/)).slice(-2)).toEqual([account.delay, account.charged]);
    await regular.button(opened).click();
    expect(await figures(/^Where it lost time/)).toEqual([]);

    await additional.page
      .getByRole('link', { name: /^Watch \d/ })
      .first()
      .tap();
    await additional.sees(worst.par!.text, additional.region('Debrief'));
    const time = additional.page.getByRole('slider', { name: 'Time' });
    await eventually(async () => expect(await time.inputValue()).toBe(`${Math.max(0, worst.t - 30)}`));
    expect(await additional.barriers()).toEqual([]);

    // A guest who makes an account keeps the score.
    await regular.button('Keep my scores').click();
    await regular.page.getByLabel(/^A password/).fill(PASSWORD);
    await regular.button('Make the account').click();
    await regular.page.getByRole('dialog').waitFor({ state: 'detached' });
    const stranger = await arrive();
    await stranger.sees(`min, by ${HOST}, ${FRIEND} (guest)`, stranger.card('Shared line'));
    await stranger.sees(`Par${par} min`, stranger.card('Shared line'));
    await stranger.card('Shared line').getByRole('link', { name: 'Leaderboard' }).click();
    await stranger.page.getByRole('cell', { name: `${HOST}, ${FRIEND} (guest)` }).waitFor();
    await stranger.sees(`Par: ${par} min`);
    expect(await stranger.barriers()).toEqual([]);
    for (const { page } of [regular, additional, stranger])
      expect(await page.locator('main img, main script, td b').count()).toBe(0);

    // Anyone can play it back.
    await stranger.page.getByRole('table').getByRole('link').click();
    await stranger.page.getByRole('link', { name: 'Watch the playback' }).click();
    const slider = stranger.page.getByRole('slider', { name: 'Time' });
    await slider.fill('150');
    await stranger.sees(/^06:02/);
    expect(await stranger.page.locator('.occupancy.lit').count()).toBeGreaterThan(1);
    expect(await stranger.barriers()).toEqual([]);
    await slider.fill('0');
    await eventually(async () => expect(await stranger.page.locator('.occupancy.lit').count()).toBe(0));
    await stranger.button('Play').click();
    await stranger.page.locator('.occupancy.lit').first().waitFor();

    await regular.page.getByRole('link', { name: 'Lobby', exact: true }).click();
    await regular.sees(`${minutes(result!.delayMinutes)} min, par ${par}`);

    const client = new Client(server().url);
    await client.signIn(HOST, PASSWORD);
    expect((await client.sessions({ mine: true })).items).toMatchObject([{ status: 'finished', ranked: true }]);
  }, 300_000);

  test('a private game needs its invitation, which brings a friend in during the game with a transfer', async () => {
    const { visitor: regular, invitation } = await host('private');
    await regular.button('Start the game').click();
    await regular.sees('The east end · You');

    const friend = await arrive(regular.page.url());
    await friend.sees('it is private and needs its invitation');
    await friend.page.goto(invitation);
    await friend.button('Take the position: Additional').click();
    await friend.giveName('Friend');

    await friend.sees('You now hold the east end, from the regular');
    await regular.sees('The east end · Friend (guest)');
    await friend.button('Sign for it').click();
    await friend.page.reload();
    await friend.sees('The east end · You');
    expect(await friend.button('Sign for it').count()).toBe(0);
  });

  test('advice and the relief dispatcher cost the rank, and the player is asked first', async () => {
    const { visitor: player } = await host('invited');
    const { client, id } = await player.behindThePage();
    const isRanked = async () => (await client.session(id)).ranked;
    await player.button('Seat the relief: Additional').click();
    await player.button('Seat the relief').click();
    await player.sees('The east end · The relief dispatcher');
    await player.button('Free the position: Additional').click();
    await player.button('Seat the relief: Additional').waitFor();
    await player.button('Start the game').click();
    await player.button(/^Advice/).click();
    await player.sees('Play on unranked?');
    expect(await player.barriers()).toEqual([]);
    await player.press('Enter');
    await player.page.getByRole('dialog').waitFor({ state: 'detached' });
    expect([await isRanked(), await player.region('Advice').count()]).toEqual([true, 0]);

    await player.press('v');
    await player.button('Ask for advice').click();
    await player.sees(/Put [12] in the siding at Middle for [12]/, player.region('Advice'));
    await player.sees(/As of 06:0\d/);
    expect(await isRanked()).toBe(false);
    await player.page.reload();
    await player.button('Show the plan on the train graph').click();
    await player.page.locator('[data-move="1"]').waitFor();
    expect(await player.page.locator('[data-plan]').count()).toBe(2);
    expect(await player.barriers()).toEqual([]);
    await player.press('Shift+V');
    await player.region('Advice').waitFor({ state: 'detached' });
    expect(await player.page.locator('[data-plan]').count()).toBe(0);

    // With no rank left to lose, nothing is asked.
    await player.press('d');
    await player.button('Seat the relief: Additional').click();
    await player.sees('The east end · The relief dispatcher');
    expect((await client.view(id)).view.territories['east-end'].dispatcher).toBe(RELIEF);
    await player.button('Free the position: Additional').click();
    await player.sees('The east end · You');
  });

  test('a route toward a certain deadlock is held for a word, and lining it anyway keeps the rank', async () => {
    const player = await arrive();
    await player.playAsGuest('Long trains', 'Bold');
    await player.route('west:right:yard', 'west~mid.L:main');
    await player.showsSignal('west:right:yard', /clear/);
    const { client, id } = await player.behindThePage();

    await player.route('east:left:yard', 'mid.R~east:main');
    await player.sees(/^Warning\. .+/, player.page.getByRole('alert'));
    expect(await player.barriers()).toEqual([]);
    await player.button(/^Leave it/).click();
    expect((await client.view(id)).view.signals['east:left:yard'].state).toBe('stop');

    await player.route('east:left:yard', 'mid.R~east:main');
    await player.button(/^Line it anyway/).waitFor();
    await player.press('w');
    await player.showsSignal('east:left:yard', /clear/);
    expect((await client.session(id)).ranked).toBe(true);
  });

  test('a par that nobody has needed yet is worked out, and filled in when it comes', async () => {
    const { id } = await (await TestPlayer.at(server())).createScenario(SHARED.replace('Shared line', 'New line'));
    const reader = await arrive(`#/leaderboard/${id}`);

    await reader.sees('Par: being worked out');
    await reader.sees(/Par: \d+\.\d min/);
  });

  test('anyone watches a public game from the lobby, with no name, and saves its graph and train sheet', async () => {
    const host = await TestPlayer.at(server(), 'Watched');
    const { id } = await host.createSession({ scenario: 'scioto', speed: 600, unattended: 'relief' });
    const game = await host.join(id);
    await host.start(id);
    await game.until(() => game.t > 3000);
    await host.pause(id);

    const watcher = await arrive();
    await watcher.card('Scioto division').scrollIntoViewIfNeeded();
    await watcher.card('Scioto division').locator('.map path').first().waitFor();
    expect(await watcher.barriers()).toEqual([]);
    await watcher.page.getByRole('link', { name: /Scioto division Watched .* Watch/ }).click();
    await watcher.page.locator('.tag').first().waitFor();
    expect(await watcher.overlaps('.board text, .board .head')).toEqual([]);
    expect(await watcher.overlaps('.plate')).toEqual([]);

    // The overview strip and the line-up both lead to places far along the railroad.
    const isInView = (selector: string) =>
      eventually(async () => {
        const { x } = (await watcher.page.locator(selector).boundingBox())!;
        expect(x > 0 && x < 1440).toBe(true);
      });
    const strip = (await watcher.page.locator('.overview').boundingBox())!;
    await watcher.page.mouse.click(strip.x + strip.width - 3, strip.y + 20);
    await isInView('[data-point="williamson"]');
    await watcher.button(/^Train 3,/).click();
    await isInView('.tag[data-train="3"]');
    for (let step = 0; step < 12; step++) await watcher.button('Zoom out').click();
    for (const train of await watcher.page.locator('.tag').all())
      await isInView(`.tag[data-train="${await train.getAttribute('data-train')}"]`);
    expect(await watcher.overlaps('.board text')).toEqual([]);

    await watcher.button('Graph').click();
    await watcher.page.locator('.roll [data-train="3"]').waitFor();
    expect(await watcher.barriers()).toEqual([]);
    const { view, t } = await host.view(id);
    expect(await watcher.download('Save as SVG')).toBe(new TrainGraph(await host.layout(id)).toSvg(view, t));
    expect(await watcher.download('Save the train sheet as CSV')).toMatch(
      /^"3",passenger,\d+,"Portsmouth","Cincinnati \(Clare\)","Vera",07:/m,
    );
  });
});

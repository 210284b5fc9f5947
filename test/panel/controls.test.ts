import { inChromium, TABLET } from '../rig/browser.js';
import { eventually } from '../rig/eventually.js';
import { PASSWORD, shortLine, started, TestPlayer } from '../rig/games.js';

//  west ======+======+====== east
//              \_mid_/
const TROUBLED = `${shortLine({ depart: '06:01' }).replace('Short line', 'Troubled line\nsuggestedSpeed: 120')}disruptions:
  - { kind: signal-failure, point: mid.L, direction: right }
  - { kind: track-time, id: gang, at: 5, time: "06:00", minutes: 10 }
`;

inChromium('the less used controls', (arrive, server) => {
  let author: TestPlayer;
  beforeAll(async () => {
    author = await TestPlayer.at(server());
    await author.createScenario(TROUBLED);
  });

  test('a dispatcher works round a failed signal by telephone, and gives a gang its time', async () => {
    const player = await arrive();
    await player.playAsGuest('Troubled line', 'Troubled');
    await player.page.getByLabel('Slow at a bell').click();
    await player.route('west:right:yard', 'west~mid.L:main');

    await player.button(/^Grant/).click();
    await player.button(/^Grant/).waitFor({ state: 'detached' });

    await player.sees('► mid', player.region('Line-up'));
    await player.press('n', 'b');
    await player.button('Reverse 103 by hand').click();
    await player.press('b');
    await player.sees('Switch 103 lies reverse');
    await player.button('Block 103').click();
    await player.press('b');
    await player.button('Unblock 103').click();

    await player.press('n', 'r');
    await player.button(/^Authorize it past .* to the siding/).click();
    await eventually(async () => {
      await player.press('n');
      expect(await player.signal('mid.R:right:siding').getAttribute('aria-pressed')).toBe('true');
    });

    await player.speed().selectOption('30');
    await player.press('Escape', 'n', 'r');
    await player.button('Have it back up').click();
    await player.press('r');
    await player.button('Have it stop, and go ahead').click();
    await player.press('r');
    await player.button('Have it back up').waitFor();
  });

  test('Y accepts the train that is offered, and the dialogs on the way have no barriers', async () => {
    const { host, id, invitation } = await started(server(), { speed: 60 }, shortLine({ depart: '06:01' }));
    const friend = await arrive();
    await friend.button('Sign in').click();
    expect(await friend.barriers()).toEqual([]);
    await friend.button('Play as a guest').click();
    await friend.giveName('Friend');
    await friend.card('Troubled line').getByRole('button', { name: 'Host a game…' }).click();
    await friend.page.getByLabel('Who may come').waitFor();
    expect(await friend.barriers()).toEqual([]);

    await friend.page.goto(`${server().url}/#/game/${id}/${invitation}`);
    await friend.button(/^Take the position: additional/i).click();
    await friend.sees('East-end · You');
    await friend.press('d');
    await friend.page.getByRole('dialog').waitFor();
    expect(await friend.barriers()).toEqual([]);
    await friend.press('Escape');

    await host.command(id, { type: 'offer', train: '23' });
    await friend.sees('Train 23 is offered');
    await friend.press('y');
    await eventually(async () => expect((await host.view(id)).view.territories['east-end'].accepted).toEqual(['23']));
  });

  test('the board follows a drag, the wheel and a pinch', async () => {
    const { id } = await started(server(), { scenario: 'scioto' });
    const watcher = await arrive(`#/game/${id}`, TABLET);
    const { mouse, keyboard } = watcher.page;
    await watcher.page.locator('[data-signal]').first().waitFor();
    const { y: top } = (await watcher.page.locator('.machine').boundingBox())!;
    const y = top + 30;
    const start = await watcher.boardBox();

    await mouse.move(700, y);
    await mouse.down();
    await mouse.move(400, y, { steps: 3 });
    await mouse.up();
    await eventually(async () => expect((await watcher.boardBox()).x).toBeCloseTo(start.x - 300, 0));
    await mouse.wheel(0, 200);
    await eventually(async () => expect((await watcher.boardBox()).x).toBeCloseTo(start.x - 500, 0));

    await keyboard.down('Control');
    await mouse.wheel(0, -100);
    await keyboard.up('Control');
    await eventually(async () => expect((await watcher.boardBox()).width).toBeGreaterThan(start.width * 1.1));

    const { width } = await watcher.boardBox();
    const screen = await watcher.page.context().newCDPSession(watcher.page);
    const fingers = (apart: number) => [500 - apart / 2, 500 + apart / 2].map((x) => ({ x, y }));
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(400) });
    for (const apart of [360, 320, 280, 240, 200])
      await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(apart) });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await eventually(async () => expect((await watcher.boardBox()).width).toBeLessThan(width * 0.8));
  });

  test('the lobby shows more scenarios when it is asked', async () => {
    for (let count = 0; count < 16; count++) await author.createScenario(shortLine());
    const visitor = await arrive();
    await visitor.button('More scenarios').waitFor();
    expect(await visitor.page.getByRole('article').count()).toBe(30);

    await visitor.button('More scenarios').click();
    await visitor.page.getByRole('article').nth(30).waitFor();
  });

  test('a player changes password, is signed out from elsewhere in mid-game, and deletes the account', async () => {
    const { host, id, invitation } = await started(server(), { visibility: 'private' });
    const player = await arrive();
    const asked: string[] = [];
    player.page.on('request', (request) => asked.push(request.url(), request.headers().referer ?? ''));
    player.page.on('websocket', (socket) => asked.push(socket.url()));
    const signIn = async (password: string) => {
      await player.button('Sign in').click();
      await player.page.getByLabel('Password').fill(password);
      await player.giveName(host.name);
      await player.page.getByTitle('Your account').click();
    };
    await signIn(PASSWORD);
    await player.sees('Elsewhere', player.region('Where you are signed in'));
    expect(await player.barriers()).toEqual([]);

    await player.page.getByLabel('Your password now').fill(PASSWORD);
    await player.page.getByLabel('A new one').fill('a-new-password');
    await player.press('Enter');
    await player.sees('Your password is changed');
    await expect(host.me()).rejects.toMatchObject({ code: 'unauthenticated' });

    const { token } = (await player.behindThePage()).client;
    await player.page.goto(`${server().url}/#/game/${id}/${invitation}`);
    await player.sees('West-end · You');
    await host.signIn(host.name, 'a-new-password');
    await host.signOutEverywhere();
    await player.sees('You have been signed out');
    await player.sees(`West-end · ${host.name}`);

    await player.page.getByRole('link', { name: /the lobby/ }).click();
    await signIn('a-new-password');
    await player.button('Delete your account…').click();
    await player.page.getByRole('dialog').getByLabel('Password').fill('a-new-password');
    await player.press('Enter');
    await player.button('Sign in').waitFor();
    await expect(host.signIn(host.name, 'a-new-password')).rejects.toMatchObject({ code: 'wrong-credentials' });

    expect(asked.filter((url) => [token!, invitation!, 'new-password'].some((secret) => url.includes(secret)))).toEqual(
      [],
    );
  });
});

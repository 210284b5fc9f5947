import { inChromium, secondsIn, TABLET } from '../rig/browser.js';
import { eventually } from '../rig/eventually.js';
import { shortLine, TestPlayer } from '../rig/games.js';

//  west ======+======+====== east
//              \_mid_/
inChromium('playing alone', (arrive, server) => {
  beforeAll(async () => {
    const author = await TestPlayer.at(server());
    for (const [name, depart] of Object.entries({ 'Short line': '06:03', 'Prompt line': '06:00:05' }))
      await author.createScenario(shortLine({ depart }).replace('Short line', `${name}\nsuggestedSpeed: 1`));
  });

  async function playing(options = undefined, scenario = 'Short line') {
    const player = await arrive('', options);
    await player.playAsGuest(scenario, 'Alone');
    await player.sees('West-end · You');
    return player;
  }

  test('a whole game can be played from the keyboard', async () => {
    const player = await arrive();
    const stepThrough = async (key: string, speeds: string[]) => {
      for (const speed of speeds) {
        await player.press(key);
        await eventually(async () => expect(await player.speed().inputValue()).toBe(speed));
      }
    };
    const play = (await player.card('Short line').getByRole('button', { name: 'Play' }).elementHandle())!;
    const hasFocus = () => play.evaluate((element) => element === document.activeElement);
    for (let tabs = 0; tabs < 200 && !(await hasFocus()); tabs++) await player.press('Tab');
    expect(await hasFocus()).toBe(true);
    await player.press('Enter');
    await player.page.getByRole('dialog').waitFor();
    await player.page.keyboard.type('Keys\n');
    await player.sees('West-end · You');

    await player.press('?');
    await player.sees('Go to the next train that needs a signal');
    expect(await player.barriers()).toEqual([]);
    await player.press('Escape');

    await player.press('Escape', 'Enter', '1');
    await player.showsSignal('west:right:yard', /called|clear/);
    await player.press('ArrowRight', 'ArrowRight', 'l');
    await player.press('ArrowRight', 'Tab', 'ArrowRight', 'c');
    await stepThrough('.', ['2', '5']);
    await player.showsSignal('mid.L:right:main', /clear to the siding/);
    await stepThrough(',', ['2']);

    await player.press('b');
    await player.sees('Switch 103 lies reverse');
    expect(await player.barriers()).toEqual([]);
    await player.press('Escape', 'Escape', 'x');
    await player.sees(/^Time\d:\d\d$/);
    await player.press('Enter', '1');
    await player.sees(/is time-locked for another/);
    await player.press('s');
    await player.sees('waits for the time locking of signal 104R');

    await stepThrough('.', ['5', '10', '20', '30', '60', '120']);
    for (const place of ['mid', 'east']) {
      await player.answersBellsUntil(`► ${place}`, player.region('Line-up'));
      await player.press('n');
      await player.sees(
        new RegExp(`Signal \\w+ at ${place}, at stop`),
        player.page.getByRole('group', { name: 'What is picked' }),
      );
      await player.press('1', 'a');
      await player.page.getByText(`► ${place}`).waitFor({ state: 'detached' });
    }
    await player.answersBellsUntil(/The last train arrived/);
  }, 300_000);

  test('a reload loses nothing, and a game goes on through a restart of its server', async () => {
    const player = await playing();
    await player.route('west:right:yard', 'west~mid.L:main');
    await player.routeOrStack('mid.L:left:main', 'west~mid.L:main');
    await player.lever('105', 'Reverse').click();
    await player.button('Chat').click();
    await player.page.getByLabel('Message').fill('Half a thought');
    await player.button('Zoom in').click();
    await player.button('Mute').click();
    await player.showsSignal('west:right:yard', /clear to the main/);
    const board = await player.boardBox();

    await player.page.reload();
    await player.showsSignal('west:right:yard', /clear to the main/);
    await player.showsSignal('mid.L:left:main', /1 stacked/);
    expect(await player.lever('105', 'Reverse').isChecked()).toBe(true);
    expect(await player.page.getByLabel('Message').inputValue()).toBe('Half a thought');
    expect(await player.button('Mute').getAttribute('aria-pressed')).toBe('true');
    expect(await player.boardBox()).toEqual(board);

    // A command that is given while the server is away shows as pending, and is sent when it is back.
    await server().stop('SIGKILL');
    await player.sees('Connection lost');
    await player.route('mid.L:right:main', 'mid.L~mid.R:siding');
    expect(await player.signal('mid.L:right:main').getAttribute('class')).toContain('called');
    expect(await player.lever('103', 'Reverse').isChecked()).toBe(true);
    await server().start();

    await player.page.getByText('Connection lost').waitFor({ state: 'detached' });
    await player.showsSignal('mid.L:right:main', /clear to the siding/);
    await player.sees('West-end · You');
    await player.page.getByLabel('Slow at a bell').click();
    await player.speed().selectOption('60');
    await player.page.locator('.tag[data-train="23"].running').waitFor();
  }, 300_000);

  test('a bell sounds, shows, slows the game and leads to its place; the mute silences it', async () => {
    const player = await playing(TABLET);
    await player.page.evaluate(() => {
      const { start } = OscillatorNode.prototype;
      Object.assign(window, { tones: 0 });
      OscillatorNode.prototype.start = function (when) {
        window.tones++;
        start.call(this, when);
      };
    });
    const tones = () => player.page.evaluate(() => window.tones);
    await player.route('west:right:yard', 'west~mid.L:main');
    await player.speed().selectOption('600');

    await player.button('Train 23').waitFor();
    const afterStroke = await tones();
    expect(afterStroke).toBeGreaterThan(0);
    await player.button('Ringing').waitFor();
    await player.sees('Slowed to 4×');
    await eventually(async () => expect(await tones()).toBeGreaterThan(afterStroke));

    await player.button(/^Signal at stop/).tap();
    expect(await player.signal('mid.L:right:main').getAttribute('aria-pressed')).toBe('true');
    await player.button(/^Orders/).tap();
    expect(await player.barriers()).toEqual([]);
    await player.button('Close').tap();

    await player.button('Mute').tap();
    const [silencedAt, time] = [await tones(), await player.page.locator('.clock').textContent()];
    await eventually(async () =>
      expect(secondsIn(await player.page.locator('.clock').textContent()) - secondsIn(time)).toBeGreaterThan(8),
    );
    expect(await tones()).toBe(silencedAt);

    // Once the bell is answered the host's speed is back, and the held train runs up the score.
    await player.button('Ringing').tap();
    await eventually(async () =>
      expect(parseFloat(await player.page.locator('.score').textContent())).toBeGreaterThan(5),
    );
  });

  test('the host pauses and resumes, blocks a track, and sees an automatic call flash twice a second', async () => {
    const player = await playing(undefined, 'Prompt line');
    await player.button('Pause').click();
    await player.sees('Paused', player.page.getByRole('status'));
    await player.page.locator('[data-track="mid.L~mid.R:siding"]').click();
    await player.button('Block it').click();
    await player.button('Auto clear Off').first().click();
    await player.route('west:right:yard', 'west~mid.L:main');
    await player.speed().selectOption('5');
    // The call is pending for only a second or two, so the page itself keeps watch.
    await player.page.locator('[data-lever="104"]').evaluate((lever) => {
      new MutationObserver(() => {
        window.period ??= lever.querySelector('.flashing')?.getAnimations()[0].effect.getTiming().duration;
      }).observe(lever, { subtree: true, attributes: true });
    });
    await player.button('Resume').click();

    await player.sees('BLOCKED');
    await player.showsSignal('mid.L:right:main', /clear to the main/);
    expect(await player.page.evaluate(() => window.period)).toBe(500);
  });

  test('on a tablet held upright, the top bar and the papers fit the screen', async () => {
    const player = await playing({ viewport: { width: 768, height: 1024 }, hasTouch: true });
    await player.button('Chat').tap();

    for (const part of [
      player.button('Keys and lamps'),
      player.button('Send'),
      player.page.getByRole('columnheader', { name: 'Needs signal' }),
    ]) {
      const { x, y, width, height } = (await part.boundingBox())!;
      expect([x + width <= 768, y + height <= 1024]).toEqual([true, true]);
    }
  });

  test('a delta changes only the elements that it concerns', async () => {
    const player = await playing();
    await player.page.evaluate(() => {
      const changed = new Set();
      Object.assign(window, { changed });
      new MutationObserver((all) =>
        all.forEach(({ target }) => {
          const part = (target.closest ? target : target.parentElement).closest(
            '[data-signal], [data-circuit], [data-point]',
          );
          if (part) changed.add(Object.values(part.dataset)[0]);
        }),
      ).observe(document.querySelector('.machine'), {
        subtree: true,
        attributes: true,
        childList: true,
        characterData: true,
      });
    });
    const { client, id } = await player.behindThePage();
    await client.command(id, { type: 'route', point: 'mid.R', direction: 'left' });
    await player.showsSignal('mid.R:left:main', /clear/);

    expect(await player.page.evaluate(() => [...window.changed].sort())).toEqual(['mid.R', 'mid.R:left:main']);
  });
});

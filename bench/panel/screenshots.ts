// Usage: npm run screenshots [-- FOLDER]
// Makes the README's picture. With a folder, it puts every screen there instead, at a laptop's size and a tablet's.
import { join } from 'node:path';
import type { Client } from '@highball/client';
import type { Page } from 'playwright-core';
import { ROOT } from '../server.js';
import { onStage, type Size, type Stage } from './stage.js';

const LAPTOP = { width: 1440, height: 900 };
const TABLET = { width: 1024, height: 768 };
/** Several trains are about to meet on the Cincinnati line. */
const BUSY_TIME = 83 * 60;
const SETTLING_MS = 700;

const LONG_TRAINS = `format: 1
name: Long trains
start: 1960-02-01 06:00
hours: 2
lines:
  - id: main
    speed: 45
    places:
      - { id: west, at: 0, kind: terminal, name: West Yard }
      - { id: mid, at: 8, kind: siding, length: 3000, name: Midway }
      - { id: east, at: 16, kind: terminal, name: East Yard }
consists:
  coal: { class: freight, length: 4000, weight: 3000, maxSpeed: 45, power: 4400, effort: 126838 }
trains:
  - { id: "84", consist: coal, from: west, to: east, depart: "06:01" }
  - { id: "85", consist: coal, from: east, to: west, depart: "06:01" }
`;

const folder = process.argv.at(2);

interface Scene {
  readonly id: string;
  readonly regular: Client;
  readonly additional: Client;
}

/** The relief works the morning, and then two dispatchers take over from it. */
async function busyMorning(stage: Stage): Promise<Scene> {
  const [regular, additional] = [await stage.player('Regular'), await stage.player('Additional')];
  const { id, invitation } = await regular.createSession({
    scenario: 'scioto-first-trick',
    speed: 600,
    unattended: 'relief',
  });
  const game = await regular.join(id);
  await regular.start(id);
  await game.until(() => game.t > BUSY_TIME - 400);
  await regular.setSpeed(id, 60);
  await game.until(() => game.t > BUSY_TIME - 100);
  await regular.takePosition(id, 'regular');
  await additional.takePosition(id, 'additional', invitation);
  for (const dispatcher of [regular, additional]) await dispatcher.command(id, { type: 'autoClear', on: true });
  await regular.say(id, 'Nothing more for you at Vera until ten.');
  await additional.say(id, 'Good. I have five to get by each other around Mt. Zion.');
  await game.until(() => game.t > BUSY_TIME);
  await regular.setSpeed(id, 1);
  game.close();
  return { id, regular, additional };
}

async function atTheDesk(stage: Stage, { id, additional }: Scene, size: Size): Promise<Page> {
  const page = await stage.open(`#/game/${id}`, size, additional);
  await page.getByRole('button', { name: 'Sign for it' }).click();
  await page.getByRole('button', { name: /^Train 78,/ }).click();
  return page;
}

async function shoot(page: Page, path: string): Promise<void> {
  await page.waitForTimeout(SETTLING_MS);
  await page.screenshot({ path });
  console.log(path);
}

async function everyScreen(stage: Stage, scene: Scene, size: Size, to: string): Promise<void> {
  const save = (page: Page, name: string): Promise<void> => shoot(page, join(to, `${name}-${size.width}.png`));
  const press = (page: Page, name: string | RegExp): Promise<void> =>
    page.getByRole('button', { name }).first().click();

  const desk = await atTheDesk(stage, scene, size);
  await save(desk, 'machine');
  for (const [key, name] of Object.entries({
    r: 'orders',
    b: 'protection',
    '?': 'keys',
    d: 'dispatchers',
    g: 'graph',
  })) {
    await desk.keyboard.press(key);
    await save(desk, name);
    await desk.keyboard.press('Escape');
  }
  await desk.keyboard.press('v');
  await desk.getByRole('region', { name: 'Advice' }).getByRole('listitem').first().waitFor();
  await save(desk, 'advice-graph');
  await desk.keyboard.press('g');
  await save(desk, 'advice');
  const junction = await stage.open(`#/game/${scene.id}`, size, scene.regular);
  await junction.locator('[data-signal="vera:left:1"]').click();
  await save(junction, 'junction');
  for (let step = 0; step < 4; step++) await junction.keyboard.press('-');
  await save(junction, 'zoomed-out');

  const newcomer = await stage.open('', size);
  await newcomer.locator('.map svg').nth(2).waitFor();
  await save(newcomer, 'lobby');
  await press(newcomer, /^Learn to dispatch/);
  await newcomer.getByLabel('Your name').fill('Newcomer');
  await save(newcomer, 'guest');
  await newcomer.keyboard.press('Enter');
  await press(newcomer, 'Begin');
  await newcomer.locator('[data-signal="west:right:yard"]').click();
  await save(newcomer, 'tutorial');
  await newcomer.keyboard.press('1');
  await press(newcomer, 'Leave the tutorial');
  await newcomer.locator('[data-signal="mid.L:left:main"]').click();
  await newcomer.keyboard.press('1');
  await save(newcomer, 'refusal');
  await newcomer.keyboard.press('v');
  await save(newcomer, 'unranking');
  await press(newcomer, 'Keep it ranked');
  await newcomer.getByRole('link', { name: /the lobby/ }).click();
  const shared = newcomer.getByRole('article').filter({ hasText: 'Additional' }).first();
  await shared.getByRole('button', { name: 'Host a game…' }).click();
  await save(newcomer, 'host');
  await press(newcomer, 'Open the session');
  await save(newcomer, 'before-the-start');
  await press(newcomer, /^Seat the relief:/);
  await newcomer.getByRole('button', { name: 'Seat the relief', exact: true }).click();
  await save(newcomer, 'relief-seated');
  const account = await stage.open('#/account', size, scene.regular);
  await account.getByRole('heading', { name: 'Leave for good' }).waitFor();
  await save(account, 'account');
  await Promise.all([desk, junction, newcomer, account].map((page) => page.close()));
}

/** Two trains that are both too long for the only siding are sent toward each other. */
async function warning(stage: Stage, { regular }: Scene, size: Size, to: string): Promise<void> {
  const { id: scenario } = await regular.createScenario(LONG_TRAINS);
  const { id } = await regular.createSession({ scenario, speed: 10 });
  await regular.takePosition(id, 'regular');
  await regular.start(id);
  const page = await stage.open(`#/game/${id}`, size, regular);
  for (const signal of ['west:right:yard', 'east:left:yard']) {
    await page.locator(`[data-signal="${signal}"]`).click();
    await page.keyboard.press('1');
    await page.waitForTimeout(SETTLING_MS);
  }
  await page.getByRole('button', { name: /^Line it anyway/ }).waitFor();
  await shoot(page, join(to, `warning-${size.width}.png`));
  await page.close();
}

/** A newcomer writes a scenario, makes two slips, publishes it, and then meets a newer version of it. */
async function authoring(stage: Stage, size: Size, to: string): Promise<void> {
  const author = await stage.player(`Author ${size.width}`);
  const page = await stage.open('#/write', size, author);
  const press = (name: string | RegExp): Promise<void> =>
    page.getByRole('button', { name, exact: typeof name === 'string' }).click();
  const save = async (name: string, shown: string | RegExp): Promise<void> => {
    await page.getByText(shown).first().waitFor();
    await shoot(page, join(to, `${name}-${size.width}.png`));
  };
  const editor = page.getByRole('textbox', { name: 'The scenario’s text' });

  await save('author-blank', 'An example');
  await press(/^An example/);
  await save('author', 'No problems');
  await press('Import…');
  await save('author-import', 'What it is');
  await press('Close');
  await editor.fill(LONG_TRAINS.replace('to: east', 'to: eest').replace('speed: 45', 'sped: 45'));
  await save('author-errors', /^\d errors?/);
  await editor.fill(LONG_TRAINS);
  await save('author-warnings', /^\d warnings?/);
  await press('Publish…');
  await page.getByLabel('Tags').fill('single track, coal');
  await save('author-publish', 'Who may see it');
  await press('Publish');
  const id = (await page.getByRole('textbox', { name: 'Its link' }).inputValue()).split('/').at(-1)!;
  await press('Go on editing');

  await author.reviseScenario(id, 1, (await author.scenarioSource(id)).replace('length: 3000', 'length: 5000'));
  await editor.fill((await author.scenarioSource(id, 1)).replace('hours: 2', 'hours: 3'));
  await press('Publish…');
  await press('Publish');
  await save('author-conflict', 'There is a newer version');
  for (const [name, link, shown] of [
    ['scenario', `scenario/${id}`, 'Version 2'],
    ['my-scenarios', 'mine', 'Version 2'],
    ['search', '?tag=coal', /^\d scenarios?$/],
  ] as const) {
    await page.goto(`${stage.url}/#/${link}`);
    await save(name, shown);
  }
  await page.close();
}

/** A game that is left to itself runs out of time, and so is scored. */
async function afterwards(stage: Stage, { id, regular, additional }: Scene, to: string): Promise<void> {
  const idle = await regular.createSession({ scenario: 'first-meet', speed: 600 });
  await regular.takePosition(idle.id, 'regular');
  await regular.start(idle.id);
  await additional.leavePosition(id, 'additional');
  await regular.leavePosition(id, 'regular');
  await regular.setSpeed(id, 600);
  await Promise.all([id, idle.id].map(async (session) => (await regular.join(session)).ended));
  const links = {
    result: `game/${id}`,
    ranked: `game/${idle.id}`,
    leaderboard: 'leaderboard/first-meet',
    playback: `playback/${id}`,
    moment: `playback/${id}?moment=1`,
    'own-lobby': '',
  };
  for (const size of [LAPTOP, TABLET]) {
    for (const [name, link] of Object.entries(links)) {
      const page = await stage.open(`#/${link}`, size, regular);
      if (name === 'playback') await page.getByLabel('Time', { exact: true }).fill('1200');
      if (name === 'own-lobby')
        await page
          .getByRole('link', { name: / min, par / })
          .first()
          .scrollIntoViewIfNeeded();
      if (name === 'result') await page.getByText('par, which is').waitFor({ timeout: 120_000 });
      await shoot(page, join(to, `${name}-${size.width}.png`));
      if (name === 'result') {
        await page.getByRole('region', { name: 'Train by train' }).scrollIntoViewIfNeeded();
        await shoot(page, join(to, `train-account-${size.width}.png`));
      }
      await page.close();
    }
  }
}

await onStage(async (stage) => {
  const scene = await busyMorning(stage);
  if (!folder) return shoot(await atTheDesk(stage, scene, LAPTOP), join(ROOT, 'docs/panel.png'));
  for (const size of [LAPTOP, TABLET]) {
    await everyScreen(stage, scene, size, folder);
    await warning(stage, scene, size, folder);
    await authoring(stage, size, folder);
  }
  await afterwards(stage, scene, folder);
});

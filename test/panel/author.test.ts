import { strToU8, zipSync } from 'fflate';
import { inChromium, TABLET, type Arrive, type Visitor } from '../rig/browser.js';
import type { Deployment } from '../rig/deployments.js';
import { eventually } from '../rig/eventually.js';
import { PASSWORD, REVERSE, shortLine, started, TestPlayer } from '../rig/games.js';

const NAME = 'Café <img src=x> line';
const SOUND = shortLine({ hours: 2, depart: '06:20' }).replace('Short line', NAME);

const FEED = zipSync(
  Object.fromEntries(
    Object.entries({
      routes: 'route_id,route_long_name,route_type\nr,Shore,2',
      stops: 'stop_id,stop_name,stop_lat,stop_lon\na,Ash,40,-80\nb,Birch,40,-79.8',
      calendar: `service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date
s,1,1,1,1,1,1,1,20260301,20260331`,
      trips: 'route_id,service_id,trip_id,trip_short_name\nr,s,t,101',
      stop_times: `trip_id,arrival_time,departure_time,stop_id,stop_sequence
t,06:00:00,06:00:00,a,1
t,06:20:00,06:20:00,b,2`,
    }).map(([name, rows]) => [`${name}.txt`, strToU8(rows)]),
  ),
);

const editorOf = ({ page }: Visitor) => page.getByRole('textbox', { name: 'The scenario’s text' });
const holds = (author: Visitor, text: string) =>
  eventually(async () => {
    const lines = await editorOf(author).locator('.cm-line').allTextContents();
    expect(lines.join('\n')).toBe(text);
  });

async function open(author: Visitor, name: string, buffer: Buffer) {
  const [chooser] = await Promise.all([author.page.waitForEvent('filechooser'), author.button('Open a file…').click()]);
  await chooser.setFiles({ name, mimeType: 'application/octet-stream', buffer });
}

async function append(author: Visitor, text: string) {
  await editorOf(author).press('ControlOrMeta+End');
  await author.page.keyboard.insertText(text);
}

async function publish(author: Visitor, visibility: string, tags?: string) {
  await author.button('Publish…').click();
  await author.page.getByRole('radio', { name: visibility }).check();
  if (tags) await author.page.getByLabel('Tags').fill(tags);
  await author.button('Publish').click();
}

function tests(arrive: Arrive, server: () => Deployment) {
  test('a game says that it waits for a worker, and later that an error has stopped it', async () => {
    const first = await started(server());
    await first.host.command(first.id, REVERSE);
    const { id } = await started(server());
    const watcher = await arrive(`#/game/${id}`);
    await watcher.sees('waiting for a worker');

    await first.host.end(first.id);
    await watcher.signal('mid.L:right:main').waitFor();
    await server().sql(
      `WITH spoilt AS (INSERT INTO checkpoints VALUES ($1, 0, 'not a snapshot'))
       UPDATE sessions SET epoch = epoch + 1 WHERE id = $1`,
      [id],
    );
    await watcher.sees('An error on the server stopped the game');
  });

  test('an author pastes a text, mends it, sees it drawn, test-plays it, publishes it and finds it', async () => {
    const author = await arrive('#/write');
    const { page } = author;
    const problems = author.region('Problems');
    const misspelt = SOUND.replace('to: east', 'to: eest').replace('speed: 60', 'speed: 60\n    blok: 2');
    const mended = SOUND.replace('speed: 60', 'speed: 60\n    block: 2');
    await editorOf(author).fill(misspelt);

    // The draft outlives a sign-in and a reload.
    await author.button('Check it').click();
    await author.giveName('Author');
    await author.sees('2 errors', problems);
    await page.reload();
    await problems.getByRole('button', { name: /^Error, line 17 .*"eest"/ }).click();
    expect(await page.locator('.cm-activeLine .cm-lintRange-error').allTextContents()).toEqual(['to: eest']);

    // Each suggestion goes where its word is by now.
    await page.keyboard.press('ControlOrMeta+Home');
    await page.keyboard.press('Enter');
    await author.button('Use east').click();
    await author.button('Use block').click();
    await holds(author, `\n${mended}`);
    await author.sees('No problems', problems);
    await author.signal('mid.L:right:main').waitFor();
    await author.region('Timetable').locator('[data-train="23"]').waitFor();

    await append(author, 'sead: 2');
    await author.sees('Drawn from the last text that had no errors');
    expect(await author.signal('mid.L:right:main').count()).toBe(1);
    expect(await author.barriers()).toEqual([]);
    await author.button('Test-play').click();
    await author.sees('The text has errors');
    await author.button('Use seed').click();
    const text = `\n${mended}seed: 2`;

    await author.button('Test-play').click();
    await author.sees('West-end · You');
    const { client, id } = await author.behindThePage();
    const session = await client.session(id);
    expect(session).toMatchObject({ visibility: 'private', status: 'running', seed: 2 });
    expect((await client.scenarios({ mine: 'true' })).items).toEqual([]);
    await page.getByRole('link', { name: 'Back to the editor' }).click();
    await holds(author, text);

    await publish(author, 'Public', 'branch line, 1950');
    await page.getByRole('link', { name: 'Go to its page' }).click();
    await author.button('Download version 1…').click();
    expect(await author.download('Download')).toBe(text.replace('start:', 'tags: ["branch line", "1950"]\nstart:'));
    await author.card(NAME).getByRole('link', { name: 'branch line' }).click();
    await author.sees('1 scenario');
    await page.getByRole('searchbox').fill('nowhere');
    await author.sees('No scenario matches.');
    await page.getByRole('searchbox').fill('café');
    await author.sees('By Author (guest)', author.card(NAME));
    expect(await page.locator('img[src=x]').count()).toBe(0);
  });

  test('an upload is published unlisted, and an edit that meets a newer version loses nothing', async () => {
    const elsewhere = await TestPlayer.at(server(), 'Twice');
    const author = await arrive('#/write', TABLET);
    const { page } = author;
    await open(author, 'line.yaml', Buffer.from(SOUND.replaceAll('\n', '\r\n'), 'latin1'));
    await page.getByRole('dialog').getByRole('button', { name: 'Sign in' }).click();
    await page.getByLabel('Password').fill(PASSWORD);
    await author.giveName('Twice');
    await holds(author, SOUND);
    await publish(author, 'Unlisted');
    const id = (await page.getByRole('textbox', { name: 'Its link' }).inputValue()).split('/').at(-1)!;
    expect(await elsewhere.scenario(id)).toMatchObject({ name: NAME, visibility: 'unlisted' });
    await author.button('Go on editing').click();

    await append(author, '# Mine\n');
    await elsewhere.reviseScenario(id, 1, `# Theirs\n${SOUND}`);
    await publish(author, 'Unlisted');
    await author.sees('# Theirs', page.getByRole('textbox', { name: 'Version 2' }));
    await author.sees('# Mine', page.getByRole('textbox', { name: 'Your text' }));
    await author.button('Take this into your text').first().press('Enter');
    await author.button('Save my text as version 3').click();
    await author.sees('Version 3 is unlisted');
    expect(await elsewhere.scenarioSource(id)).toBe(`# Theirs\n${SOUND}# Mine\n`);
    await author.button('Go on editing').click();

    await append(author, '# Mine again\n');
    await elsewhere.reviseScenario(id, 3, SOUND);
    await publish(author, 'Unlisted');
    await author.button(/^Go on from version 4/).click();
    await holds(author, SOUND);
    await page.getByRole('link', { name: 'another draft' }).click();
    await holds(author, `# Theirs\n${SOUND}# Mine\n# Mine again\n`);

    await page.goto(`${server().url}/#/scenario/first-meet`);
    await author.button('Fork version 1').click();
    await author.sees('forked from First meet, version 1');
    await page.getByRole('link', { name: 'My scenarios' }).click();
    await author.button(`Delete ${NAME}…`).click();
    await author.button('Delete it').click();
    await author.button(`Delete ${NAME}…`).waitFor({ state: 'detached' });
    await expect(elsewhere.scenario(id)).rejects.toMatchObject({ code: 'not-found' });
  });

  test('a feed is imported for a day that it serves, and then a timetable onto its railroad', async () => {
    const author = await arrive('#/write');
    const { page } = author;
    await open(author, 'feed.zip', Buffer.from(FEED));
    await author.giveName('Importer');
    await page.getByLabel('The day of service').fill('2020-01-01');
    await author.button('Import').click();
    await author.sees(/2026-03-01 to 2026-03-31/, page.getByRole('alert'));
    await page.getByLabel('The day of service').fill('2026-03-03');
    await author.button('Import').click();
    await author.sees('no track plan', page.getByRole('list', { name: 'The importer’s notes' }));
    await author.region('Timetable').locator('[data-train="101"]').waitFor();

    await author.button('Download…').click();
    await page.getByLabel('CSV, a row for each train').check();
    await open(author, 'trains.csv', Buffer.from((await author.download('Download')).replace('101', '007')));
    await author.button('Import').click();
    await author.region('Timetable').locator('[data-train="007"]').waitFor();

    await editorOf(author).press('ControlOrMeta+End');
    await page.keyboard.type('helperM');
    await page.getByRole('option', { name: 'helperMinutes' }).click();
    await author.sees(/^helperMinutes: $/, editorOf(author));
  });
}

inChromium('authors, on a server with room for one game', tests, { HIGHBALL_CAPACITY: '1' });

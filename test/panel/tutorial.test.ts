import { inChromium } from '../rig/browser.js';
import { eventually } from '../rig/eventually.js';

inChromium('the tutorial', (arrive) => {
  test('can be completed by doing what it says', async () => {
    const pupil = await arrive();
    const reads = (title: string) => pupil.page.getByRole('heading', { name: title }).waitFor();
    await pupil.button(/^Learn to dispatch/).click();
    expect(await pupil.barriers()).toEqual([]);
    await pupil.giveName('Pupil');
    await reads('Your railroad');
    expect(await pupil.barriers()).toEqual([]);
    await pupil.button('Begin').click();

    await reads('Set a route');
    await pupil.route('west:right:yard', 'west~mid.L:main');

    await reads('Now with the levers');
    await pupil.lever('104', 'Clear to the right').click();
    await pupil.button(/^Code Midway, left end/).click();
    await pupil.sees('That is not part of this step');
    await pupil.lever('103', 'Reverse').click();
    await pupil.lever('104', 'Clear to the right').click();
    await pupil.button(/^Code Midway, left end/).click();

    await reads('One stroke');
    await pupil.page.locator('.tag[data-train="84"].running').waitFor();
    await pupil.route('east:left:yard', 'oak.R~east:main');

    await reads('The vibrating bell');
    await pupil.page.reload();
    await pupil.sees('Train 23 is approaching signal 110L at Oak, which is at stop.');
    await pupil.button('Ringing').click();

    await reads('Automatic clearing');
    await pupil.button('Auto clear Off').click();

    await reads('Stack a route');
    await pupil.route('mid.L:left:main', 'west~mid.L:main');
    await pupil.button(/^Stack it/).click();

    await pupil.answersBellsUntil('Mind the lengths');
    const cells = await pupil
      .region('Line-up')
      .getByRole('row', { name: /^Train 84,/ })
      .getByRole('cell')
      .allTextContents();
    expect([0, 1, 3, 5].map((column) => cells[column])).toEqual(['Freight', '4,000\u00a0ft', 'East Yard', 'Oak']);
    await pupil.route('east:left:yard', 'oak.L~oak.R:siding');

    await reads('Let 84 out');
    await pupil.routeOrStack('mid.R:right:siding', 'mid.R~oak.L:main');

    await reads('The desk is yours');
    // Once the coach has started the clock. Each bell still slows it.
    const { client, id } = await pupil.behindThePage();
    await eventually(async () => expect(await client.session(id)).toMatchObject({ status: 'running', speed: 60 }));
    await client.setSpeed(id, 300);
    const isOver = () => pupil.page.getByRole('heading', { name: /minutes of delay/ }).isVisible();
    while (!(await isOver())) {
      await eventually(async () => expect((await isOver()) || (await pupil.button('Ringing').isVisible())).toBe(true));
      await pupil.press('n', 'Shift+Digit1', 'a');
      await pupil
        .button('Ringing')
        .waitFor({ state: 'detached', timeout: 1000 })
        .catch(() => undefined);
    }
    await pupil.sees(/The last train arrived at 0[67]:\d\d\. It ranks number 1\./);
    await pupil.sees('That is the tutorial done');
  }, 300_000);
});

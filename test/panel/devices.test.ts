import { terminus } from '../../libs/game/src/testing/terminus.js';
import { inChromium, TABLET } from '../rig/browser.js';
import { eventually } from '../rig/eventually.js';
import { TestPlayer } from '../rig/games.js';

//  west ======+======+====== east
//              \_mid_/
const scenario = (name: string, line: string, more = '') => `format: 1
name: ${name}
description: Two coal trains meet.
start: 1944-02-21 06:00
hours: 4
suggestedSpeed: 30
lines:
  - id: main
    speed: 45
    ${line}
    places:
      - { id: west, at: 0, kind: terminal }
      - { id: mid, at: 10, kind: siding, length: 6000 }
      - { id: east, at: 20, kind: terminal }
consists:
  coal: { class: freight, length: 4000, weight: 3000, maxSpeed: 45, power: 4400, effort: 126838 }
trains:
  - { id: '2120', consist: coal, from: west, to: east, depart: '08:00' }
  - { id: '2131', consist: coal, from: east, to: west, depart: '08:02' }
${more}`;

inChromium('train orders and devices', (arrive, server) => {
  beforeAll(async () => {
    const author = await TestPlayer.at(server());
    await author.createScenario(scenario('Orders', 'trainOrders: [{ id: valley, from: west, to: east }]'));
    await author.createScenario(JSON.stringify({ ...terminus(), suggestedSpeed: 120 }));
    const lineBreak = "disruptions: [{ kind: line-break, at: 15, time: '06:01' }]";
    await author.createScenario(scenario('Devices', 'fleeting: true\n    maintainers: [west]', lineBreak));
    const gang = `disruptions:
  - { kind: track-time, at: 15, time: '06:01', minutes: 40 }
  - { kind: power-failure, places: [east], time: '06:00:10' }`;
    await author.createScenario(scenario('Field', 'automation: field', gang));
    const local =
      "  - { id: '71', consist: coal, from: west, to: east, depart: '06:01', regular: true, stops: [{ at: elm, depart: '07:30' }] }";
    const withElm = scenario('Local', 'trainOrders: [{ id: valley, from: elm, to: east }]', local);
    await author.createScenario(
      withElm.replace('- { id: mid', '- { id: elm, at: 2, kind: siding, length: 6000 }\n      $&'),
    );
  });

  test('the sheet has the time that a train means to leave its stop in italics', async () => {
    const player = await arrive('', TABLET);
    await player.playAsGuest('Local', 'Agent');
    await player.page.getByRole('checkbox', { name: /^Slow/ }).click();
    await player.route('west:right:yard', 'elm.L~elm.R:main');
    await player.press('o');
    const cell = player.region('Train sheet').locator('td', { hasText: /–07:30/ });

    await player.sees('07:30', cell.locator('i'));
    await player.sees('06:', cell.locator('b'));
  });

  test('on a graph, a train is led to its platform, and leaves again as the one that it becomes', async () => {
    const player = await arrive('', TABLET);
    await player.playAsGuest('Terminus', 'Signaller');
    await player.page.getByRole('checkbox', { name: /^Slow/ }).click();
    await player.sees('2Town, then out', player.region('Line-up'));
    await player.route('west:right:yard', 'west~throat:main');
    await player.page.locator('[data-train="in"]').click();

    await player.sees('Train in for Town 2, then out');
    await player.button(/^2 To track 1 not its way/).waitFor();
    expect(await player.page.locator('.buffer').count()).toBe(2);
    expect(await player.page.locator('[data-signal]').count()).toBe(5);
    expect(await player.overlaps('.board text:is(.place, .legend, .number), .plate')).toEqual([]);
    expect(await player.barriers()).toEqual([]);

    await player.button(/^1 To track 2/).click();
    await player.button(/^Next: train out/).click();
    await player.page.locator('[data-yard="west:right:yard"]').click();
    await player.sees('Town to West', player.region('Train by train'));
  });

  test('the pad writes a running order with the meet that it needs', async () => {
    const player = await arrive('', TABLET);
    await player.playAsGuest('Orders', 'Clerk');
    const [pad, book] = [player.region('Order pad'), player.region('Order book')];

    await pad.getByRole('button', { name: 'Send' }).click();
    await player.sees('Eng 2120 run extra west to east.', book);
    expect(await pad.getByLabel('Meets 2120 at').inputValue()).toBe('mid');
    await pad.getByLabel('Takes the siding').selectOption('2131');
    await pad.getByRole('button', { name: 'Send' }).press('Enter');
    await player.sees('Eng 2131 run extra east to west, meet Extra 2120 at mid. Extra 2131 take siding.', book);
    await player.sees('meet 2120, siding', player.region('Train sheet'));

    await pad.getByRole('radio', { name: 'Wait' }).check();
    await pad.getByLabel('Until').fill('08:10');
    await pad.getByRole('button', { name: 'Send' }).click();
    await player.sees('Extra 2120 wait at west until 08:10.', book);
    expect(await player.barriers()).toEqual([]);

    await player.button('Pause').click();
    await player.sees('Paused', player.page.getByRole('status'));
    expect(await player.overlaps('.standstill, .train-orders button')).toEqual([]);
  });

  test('a request heads the alerts, and one button restores every station after a transfer', async () => {
    const player = await arrive();
    await player.playAsGuest('Field', 'Chief');
    const slips = player.region('Alerts').getByRole('listitem');

    await player.page.locator('[data-lever$=":transfer"]').click();
    await player.sees('4 stations', slips.filter({ hasText: 'Off the machine' }));
    await slips.getByRole('button', { name: 'Acknowledge' }).first().waitFor();
    await player.sees('Track forces ask', slips.first());
    await player.button('Restore all').click();

    await slips.filter({ hasText: 'Off the machine' }).waitFor({ state: 'detached' });
    await player.route('west:right:yard', 'west~mid.L:main');
    await player.showsSignal('west:right:yard', /clear/);
  });

  test('a station goes unknown when the line breaks, and the rest still take a fleeted route', async () => {
    const player = await arrive();
    await player.playAsGuest('Devices', 'Lineman');
    await player.showsSignal('east:left:yard', /not indicated/);
    await player.sees('No contact', player.page.getByRole('group', { name: 'Levers of east' }));
    await player.page.locator('[data-lever="east:call"]').click();
    await player.sees('He is on his way', player.region('Alerts'));

    await player.route('west:right:yard', 'west~mid.L:main');
    await player.showsSignal('west:right:yard', /clear/);
    await player.page.locator('[data-lever="west:fleet:right"]').click();
    await player.showsSignal('west:right:yard', /fleeted/);
    await player.signal('west:right:yard').click();
    await player.press('f');
    await eventually(async () =>
      expect(await player.page.locator('[data-lever="west:fleet:right"]').getAttribute('aria-pressed')).toBe('false'),
    );
    expect(await player.barriers()).toEqual([]);

    await player.press('?');
    await player.sees('Two coal trains meet.');
    await player.sees('Approach medium');
    expect(await player.barriers()).toEqual([]);
  });
});

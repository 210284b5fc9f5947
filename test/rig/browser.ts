import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';
import { CHROMIUM, launchChromium } from '../../bench/panel/chromium.js';
import { during, OneProcess, type Deployment } from './deployments.js';
import { eventually } from './eventually.js';
import { TestPlayer } from './games.js';
import { describeWith } from './tools.js';

export const LAPTOP = { viewport: { width: 1440, height: 900 } };
export const TABLET = { viewport: { width: 1024, height: 768 }, hasTouch: true };

/** Of a time or a duration, as it is shown with colons. */
export function secondsIn(shown: string) {
  return shown.split(':').reduce((sum, part) => sum * 60 + Number(part), 0);
}

/** Someone at the panel, in a browser context of their own. */
export class Visitor {
  /** Exceptions, breaches of the page's policy, and requests to other hosts. */
  readonly faults: string[] = [];

  constructor(
    readonly page: Page,
    private readonly origin: string,
  ) {
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => this.faults.push(String(error.stack)));
    page.on(
      'console',
      (message) => /Content.Security.Policy/i.test(message.text()) && this.faults.push(message.text()),
    );
    page.on('request', (request) => new URL(request.url()).origin !== origin && this.faults.push(request.url()));
  }

  button(name: string | RegExp) {
    return this.page.getByRole('button', { name, exact: typeof name === 'string' });
  }

  region(name: string) {
    return this.page.getByRole('region', { name });
  }

  card(scenario: string) {
    return this.page.getByRole('article', { name: scenario, exact: true });
  }

  signal(id: string) {
    return this.page.locator(`[data-signal="${id}"]`);
  }

  lever(id: string, position: string) {
    return this.page.locator(`[data-lever="${id}"]`).getByRole('radio', { name: position, exact: true });
  }

  speed() {
    return this.page.getByLabel('Speed', { exact: true });
  }

  /** Where the model board lies on the screen, and how large it is drawn. */
  async boardBox() {
    return (await this.page.locator('.board').boundingBox())!;
  }

  /** The session that the page shows, and a client that is signed in as its player. */
  async behindThePage() {
    const { token } = JSON.parse(await this.page.evaluate(() => localStorage.getItem('highball:player')));
    return { client: new TestPlayer(this.origin, token), id: this.page.url().split('/').at(-1)! };
  }

  async playAsGuest(scenario: string, name: string) {
    await this.card(scenario).getByRole('button', { name: 'Play' }).click();
    await this.giveName(name);
  }

  async giveName(name: string) {
    await this.page.getByLabel('Your name').fill(name);
    await this.page.keyboard.press('Enter');
  }

  /** Clicks a signal, and then a track by its id or a yard by its signal's. */
  async route(signal: string, to: string) {
    await this.signal(signal).click();
    await this.page.locator(`[data-track="${to}"], [data-yard="${to}"]`).click();
  }

  /** The same, and stacks the route if it is refused. */
  async routeOrStack(signal: string, to: string) {
    await this.route(signal, to);
    await eventually(async () => expect(await this.page.locator('[aria-busy=true]').count()).toBe(0));
    if (await this.button(/^Stack it/).isVisible()) await this.button(/^Stack it/).click();
  }

  sees(text: string | RegExp, within: Page | Locator = this.page) {
    return within.getByText(text).first().waitFor();
  }

  /** The same, but answers every bell meanwhile, so that none slows the clock. */
  answersBellsUntil(text: string | RegExp, within: Page | Locator = this.page) {
    return eventually(async () => {
      if (await this.button('Ringing').isVisible()) await this.press('a');
      expect(await within.getByText(text).first().isVisible()).toBe(true);
    });
  }

  showsSignal(id: string, state: RegExp) {
    return eventually(async () => expect(await this.signal(id).locator('title').textContent()).toMatch(state));
  }

  async press(...keys: string[]) {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async download(button: string) {
    const [download] = await Promise.all([this.page.waitForEvent('download'), this.button(button).click()]);
    return readFileSync(await download.path(), 'utf8');
  }

  /** What axe finds that is serious or worse. */
  async barriers() {
    if (!(await this.page.evaluate('"axe" in window'))) await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.slice(0, 3).map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
      );
  }

  /** The pairs of labels, among those selected, whose boxes meet as they are drawn. */
  overlaps(selector: string) {
    return this.page.locator(selector).evaluateAll((all) => {
      const boxes = all.map((element) => ({ text: element.textContent, box: element.getBoundingClientRect() }));
      const meet = (a, b) => a.left < b.right && b.left < a.right && a.top + 2 < b.bottom && b.top + 2 < a.bottom;
      return boxes.flatMap((a, index) =>
        boxes
          .slice(index + 1)
          .filter((b) => meet(a.box, b.box))
          .map((b) => `${a.text} and ${b.text}`),
      );
    });
  }
}

export type Arrive = (link?: string, options?: BrowserContextOptions) => Promise<Visitor>;

/** Tests with a server and Chromium. Each fails if one of its pages throws, or loads anything from another host. */
export function inChromium(name: string, tests: (arrive: Arrive, server: () => Deployment) => void, env = {}) {
  describeWith(CHROMIUM, name, () => {
    const server = during(() => new OneProcess({ env }));
    const visitors: Visitor[] = [];
    let browser: Browser;
    beforeAll(async () => void (browser = await launchChromium()));
    afterAll(() => browser.close());
    afterEach(async () => {
      const leaving = visitors.splice(0);
      await Promise.all(leaving.map(({ page }) => page.close()));
      expect(leaving.flatMap(({ faults }) => faults)).toEqual([]);
    });

    tests(async (link = '', options = LAPTOP) => {
      const visitor = new Visitor(await browser.newPage({ reducedMotion: 'reduce', ...options }), server().url);
      visitors.push(visitor);
      await visitor.page.goto(new URL(link, `${server().url}/`).href);
      return visitor;
    }, server);
  });
}

// The size of the panel's script, and how evenly it draws `scioto` at 60x. Usage: npm run bench:panel
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { ROOT } from '../server.js';
import { onStage } from './stage.js';

/** The railroad is full by then. */
const FROM = 2 * 3600;
const SECONDS = 40;
/** Two frames at 60 Hz are 33.3 ms, and so count as late. */
const BUDGET_MS = 33;

/** Resolves to the time between each frame and the next, and to how many changes the page's elements took. */
const WATCH = `new Promise((resolve) => {
  const gaps = [];
  let mutations = 0;
  new MutationObserver((all) => (mutations += all.length))
    .observe(document.body, { subtree: true, attributes: true, childList: true, characterData: true });
  let first, last;
  requestAnimationFrame(function frame(now) {
    if (last) gaps.push(now - last);
    first ??= now;
    last = now;
    if (now - first < ${SECONDS * 1000}) requestAnimationFrame(frame);
    else resolve({ gaps, mutations, elements: document.body.querySelectorAll('*').length });
  });
})`;

async function measure(name: string, page: Page, deltas: () => number): Promise<void> {
  const before = deltas();
  const { gaps, mutations, elements } = await page.evaluate<{ gaps: number[]; mutations: number; elements: number }>(
    WATCH,
  );
  gaps.sort((a, b) => a - b);
  const within = (100 * gaps.filter((gap) => gap <= BUDGET_MS).length) / gaps.length;
  const [p99, worst] = [gaps[Math.floor(gaps.length * 0.99)], gaps[gaps.length - 1]].map((gap) => gap.toFixed(1));
  console.log(
    `${name}: ${within.toFixed(2)}% of ${gaps.length} frames within ${BUDGET_MS} ms (p99 ${p99}, worst ${worst}); ` +
      `${(mutations / (deltas() - before)).toFixed(0)} changes a delta, among ${elements} elements`,
  );
}

const assets = join(ROOT, 'dist/panel/assets');
for (const file of readdirSync(assets).filter((name) => name.endsWith('.js')))
  console.log(`${file}: ${(gzipSync(readFileSync(join(assets, file))).length / 1000).toFixed(1)} KB with gzip`);

await onStage(async (stage) => {
  // The relief keeps every train moving, which is the most that there can be to draw.
  const host = await stage.player('Bench');
  const { id } = await host.createSession({ scenario: 'scioto', speed: 600, unattended: 'relief' });
  const game = await host.join(id);
  let deltas = 0;
  game.on('delta', () => deltas++);
  await host.start(id);
  await game.until(() => game.t > FROM);
  await host.setSpeed(id, 60);

  const page = await stage.open(`#/game/${id}`, { width: 1440, height: 900 });
  await page.locator('[data-signal="vera:left:1"]').click();
  await measure('The machine', page, () => deltas);
  for (let step = 0; step < 12; step++) await page.keyboard.press('-');
  await measure('Zoomed out to the whole railroad', page, () => deltas);
  await page.keyboard.press('g');
  await measure('The train graph', page, () => deltas);
  game.close();
});

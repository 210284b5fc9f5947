import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { Client } from '@highball/client';
import type { Browser, Page } from 'playwright-core';
import { launchChromium } from './chromium.js';

/** This file runs as dist/bench/panel/stage.js. */
export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Stage {
  readonly url: string;
  player(name: string): Promise<Client>;
  /** A window of its own, signed in as the client if there is one. */
  open(link: string, size: Size, as?: Client): Promise<Page>;
}

/** Runs something with a server of its own, on an empty database, and Chromium. */
export async function onStage(play: (stage: Stage) => Promise<void>): Promise<void> {
  const data = mkdtempSync(join(tmpdir(), 'highball-stage-'));
  const env = { ...process.env, DATABASE_URL: undefined, REDIS_URL: undefined };
  const args = [join(ROOT, 'bin/highball.js'), 'serve', '--port', '0', '--data', data, '--no-rate-limit'];
  const server = spawn(process.execPath, args, { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  let browser: Browser | undefined;
  try {
    const listening = once(createInterface(server.stdout), 'line');
    const [line] = (await Promise.race([listening, exited.then(() => [])])) as [string?];
    if (!line) throw new Error('The server did not start.');
    browser = await launchChromium();
    await play(stageAt(line.replace('listening on ', ''), browser));
  } finally {
    await browser?.close();
    server.kill();
    await exited;
    rmSync(data, { recursive: true, force: true });
  }
}

function stageAt(url: string, browser: Browser): Stage {
  return {
    url,
    async player(name) {
      const client = new Client(url);
      await client.signUp(name, randomUUID());
      return client;
    },
    async open(link, viewport, as) {
      const value = as && JSON.stringify({ token: as.token, player: await as.me() });
      const origins = value ? [{ origin: url, localStorage: [{ name: 'highball:player', value }] }] : [];
      const page = await browser.newPage({ viewport, storageState: { cookies: [], origins } });
      page.on('pageerror', (error) => console.error(error));
      await page.goto(`${url}/${link}`);
      return page;
    },
  };
}

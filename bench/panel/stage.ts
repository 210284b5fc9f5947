import { randomUUID } from 'node:crypto';
import { Client } from '@highball/client';
import type { Browser, Page } from 'playwright-core';
import { withServer } from '../server.js';
import { launchChromium } from './chromium.js';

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
export function onStage(play: (stage: Stage) => Promise<void>): Promise<void> {
  return withServer(async (url) => {
    const browser = await launchChromium();
    await play(stageAt(url, browser)).finally(() => browser.close());
  });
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

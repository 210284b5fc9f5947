import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import express from 'express';
import { servePanel } from './panel.js';

const scratch = mkdtempSync(join(tmpdir(), 'highball-panel-'));
const folder = join(scratch, 'panel');
let server: Server;

const get = (path: string) => fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);

beforeAll(() => once((server = express().use(servePanel(folder)).listen(0, '127.0.0.1')), 'listening'));
afterEach(() => rmSync(folder, { recursive: true, force: true }));
afterAll(() => {
  server.close().closeAllConnections();
  rmSync(scratch, { recursive: true });
});

test('until the panel is built, its address says how to build it', async () => {
  const reply = await get('/');

  expect([reply.status, await reply.text()]).toEqual([503, expect.stringContaining('npm run build')]);
});

test('the page is checked on every visit, its assets never, and nothing else is served', async () => {
  mkdirSync(join(folder, 'assets'), { recursive: true });
  writeFileSync(join(folder, 'index.html'), '<p>Panel');
  writeFileSync(join(folder, 'assets', 'main-1a2b.js'), '0');
  writeFileSync(join(scratch, 'beside.txt'), 'Not the panel');

  const [page, script] = [await get('/'), await get('/assets/main-1a2b.js')];

  expect([await page.text(), page.headers.get('Cache-Control')]).toEqual(['<p>Panel', 'no-cache']);
  expect(script.headers.get('Cache-Control')).toContain('immutable');
  for (const path of ['/lobby', '/assets', '/..%2fbeside.txt']) expect((await get(path)).status).toBe(404);
});

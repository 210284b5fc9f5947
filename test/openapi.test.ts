import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { during, OneProcess } from './rig/deployments.js';
import { Launched, ROOT } from './rig/launch.js';
import { request } from './rig/requests.js';
import { describeWith } from './rig/tools.js';

const server = during(() => new OneProcess());

async function operations() {
  const { json } = await request(server(), 'GET /openapi.json');
  const all = Object.entries<object>(json.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ route: `${method.toUpperCase()} ${path}`, ...operation })),
  );
  return { all, document: json };
}

test('docs/api.md and the OpenAPI document list the same routes', async () => {
  const inTheDocs = [...readFileSync(`${ROOT}docs/api.md`, 'utf8').matchAll(/^\| `([A-Z]+ \/[^`]*)`/gm)].map(
    (match) => match[1],
  );

  expect((await operations()).all.map(({ route }) => route).sort()).toEqual(inTheDocs.sort());
});

test('every reference resolves, and every path parameter is described', async () => {
  const { all, document } = await operations();

  const named = [...JSON.stringify(document).matchAll(/"\$ref":"#\/components\/schemas\/([^"]+)"/g)].map(
    (match) => match[1],
  );
  expect(Object.keys(document.components.schemas)).toEqual(expect.arrayContaining([...named, 'Command', 'Problem']));
  for (const { route, parameters } of all) {
    const described = parameters
      .filter((each: { in: string }) => each.in === 'path')
      .map(({ name }: { name: string }) => `{${name}}`);
    expect([route, ...described.sort()]).toEqual([route, ...(route.match(/{\w+}/g) ?? [])]);
  }
});

test('a route wants a token exactly when it says so', async () => {
  const { all, document } = await operations();

  for (const { route, security = document.security } of all) {
    const optional = security.some((requirement: object) => Object.keys(requirement).length === 0);
    const { status } = await request(server(), route.replace(/{\w+}/g, 'x'));
    expect([route, status === 401]).toEqual([route, !optional]);
  }
});

test('a page may connect to its own host alone, and a large reply is compressed', async () => {
  const { host } = new URL(server().url);

  const page = await fetch(server().url);
  const layout = await request(server(), 'GET /v1/scenarios/scioto/layout', { headers: { 'Accept-Encoding': 'gzip' } });

  expect(page.headers.get('Content-Security-Policy')!.split(';')).toEqual(
    expect.arrayContaining(["default-src 'self'", `connect-src 'self' ws://${host} wss://${host}`]),
  );
  expect(layout.headers.get('Content-Encoding')).toBe('gzip');
});

describeWith('chromium', 'in a browser', () => {
  test('/docs shows the routes with no other host in reach', async () => {
    const profile = mkdtempSync(join(tmpdir(), 'highball-chromium-'));
    const browser = new Launched('chromium', [
      ...[
        '--headless',
        '--no-sandbox',
        '--disable-gpu',
        '--disable-background-networking',
        `--user-data-dir=${profile}`,
      ],
      ...[
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
        '--no-proxy-server',
        '--virtual-time-budget=20000',
      ],
      ...['--dump-dom', `${server().url}/docs`],
    ]);

    await browser.exited.finally(() => rmSync(profile, { recursive: true, force: true, maxRetries: 5 }));

    expect(browser.stdout).toContain('Take a position');
  });
});

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { zipSync } from 'fflate';
import { DATE, feedOf } from '../libs/importers/src/gtfs/testing/feeds.js';
import { HIGHBALL } from './rig/launch.js';

const folder = mkdtempSync(join(tmpdir(), 'highball gtfs '));
afterAll(() => rmSync(folder, { recursive: true }));

const highball = (...args) => spawnSync(process.execPath, [...HIGHBALL, ...args], { cwd: folder, encoding: 'utf8' });

const files = Object.entries(
  feedOf({ a: 0, b: 10, c: 20 }, { 1: 'a 6:00, b 6:10, c 6:20', 2: 'c 6:00, b 6:10, a 6:20' }),
);
mkdirSync(join(folder, 'feed'));
for (const [name, text] of files) writeFileSync(join(folder, 'feed', name), text);
writeFileSync(
  join(folder, 'feed.zip'),
  zipSync(Object.fromEntries(files.map(([name, text]) => [`feed/${name}`, new TextEncoder().encode(text)]))),
);

test('a folder and its archive give one scenario, which can be played', () => {
  const options = ['--date', DATE, '--route', 'R', '--tracks', '2', '--crossover-spacing', '7'];
  const [yaml, json] = [
    highball('import', 'gtfs', 'feed', ...options),
    highball('import', 'gtfs', 'feed.zip', ...options, '--json'),
  ];
  writeFileSync(join(folder, 'valley.yaml'), yaml.stdout);
  const run = highball('run', 'valley.yaml', '--json');

  expect(yaml.stderr).toContain('all of it double track as was asked, with 0 sidings, 2 crossovers');
  expect(json.stderr).toBe(yaml.stderr);
  expect(JSON.parse(json.stdout).trains).toMatchObject([{ id: '1' }, { id: '2' }]);
  expect(JSON.parse(run.stdout)).toMatchObject({ outcome: 'finished', delayMinutes: 0 });
});

test("a date with no service is bad input, and gets the feed's dates", () => {
  const { status, stdout, stderr } = highball('import', 'gtfs', 'feed.zip', '--date', '2020-01-01');

  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^feed\.zip: There is no rail service on .* from 2026-01-01 to 2026-12-31/);
});

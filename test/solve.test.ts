import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { checkSolution, solve } from '@highball/planner';
import { crowdedLine } from '../libs/planner/src/testing/crowded-line.js';
import { problemOf, train } from '../libs/planner/src/testing/small-problems.js';

const BIN = fileURLToPath(new URL('../bin/highball.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'highball solve '));
afterAll(() => rmSync(folder, { recursive: true }));

const highball = (...args) => spawnSync(process.execPath, [BIN, 'solve', ...args], { cwd: folder, encoding: 'utf8' });

function file(name, content) {
  writeFileSync(join(folder, name), JSON.stringify(content));
  return name;
}

const line = crowdedLine(1, { trains: 10, stations: 5, onLine: 0 });
const LINE = file('line.json', line);

test('solve prints the very plan that the library makes for a seed and a number of moves', () => {
  const { status, stdout } = highball(LINE, '--seed', '3', '--moves', '50');

  expect([status, JSON.parse(stdout)]).toEqual([0, solve(line, { seed: 3, moves: 50 })]);
});

test('solve starts from an earlier solution, and prints a plan even with no time to improve it', () => {
  const earlier = solve(line, { moves: 50 });

  const { stdout } = highball(LINE, '--from', file('earlier.json', earlier), '--seconds', '0');

  expect(JSON.parse(stdout)).toEqual(earlier);
});

test('Ctrl-C prints the best plan so far', async () => {
  const child = spawn(process.execPath, [BIN, 'solve', LINE, '--seconds', '100'], { cwd: folder });
  const stdout = text(child.stdout);
  await once(child.stderr, 'data');

  child.kill('SIGINT');

  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(checkSolution(line, JSON.parse(await stdout))).toBeUndefined();
});

test('a malformed problem is refused, with the place and the cause', () => {
  const { status, stdout, stderr } = highball(file('bad.json', { trains: [[{ successors: [4] }]], objective: [] }));

  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toContain('bad.json: trains.0.0.successors: there is no operation 4; the last is 0');
});

test('a problem with no solution is refused, with the trains at fault', () => {
  const { status, stdout, stderr } = highball(file('head-on.json', problemOf(train('a b'), train('b a'))));

  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toBe('head-on.json has no solution: trains 0 and 1 block each other, in whatever order they move.\n');
});

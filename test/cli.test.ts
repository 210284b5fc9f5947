import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { debriefSchema } from '@highball/protocol';
import { eastward, railroad } from '../libs/game/src/testing/layouts.js';
import { terminus } from '../libs/importers/src/ts2/testing/sketch.js';
import { HIGHBALL, ROOT } from './rig/launch.js';

const folder = mkdtempSync(join(tmpdir(), 'highball cli '));
afterAll(() => rmSync(folder, { recursive: true }));

const highball = (...args) => spawnSync(process.execPath, [...HIGHBALL, ...args], { cwd: folder, encoding: 'utf8' });
const read = (name) => readFileSync(join(folder, name), 'utf8');

function file(name, content) {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content, null, 1));
  return name;
}

test('run prints a train sheet that a person can read', () => {
  const { status, stdout, stderr } = highball('run', 'first-meet');

  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(/^84 +freight +West Yard +East Yard +06:02 +06:02 +\d\d:\d\d +\d+\.\d +1$/m);
  expect(stdout).toMatch(/^\d\d:\d\d +\d+\.\d +\d+ (waited|took the siding) .* and lost \d+ min\.$/m);
  expect(stdout).toMatch(/The last train arrived at \d\d:\d\d\. Score: \d+\.\d delay minutes\. This game is par\./);
});

test('run shows a short game beside par, and says how to get par where it leaves it out', () => {
  const many = railroad({ trains: Array.from({ length: 13 }, (_, n) => eastward(`${n}`, '06:05')) });
  const office = (...args) => highball('run', ...args, '--control', 'office').stdout;

  expect(office('first-meet')).toMatch(/and lost \d+ min\.\n +(Par|In par).*[^]*delay minutes\. Par: \d+\.\d\.\n$/);
  for (const stdout of [office('first-meet', '--no-par'), office(file('many.json', many))])
    expect(stdout).toMatch(/and lost \d+ min\.\n\n.*delay minutes\.\nAdd --par .*\n$/);
});

test("the relief dispatcher's game, traced and recorded, is the par that replay finds for it", () => {
  const run = highball('run', 'first-meet', '--record', 'par.json', '--trace', 'par.jsonl', '--par', '--json');
  const { debrief, ...result } = JSON.parse(run.stdout);

  expect(JSON.parse(read('par.json'))).toMatchObject({ control: 'relief', result });
  expect(debriefSchema.parse(debrief)).toMatchObject({ parMinutes: result.delayMinutes, moments: result.moments });
  expect(highball('replay', 'par.json', '--par', '--json')).toMatchObject({ status: 0, stdout: run.stdout });
});

test('run draws the train graph, with a line for each train', () => {
  expect(highball('run', 'first-meet', '--graph', 'graph.svg').status).toBe(0);

  expect(read('graph.svg')).toMatch(/^<svg xmlns="http:\/\/www.w3.org\/2000\/svg"/);
  expect([...read('graph.svg').matchAll(/data-train="(.*?)"/g)].map(([, id]) => id)).toEqual(['23', '71', '84']);
});

test('run loads neither Nest nor Prisma, nor the planner unless it is needed', () => {
  file('hooks.mjs', 'export const load = (url, context, next) => (process._rawDebug(url), next(url, context));');
  file('register.mjs', "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);");

  const args = [
    '--import',
    './register.mjs',
    `${ROOT}bin/highball.js`,
    'run',
    'first-meet',
    '--control',
    'office',
    '--json',
  ];
  const { stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });

  expect(stderr).toContain('libs/railroad');
  expect(stderr).not.toMatch(/@nestjs|prisma|bullmq|libs\/(relief|planner)/);
});

describe('a game played from a file of commands', () => {
  let run;

  beforeAll(() => {
    const commands = [
      { t: 100, command: { type: 'cancel', point: 'mid.L' } },
      { t: 10, command: { type: 'route', point: 'west', direction: 'right' } },
      { t: 10, command: { type: 'route', point: 'mid.L', direction: 'right' } },
      { t: 120, command: { type: 'switch', point: 'mid.L', position: 'reverse' } },
    ];
    file('commands.jsonl', commands.map((line) => JSON.stringify(line)).join('\r\n\r\n'));
    const outputs = ['--trace', 'trace.jsonl', '--record', 'record.json', '--json'];
    run = highball(
      'run',
      file('one.json', railroad()),
      '--control',
      'manual',
      '--commands',
      'commands.jsonl',
      ...outputs,
    );
  });

  test('gives its result on standard output, and refusals on standard error', () => {
    expect(run.status).toBe(0);
    expect(JSON.parse(run.stdout)).toMatchObject({
      outcome: 'deadlock',
      trains: [{ id: '84', departed: 300, arrived: null }],
    });
    expect(run.stderr).toMatch(/^Refused at 06:02 \(t=120\): Switch 103 at mid is time-locked/);
  });

  test('is traced second by second', () => {
    const lines = read('trace.jsonl')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const positions = lines.filter(({ type }) => type === 'train');

    expect(positions[0]).toEqual({
      t: 301,
      type: 'train',
      id: '84',
      line: 'main',
      track: 'main',
      at: 0.0001,
      speed: 0.39,
    });
    expect(positions.map(({ t }) => t)).toEqual(positions.map((_, index) => 301 + index));
    expect(lines).toContainEqual({ t: 120, type: 'refused', code: 'time-locking', message: expect.any(String) });
    expect(lines).toContainEqual({
      t: 300,
      type: 'signal-passed',
      train: '84',
      signal: 'west:right:yard',
      aspect: 'clear',
    });
    expect(lines).toContainEqual(expect.objectContaining({ type: 'bell', kind: 'vibrating' }));
  });

  test('replays from its record to the same result', () => {
    expect(highball('replay', 'record.json', '--json')).toMatchObject({ status: 0, stdout: run.stdout });
  });

  test.each([
    [(record) => (record.result.stateHash = 'f00d'), /does not match: it claims .* hash f00d/],
    [(record) => (record.rules = 0), /older rules/],
    [(record) => record.commands.reverse(), /not in order of time/],
    [(record) => delete record.seed, /is not a record of a game\.\n.*seed/],
    [(record) => delete record.scenario.hours, /scenario: hours: This is required/],
  ])('fails to replay once its record is changed by %s', (change, message) => {
    const record = JSON.parse(read('record.json'));
    change(record);

    expect(highball('replay', file('changed.json', record))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });
});

test('validate passes a good scenario, and lists every problem of a bad one', () => {
  const bad = file('bad.json', railroad({ hours: 'six', trains: [eastward('84', '06:05', { to: 'north' })] }));

  expect(highball('validate', 'scioto')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('scioto is valid'),
  });
  expect(highball('validate', bad)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /^bad\.json:5:2: hours: Expected a number.*\nbad\.json:\d+:\d+: trains\[0\]\.to: There is no place "north".*\n$/,
    ),
  });
});

test('validate passes a scenario that has only warnings, and gives them as JSON too', () => {
  const hurried = file('hurried.json', railroad({ trains: [eastward('84', '06:05', { arrive: '06:10' })] }));

  expect(highball('validate', hurried)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(
      /^hurried\.json:\d+:\d+: trains\[0\]\.arrive: warning: .* \[too-fast\]\n.*with 1 warning\./,
    ),
  });
  expect(JSON.parse(highball('validate', hurried, '--json').stdout)).toMatchObject({
    valid: true,
    errors: [],
    warnings: [{ code: 'too-fast', path: 'trains[0].arrive' }],
  });
});

test('compile prints a graph that plays as its source does', () => {
  const compiled = file('graph.yaml', highball('compile', 'first-meet').stdout);

  const [fromGraph, fromLines] = [compiled, 'first-meet'].map((name) =>
    highball('run', name, '--control', 'office', '--json'),
  );

  expect(read(compiled)).toContain('\ngraph:\n  segments:');
  expect(JSON.parse(fromGraph.stdout)).toEqual(JSON.parse(fromLines.stdout));
});

test('a TS2 simulation is imported with its notes apart, and played', () => {
  const plan = terminus();
  plan.service('in', ['OUT/2', 'END/1 06:16 06:16'], 'out', 'REVERSE');
  plan.service('out', ['END/1 - 06:25', 'OUT/1']);
  plan.train('in', plan.rows[1].out, 'left', '06:10');

  const imported = highball('import', 'ts2', file('terminus.json', plan.simulation), '--json');
  const played = highball('run', file('imported.json', imported.stdout), '--graph', 'terminus.svg');

  expect(imported.stderr).toContain('Each service is a train of its own');
  expect([played.status, played.stdout]).toEqual([0, expect.stringMatching(/^out .*Land’s End +OUT +06:25/m)]);
});

test('schema prints the file that is shipped', () => {
  expect(highball('schema').stdout).toBe(
    readFileSync(new URL('../schema/scenario.schema.json', import.meta.url), 'utf8'),
  );
});

test('each file extends a path relative to itself, or a bundled name, and its record needs none of them', () => {
  mkdirSync(join(folder, 'shared'));
  file('shared/track.yaml', 'extends: first-meet\nname: Track');
  file('shared/day.yaml', 'extends: track.yaml\nseed: 5');

  const run = highball(
    'run',
    file('mine.yaml', 'extends: shared/day.yaml'),
    '--control',
    'office',
    '--record',
    'whole.json',
    '--json',
  );
  rmSync(join(folder, 'shared'), { recursive: true });

  expect(JSON.parse(read('whole.json')).scenario).toMatchObject({ name: 'Track', seed: 5 });
  expect(highball('replay', 'whole.json', '--json')).toMatchObject({ status: 0, stdout: run.stdout });
});

test.each([
  [['run', file('circle.yaml', 'extends: ./circle.yaml')], 1, /^circle\.yaml:1:1: extends: .*extends itself/],
  [['run', 'nowhere'], 1, /neither a file nor a bundled scenario\. Bundled: .*first-meet, .*scioto/],
  [['run', 'first-meet', '--commands', 'missing.jsonl'], 1, /^Cannot read missing\.jsonl: there is no such file/],
  [
    [
      'run',
      'first-meet',
      '--commands',
      file('bad.jsonl', '{"t":-1,"command":{"type":"cancel","point":"west"}}\n{oops'),
    ],
    1,
    /^bad\.jsonl:1: t: .*\nbad\.jsonl:2: not valid JSON/,
  ],
  [['run', 'first-meet', '--trace', 'no/such/folder'], 1, /^Cannot write no\/such\/folder/],
  [['run', file('mine.json', railroad()), '--record', './mine.json'], 1, /uses it for something else/],
  [['run', 'first-meet', '--seed', 'x'], 2, /whole number/],
  [['run', 'first-meet', '--control', 'magic'], 2, /relief, office, field, clearing, manual/],
  [['run'], 2, /missing required argument/],
  [['fly'], 2, /unknown command/],
  [[], 2, /Usage/],
])('%j ends with status %i, and no stack trace', (args, expected, message) => {
  const { status, stdout, stderr } = highball(...args);

  expect([status, stdout]).toEqual([expected, '']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a timetable goes out as a workbook and comes back, and a bad one is refused at its row', () => {
  highball('export', 'timetable', 'first-meet', '--output', 'trains.xlsx');
  const back = highball('import', 'timetable', 'trains.xlsx', '--into', 'first-meet', '--json');
  const bad = file('bad.csv', 'train,from,to,depart\n\n84,west,\x9bnowhere,6:05');
  const refused = highball('import', 'timetable', bad, '--into', 'first-meet');

  expect(JSON.parse(back.stdout).trains).toMatchObject([{ id: '84' }, { stops: [{ arrive: '06:26' }] }, { id: '71' }]);
  expect([refused.status, refused.stdout]).toEqual([1, '']);
  expect(refused.stderr).toMatch(/^bad\.csv, row 3: The scenario has no place ".*nowhere"/);
  expect(refused.stderr).not.toContain('\x9b');
});

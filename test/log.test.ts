import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { Launched, ROOT } from './rig/launch.js';
import { describeWith } from './rig/tools.js';

const LOG = pathToFileURL(`${ROOT}dist/apps/cli/src/serve/log/log.js`).href;
const FORGERY = 'Casey\n[12:00:00] ERROR: forged\n    at forged (x.js:1:1)\r\u001b[2J\u009b2J\u202e';

/** A program that has the server's log, and a `forgery` to put in it. */
const program = (body: string, level = 'info') =>
  `import('${LOG}').then(({ Log }) => Log.open('${level}')).then((log) => {
    const forgery = ${JSON.stringify(FORGERY)};
    ${body}
  })`;

async function linesOf(body: string, level?: string) {
  const child = new Launched(process.execPath, ['-e', program(body, level)]);
  await child.exited;
  return parsed(child.stderr);
}

const parsed = (log: string) =>
  log
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

test("our own lines come through, but not Nest's start, a repeated warning or what is below the level", async () => {
  const body = `
    log.log('Mapped a route', 'RouterExplorer');
    log.debug('detail', 'Ours');
    log.log('taken over', { session: 's1' }, 'Ours');
    for (const session of ['s1', 's1', 's2']) log.warn(new Error('away'), { session }, 'Ours');`;

  expect(await linesOf(body)).toMatchObject([
    { level: 30, context: 'Ours', session: 's1', msg: 'taken over' },
    { level: 40, session: 's1', msg: 'away' },
    { level: 40, session: 's2', msg: 'away' },
  ]);
  expect(await linesOf(body, 'warn')).toHaveLength(2);
});

test('a secret that an error quotes or carries stays out, even in a crash', async () => {
  const lines = await linesOf(`
    const quoting = new Error('postgresql://me:hunter2@db/game refused hb_hunter2${'a'.repeat(36)}');
    log.error(Object.assign(quoting, { password: 'hunter2' }), { client: { password: 'hunter2' } }, 'Ours');
    log.takeOverFromNode();
    setImmediate(() => { throw Object.assign(new Error('crash'), { password: 'hunter2' }); });`);

  expect(lines).toMatchObject([
    { level: 50, msg: '[secret] refused [secret]', stack: expect.stringMatching(/^at /) },
    { level: 60, msg: 'crash' },
  ]);
  expect(JSON.stringify(lines)).not.toContain('hunter2');
});

test('a log that nobody reads holds nothing up, keeps a bounded backlog, and later says what it lost', async () => {
  const body = `for (let line = 0; line < 20000; line++) log.log('x'.repeat(500), 'Ours');
    console.log(process.stderr.writableLength);`;
  const child = spawn(process.execPath, ['-e', program(body)]);

  const [backlog] = await once(child.stdout, 'data');
  const lines = parsed(await text(child.stderr));

  expect(Number(backlog)).toBeLessThan(1_100_000);
  expect(lines.at(-1)).toMatchObject({ level: 50, lost: 20_000 - (lines.length - 1) });
});

describeWith('script', 'on a terminal', () => {
  test("lines are readable, requests are left out, and a player's text stays text", async () => {
    const PROGRAM = program(`
      log.verbose('GET / 200', 'Traffic');
      log.log('taken over', { session: 's1' }, 'Ours');
      log.error(new Error(forgery), { id: forgery }, 'Ours');`);
    const env = { PROGRAM, NODE: process.execPath, NO_COLOR: '1', FORCE_COLOR: undefined };
    const terminal = new Launched('script', ['-qec', '"$NODE" -e "$PROGRAM"', '/dev/null'], { env });
    await terminal.exited;

    const [first, second, ...frames] = terminal.stdout.trimEnd().split('\r\n');
    expect(first).toMatch(/^\[\d\d:\d\d:\d\d\] INFO: taken over {"session":"s1"}$/);
    expect(second).toMatch(/^\[.{8}\] ERROR: Casey\\n\[12:00:00\] [ -~]+$/);
    expect(frames).not.toEqual([]);
    for (const frame of frames) expect(frame).toMatch(/^ {4}at (?!forged)/);
  });
});

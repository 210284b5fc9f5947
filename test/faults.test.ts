import { Launched, ROOT } from './rig/launch.js';
import { describeWith } from './rig/tools.js';

describeWith('redis-server', 'a short run of the fault benchmark', () => {
  test('after one fault of each kind, nothing that a client was told is lost, doubled or undone', async () => {
    const options = [
      '--sessions',
      '5',
      '--faults',
      '12',
      '--seed',
      '6',
      '--scenarios',
      'first-meet',
      '--speed',
      '120',
      '--json',
    ];
    const run = new Launched(process.execPath, [`${ROOT}dist/bench/faults/main.js`, ...options]);

    const status = await run.exited;

    expect(status === 0 ? '' : `${run.stderr}${run.stdout}`).toBe('');
    const { recoveries, breaches, sessions, finished, failed, commands, views } = JSON.parse(run.stdout);
    expect(breaches).toEqual([]);
    expect(new Set(recoveries.map(({ fault }) => fault)).size).toBe(12);
    expect([finished, failed]).toEqual([sessions - 1, 1]);
    expect(commands).toBeGreaterThan(sessions);
    expect(views).toBeGreaterThan(2 * finished);
  }, 480_000);
});

import { during, OneProcess } from './rig/deployments.js';
import { Launched, ROOT } from './rig/launch.js';

const server = during(() => new OneProcess({ rateLimit: true }));

// With the flag, Node 20 has the standard WebSocket, as a browser does. Without it the SDK uses `ws`.
test.concurrent.each([[[]], [['--experimental-websocket']]])(
  'the example plays first-meet to the end, under node %j',
  async (flags) => {
    const example = new Launched(process.execPath, [
      ...flags,
      `${ROOT}dist/examples/first-meet.js`,
      server().url,
      '300',
    ]);

    expect(await example.exited).toBe(0);
    expect(example.stdout).toMatch(/^Outcome: finished\. Score: [\d.]+ minutes\. Rank: [12]\.$/m);
  },
);

// Whether the relief keeps up with `shenandoah` at 60x, and what that costs other sessions. Usage: npm run bench:live
import { setTimeout as sleep } from 'node:timers/promises';
import { Client, RELIEF, type SessionStream } from '@highball/client';
import { withServer } from './server.js';

const SPEED = 60;
const SECONDS = 60;
const WARM_UP_SECONDS = 10;
/** The railroad is full by then. */
const FROM = 4 * 3600;

const OTHERS = 20;
const OTHERS_SPEED = 10;
const COMMAND_EVERY_MS = 250;

async function startOther(host: Client): Promise<SessionStream> {
  const { id, positions } = await host.createSession({ scenario: 'scioto', speed: OTHERS_SPEED });
  for (const position of positions) await host.takePosition(id, position.id);
  const game = await host.join(id);
  await host.start(id);
  return game;
}

/** Milliseconds from sending each command to its acknowledgement, in rising order. */
async function acknowledgements(games: SessionStream[], seconds: number): Promise<number[]> {
  const times: number[] = [];
  const start = performance.now();
  const work = async (game: SessionStream, index: number): Promise<void> => {
    for (let turn = 0; turn < (seconds * 1000) / COMMAND_EVERY_MS; turn++) {
      // Timed from when it was due, so that a stall counts against every command that it holds back.
      const due = start + (turn + index / games.length) * COMMAND_EVERY_MS;
      if (due > performance.now()) await sleep(due - performance.now());
      const sent = Math.min(due, performance.now());
      await game.command({ type: 'autoClear', on: turn % 2 === 0 });
      times.push(performance.now() - sent);
    }
  };
  await Promise.all(games.map(work));
  return times.sort((a, b) => a - b);
}

/** Watches a clock, and returns a function that tells how it has kept time since. */
function watchClock(game: SessionStream): () => string {
  let first: { t: number; at: number } | undefined;
  let furthestBehind = 0;
  let speed = 0;
  const stop = game.on('delta', ({ t }) => {
    first ??= { t, at: performance.now() };
    const elapsed = (performance.now() - first.at) / 1000;
    furthestBehind = Math.max(furthestBehind, elapsed - (t - first.t) / SPEED);
    speed = (t - first.t) / elapsed;
  });
  return () => {
    stop();
    return `its clock ran at ${speed.toFixed(1)}x, and was at most ${furthestBehind.toFixed(2)} s behind`;
  };
}

async function measure(name: string, others: SessionStream[], relieved?: SessionStream): Promise<void> {
  const clock = relieved && watchClock(relieved);
  const times = await acknowledgements(others, SECONDS);
  const [median, p99, worst] = [0.5, 0.99, 1].map((part) => times[Math.ceil(part * times.length) - 1].toFixed(1));
  const told = `${times.length} commands acknowledged in ${median} ms (p99 ${p99}, worst ${worst})`;
  console.log(`${name}: ${told}${clock ? `; ${clock()}` : ''}`);
}

await withServer(async (url) => {
  const host = new Client(url);
  await host.playAsGuest('Bench');
  const { id } = await host.createSession({ scenario: 'shenandoah', speed: 600, unattended: 'relief' });
  const relieved = await host.join(id);
  await host.start(id);
  await relieved.until(() => relieved.t >= FROM);
  await host.pause(id);
  if (Object.values(relieved.view.territories).some(({ dispatcher }) => dispatcher !== RELIEF))
    throw new Error('The relief does not have the whole railroad.');

  const others = await Promise.all(Array.from({ length: OTHERS }, () => startOther(host)));
  await acknowledgements(others, WARM_UP_SECONDS);

  await measure('Without the relief', others);
  await host.setSpeed(id, SPEED);
  await host.resume(id);
  await measure('With the relief', others, relieved);
  await host.par('shenandoah');
  await measure('With the relief, and a par asked for', others, relieved);
  for (const game of [relieved, ...others]) game.close();
});

// Plays `first-meet` to the end. Usage: node dist/examples/first-meet.js [URL] [SPEED]
import { randomUUID } from 'node:crypto';
import { Client, HighballError, type Command } from '@highball/client';

const [url = 'http://127.0.0.1:3000', speed = '120'] = process.argv.slice(2);
const client = new Client(url);
await client.signUp(`Example ${randomUUID().slice(0, 8)}`, randomUUID());

const { id } = await client.createSession({ scenario: 'first-meet', speed: Number(speed) });
await client.takePosition(id, 'regular');
const { points } = await client.layout(id);
const game = await client.join(id);
await client.start(id);
const routes = points.flatMap((point) => point.routes.map((route) => ({ ...route, point: point.id })));

/** The plan: coal train 84 takes the siding at Midway, and waits there until both westbound trains are by. */
function nextRouteFor(train: string): Command | undefined {
  const { trains, signals } = game.view;
  const { status, from: yard, nextSignal } = trains[train];
  const choices = routes.filter((route) =>
    status === 'ready' ? route.point === yard && route.from === 'yard' : route.signal === nextSignal,
  );
  const route = choices.find(({ point, to }) => (to === 'siding') === (train === '84' && point === 'mid.L'));
  if (!route || signals[route.signal].state !== 'stop') return undefined;
  const westboundsAreBy = ['23', '71'].every(
    (id) => trains[id].status === 'arrived' || trains[id].nextSignal?.startsWith('west'),
  );
  if (route.from === 'siding' && !westboundsAreBy) return undefined;
  const { point, direction, from, to } = route;
  return { type: 'route', point, direction, from, to };
}

for (let t = -1; await game.until(() => game.t > t); t = game.t) {
  for (const train of Object.keys(game.view.trains)) {
    const command = nextRouteFor(train);
    if (!command) continue;
    try {
      await game.command(command);
    } catch (error) {
      // The office refuses a route while another is in its way. We ask again as time goes by.
      if (!(error instanceof HighballError)) throw error;
    }
  }
}

const result = await game.ended;
for (const train of result?.trains ?? []) console.log(`Train ${train.id}: ${train.delayMinutes} minutes' delay`);
const { items } = await client.leaderboard('first-meet');
const rank = items.find(({ session }) => session === id)?.rank ?? 'below the first page';
console.log(`Outcome: ${result?.outcome}. Score: ${result?.delayMinutes} minutes. Rank: ${rank}.`);

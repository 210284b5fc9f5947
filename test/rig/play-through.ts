import { reelPageSchema, type ServerMessage } from '@highball/protocol';
import type { Deployment } from './deployments.js';
import { clearTheWay, finished, NORMAL, replay, REVERSE, shortLine, started } from './games.js';
import { request } from './requests.js';
import { expectUnbroken } from './wire.js';

/** Does something to a server in mid-game, with a command on its way, and checks that the game is none the worse. */
export async function playThrough(server: Deployment, upset: (session: string) => Promise<unknown>) {
  const { host, id } = await started(server, {}, shortLine({ depart: '06:05' }));
  const stream = await host.join(id);
  const frames: ServerMessage[] = [];
  const seen = new Map<number, string>();
  for (const event of ['snapshot', 'delta'] as const) {
    stream.on(event, (data) => {
      frames.push({ event, data } as ServerMessage);
      seen.set(stream.t, JSON.stringify(stream.view));
    });
  }
  const before = await host.command(id, REVERSE, 'before');
  await host.setSpeed(id, 600);
  // Into the second reel, so that a successor has a snapshot and entries to go by, and a reel to go on with.
  await stream.until(() => stream.t > 2400);
  await host.setSpeed(id, 10);
  await stream.command({ type: 'autoClear', on: true });
  const since = stream.t;

  const upsetting = upset(id);
  const meanwhile = await stream.command(NORMAL);
  await upsetting;
  const { t } = await stream.command({ type: 'autoClear', on: false });
  await stream.until(() => stream.t > t);

  expect(meanwhile.t).toBeGreaterThanOrEqual(since);
  expect(await host.command(id, REVERSE, 'before')).toEqual(before);
  await clearTheWay(host, id);
  await host.setSpeed(id, 600);
  const { result, ranked } = await finished(host, id);
  const record = await host.record(id);
  expect(await stream.ended).toEqual(result);
  expect(ranked).toBe(true);
  expect(record.commands.flatMap((entry) => ('command' in entry ? [entry.command.type] : []))).toEqual([
    ...['switch', 'autoClear', 'switch', 'autoClear'],
    ...['route', 'route', 'route', 'route'],
  ]);
  expect(await replay(record)).toEqual(result);
  expectUnbroken(frames, (frames[0].data as { seq: number }).seq - 1);
  expect(record.commands.filter((entry) => 'staff' in entry)).toHaveLength(1);

  const playback = await host.playback(id);
  expect([playback.end, playback.viewAt(playback.end)]).toEqual([result!.t, stream.view]);
  for (const [t, view] of seen) expect([t, playback.viewAt(t)]).toEqual([t, JSON.parse(view)]);
  const page = async (query: string) =>
    reelPageSchema.parse((await request(server, `GET /v1/sessions/${id}/playback?${query}`)).json);
  const first = await page('limit=1');
  const reels = [...first.items, ...(await page(`cursor=${first.next}`)).items];
  expect(reels.map(({ t }) => t)).toEqual([0, ...reels.slice(0, -1).map(({ t, frames }) => frames.at(-1)?.t ?? t)]);
  return frames;
}

export const hasSnapshot = (frames: ServerMessage[]) => frames.some(({ event }) => event === 'snapshot');

export async function epochOf(server: Deployment, id: string): Promise<number> {
  return (await server.sql('SELECT epoch FROM sessions WHERE id = $1', [id]))[0].epoch;
}

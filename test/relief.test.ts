import { RELIEF, type Command, type GameRecord } from '@highball/client';
import { adviceSchema, sessionSchema } from '@highball/protocol';
import { during, OneProcess } from './rig/deployments.js';
import { eventually } from './rig/eventually.js';
import { finished, lobby, replay, REVERSE, started, TestPlayer, twoTrains } from './rig/games.js';
import { request } from './rig/requests.js';

const server = during(() => new OneProcess());

const route = (point: string, direction: 'left' | 'right'): Command => ({ type: 'route', point, direction });
const commandsBy = (by: string, { commands }: GameRecord) =>
  commands.flatMap((entry) => ('command' in entry && entry.by === by ? [entry.command] : []));

afterAll(() => expect(server().log).not.toContain('"level":50'));

test('only the host seats the relief or sends it home, and a position has one holder', async () => {
  const { host, id, invitation } = await lobby(server(), { seats: 'open' });
  const visitor = await TestPlayer.at(server());
  const stream = await visitor.join(id, invitation);

  await expect(visitor.seatRelief(id, 'additional')).rejects.toMatchObject({ code: 'not-host' });
  await expect(host.seatRelief(id, 'regular')).rejects.toMatchObject({ code: 'position-taken' });
  await host.seatRelief(id, 'additional');
  const { positions } = sessionSchema.parse(await host.seatRelief(id, 'additional'));

  expect(positions[1]).toMatchObject({ id: 'additional', player: null, present: true, relief: true });
  await stream.until(() => stream.positions[1].relief);
  expect(stream.positions).toEqual(positions);
  await expect(visitor.takePosition(id, 'additional')).rejects.toMatchObject({ code: 'position-taken' });
  await expect(visitor.leavePosition(id, 'additional')).rejects.toMatchObject({ code: 'not-host' });

  expect((await host.leavePosition(id, 'additional')).positions[1]).not.toHaveProperty('relief');
  await visitor.takePosition(id, 'additional');
  expect(await host.start(id)).toMatchObject({ ranked: true });
});

test('the relief offers its trains to a person, and accepts theirs', async () => {
  const { host, id } = await lobby(server(), { speed: 10 }, twoTrains({ second: '06:25', hours: 48 }));
  await host.leavePosition(id, 'regular');
  await host.takePosition(id, 'additional');
  await host.seatRelief(id, 'regular');
  const game = await host.join(id);
  const territory = (name: string) => game.view.territories[name];
  await host.start(id);

  await game.until(() => territory('east-end').offered.includes('84'));
  expect(territory('west-end').dispatcher).toBe(RELIEF);
  await game.command({ type: 'accept', train: '84' });
  await game.command(route('east', 'right'));
  await host.setSpeed(id, 600);
  await game.until(() => game.view.trains['84'].status === 'arrived' && game.view.trains['23']?.status === 'ready');
  await game.command({ type: 'offer', train: '23' });
  await game.until(() => territory('west-end').accepted.includes('23') || territory('west-end').acceptsAll);
  await game.command(route('east', 'left'));

  expect(await game.ended).toMatchObject({ outcome: 'finished' });
  expect([game.ranked, await host.session(id)]).toMatchObject([false, { ranked: false, rank: null }]);
  const record = await host.record(id);
  expect(commandsBy(RELIEF, record)).toContainEqual({ type: 'offer', train: '84' });
  expect(await replay(record)).toEqual(record.result);
});

test('advice is for the dispatchers of a game that is under way, and costs its rank', async () => {
  const { host, id } = await lobby(server(), {}, twoTrains());
  const stream = await host.join(id);
  const watcher = await TestPlayer.at(server());
  await expect(host.advice(id)).rejects.toMatchObject({ code: 'not-started' });
  await host.start(id);
  await expect(watcher.advice(id)).rejects.toMatchObject({ code: 'not-a-player' });
  expect((await host.session(id)).ranked).toBe(true);

  const { moves, paths } = adviceSchema.parse(await host.advice(id));

  expect(moves).toMatchObject([{ kind: 'meet', at: 'mid' }]);
  expect(paths.map(({ train }) => train).sort()).toEqual(['23', '84']);
  expect(await server().sql('SELECT ranked FROM sessions WHERE id = $1', [id])).toEqual([{ ranked: false }]);
  await stream.until(() => !stream.ranked);
  await host.setSpeed(id, 600);
  expect(await finished(host, id)).toMatchObject({ ranked: false, rank: null });
  await expect(host.advice(id)).rejects.toMatchObject({ code: 'game-over' });
});

test('a route into a certain deadlock is warned of on request, and may be given all the same', async () => {
  const { host, id, invitation } = await started(server(), {}, twoTrains({ length: 5000 }));
  const stream = await host.join(id);
  const neighbour = await TestPlayer.at(server());
  const [warn, fatal] = [{ warn: true }, route('east', 'left')];
  await stream.command(route('west', 'right'), warn);
  await stream.until(() => stream.view.signals['west:right:yard'].state === 'clear');

  const body = { id: 'fatal', command: fatal, ...warn };
  const reply = await request(server(), `POST /v1/sessions/${id}/commands`, { token: host.token, body });
  expect(reply).toMatchObject({ status: 409, code: 'deadlock-warning', json: { detail: expect.stringMatching(/84/) } });
  await expect(stream.command(fatal, warn)).rejects.toMatchObject({ code: reply.code, message: reply.json.detail });

  await neighbour.takePosition(id, 'additional', invitation);
  await expect(stream.command(fatal, warn)).rejects.toMatchObject({ code: 'not-your-territory' });
  await neighbour.leavePosition(id, 'additional');

  const ack = await host.command(id, fatal, 'fatal');
  expect(await host.command(id, fatal, 'fatal', warn)).toEqual(ack);
  await host.setSpeed(id, 600);
  expect(await finished(host, id)).toMatchObject({ ranked: true, result: { outcome: 'time-limit' } });
  expect(commandsBy(host.id, await host.record(id))).toEqual([route('west', 'right'), fatal]);
});

// This comes last, since its par would keep the thread for minutes.
test('a game takes commands, runs on and keeps its worker while the longest par is being played', async () => {
  const { host, id } = await started(server(), { speed: 10 });
  const stream = await host.join(id);
  const par = () =>
    server().sql(`SELECT status, attempts FROM pars JOIN scenario_versions AS version ON version.id = version_id
      WHERE scenario_id = 'lake-shore'`);
  await host.par('lake-shore');
  await eventually(async () => expect(await par()).toEqual([{ status: 'pending', attempts: 1 }]));

  const { t } = await stream.command(REVERSE);
  await stream.until(() => stream.t > t + 15);

  expect(await par()).toEqual([{ status: 'pending', attempts: 1 }]);
  expect(await server().sql('SELECT epoch FROM sessions WHERE id = $1', [id])).toEqual([{ epoch: 1 }]);
});

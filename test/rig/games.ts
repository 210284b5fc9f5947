import { randomUUID } from 'node:crypto';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Client, type Command, type GameRecord, type NewSessionInput, type SessionStream } from '@highball/client';
import type { Deployment } from './deployments.js';
import { eventually } from './eventually.js';
import { highball } from './launch.js';

export const PASSWORD = 'correct horse battery';

//  west ======+======+====== east
//              \_mid_/
//  `regular` has west and mid, and covers for `additional`, who has east.
export function shortLine({ hours = 48, depart = '40:00' } = {}) {
  return `# A comment of the author's.
format: 1
name: Short line
start: 1960-02-01 06:00
hours: ${hours}
lines:
  - id: main
    speed: 60
    places:
      - { id: west, at: 0, kind: terminal }
      - { id: mid, at: 3, kind: siding, length: 4000 }
      - { id: east, at: 6, kind: terminal }
consists:
  coaches: { class: passenger, length: 500, weight: 450, maxSpeed: 65, power: 2000, effort: 40000 }
trains:
  - { id: "23", consist: coaches, from: west, to: east, depart: "${depart}" }
territories:
  - { id: west-end, places: [west, mid] }
  - { id: east-end, places: [east] }
positions:
  - { id: regular, territories: [west-end] }
  - { id: additional, territories: [east-end], coveredBy: regular }
`;
}

/** Over in six seconds at 600×, even if nobody does anything. */
export const ONE_HOUR = shortLine({ hours: 1, depart: '06:05' });

/** The short line with a train from each end: 84 from the west at the start, and 23 from the east. */
export function twoTrains({ second = '06:00', length = 500, hours = 0.5 } = {}) {
  const eastward = '  - { id: "84", consist: coaches, from: west, to: east, depart: "06:00" }';
  return shortLine({ hours, depart: second })
    .replace('from: west, to: east', 'from: east, to: west')
    .replace('trains:', `trains:\n${eastward}`)
    .replace('length: 500', `length: ${length}`);
}

export const REVERSE: Command = { type: 'switch', point: 'mid.L', position: 'reverse' };
export const NORMAL: Command = { type: 'switch', point: 'mid.L', position: 'normal' };
export const AT_EAST: Command = { type: 'autoClear', on: true, territory: 'east-end' };

const streams: SessionStream[] = [];
afterEach(() => streams.splice(0).forEach((stream) => stream.close()));

/** A client with a new account, whose streams close when the test ends. */
export class TestPlayer extends Client {
  id = '';
  name = '';

  static async at(server: Deployment, name = `player ${randomUUID()}`) {
    const player = new TestPlayer(server.url);
    ({ id: player.id, name: player.name } = await player.signUp(name, PASSWORD));
    return player;
  }

  override async join(...args: Parameters<Client['join']>) {
    const stream = await super.join(...args);
    streams.push(stream);
    return stream;
  }
}

/** A session in its lobby, with its host at the regular position. */
export async function lobby(server: Deployment, request: Partial<NewSessionInput> = {}, text = shortLine()) {
  const host = await TestPlayer.at(server);
  const scenario = request.scenario ?? (await host.createScenario(text)).id;
  const { id, invitation } = await host.createSession({ speed: 1, ...request, scenario });
  await host.takePosition(id, 'regular');
  return { host, id, invitation, scenario };
}

export async function started(...args: Parameters<typeof lobby>) {
  const session = await lobby(...args);
  await session.host.start(session.id);
  return session;
}

/** Lines the main for the short line's one train, whose arrival ends the game. */
export async function clearTheWay(dispatcher: Client, id: string) {
  for (const point of ['west', 'mid.L', 'mid.R', 'east']) {
    await dispatcher.command(id, { type: 'route', point, direction: 'right' });
  }
}

export function finished(client: Client, id: string) {
  return eventually(async () => {
    const session = await client.session(id);
    expect(session.status).toBe('finished');
    return session;
  });
}

/** What `highball replay` makes of a record. */
export async function replay(record: GameRecord) {
  const folder = await mkdtemp(join(tmpdir(), 'highball-record-'));
  await writeFile(join(folder, 'record.json'), JSON.stringify(record));
  const run = highball(['replay', join(folder, 'record.json'), '--json']);
  const status = await run.exited.finally(() => rm(folder, { recursive: true }));
  if (status !== 0) throw new Error(`The record does not replay: ${run.stderr}`);
  return JSON.parse(run.stdout);
}

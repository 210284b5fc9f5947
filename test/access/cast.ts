import { randomUUID } from 'node:crypto';
import { Client, type Visibility } from '@highball/client';
import type { Deployment } from '../rig/deployments.js';
import { eventually } from '../rig/eventually.js';
import { finished, PASSWORD, shortLine, TestPlayer } from '../rig/games.js';

//  west ======+======+====== east
//              \_mid_/
//  The host has west, the other position has east, and mid is free.
export const LINE = shortLine({ hours: 0.25, depart: '06:00' })
  .replace('[west, mid] }', '[west] }\n  - { id: middle, places: [mid] }')
  .concat('  - { id: free, territories: [middle], coveredBy: regular }\n');

/** The table's columns. */
export const ROLES = [
  // Has no token.
  'nobody',
  'stranger',
  // Has been given the invitation to a private session, and has not sat down.
  'watcher',
  'other position',
  'host',
  // Of the scenario. Takes no part in its sessions.
  'owner',
  'administrator',
  'suspended',
] as const;
export type Role = (typeof ROLES)[number];

export type Stage = 'lobby' | 'running' | 'finished';

/** Every token, password and invitation that has passed between the tests and the server. */
export const secrets = new Set([PASSWORD]);

/** A player for each role, and the things that they are tried on. */
export class Cast {
  private readonly things = new Map<string, Promise<unknown>>();

  private constructor(
    private readonly server: Deployment,
    readonly players: Record<Role, TestPlayer>,
  ) {}

  static async at(server: Deployment) {
    const all = await Promise.all(
      ROLES.map((role) => (role === 'nobody' ? new TestPlayer(server.url) : TestPlayer.at(server))),
    );
    for (const { token } of all) if (token) secrets.add(token);
    const players = Object.fromEntries(ROLES.map((role, index) => [role, all[index]])) as Record<Role, TestPlayer>;
    await server.sql(
      `UPDATE accounts SET administrator = id = $1, suspended_at = CASE WHEN id = $2 THEN now() END WHERE id IN ($1, $2)`,
      [players.administrator.id, players.suspended.id],
    );
    return new Cast(server, players);
  }

  /** `use` names a thing that is kept apart from others of its kind, because it is going to be changed. */
  scenario(visibility: Visibility, use = '') {
    const make = async () => (await this.players.owner.createScenario(LINE, visibility)).id;
    return this.once(`scenario ${visibility} ${use}`, make);
  }

  async scenarioWithPar(visibility: Visibility) {
    const id = await this.scenario(visibility);
    await this.once(`par ${visibility}`, () =>
      eventually(async () => expect((await this.players.owner.par(id)).status).toBe('ready')),
    );
    return id;
  }

  session(visibility: Visibility, stage: Stage, use = '') {
    return this.once(`session ${visibility} ${stage} ${use}`, async () => {
      const { host, 'other position': other } = this.players;
      const speed = stage === 'finished' ? 600 : 1;
      const { id, invitation } = await host.createSession({
        scenario: await this.scenario('public'),
        visibility,
        speed,
      });
      secrets.add(invitation!);
      await host.takePosition(id, 'regular');
      await other.takePosition(id, 'additional', invitation);
      if (stage !== 'lobby') await host.start(id);
      if (stage === 'finished') await finished(host, id);
      return { id, invitation: invitation! };
    });
  }

  /** The id of a second token of the owner's. */
  spareToken(use = '') {
    return this.once(`token ${use}`, async () => {
      const elsewhere = new Client(this.server.url);
      await elsewhere.signIn(this.players.owner.name, PASSWORD);
      secrets.add(elsewhere.token!);
      return (await elsewhere.tokens()).find(({ current }) => current)!.id;
    });
  }

  bystander() {
    return this.once('bystander', async () => (await new Client(this.server.url).playAsGuest(randomUUID())).id);
  }

  private once<Thing>(name: string, make: () => Promise<Thing>) {
    if (!this.things.has(name)) this.things.set(name, make());
    return this.things.get(name) as Promise<Thing>;
  }
}

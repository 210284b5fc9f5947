import { setTimeout as sleep } from 'node:timers/promises';
import {
  Client,
  HighballError,
  type Command,
  type Layout,
  type NewSessionInput,
  type SessionStream,
} from '@highball/client';
import type { Chance } from './chance.js';
import { Ledger } from './ledger.js';

const COMMAND_EVERY_MS = 3000;

/** What no command of a seated player should meet, whatever happens to the server. */
const FORBIDDEN = ['internal', 'unavailable', 'id-reused', 'not-started', 'not-joined', 'not-found', 'unauthenticated'];

export interface Assignment {
  session: NewSessionInput;
  /** Its commands go over HTTP, and not on its stream. */
  overHttp: boolean;
}

/** One session's only player, who gives commands at random and notes every answer. Under the relief it only watches. */
export class Dispatcher {
  readonly ledger: Ledger;
  /** Resolves when the session is over and every command has its answer. */
  readonly done: Promise<void>;
  private inHand: Promise<unknown> = Promise.resolve();

  private constructor(
    readonly client: Client,
    readonly id: string,
    readonly stream: SessionStream,
    private readonly layout: Layout,
    private readonly assignment: Assignment,
    private readonly chance: Chance,
  ) {
    this.ledger = new Ledger(stream);
    this.done = this.work();
  }

  static async seat(urls: string[], assignment: Assignment, chance: Chance): Promise<Dispatcher> {
    const client = new Client(chance.shuffled(urls));
    await patiently(() => client.playAsGuest('Bench'));
    const { id, positions } = await patiently(() => client.createSession(assignment.session));
    const layout = await patiently(() => client.layout(id));
    for (const position of assignment.session.unattended === 'relief' ? [] : positions) {
      await patiently(() => client.takePosition(id, position.id));
    }
    const stream = await patiently(() => client.join(id));
    // A start whose answer was lost may have been made.
    await patiently(async () => (await client.session(id)).status === 'lobby' && client.start(id));
    await stream.until(() => stream.status !== 'lobby');
    return new Dispatcher(client, id, stream, layout, assignment, chance);
  }

  get isOver(): boolean {
    return this.ledger.result !== undefined;
  }

  /** Resolves when the game has answered, whether yes or no. */
  giveCommand(): Promise<unknown> {
    return (this.inHand = this.inHand.then(() => this.give(this.choose())));
  }

  private async work(): Promise<void> {
    const ended = this.stream.ended.then((result) => (this.ledger.result = result));
    while (!this.isOver) {
      await Promise.race([ended, sleep(this.chance.between(0, 2 * COMMAND_EVERY_MS))]);
      await this.giveCommand();
    }
    await this.inHand;
  }

  private async give(command: Command): Promise<void> {
    try {
      const { t } = await (this.assignment.overHttp
        ? this.client.command(this.id, command)
        : this.stream.command(command));
      this.ledger.acknowledged.push({ t, command });
    } catch (error) {
      if (!(error instanceof HighballError) || FORBIDDEN.includes(error.code)) this.ledger.wrongs.push(String(error));
    }
  }

  /** It lets trains out of the yards and has the signals cleared for them, and now and then meddles. */
  private choose(): Command {
    const { chance, layout } = this;
    const ready = Object.values(this.stream.view.trains).filter(({ status }) => status === 'ready');
    const yards = layout.points.filter(({ id }) => ready.some(({ from }) => from === id));
    const odds = chance.next();
    if (odds < 0.3) return { type: 'autoClear', on: odds < 0.25 };
    const point = chance.pick(odds < 0.7 && yards.length > 0 ? yards : layout.points);
    if (point.routes.length === 0 || odds > 0.9) return { type: 'cancel', point: point.id };
    const { direction, from, to } = chance.pick(point.routes);
    return { type: 'route', point: point.id, direction, from, to };
  }
}

/** Tries again for as long as the server is away. */
export async function patiently<Reply>(request: () => Promise<Reply>): Promise<Reply> {
  for (;;) {
    try {
      return await request();
    } catch (error) {
      if (!(error instanceof HighballError && error.code === 'unavailable')) throw error;
      await sleep(250);
    }
  }
}

import type { NewSessionInput } from '@highball/client';
import type { Chance } from './chance.js';
import { Dispatcher, patiently } from './dispatcher.js';

/** As many at a time while the crowd gathers. */
const ARRIVING = 8;
/** One session in so many is the relief's, is commanded over HTTP, or runs fast and so ends among the faults. */
const RELIEVED = 20;
const OVER_HTTP = 4;
const FAST = 10;

/** Keeps a number of sessions live: when one ends, another begins. */
export class Crowd {
  readonly all: Dispatcher[] = [];
  private readonly seats: Promise<void>[] = [];
  private count = 0;
  private open = true;

  constructor(
    private readonly urls: string[],
    private readonly scenarios: string[],
    /** Without it, most run at their scenario's suggested speed. */
    private readonly speed: number | undefined,
    private readonly chance: Chance,
  ) {}

  get live(): Dispatcher[] {
    return this.all.filter(({ isOver }) => !isOver);
  }

  async gather(size: number): Promise<void> {
    while (this.count < size) {
      const arriving = Array.from({ length: Math.min(ARRIVING, size - this.count) }, () => this.add());
      this.seats.push(...(await Promise.all(arriving)).map((first) => this.keepFilled(first)));
    }
  }

  async add(session?: NewSessionInput): Promise<Dispatcher> {
    const number = ++this.count;
    const chance = this.chance.fork();
    const speed = this.speed ?? (number % FAST === 1 ? 120 : undefined);
    session ??=
      number % RELIEVED === 2
        ? { scenario: 'first-meet', speed, unattended: 'relief' }
        : { scenario: chance.pick(this.scenarios), speed };
    const dispatcher = await Dispatcher.seat(this.urls, { session, overHttp: number % OVER_HTTP === 0 }, chance);
    this.all.push(dispatcher);
    return dispatcher;
  }

  /** Plays every game out at the top speed. */
  async finish(): Promise<void> {
    this.open = false;
    for (const dispatcher of this.live) await hurry(dispatcher);
    await Promise.all([...this.seats, ...this.all.map(({ done }) => done)]);
  }

  private async keepFilled(first: Dispatcher): Promise<void> {
    await first.done;
    while (this.open) {
      const next = await this.add();
      if (!this.open) await hurry(next);
      await next.done;
    }
  }
}

async function hurry({ client, id, stream }: Dispatcher): Promise<void> {
  // It may end first.
  await patiently(() => client.setSpeed(id, 600)).catch(() => stream.ended);
}

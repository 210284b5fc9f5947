import { randomUUID } from 'node:crypto';
import type { Bus } from './bus.js';

const CHANNEL = 'highball:loads';

/** A worker that has said nothing for this long is not counted on. */
const SILENCE_MS = 1200;

export interface Load {
  sessions: number;
  /** 0 from a worker that is stopping. */
  capacity: number;
}

/** What the workers tell each other of how busy they are. */
export class Loads {
  private readonly self = randomUUID();
  private readonly heard = new Map<string, Load & { at: number }>();

  constructor(private readonly bus: Bus) {}

  async listen(): Promise<void> {
    await this.bus.subscribe(CHANNEL, (message) => {
      const { worker, ...load } = JSON.parse(message) as Load & { worker: string };
      if (worker !== this.self) this.heard.set(worker, { ...load, at: performance.now() });
    });
  }

  announce(load: Load): void {
    void this.bus.publish(CHANNEL, JSON.stringify({ worker: this.self, ...load }));
  }

  ofOthers(): Load[] {
    for (const [worker, { at }] of this.heard) if (performance.now() - at > SILENCE_MS) this.heard.delete(worker);
    return [...this.heard.values()];
  }
}

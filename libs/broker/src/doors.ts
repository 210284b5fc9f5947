import type { Bus } from './bus.js';

const CHANNEL = 'highball:doors';

/** Tells a worker whether players have a way in: whether any api can hear it. */
export class Doors {
  constructor(private readonly bus: Bus) {}

  /** An api's call. It holds for as long as the api is on the bus. */
  async open(): Promise<void> {
    await this.bus.subscribe(CHANNEL, () => undefined);
  }

  anyOpen(): Promise<boolean> {
    return this.bus.publish(CHANNEL, '');
  }
}

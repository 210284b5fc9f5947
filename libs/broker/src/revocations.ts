import type { Bus, Unsubscribe } from './bus.js';

const CHANNEL = 'highball:revocations';

/** Tells every api process that some of an account's tokens may no longer be good. Postgres says which. */
export class Revocations {
  constructor(private readonly bus: Bus) {}

  announce(account: string): void {
    void this.bus.publish(CHANNEL, account);
  }

  subscribe(listener: (account: string) => void): Promise<Unsubscribe> {
    return this.bus.subscribe(CHANNEL, listener);
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { reasonFor } from './reason.js';

/** A part that is waiting for a database or a Redis that has gone would wait for ever. */
const STEP_MS = 20_000;

/** Undoes what was started, last first. A step that fails or hangs does not keep the others from running. */
export class Teardown {
  private readonly steps: { what: string; stop: () => unknown }[] = [];

  add(what: string, stop: () => unknown): void {
    this.steps.unshift({ what, stop });
  }

  /** Resolves to whether all went well. */
  async run(report: (message: string) => void): Promise<boolean> {
    let clean = true;
    for (const { what, stop } of this.steps) {
      const patience = new AbortController();
      const tooLong = sleep(STEP_MS, undefined, patience).then(() => Promise.reject(new Error('it took too long')));
      try {
        await Promise.race([stop(), tooLong]);
      } catch (error) {
        clean = false;
        report(`Could not stop ${what} in good order: ${reasonFor(error)}.`);
      } finally {
        patience.abort();
      }
    }
    return clean;
  }
}

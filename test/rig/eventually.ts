import { setTimeout as sleep } from 'node:timers/promises';

/** Far longer than anything should take, so that a loaded machine fails no test. */
const PATIENCE_MS = 60_000;

/** Tries a check until it stops throwing. */
export async function eventually<Value>(check: () => Value | Promise<Value>): Promise<Value> {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(25)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

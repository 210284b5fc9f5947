import { setTimeout as sleep } from 'node:timers/promises';

/** Far longer than anything should take, so that a loaded machine fails no test. */
const PATIENCE_MS = 60_000;

/** Tries a check until it stops throwing. */
export async function eventually<Value>(check: () => Value | Promise<Value>): Promise<Value> {
  const start = Date.now();
  for (let pause = 10; ; await sleep((pause = Math.min(pause * 1.5, 250)))) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() - start > PATIENCE_MS) throw error;
    }
  }
}

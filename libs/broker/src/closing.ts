import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 2000;

/** BullMQ and ioredis wait for as long as Redis is away, and nothing in it is worth keeping a process alive for. */
export async function briefly(closing: Promise<unknown>): Promise<void> {
  await Promise.race([closing, sleep(PATIENCE_MS, undefined, { ref: false })]);
}

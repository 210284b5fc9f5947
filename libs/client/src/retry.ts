import { HighballError } from './error.js';

const FIRST_MS = 100;
const LONGEST_MS = 3000;

/** About half a minute of trying. */
const MOST_RETRIES = 15;

/** Doubles, with jitter so that a restarted server's clients do not all come back at once. */
export function delayBefore(attempt: number): number {
  return Math.min(FIRST_MS * 2 ** attempt, LONGEST_MS) * (0.5 + Math.random() / 2);
}

/** The server holds a command while it looks for a worker, and that time counts as waited. */
export function delayAfter(attempt: number, sentAt: number): number {
  return Math.max(0, delayBefore(attempt) - (performance.now() - sentAt));
}

export function mayPass(code: string): boolean {
  return code === 'unavailable' || code === 'rate-limited';
}

/** Repeats a request that is safe to repeat, for as long as it fails with a code that is worth waiting out. */
export async function persist<Reply>(request: () => Promise<Reply>, waitsOut = mayPass): Promise<Reply> {
  for (let attempt = 0; ; attempt++) {
    const sentAt = performance.now();
    try {
      return await request();
    } catch (error) {
      if (!(error instanceof HighballError && waitsOut(error.code)) || attempt === MOST_RETRIES) throw error;
      const barred = error.code === 'rate-limited' ? (error.retryAfter ?? 0) * 1000 : 0;
      await new Promise((resolve) => setTimeout(resolve, barred + delayAfter(attempt, sentAt)));
    }
  }
}

/** `crypto.randomUUID` is missing from pages that are served without TLS. */
export function newCommandId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('-');
}

const FIRST_MS = 100;
const LONGEST_MS = 3000;

/** Doubles, with jitter so that a restarted server's clients do not all come back at once. */
export function delayBefore(attempt: number): number {
  return Math.min(FIRST_MS * 2 ** attempt, LONGEST_MS) * (0.5 + Math.random() / 2);
}

export function mayPass(code: string): boolean {
  return code === 'unavailable' || code === 'rate-limited';
}

/** `crypto.randomUUID` is missing from pages that are served without TLS. */
export function newCommandId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('-');
}

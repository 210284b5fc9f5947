/** How long one piece of heavy work may keep the thread, where it can be divided. */
export const SLICE_MS = 15;

const waiting: (() => void)[] = [];

/**
 * Resolves in a later pass of the event loop, for one caller in each. Restoring or saving a hundred games at a stroke
 * would hold up every other game's commands, and the renewal of the jobs' locks.
 */
export function nextSlice(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) setImmediate(release);
  });
}

function release(): void {
  waiting.shift()?.();
  if (waiting.length > 0) setImmediate(release);
}

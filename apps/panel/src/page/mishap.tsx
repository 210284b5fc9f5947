import { HighballError } from '@highball/client';
import { signal } from '@preact/signals';
import type { VNode } from 'preact';

const mishap = signal<string | undefined>(undefined);

export function reasonOf(error: unknown): string {
  if (error instanceof HighballError && error.errors.length > 0)
    return error.errors.map(({ message }) => message).join(' ');
  return error instanceof Error ? error.message : String(error);
}

export function tell(news: string): void {
  mishap.value = news;
}

/** For a request that has no better place in which to say that it failed. */
export function attempt(request: Promise<unknown>): void {
  request.then(
    () => (mishap.value = undefined),
    (error: unknown) => (mishap.value = reasonOf(error)),
  );
}

export function Mishap(): VNode | null {
  if (mishap.value === undefined) return null;
  return (
    <div class="mishap" role="alert">
      <p>{mishap}</p>
      <button onClick={() => (mishap.value = undefined)}>Dismiss</button>
    </div>
  );
}

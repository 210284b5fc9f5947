import { HighballError } from '@highball/client';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { LOBBY } from './address.js';
import { reasonOf } from './mishap.js';

const RETRY_MS = 2000;

export interface Loaded<Value> {
  readonly value?: Value;
  readonly error?: unknown;
}

interface Habits<Value> {
  /** Loads again after this many milliseconds, while the page is in view. */
  readonly every?: number;
  /** Stops that, once a value is the last. */
  readonly until?: (value: Value) => boolean;
  readonly dispose?: (value: Value) => void;
}

/** Loads something from the server, and keeps trying for as long as the server is away. */
export function useLoaded<Value>(
  load: () => Promise<Value>,
  inputs: unknown[],
  habits: Habits<Value> = {},
): Loaded<Value> {
  const [loaded, setLoaded] = useState<Loaded<Value>>({});
  useEffect(() => {
    let wanted = true;
    let timer: number | undefined;
    let held: Value | undefined;
    const later = (ms: number): void => {
      timer = window.setTimeout(() => (document.hidden ? later(ms) : void attempt()), ms);
    };
    const attempt = async (): Promise<void> => {
      try {
        held = await load();
        if (!wanted) return habits.dispose?.(held);
        setLoaded({ value: held });
        if (habits.every && !habits.until?.(held)) later(habits.every);
      } catch (error) {
        if (!wanted) return;
        setLoaded({ value: held, error });
        if (mayPass(error)) later(RETRY_MS);
      }
    };
    void attempt();
    return () => {
      wanted = false;
      clearTimeout(timer);
      if (held !== undefined) habits.dispose?.(held);
    };
  }, inputs);
  return loaded;
}

export function mayPass(error: unknown): boolean {
  return error instanceof HighballError && ['unavailable', 'rate-limited', 'internal'].includes(error.code);
}

export function Awaited({ error }: Loaded<unknown>): VNode {
  if (error === undefined) return <p class="quiet">Loading…</p>;
  return <p role="alert">{`${reasonOf(error)}${mayPass(error) ? ' Trying again…' : ''}`}</p>;
}

/** Stands in for a whole page. `news` says why it is long in coming. */
export function AwaitedPage({ error, news }: Loaded<unknown> & { news?: string }): VNode {
  return (
    <main class="awaited">
      <h1>Highball</h1>
      {error === undefined && news ? <p role="status">{news}</p> : <Awaited error={error} />}
      {(error ?? news) !== undefined && <a href={LOBBY}>Back to the lobby</a>}
    </main>
  );
}

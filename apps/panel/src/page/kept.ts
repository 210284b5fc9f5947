import { signal, type Signal } from '@preact/signals';

/** A value that outlives a reload: in this tab, or in the whole browser. Where storage is refused, it lasts for the page. */
export function kept<Value>(name: string, initial: Value, where: 'tab' | 'browser' = 'tab'): Signal<Value> {
  const key = `highball:${name}`;
  const storage = (): Storage => (where === 'tab' ? sessionStorage : localStorage);
  const stored = quietly(() => JSON.parse(storage().getItem(key) ?? 'null') as Value | null);
  const value = signal(stored ?? initial);
  value.subscribe((now) =>
    quietly(() => (now === initial ? storage().removeItem(key) : storage().setItem(key, JSON.stringify(now)))),
  );
  return value;
}

function quietly<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

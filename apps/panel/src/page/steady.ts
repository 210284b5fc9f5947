import { computed, type ReadonlySignal } from '@preact/signals';

/** A computed piece of plain data that tells its readers only when its contents change. */
export function steady<Value>(compute: () => Value): ReadonlySignal<Value> {
  const text = computed(() => JSON.stringify(compute()));
  return computed(() => JSON.parse(text.value) as Value);
}

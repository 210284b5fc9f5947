import type { Page } from '@highball/client';
import { useEffect, useState } from 'preact/hooks';
import { useLoaded, type Loaded } from './loading.js';
import { attempt } from './mishap.js';

interface Pages<List extends Page<unknown>> {
  readonly first: Loaded<List>;
  readonly items: List['items'][number][];
  /** Adds the next page, if there is one. */
  readonly more: (() => void) | undefined;
}

/** A list that grows a page at a time. `after` is given the first page too, so that the rest can match it. */
export function usePages<List extends Page<unknown>>(
  load: (after?: { cursor: string; first: List }) => Promise<List>,
  inputs: unknown[],
): Pages<List> {
  const first = useLoaded(() => load(), inputs);
  const [further, setFurther] = useState<List[]>([]);
  useEffect(() => setFurther([]), [first.value]);
  const pages = first.value ? [first.value, ...further] : [];
  const cursor = pages.at(-1)?.next;
  return {
    first,
    items: pages.flatMap(({ items }) => items),
    more: cursor
      ? () => attempt(load({ cursor, first: pages[0] }).then((page) => setFurther([...further, page])))
      : undefined,
  };
}

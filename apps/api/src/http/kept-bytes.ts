import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';

type Make = () => Promise<string | Uint8Array>;

const KEPT_BYTES = 96 * 1024 * 1024;

/** Parts of replies that never change, and may be megabytes long. However many ask for one, they share one copy. */
@Injectable()
export class KeptBytes {
  private readonly kept = new LRUCache<string, Uint8Array, Make>({
    maxSize: KEPT_BYTES,
    sizeCalculation: ({ length }) => Math.max(length, 1024),
    ignoreFetchAbort: true,
    fetchMethod: async (_key, _stale, { context: make }) => {
      const made = await make();
      return typeof made === 'string' ? Buffer.from(made) : made;
    },
  });

  of(
    kind: 'document' | 'source' | 'text' | 'layout' | 'timetable' | 'result',
    id: string | number,
    make: Make,
  ): Promise<Uint8Array> {
    return this.kept.forceFetch(`${kind} ${id}`, { context: make });
  }
}

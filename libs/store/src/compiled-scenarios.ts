import { LRUCache } from 'lru-cache';
import type { Database } from './database.js';
import { documentOf } from './documents.js';

/** Counted in characters of JSON, which a compiled scenario's size roughly follows. */
const KEPT_SIZE = 32_000_000;

/** A version never changes, so it is compiled once and shared by everything in the process. */
export class CompiledScenarios<Compiled> {
  private readonly kept: LRUCache<number, { compiled: Compiled; size: number }>;

  constructor(database: Database, compile: (document: string) => Compiled) {
    this.kept = new LRUCache({
      max: 500,
      maxSize: KEPT_SIZE,
      sizeCalculation: ({ size }) => size,
      ignoreFetchAbort: true,
      fetchMethod: async (id) => {
        const document = await documentOf(database, id);
        return { compiled: compile(document), size: document.length };
      },
    });
  }

  async get(versionId: number): Promise<Compiled> {
    return (await this.kept.forceFetch(versionId)).compiled;
  }
}

import { describeLayout } from '@highball/game';
import type { Scenario } from '@highball/scenario';
import { CompiledScenarios, Database, documentOf } from '@highball/store';
import { Injectable, type StreamableFile } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { jsonFile } from '../http/json-reply.js';
import { SideThreads } from './side-threads.js';

const KEPT_BYTES = 64_000_000;

/** Each version's layout as JSON. It times every train, so it is worked out once, and a large one's on the side. */
@Injectable()
export class Layouts {
  private readonly kept = new LRUCache<number, Uint8Array>({
    maxSize: KEPT_BYTES,
    sizeCalculation: ({ length }) => length,
    ignoreFetchAbort: true,
    fetchMethod: (id) => this.describe(id),
  });

  constructor(
    private readonly database: Database,
    private readonly compiled: CompiledScenarios<Scenario>,
    private readonly threads: SideThreads,
  ) {}

  async of(versionId: number): Promise<StreamableFile> {
    return jsonFile(await this.kept.forceFetch(versionId));
  }

  private async describe(id: number): Promise<Uint8Array> {
    const { large } = await this.database.scenarioVersion.findUniqueOrThrow({ where: { id }, select: { large: true } });
    if (!large) return Buffer.from(JSON.stringify(describeLayout(await this.compiled.get(id))));
    return this.threads.inTurn(async (thread) => thread.run('layout', await documentOf(this.database, id)));
  }
}

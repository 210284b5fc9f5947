import { describeLayout } from '@highball/game';
import type { Scenario } from '@highball/scenario';
import { CompiledScenarios, Database, documentOf } from '@highball/store';
import { Injectable, type StreamableFile } from '@nestjs/common';
import { jsonReply } from '../http/json-reply.js';
import { KeptBytes } from '../http/kept-bytes.js';
import { SideThreads } from './side-threads.js';

/** Each version's layout as JSON. It times every train, so it is worked out once, and a large one's on the side. */
@Injectable()
export class Layouts {
  constructor(
    private readonly database: Database,
    private readonly compiled: CompiledScenarios<Scenario>,
    private readonly kept: KeptBytes,
    private readonly threads: SideThreads,
  ) {}

  async of(versionId: number): Promise<StreamableFile> {
    return jsonReply([await this.kept.of('layout', versionId, () => this.describe(versionId))]);
  }

  private async describe(id: number): Promise<string | Uint8Array> {
    const { large } = await this.database.scenarioVersion.findUniqueOrThrow({ where: { id }, select: { large: true } });
    if (!large) return JSON.stringify(describeLayout(await this.compiled.get(id)));
    return this.threads.inTurn(async (thread) => thread.run('layout', await documentOf(this.database, id)));
  }
}

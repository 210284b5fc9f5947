import { Game } from '@highball/game';
import type { Scenario } from '@highball/scenario';
import { CompiledScenarios, Database } from '@highball/store';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { nextSlice } from './session/slices.js';

/** The most played. */
const VERSIONS = 20;

/**
 * Readies this worker for the scenarios that others are running. The first game of each costs ten times as much to open
 * as the next, and that is better spent before a takeover than during one.
 */
@Injectable()
export class Rehearsals {
  private readonly rehearsed = new LRUCache<number, true>({ max: 10 * VERSIONS });

  constructor(
    private readonly database: Database,
    private readonly scenarios: CompiledScenarios<Scenario>,
  ) {}

  async catchUp(): Promise<void> {
    const versions = await this.database.$queryRaw<{ id: number; seed: bigint }[]>`
      SELECT version.id, version.seed FROM sessions JOIN scenario_versions AS version ON version.id = version_id
      WHERE status = 'running' AND closed_at IS NULL AND NOT vacant AND NOT large
      GROUP BY version.id ORDER BY count(*) DESC LIMIT ${VERSIONS}`;
    for (const { id, seed } of versions) {
      if (this.rehearsed.get(id)) continue;
      this.rehearsed.set(id, true);
      const scenario = await this.scenarios.get(id);
      await nextSlice();
      Game.start(scenario, { seed: Number(seed), control: 'manual', unattended: 'pause' }).view();
    }
  }
}

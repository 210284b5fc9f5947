import { RULES } from '@highball/game';
import type { Setup } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';
import { CompiledScenarios, Database, setupOf } from '@highball/store';
import { Injectable } from '@nestjs/common';
import type { Checkpoint, StoredEntry } from './journal.js';

/** Everything that a session's last worker left. */
export interface TakenSession {
  id: string;
  epoch: number;
  horizon: number;
  versionId: number;
  scenario: Scenario;
  setup: Setup;
  checkpoint: Checkpoint | null;
  entries: StoredEntry[];
}

@Injectable()
export class Takeovers {
  constructor(
    private readonly database: Database,
    private readonly scenarios: CompiledScenarios<Scenario>,
  ) {}

  /** Raises the epoch, after which no earlier worker can write, and only then reads. Undefined if it is closed. */
  async take(id: string): Promise<TakenSession | undefined> {
    const [session] = await this.database.session.updateManyAndReturn({
      where: { id, closedAt: null },
      data: { epoch: { increment: 1 } },
    });
    if (!session) return undefined;
    if (session.rules !== RULES) {
      // A game that has not begun loses nothing by being played under today's rules.
      const data = session.status === 'lobby' ? { rules: RULES } : { ranked: false };
      await this.database.session.update({ where: { id }, data });
    }
    const [scenario, checkpoint, entries] = await Promise.all([
      this.scenarios.get(session.versionId),
      this.database.checkpoint.findUnique({ where: { sessionId: id } }),
      this.database.entry.findMany({ where: { sessionId: id }, orderBy: { number: 'asc' } }),
    ]);
    return {
      id,
      epoch: session.epoch,
      horizon: session.horizon,
      versionId: session.versionId,
      scenario,
      setup: setupOf(session),
      checkpoint,
      entries,
    };
  }
}

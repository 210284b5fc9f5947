import { RULES } from '@highball/game';
import type { Setup } from '@highball/protocol';
import { Batch, Database, setupOf } from '@highball/store';
import { Injectable } from '@nestjs/common';
import type { Checkpoint, StoredEntry, Tenure } from './journal.js';
import { Outages } from './outages.js';

/** Everything that a session's last worker left. */
export interface TakenSession extends Tenure {
  horizon: number;
  versionId: number;
  /** Its version is, so it runs on a side thread. */
  large: boolean;
  setup: Setup;
  checkpoint: Checkpoint | null;
  entries: StoredEntry[];
}

type Raised = Omit<TakenSession, 'setup' | 'checkpoint' | 'entries'> & Parameters<typeof setupOf>[0];

@Injectable()
export class Takeovers {
  private readonly batch = new Batch((ids: string[]) => this.outages.outwait(() => this.takeAll(ids)));

  constructor(
    private readonly database: Database,
    private readonly outages: Outages,
  ) {}

  /** Raises the epoch, after which no earlier worker can write, and only then reads. Undefined if it is closed. */
  take(id: string): Promise<TakenSession | undefined> {
    return this.batch.add(id);
  }

  private async takeAll(ids: string[]): Promise<(TakenSession | undefined)[]> {
    const raised = await this.raiseEpochs(ids);
    const where = { sessionId: { in: raised.map(({ id }) => id) } };
    const [checkpoints, entries] = await Promise.all([
      this.database.checkpoint.findMany({ where }),
      this.database.entry.findMany({ where, orderBy: { number: 'asc' } }),
    ]);
    const taken = new Map<string, TakenSession>();
    for (const row of raised) {
      const { id, epoch, horizon, versionId, large } = row;
      const checkpoint = checkpoints.find(({ sessionId }) => sessionId === id) ?? null;
      taken.set(id, { id, epoch, horizon, versionId, large, setup: setupOf(row), checkpoint, entries: [] });
    }
    for (const entry of entries) taken.get(entry.sessionId)?.entries.push(entry);
    return ids.map((id) => taken.get(id));
  }

  /**
   * One statement, so that a worker that freezes here holds no lock. A game that has not begun loses nothing by being
   * played under today's rules, and any other goes on under them unranked.
   */
  private raiseEpochs(ids: string[]): Promise<Raised[]> {
    return this.database.$queryRaw`
      UPDATE sessions SET
        epoch = epoch + 1, writes = 0,
        rules = CASE WHEN status = 'lobby' THEN ${RULES}::int ELSE rules END,
        ranked = ranked AND (status = 'lobby' OR rules = ${RULES}::int)
      WHERE id IN (
        SELECT id FROM sessions WHERE id = ANY(${ids}::text[]) AND closed_at IS NULL ORDER BY id FOR NO KEY UPDATE)
      RETURNING id, epoch, horizon, version_id AS "versionId", seed, unattended::text,
        (SELECT large FROM scenario_versions WHERE scenario_versions.id = version_id)`;
  }
}

import { RULES } from '@highball/game';
import { Database, type Course } from '@highball/store';
import type { PlayedPar } from '@highball/threads';
import { Injectable } from '@nestjs/common';

/** A game that has gone on for this long is likely to be finished, and its par should be ready by then. */
const SESSION_AGE_MS = 300_000;

/** The queue is first come, first served. It is kept short, so that the order is decided here. */
const MOST_QUEUED = 8;

/** A par whose worker has died this many times may be what kills it. */
const MOST_ATTEMPTS = 3;

/** The pars that are wanted, and what becomes of them. Each is known to the queue by its id. */
@Injectable()
export class Pars {
  constructor(private readonly database: Database) {}

  /** Those that should have a job: the leaderboards' before other seeds', and then the oldest first. */
  async due(): Promise<string[]> {
    const rows = await this.database.$queryRaw<{ id: string }[]>`
      SELECT pars.id FROM pars JOIN scenario_versions AS version ON version.id = version_id
      WHERE status = 'pending' AND rules = ${RULES}
      ORDER BY pars.seed <> version.seed, asked_at LIMIT ${MOST_QUEUED}`;
    return rows.map(({ id }) => id);
  }

  async askForRunningSessions(): Promise<void> {
    await this.database.$executeRaw`
      INSERT INTO pars (version_id, seed, rules)
      SELECT DISTINCT version_id, seed, rules FROM sessions
      WHERE status = 'running' AND closed_at IS NULL AND t > 0 AND created_at < ${new Date(Date.now() - SESSION_AGE_MS)}::timestamp
      ORDER BY version_id, seed, rules
      ON CONFLICT DO NOTHING`;
  }

  /** Counts an attempt. Undefined if this worker has none to make. */
  async attempt(id: string): Promise<Course | undefined> {
    const [par] = await this.database.par.updateManyAndReturn({
      where: { id, status: 'pending', rules: RULES },
      data: { attempts: { increment: 1 } },
    });
    if (!par || par.attempts <= MOST_ATTEMPTS) return par;
    await this.fail(id);
    return undefined;
  }

  /** For an attempt that ended through no fault of the par's. */
  async excuse(id: string): Promise<void> {
    await this.database.par.updateMany({ where: { id }, data: { attempts: { decrement: 1 } } });
  }

  async keep(id: string, played: PlayedPar): Promise<void> {
    await this.database.par.updateMany({
      where: { id, status: { not: 'ready' } },
      data: { status: 'ready', ...played },
    });
  }

  async fail(id: string): Promise<void> {
    await this.database.par.updateMany({ where: { id, status: 'pending' }, data: { status: 'failed' } });
  }
}

import type { ParScore, Result } from '@highball/protocol';
import { Batch, Database, parScoreOf, Prisma, type ParRow } from '@highball/store';
import { Injectable, Logger } from '@nestjs/common';
import { Outages } from './outages.js';

export interface StoredEntry {
  number: number;
  receipt: string | null;
  body: string;
}

export interface Footage {
  /** It is only more frames for the last reel. */
  continues: boolean;
  body: Uint8Array;
}

export interface Checkpoint {
  entries: number;
  snapshot: Uint8Array;
  /** What was shown since the checkpoint before. */
  reel?: Footage;
}

/** A worker's right to write. It lapses when another takes the session. */
export interface Tenure {
  id: string;
  epoch: number;
}

export interface Progress extends Tenure {
  /** Counts the tenure's writes, from 1. */
  writes: number;
  t: number;
  horizon: number;
  vacant: boolean;
  assisted: boolean;
  entries: StoredEntry[];
  checkpoint?: Checkpoint;
}

export interface Closed {
  /** The host's `abandoned`, if that came first. */
  status: 'finished' | 'abandoned';
  par: ParScore | null;
}

export interface Closing extends Tenure {
  /** Without it the session is abandoned. */
  finish?: Pick<Result, 'delayMinutes' | 'delaySeconds'> & { resultJson: string; crew: string[] };
  /** The game threw an error. */
  failed?: boolean;
  lastFrame?: string;
  /** What was shown since the last checkpoint. */
  reel?: Footage;
}

/** For the session whose `id` is being selected. */
const NEXT_REEL = Prisma.sql`(SELECT coalesce(max(number), 0) + 1 FROM reels WHERE session_id = id)`;

/**
 * Every write of a live session. Each is one statement, so that a frozen worker never holds a lock, and each may be
 * sent twice, so that an outage can be waited out. After any other error the session lets go, and is taken afresh.
 */
@Injectable()
export class Journal {
  private readonly log = new Logger(Journal.name);
  private readonly commits = new Batch((all: Progress[]) => this.stillHeld(all, () => this.commitAll(all)));
  private readonly confirmations = new Batch((all: Tenure[]) => this.stillHeld(all, () => this.epochsOf(all)));

  constructor(
    private readonly database: Database,
    private readonly outages: Outages,
  ) {}

  /** False if the epoch has passed, or the write failed. */
  commit(progress: Progress): Promise<boolean> {
    return this.commits.add(progress);
  }

  /** As `commit`, with nothing to write. */
  confirm(tenure: Tenure): Promise<boolean> {
    return this.confirmations.add(tenure);
  }

  /** Undefined where `commit` is false. A session that finishes asks for its par. */
  close(closing: Closing): Promise<Closed | undefined> {
    return this.outages
      .outwait(() => this.closeOne(closing))
      .catch((error: unknown) => void this.log.warn(error, { session: closing.id }));
  }

  private async stillHeld(all: Tenure[], attempt: () => Promise<Tenure[]>): Promise<boolean[]> {
    const held = await this.outages.outwait(attempt).catch((error: unknown) => void this.log.warn(error));
    const epochs = new Map(held?.map(({ id, epoch }) => [id, epoch]));
    return all.map(({ id, epoch }) => epochs.get(id) === epoch);
  }

  private epochsOf(all: Tenure[]): Promise<Tenure[]> {
    return this.database.$queryRaw`SELECT id, epoch FROM sessions WHERE id = ANY(${all.map(({ id }) => id)}::text[])`;
  }

  private async closeOne({ id, epoch, finish, failed = false, lastFrame, reel }: Closing): Promise<Closed | undefined> {
    const finished = finish !== undefined;
    const now = new Date();
    const rows = await this.database.$queryRaw<(Pick<Closed, 'status'> & ParRow)[]>`
      WITH closed AS (
        UPDATE sessions SET
          status = (CASE WHEN ${finished} AND status <> 'abandoned' THEN 'finished' ELSE 'abandoned' END)::session_status,
          result = CASE WHEN status <> 'abandoned' THEN ${finish?.resultJson ?? null} END,
          delay_minutes = CASE WHEN status <> 'abandoned' THEN ${finish?.delayMinutes ?? null}::float8 END,
          ranked = ranked AND ${finished}, failed = ${failed},
          last_frame = ${lastFrame ?? null}, closed_at = ${now}, vacant = false
        WHERE id = ${id} AND epoch = ${epoch} AND closed_at IS NULL
        RETURNING id, status, ranked, version_id, seed, rules
      ), scored AS (
        INSERT INTO scores (session_id, version_id, seed, rules, delay_seconds, delay_minutes, finished_at)
        SELECT id, version_id, seed, rules, ${finish?.delaySeconds ?? 0}, ${finish?.delayMinutes ?? 0}, ${now}
        FROM closed WHERE ranked
        RETURNING id
      ), credited AS (
        INSERT INTO crew_members (score_id, account_id)
        SELECT scored.id, accounts.id FROM scored, accounts WHERE accounts.id = ANY(${finish?.crew ?? []}::text[])
      ), recorded AS (
        INSERT INTO reels (session_id, number, continues, body)
        SELECT id, ${NEXT_REEL}, ${reel?.continues ?? false}, ${reel?.body ?? null}::bytea
        FROM closed WHERE ${reel !== undefined}
      ), asked AS (
        INSERT INTO pars (version_id, seed, rules)
        SELECT version_id, seed, rules FROM closed WHERE status = 'finished'
        ON CONFLICT DO NOTHING
      ), tidied AS (
        DELETE FROM checkpoints WHERE session_id IN (SELECT id FROM closed)
      )
      SELECT closed.status::text, pars.delay_minutes AS "delayMinutes", pars.delay_seconds AS "delaySeconds"
      FROM closed LEFT JOIN pars USING (version_id, seed, rules)`;
    const row = rows.at(0);
    return row && { status: row.status, par: parScoreOf(row) };
  }

  /** Rows are locked in the order of their ids, as in a takeover, so that two workers never deadlock. */
  private commitAll(all: Progress[]): Promise<Tenure[]> {
    return this.database.$queryRaw`
      WITH due AS (
        SELECT given.*, sessions.writes < given.writes AS is_new
        FROM jsonb_to_recordset(${JSON.stringify(all.map(asJson))}::jsonb) AS given (id text, epoch int, writes int,
          t int, horizon int, vacant boolean, assisted boolean, entries jsonb,
          included int, snapshot text, reel text, continues boolean)
        JOIN sessions ON sessions.id = given.id AND sessions.epoch = given.epoch
        ORDER BY sessions.id FOR NO KEY UPDATE OF sessions
      ), held AS (
        UPDATE sessions SET
          writes = due.writes, t = due.t, horizon = due.horizon, vacant = due.vacant, ranked = ranked AND NOT assisted
        FROM due WHERE sessions.id = due.id AND is_new
        RETURNING due.*
      ), entered AS (
        INSERT INTO entries (session_id, number, receipt, body)
        SELECT id, number, receipt, body FROM held, jsonb_to_recordset(entries) AS entry (number int, receipt text, body text)
      ), saved AS (
        INSERT INTO checkpoints (session_id, entries, snapshot)
        SELECT id, included, decode(snapshot, 'base64') FROM held WHERE snapshot IS NOT NULL
        ON CONFLICT (session_id) DO UPDATE SET entries = excluded.entries, snapshot = excluded.snapshot
      ), recorded AS (
        INSERT INTO reels (session_id, number, continues, body)
        SELECT id, ${NEXT_REEL}, continues, decode(reel, 'base64') FROM held WHERE reel IS NOT NULL
      )
      SELECT id, epoch FROM due`;
  }
}

function asJson({ checkpoint, ...progress }: Progress): object {
  if (!checkpoint) return progress;
  const { entries, snapshot, reel } = checkpoint;
  const base64 = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64');
  const footage = reel && { reel: base64(reel.body), continues: reel.continues };
  return { ...progress, included: entries, snapshot: base64(snapshot), ...footage };
}

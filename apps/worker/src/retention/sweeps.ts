import { deleteAccount, Prisma, type Database } from '@highball/store';
import type { Retention } from '../settings.js';

const DAY_MS = 86_400_000;

/** Each of these costs a worker a game to close, or Postgres a game's rows to delete. */
const SESSIONS = 25;
const GUESTS = 100;
const ROWS = 1000;

/** Clears away one batch, and resolves to how many that was. */
export type Sweep = () => Promise<number>;

/**
 * What is not kept, in an order in which each sweep frees work for the later ones. None touches a finished game or a
 * score. A statement passes over rows that another has locked, so any number of workers may sweep at once.
 */
export function sweepsOf(database: Database, retention: Retention): Record<string, Sweep> {
  const ago = (days: number): Date => new Date(Date.now() - days * DAY_MS);

  // As when its host ends it: a worker then closes it, and that deletes its snapshot.
  const abandon = (standing: Prisma.Sql, since: Date): Promise<number> => database.$executeRaw`
    WITH deserted AS (
      SELECT id FROM sessions
      WHERE (${standing}) AND closed_at IS NULL AND created_at < ${since}
        AND NOT EXISTS (SELECT FROM attendance WHERE session_id = sessions.id AND present_until >= ${since})
      LIMIT ${SESSIONS} FOR NO KEY UPDATE SKIP LOCKED)
    UPDATE sessions SET status = 'abandoned', ranked = false WHERE id IN (SELECT id FROM deserted)`;

  return {
    lobbies: () => abandon(Prisma.sql`status = 'lobby'`, ago(retention.lobbyDays)),

    pausedGames: () =>
      abandon(Prisma.sql`status = 'paused' OR (status = 'running' AND vacant)`, ago(retention.pausedDays)),

    abandonedSessions: () => database.$executeRaw`
      WITH old AS (
        SELECT id FROM sessions
        WHERE status = 'abandoned' AND NOT failed AND closed_at < ${ago(retention.abandonedDays)}
        LIMIT ${SESSIONS} FOR UPDATE SKIP LOCKED)
      DELETE FROM sessions WHERE id IN (SELECT id FROM old)`,

    tokens: () => database.$executeRaw`
      WITH expired AS (SELECT hash FROM tokens WHERE expires_at < ${new Date()} LIMIT ${ROWS} FOR UPDATE SKIP LOCKED)
      DELETE FROM tokens WHERE hash IN (SELECT hash FROM expired)`,

    guests: async () => {
      // A token is a guest's only way back. A game that is not over may yet give it a score.
      const gone = await database.account.findMany({
        where: {
          guest: true,
          tokens: { none: {} },
          crews: { none: {} },
          scenarios: { none: { visibility: { not: 'private' }, deletedAt: null } },
          attendance: { none: { session: { closedAt: null } } },
        },
        select: { id: true },
        take: GUESTS,
      });
      for (const { id } of gone) await deleteAccount(database, id);
      return gone.length;
    },

    emptiedAccounts: () => database.$executeRaw`
      WITH unnamed AS (
        SELECT id FROM accounts WHERE deleted
          AND NOT EXISTS (SELECT FROM sessions WHERE host_id = accounts.id)
          AND NOT EXISTS (SELECT FROM seats WHERE account_id = accounts.id)
          AND NOT EXISTS (SELECT FROM attendance WHERE account_id = accounts.id)
          AND NOT EXISTS (SELECT FROM messages WHERE account_id = accounts.id)
          AND NOT EXISTS (SELECT FROM crew_members WHERE account_id = accounts.id)
          AND NOT EXISTS (SELECT FROM scenarios WHERE owner_id = accounts.id)
        LIMIT ${ROWS} FOR UPDATE SKIP LOCKED)
      DELETE FROM accounts WHERE id IN (SELECT id FROM unnamed)`,
  };
}

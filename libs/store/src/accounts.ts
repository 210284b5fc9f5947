import type { Database } from './database.js';

const NAME_OF_THE_DELETED = 'Deleted player';

/** A name as it is compared, so that two accounts never differ by case or by invisible characters alone. */
export function nameKeyOf(name: string): string {
  return name
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .normalize('NFKC')
    .toLowerCase();
}

/**
 * Empties an account of its name, password and tokens. The row stays, since scores, records and messages name its id.
 * Resolves to the open sessions that it was part of. Their workers and its sockets follow Postgres without being told.
 */
export async function deleteAccount(database: Database, id: string): Promise<string[]> {
  const open = await database.session.findMany({
    where: { status: { in: ['lobby', 'running', 'paused'] }, attendance: { some: { accountId: id } } },
    select: { id: true },
  });
  const sessions = open.map((session) => session.id);
  // One at a time: a statement that locked several could deadlock with a worker's commit.
  for (const session of sessions) await abandonIfLastToLeave(database, session, id);

  // Without attendance a host is away for good, so the longest-seated player stands in.
  await database.$executeRaw`
    WITH unseated AS (
      DELETE FROM seats WHERE account_id = ${id} AND session_id = ANY(${sessions}::text[])
    ), absent AS (
      DELETE FROM attendance WHERE account_id = ${id} AND session_id IN (SELECT id FROM sessions WHERE host_id = ${id})
    ), revoked AS (
      DELETE FROM tokens WHERE account_id = ${id}
    ), withdrawn AS (
      UPDATE scenarios SET deleted_at = ${new Date()}
      WHERE owner_id = ${id} AND visibility = 'private' AND deleted_at IS NULL
    )
    UPDATE accounts SET deleted = true, name = ${NAME_OF_THE_DELETED}, name_key = NULL, password_hash = NULL,
      guest = false, administrator = false, suspended_at = NULL
    WHERE id = ${id}`;
  return sessions;
}

async function abandonIfLastToLeave(database: Database, session: string, account: string): Promise<void> {
  await database.$executeRaw`
    UPDATE sessions SET status = 'abandoned', ranked = false
    WHERE id = ${session} AND status IN ('lobby', 'running', 'paused') AND NOT EXISTS (
      SELECT FROM accounts WHERE id <> ${account} AND NOT deleted
        AND id IN (SELECT account_id FROM seats WHERE session_id = sessions.id UNION SELECT host_id))`;
}

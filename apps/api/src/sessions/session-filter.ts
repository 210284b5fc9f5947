import type { Player, SessionQuery, SessionStatus } from '@highball/protocol';
import { Prisma } from '@highball/store';
import { nobodysOwn } from '../http/pages.js';

/** Which rows of `sessions` a list shows. It is SQL because Prisma cannot ask whether the one present is one seated. */
export function filterOf({ cursor, status, scenario, open, mine }: SessionQuery, caller?: Player): Prisma.Sql {
  if (mine && !caller) throw nobodysOwn();
  const own = Prisma.sql`id IN (SELECT session_id FROM attendance WHERE account_id = ${caller?.id ?? null})`;
  // A session gives its scenario's id away, which is no harm only to one who has named that scenario.
  const ofKnownScenario = Prisma.sql`EXISTS (
    SELECT FROM scenario_versions AS version JOIN scenarios ON scenarios.id = scenario_id
    WHERE version.id = version_id AND (scenarios.visibility = 'public' OR owner_id = ${caller?.id ?? null}
      OR scenarios.visibility = 'unlisted' AND scenarios.id = ${scenario ?? null}))`;
  const conditions = [mine ? own : Prisma.sql`(visibility = 'public' AND ${ofKnownScenario} OR ${own})`];
  if (cursor) conditions.push(Prisma.sql`serial < ${Number(cursor)}`);
  if (status) conditions.push(withStatus(status));
  if (scenario) {
    conditions.push(Prisma.sql`version_id IN (SELECT id FROM scenario_versions WHERE scenario_id = ${scenario})`);
  }
  if (open) conditions.push(attendedAt(new Date()));
  return Prisma.join(conditions, ' AND ');
}

/** The status that clients see. A session that is vacant is paused, whatever its host has asked for. */
function withStatus(status: SessionStatus): Prisma.Sql {
  if (status === 'running') return Prisma.sql`status = 'running' AND NOT vacant`;
  if (status === 'paused') return Prisma.sql`(status = 'paused' OR status = 'running' AND vacant)`;
  return Prisma.sql`status = ${status}::session_status`;
}

function attendedAt(now: Date): Prisma.Sql {
  return Prisma.sql`status IN ('lobby', 'running', 'paused') AND EXISTS (
    SELECT FROM attendance WHERE session_id = sessions.id AND present_until > ${now}::timestamp
      AND (account_id = host_id OR account_id IN (SELECT account_id FROM seats WHERE session_id = sessions.id)))`;
}

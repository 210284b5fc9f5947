import { Prisma, type Database } from '@highball/store';

/** How many sessions of the row `scenario` had finished by then. None is ever deleted, so the answer never changes. */
export function playsBy(time: Date): Prisma.Sql {
  return Prisma.sql`(
    SELECT count(*)::int FROM scenario_versions AS played JOIN sessions ON version_id = played.id
    WHERE played.scenario_id = scenario.id AND status = 'finished' AND closed_at <= ${time}::timestamp)`;
}

export async function playsOf(database: Database, scenarios: string[]): Promise<Map<string, number>> {
  const rows = await database.$queryRaw<{ id: string; plays: number }[]>`
    SELECT id, ${playsBy(new Date())} AS plays FROM scenarios AS scenario WHERE id = ANY(${scenarios}::text[])`;
  return new Map(rows.map(({ id, plays }) => [id, plays]));
}

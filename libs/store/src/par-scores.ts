import type { ParScore } from '@highball/protocol';
import type { Database } from './database.js';

/** What a par is the par of. A session, a score and a leaderboard each have one. */
export interface Course {
  versionId: number;
  seed: bigint;
  rules: number;
}

export interface ParRow {
  delayMinutes: number | null;
  delaySeconds: bigint | null;
}

export const PAR_SCORE = { delayMinutes: true, delaySeconds: true } as const;

export function parScoreOf(row: ParRow | null | undefined): ParScore | null {
  if (!row || row.delayMinutes === null) return null;
  return { delayMinutes: row.delayMinutes, delaySeconds: Number(row.delaySeconds) };
}

export function wherePar(course: Course): { versionId_seed_rules: Course } {
  return { versionId_seed_rules: courseOf(course) };
}

/** Each is null until it has been played. Reading them does not ask for that. */
export async function parsOf(database: Database, courses: readonly Course[]): Promise<(ParScore | null)[]> {
  const rows = await database.par.findMany({
    where: { OR: courses.map(courseOf) },
    select: { versionId: true, seed: true, rules: true, ...PAR_SCORE },
  });
  const keyOf = ({ versionId, seed, rules }: Course): string => `${versionId} ${seed} ${rules}`;
  const byCourse = new Map(rows.map((row) => [keyOf(row), row]));
  return courses.map((course) => parScoreOf(byCourse.get(keyOf(course))));
}

export async function parOf(database: Database, course: Course): Promise<ParScore | null> {
  return (await parsOf(database, [course]))[0];
}

function courseOf({ versionId, seed, rules }: Course): Course {
  return { versionId, seed, rules };
}

import type { Database } from './database.js';

/** A scenario version's document, as JSON. */
export async function documentOf(database: Database, id: number): Promise<string> {
  return (await database.scenarioVersion.findUniqueOrThrow({ where: { id }, select: { document: true } })).document;
}

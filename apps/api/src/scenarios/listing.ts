import { textSchema, type Page, type Player, type ScenarioQuery } from '@highball/protocol';
import { Prisma, type Database } from '@highball/store';
import { z } from 'zod';
import { nobodysOwn, toPage } from '../http/pages.js';
import { Problem } from '../problem.js';
import { playsBy } from './plays.js';
import { fold } from './search-keys.js';

type Sort = ScenarioQuery['sort'];

/** Every list rises by a key, and among equals by serial number. */
interface Order {
  key: (begun: Date) => Prisma.Sql;
  type: z.ZodType<string | number>;
}

const ORDERS: Record<Sort, Order> = {
  oldest: { key: () => Prisma.sql`serial`, type: z.int32() },
  newest: { key: () => Prisma.sql`-serial`, type: z.int32() },
  updated: { key: () => Prisma.sql`-version.id`, type: z.int32() },
  name: { key: () => Prisma.sql`coalesce(name_key, name) COLLATE "C"`, type: textSchema },
  // As they stood when the first page was read, so that a game that ends meanwhile moves nothing between pages.
  played: { key: (begun) => Prisma.sql`-${playsBy(begun)}`, type: z.int32() },
};

interface Cursor {
  begun: Date;
  key: string | number;
  serial: number;
}

/** A page of scenarios, as the ids of their newest versions. */
export async function listVersions(database: Database, query: ScenarioQuery, caller?: Player): Promise<Page<number>> {
  const { sort, limit, cursor } = query;
  const after = cursor === undefined ? undefined : readCursor(cursor, sort);
  const begun = after?.begun ?? new Date();
  const rows = await database.$queryRaw<{ id: number; key: Cursor['key']; serial: number }[]>`
    WITH listed AS MATERIALIZED (
      SELECT version.id, serial, ${ORDERS[sort].key(begun)} AS key
      FROM scenarios AS scenario
      JOIN scenario_versions AS version ON scenario_id = scenario.id AND version.version = latest
      WHERE ${filterOf(query, caller)})
    SELECT * FROM listed WHERE ${after ? Prisma.sql`(key, serial) > (${after.key}, ${after.serial})` : Prisma.sql`true`}
    ORDER BY key, serial LIMIT ${limit + 1}`;
  const { items, next } = toPage(rows, limit, ({ key, serial }) =>
    Buffer.from(JSON.stringify([sort, begun.getTime(), key, serial])).toString('base64url'),
  );
  return { items: items.map(({ id }) => id), next };
}

function filterOf({ q = '', tag = [], owner, mine, visibility }: ScenarioQuery, caller?: Player): Prisma.Sql {
  if (mine && !caller) throw nobodysOwn();
  const own = Prisma.sql`owner_id = ${caller?.id ?? null}`;
  const conditions = [Prisma.sql`deleted_at IS NULL`, mine ? own : Prisma.sql`(visibility = 'public' OR ${own})`];
  if (owner) conditions.push(Prisma.sql`owner_id = ${owner}`);
  if (visibility) conditions.push(Prisma.sql`visibility = ${visibility}::scenario_visibility`);
  if (tag.length > 0) conditions.push(Prisma.sql`tag_keys @> ${tag.map(fold)}::text[]`);
  for (const word of new Set(fold(q).match(/\S+/g))) conditions.push(Prisma.sql`strpos(words, ${word}) > 0`);
  return Prisma.join(conditions, ' AND ');
}

function readCursor(cursor: string, sort: Sort): Cursor {
  const form = z.tuple([z.literal(sort), z.int().min(0).max(1e14), ORDERS[sort].type, z.int32()]);
  try {
    const [, begun, key, serial] = form.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
    return { begun: new Date(begun), key, serial };
  } catch {
    throw Problem.invalid([{ path: 'cursor', message: 'Give the `next` of an earlier page with the same `sort`.' }]);
  }
}

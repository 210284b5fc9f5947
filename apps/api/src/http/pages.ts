import type { Page } from '@highball/protocol';
import { Problem } from '../problem.js';

/** Makes a page from a query that took one row more than the limit, to learn whether there is another page. */
export function toPage<Row>(rows: Row[], limit: number, cursorAfter: (row: Row) => string | number): Page<Row> {
  return { items: rows.slice(0, limit), next: rows.length > limit ? String(cursorAfter(rows[limit - 1])) : null };
}

export function nobodysOwn(): Problem {
  return new Problem('unauthenticated', '`mine` needs a token, sent as "Authorization: Bearer TOKEN".');
}

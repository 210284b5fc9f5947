import type { Page } from '@highball/protocol';

/** Makes a page from a query that took one row more than the limit, to learn whether there is another page. */
export function toPage<Row>(rows: Row[], limit: number, cursorAfter: (row: Row) => string | number): Page<Row> {
  return { items: rows.slice(0, limit), next: rows.length > limit ? String(cursorAfter(rows[limit - 1])) : null };
}

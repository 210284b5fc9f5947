import type { Document } from '../format/schema.js';
import type { TerritoryId } from '../scenario.js';

/** A place that a territory lists belongs to it, whoever has the rest of its line. */
export function territoryOf({ territories = [] }: Document, place: string, line: string): TerritoryId {
  const listing = territories.findIndex(({ places }) => places?.includes(place));
  return listing >= 0
    ? listing
    : Math.max(
        0,
        territories.findIndex(({ lines }) => lines?.includes(line)),
      );
}

import { Roster } from '../compile/roster.js';
import { documentSchema } from '../format/schema.js';
import { expandLines } from '../lines/expand.js';
import type { Scenario } from '../scenario.js';
import { bareLines, writePlan } from './write-plan.js';

/** A scenario's document with its track written out as a graph. The two play alike. */
export function inGraphForm({ document: written, units }: Scenario): Record<string, unknown> {
  const document = documentSchema.parse(written);
  if (document.graph) return written;
  const roster = new Roster(document.consists, units);
  for (const train of document.trains) roster.consistsOf(train);
  const graph = writePlan(expandLines(document, units, roster.inUse), document, units);
  const laid = Object.entries({ lines: bareLines(document), graph });
  return Object.fromEntries(Object.entries(written).flatMap((entry) => (entry[0] === 'lines' ? laid : [entry])));
}

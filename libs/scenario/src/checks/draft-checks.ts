import type { Draft } from '../format/draft.js';
import type { Document } from '../format/schema.js';
import { MAX_PLACES } from '../limits.js';
import type { Report } from '../problems.js';
import { checkAspects } from './aspects.js';
import { checkCodeLine } from './code-line.js';
import { checkConnections } from './connections.js';
import { checkConsists } from './consists.js';
import { checkDisruptions } from './disruptions.js';
import { checkGraph } from './graph.js';
import { checkLines } from './lines.js';
import { checkMakeUp } from './make-up.js';
import { Network } from './network.js';
import { checkStaffing } from './staffing.js';
import { checkTrains } from './trains.js';

/** Checks that a document's parts agree with one another. Whatever passes can be compiled. */
export function checkDraft(draft: Draft<Document>, report: Report): void {
  const network = new Network(draft.lines ?? []);
  checkLines(draft, network, report);
  // Following each train's way takes the square of their number.
  if (network.mentions.size > MAX_PLACES) return;
  checkGraph(draft, network, report);
  checkAspects(draft, report);
  checkCodeLine(draft, network, report);
  checkConsists(draft, report);
  checkTrains(draft, network, report);
  checkMakeUp(draft, report);
  checkConnections(draft, network, report);
  checkStaffing(draft, network, report);
  checkDisruptions(draft, network, report);
}

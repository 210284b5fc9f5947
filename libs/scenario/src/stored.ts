import { checkScenario } from './read.js';
import type { Scenario } from './scenario.js';

/** Compiles a document, as JSON, that passed its checks when it was stored and needs no base. */
export function compileStored(document: string): Scenario {
  const reading = checkScenario(JSON.parse(document));
  if (reading.ok) return reading.scenario;
  const [{ path, message }] = reading.problems;
  throw new Error(`A stored scenario no longer passes its checks, at ${path}: ${message}`);
}

import { readFileSync } from 'node:fs';
import { readScenario } from '@highball/scenario';

const manual = readFileSync(new URL('../../../../docs/graph.md', import.meta.url), 'utf8');

/**
 * The manual's example of the graph form.
 * ```
 *                                  /-- 1 --]
 * west !--!------- elm -------!--+            harbour
 *                                  \-- 2 --]
 * ```
 */
export function harbour(changes = {}) {
  const reading = readScenario(/```yaml\n([^`]*)```/.exec(manual)[1]);
  if (!reading.ok) throw new Error(JSON.stringify(reading.problems));
  return { ...JSON.parse(JSON.stringify(reading.scenario.document)), ...changes };
}

export const inward = (id, depart, more = {}) => ({
  id,
  consist: 'cars',
  from: 'west',
  to: 'harbour',
  depart,
  ...more,
});
export const outward = (id, depart, more = {}) => ({
  id,
  consist: 'cars',
  from: 'harbour',
  to: 'west',
  depart,
  ...more,
});

import { debriefOf } from '@highball/game';
import type { Debrief, Result } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';

/** From a game's result and par's, as the database has them. */
export function debriefFrom(scenario: Scenario, result: Uint8Array, par: string | undefined): Debrief {
  return debriefOf(
    scenario,
    JSON.parse(new TextDecoder().decode(result)) as Result,
    par === undefined ? undefined : (JSON.parse(par) as Result),
  );
}

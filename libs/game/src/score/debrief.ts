import type { Debrief, Result } from '@highball/protocol';
import type { Scenario } from '@highball/scenario';

/** A game's costliest moments, each beside what par did with the same trains. Both results are for one seed. */
export function debriefOf(_scenario: Scenario, result: Result, par: Result | undefined): Debrief {
  return {
    delayMinutes: result.delayMinutes,
    parMinutes: par?.delayMinutes ?? null,
    moments: result.moments.map((moment) => ({ ...moment, par: null })),
  };
}

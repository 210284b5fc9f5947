import { Refused, type Authority } from '@highball/railroad';
import type { Scenario } from '@highball/scenario';
import type { Acceptance } from './acceptance.js';
import type { Roster } from './roster.js';

/** What a dispatcher may command at this moment. */
export function authorityOf(
  dispatcher: string | undefined,
  scenario: Scenario,
  roster: Roster,
  acceptance: Acceptance,
): Authority {
  const held = roster.territoriesOf(dispatcher);
  return {
    territories: held,
    require(territories, what) {
      if (territories.some((territory) => held.includes(territory))) return;
      const holder = roster.holderOf(territories[0]);
      const whose = holder ? `which the ${holder.position} position holds` : 'which you do not hold';
      throw new Refused(
        'not-your-territory',
        `${what} belongs to ${scenario.territories[territories[0]].name}, ${whose}.`,
      );
    },
    requireAcceptance(route, train) {
      if (dispatcher !== undefined) acceptance.require(route, train);
    },
  };
}

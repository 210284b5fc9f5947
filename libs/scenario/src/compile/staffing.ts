import { DAY, secondsOf, WEEKDAYS } from '../clock.js';
import type { Document } from '../format/schema.js';
import { WHOLE_RAILROAD, type Duty, type Position, type Territory } from '../scenario.js';

type DutyText = NonNullable<NonNullable<Document['positions']>[number]['duty']>;

export function compileTerritories({ territories, name }: Document): Territory[] {
  return (territories ?? [{ id: WHOLE_RAILROAD, name }]).map(({ id, name = id }, index) => ({ index, id, name }));
}

export function compilePositions({ positions }: Document, territories: readonly Territory[]): Position[] {
  if (!positions)
    return [{ id: 'regular', name: 'Regular dispatcher', territories, coveredBy: undefined, duty: undefined }];
  return positions.map(({ id, name = id, coveredBy, duty, territories: held }) => ({
    id,
    name,
    territories: territories.filter((territory) => held.includes(territory.id)),
    coveredBy,
    duty: duty && compileDuty(duty),
  }));
}

/** A trick that ends no later than it begins runs through midnight. */
function compileDuty({ days = [...WEEKDAYS], from, to }: DutyText): Duty {
  const begins = secondsOf(from) % DAY;
  const length = (secondsOf(to) - begins + DAY) % DAY || DAY;
  return { days: days.map((day) => WEEKDAYS.indexOf(day)), from: begins, length };
}

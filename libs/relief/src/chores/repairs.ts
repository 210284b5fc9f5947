import type { Command, View } from '@highball/protocol';
import type { ControlPoint, Scenario, Seconds } from '@highball/scenario';
import { Symptoms } from './symptoms.js';

/** How long a sign of trouble that no lamp confirms must last before anything is done about it. */
const BENEFIT_OF_DOUBT: Seconds = 60;
/** How long the standby set or the repeater is given to bring the stations back. */
const TRIAL: Seconds = 30;
/** How long a station may take to show that it is well again, since its air has to be pumped up. Each vain call adds as much. */
const RECOVERY: Seconds = 600;

interface Case {
  /** When to try the next remedy. */
  due: Seconds;
  calls: number;
}

/** Sees to faults: the standby carrier and the repeater first, and then the maintainer. */
export class Repairs {
  private readonly symptoms: Symptoms;
  private readonly cases = new Map<ControlPoint, Case>();

  constructor(private readonly scenario: Scenario) {
    this.symptoms = new Symptoms(scenario);
  }

  attend(stations: readonly ControlPoint[], view: View, t: Seconds): Command[] {
    const found = this.symptoms.among(stations, view);
    for (const station of this.cases.keys()) if (!found.has(station)) this.cases.delete(station);
    const commands = stations.flatMap((station) => lampLeftBurning(station, view));
    // He sees to both ends of a siding on one call.
    const called = new Set(stations.filter((station) => isExpected(station, view)).map(({ place }) => place));
    for (const [station, symptom] of found) {
      const open = this.cases.get(station) ?? { due: symptom === 'sure' ? t : t + BENEFIT_OF_DOUBT, calls: 0 };
      this.cases.set(station, open);
      if (called.has(station.place)) open.due = t + RECOVERY * Math.max(1, open.calls);
      if (t < open.due) continue;
      const trial = this.carrierRemedy(station, view);
      open.due = t + (trial ? TRIAL : RECOVERY);
      if (trial) commands.push(trial);
      else if (station.maintainer) {
        commands.push({ type: 'callMaintainer', point: station.id, on: true });
        called.add(station.place);
        open.calls++;
      }
    }
    return commands;
  }

  /** For a carrier section that is dark from end to end. */
  private carrierRemedy(station: ControlPoint, view: View): Command | undefined {
    const { sections, repeater } = this.scenario.codeLine;
    const isDark = ({ id }: ControlPoint): boolean => view.points[id].control === 'unknown';
    const section = sections.find(({ carrier, stations }) => carrier && stations.includes(station));
    if (!section?.stations.every(isDark)) return undefined;
    const isOff = (lever: string): boolean =>
      view.levers[`${this.scenario.territories[station.territory].id}:${lever}`].position === 'off';
    if (isOff(`standby:${section.id}`)) return { type: 'standby', section: section.id, on: true };
    return repeater && !isDark(repeater) && isOff('repeater') ? { type: 'repeater', on: true } : undefined;
  }
}

function isExpected({ id, maintainer }: ControlPoint, view: View): boolean {
  return maintainer !== undefined && typeof view.levers[`${id}:call`]?.tag === 'string';
}

function lampLeftBurning(station: ControlPoint, view: View): Command[] {
  const isBurning = station.maintainer && view.levers[`${station.id}:call`]?.position === 'on';
  return isBurning && !isExpected(station, view) ? [{ type: 'callMaintainer', point: station.id, on: false }] : [];
}

import type { View } from '@highball/protocol';
import type { Circuit, ControlPoint, HomeSignal, Leg, Microns, Scenario } from '@highball/scenario';

/** `sure`: a trouble lamp says so. `likely`: it may yet turn out to be a slow switch, or a code that is late. */
export type Symptom = 'sure' | 'likely';

/** Reads the machine for signs of a fault. */
export class Symptoms {
  private readonly legsIn = new Map<string, Leg[]>();

  constructor(private readonly scenario: Scenario) {
    for (const { id } of scenario.graph.circuits) this.legsIn.set(id, []);
    for (const leg of scenario.graph.legs) if (leg.circuit) this.legsIn.get(leg.circuit.id)!.push(leg);
  }

  /** The stations that show any. */
  among(stations: readonly ControlPoint[], view: View): Map<ControlPoint, Symptom> {
    const underTrains = this.underTrains(view);
    const found = new Map<ControlPoint, Symptom>();
    for (const station of stations) {
      const symptom = this.at(station, view, underTrains);
      if (symptom) found.set(station, symptom);
    }
    return found;
  }

  private at(station: ControlPoint, view: View, underTrains: ReadonlySet<Circuit>): Symptom | undefined {
    const { control, slides } = view.points[station.id];
    if (control === 'crews') return undefined;
    if (control === 'unknown') return this.isFirstDark(station, view) ? 'sure' : undefined;
    const isLit = (lamp: string): boolean => view.lamps[`${station.id}:${lamp}`]?.light === 'on';
    if (slides.length > 0 || isLit('low-air') || isLit('power-off')) return 'sure';
    const isSuspect =
      station.switches.some(({ id }) => view.switches[id].position === null && !view.switches[id].onHand) ||
      station.circuits.some((circuit) => view.circuits[circuit.id].occupied && !underTrains.has(circuit)) ||
      (station.signals.some((signal) => shouldHaveCleared(signal, view)) && !isLit('code'));
    return isSuspect ? 'likely' : undefined;
  }

  /** A break lies where the dark begins, so one call serves all the stations beyond. */
  private isFirstDark(station: ControlPoint, view: View): boolean {
    const { codeLine, territories } = this.scenario;
    const { stations } = codeLine.sections.find((section) => section.stations.includes(station))!;
    const isDark = ({ id, territory }: ControlPoint): boolean =>
      territory === station.territory && view.points[id].control === 'unknown';
    return view.territories[territories[station.territory].id].power !== 'off' && stations.find(isDark) === station;
  }

  /** The view gives only a train's head. The rest of it is on the occupied circuits behind, as far as its length goes. */
  private underTrains(view: View): Set<Circuit> {
    const { graph, trainsById, units } = this.scenario;
    const covered = new Set<Circuit>();
    const cover = (leg: Leg | undefined, length: Microns, head?: Circuit): void => {
      if (!leg?.circuit || length <= 0 || !view.circuits[leg.circuit.id].occupied) return;
      covered.add(leg.circuit);
      const rest = leg.circuit === head ? length : length - leg.length;
      cover(leg.next, rest, head);
      cover(leg.facing?.reverse, rest, head);
    };
    for (const id in view.trains) {
      const { seen, circuit, direction, length, yard } = view.trains[id];
      if (!seen) continue;
      const long = length * units.length;
      if (circuit !== null) {
        for (const leg of this.legsIn.get(circuit)!) if (leg.direction !== direction) cover(leg, long, leg.circuit);
        continue;
      }
      const terminal = graph.places.find((place) => place.id === yard) ?? trainsById.get(id)!.to;
      for (const { leg } of graph.yardSignals[terminal.index]) cover(leg.next, long);
    }
    return covered;
  }
}

function shouldHaveCleared({ id, routes }: HomeSignal, view: View): boolean {
  const { state, to } = view.signals[id];
  const route = state === 'called' ? routes.find(({ mirror }) => mirror.signal.track === to) : undefined;
  return route?.block.circuits.every((circuit) => view.circuits[circuit.id].occupied === false) ?? false;
}

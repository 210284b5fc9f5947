import type { Changes } from '@highball/protocol';
import {
  routesOutOf,
  type Circuit,
  type Consist,
  type HomeSignal,
  type Route,
  type Scenario,
  type Schedule,
  type Seconds,
} from '@highball/scenario';
import type { Lamps } from './lamps.js';
import type { Picture } from './survey.js';

/** How long a lamp may show what no train explains: indications do not all come in at once. */
const LAG: Seconds = 30;

/** Notices circuits that show occupied with no train on them, and signals that stay at stop for no reason. */
export class Troubles {
  private readonly circuitsById: ReadonlyMap<string, Circuit>;
  private readonly signalsById: ReadonlyMap<string, HomeSignal>;
  /** Each occupied circuit, and from when it is suspect. */
  private readonly occupied = new Map<Circuit, Seconds>();
  /** Each signal that is called, and from when it is suspect. */
  private readonly called = new Map<HomeSignal, Seconds>();
  private readonly toClear: Seconds;
  private now: Seconds = 0;

  constructor(
    private readonly scenario: Scenario,
    private readonly lamps: Lamps,
  ) {
    const { graph, signalling } = scenario;
    this.circuitsById = new Map(graph.circuits.map((circuit) => [circuit.id, circuit]));
    this.signalsById = new Map(graph.homeSignals.map((signal) => [signal.id, signal]));
    this.toClear = LAG + Math.ceil((6 * signalling.codeTime + signalling.switchTime) / 1000);
  }

  see({ circuits, signals, trains }: Changes, t: Seconds): void {
    for (const id in circuits) {
      const circuit = this.circuitsById.get(id)!;
      if (!this.lamps.isOccupied(circuit)) this.occupied.delete(circuit);
      else if (!this.occupied.has(circuit)) this.occupied.set(circuit, t + LAG);
    }
    for (const id in trains)
      if (trains[id]?.status === 'arrived') this.noteArrival(this.scenario.trainsById.get(id)!, t);
    for (const id in signals) {
      const signal = this.signalsById.get(id)!;
      if (this.lamps.signal(signal).state !== 'called') this.called.delete(signal);
      else if (!this.called.has(signal)) this.called.set(signal, t + this.toClear);
    }
  }

  weigh({ t, trains }: Picture): void {
    this.now = t;
    for (const { cover, schedule, stop } of trains.values()) this.excuse(cover, schedule.consists[stop], t);
    for (const signal of this.called.keys()) {
      const { block } = this.lamps.linedAt(signal)!;
      if (block.circuits.some((circuit) => this.hasTrain(circuit))) this.called.set(signal, t + this.toClear);
    }
  }

  hasTrain(circuit: Circuit): boolean {
    return (this.occupied.get(circuit) ?? 0) > this.now;
  }

  isFalse(circuit: Circuit): boolean {
    return (this.occupied.get(circuit) ?? Infinity) <= this.now;
  }

  hasFailed({ signal }: Route): boolean {
    return (this.called.get(signal) ?? Infinity) <= this.now;
  }

  private noteArrival({ to, consists }: Schedule, t: Seconds): void {
    const ways = routesOutOf(this.scenario.graph, to).filter((route) => this.lamps.lies(route));
    for (const { block } of ways) this.excuse(block.circuits, consists[consists.length - 1], t);
  }

  /** Once its head is in a terminal, or in the dark, nothing more is heard of a train while its rear goes by. */
  private excuse(circuits: readonly Circuit[], { length }: Consist, t: Seconds): void {
    const cleared = t + 2 * LAG + length / this.scenario.signalling.aspects.rules.speeds.restricted;
    for (const circuit of circuits) if (this.occupied.has(circuit)) this.occupied.set(circuit, cleared);
  }
}

import type { Scenario, Seconds, Speed } from '@highball/scenario';
import type { Agenda, Timers } from '../agenda.js';
import type { Report } from '../code-line/telephone.js';
import type { Field } from '../field/field.js';
import type { Witness } from '../happenings.js';
import type { Trains } from '../trains/trains.js';
import type { Fate, Incident } from './fate.js';
import { slowOrdersAt } from './slow-orders.js';

export interface IncidentsState {
  /** How many of the fate's incidents have happened. */
  past: number;
  /** By disruption: when track forces got the track. */
  granted: (Seconds | null)[];
}

export function initialIncidents({ disruptions }: Scenario): IncidentsState {
  return { past: 0, granted: disruptions.map(() => null) };
}

/** What incidents act upon. */
export interface Stage {
  readonly field: Field;
  readonly trains: Trains;
  readonly slowOrders: Map<number, Speed>;
  report(report: Report): void;
}

/** Lets the fate unfold: trains become ready, devices fail and are mended, and track forces come and go. */
export class Incidents {
  private readonly next: Timers;
  private readonly work: Timers;

  constructor(
    private readonly scenario: Scenario,
    private readonly fate: Fate,
    private readonly state: IncidentsState,
    private readonly agenda: Agenda,
    private readonly stage: Stage,
    private readonly witness: Witness,
  ) {
    this.next = agenda.timers('incidents', 1, () => {
      this.befall(fate.incidents[state.past++]);
      this.awaitNext();
    });
    this.work = agenda.timers('trackForces', scenario.disruptions.length, (index) => this.disrupt(index, false));
    this.awaitNext();
    this.postSlowOrders();
  }

  workBegins(disruption: number): void {
    this.state.granted[disruption] = this.agenda.second;
    this.work.set(disruption, this.agenda.now + this.fate.periods[disruption]!.lasts * 1000);
  }

  private awaitNext(): void {
    const { incidents } = this.fate;
    if (this.state.past < incidents.length) this.next.set(0, incidents[this.state.past].t * 1000);
  }

  private befall(incident: Incident): void {
    if ('disruption' in incident) return this.disrupt(incident.disruption, incident.kind === 'begins');
    const { kind, train } = incident;
    const { from } = this.scenario.trains[train];
    if (kind === 'approaching') return this.stage.report({ kind, train, yard: from.index });
    if (kind !== 'ready') return this.stage.report({ kind, train, ready: this.fate.ready[train]! });
    this.stage.trains.yards.receive(train, from);
    this.stage.report({ kind, train });
  }

  /** Nobody tells the office of a failure: it shows on the lamps, or a crew finds it. */
  private disrupt(index: number, begins: boolean): void {
    const { field, trains } = this.stage;
    const disruption = this.scenario.disruptions[index];
    const change = begins ? 1 : -1;
    this.witness?.({ type: 'disruption', id: disruption.id, kind: disruption.kind, state: begins ? 'began' : 'ended' });
    switch (disruption.kind) {
      case 'circuit-failure':
        return field.failCircuit(disruption.circuit, change);
      case 'switch-failure':
        return field.failSwitch(disruption.switch, change);
      case 'signal-failure':
        return disruption.signals.forEach((signal) => field.failSignal(signal, change));
      case 'slow-order':
        this.postSlowOrders();
        trains.wakeAll();
        return this.stage.report({ kind: 'slow-order', disruption: index, on: begins });
      case 'track-time':
        if (begins)
          return this.stage.report({ kind: 'request', disruption: index, lasts: this.fate.periods[index]!.lasts });
        field.trackForcesLeave(disruption.track);
        return this.stage.report({ kind: 'work-done', disruption: index });
      default:
    }
  }

  private postSlowOrders(): void {
    const { slowOrders } = this.stage;
    slowOrders.clear();
    for (const [segment, speed] of slowOrdersAt(this.fate.slowOrders, this.agenda.second))
      slowOrders.set(segment, speed);
  }
}

import type { ControlPoint, Leg, Scenario, Signal } from '@highball/scenario';
import type { Agenda } from '../agenda.js';
import type { Sighting } from '../code-line/codes.js';
import type { Report } from '../code-line/telephone.js';
import { isStop } from '../field/aspects.js';
import type { Field } from '../field/field.js';
import type { PassingCause, Witness } from '../happenings.js';
import type { Wheels } from './signalled-road.js';
import type { Run, TrainsState } from './state.js';

/** The two ways in which word of a train reaches the office. */
export interface Wires {
  sight(station: ControlPoint, sighting: Sighting): void;
  report(report: Report): void;
}

/** What follows from a train's passing from one leg to the next. */
export class Passage implements Wheels {
  constructor(
    private readonly scenario: Scenario,
    private readonly state: TrainsState,
    private readonly field: Field,
    private readonly agenda: Agenda,
    private readonly wires: Wires,
    private readonly witness: Witness,
  ) {}

  headEnters(run: Run, leg: Leg, from: Leg, permitted: boolean): void {
    if (from.signal) this.passSignal(run, from.signal, permitted);
    if (leg.lane && leg.lane !== from.lane) run.enteredLane = this.agenda.second;
    this.field.occupancy.headEnters(run.train, leg, from);
    if (leg.yard && !run.backing) this.arrive(run);
    if (leg.circuit && leg.circuit !== from.circuit) this.sight(run, leg.circuit.station);
  }

  rearLeaves(run: Run, leg: Leg): void {
    this.field.occupancy.rearLeaves(run.train, leg);
    if (leg.circuit && leg.circuit !== this.scenario.graph.legs[run.legs[0]].circuit)
      this.sight(run, leg.circuit.station);
  }

  sight(run: Run, station: ControlPoint): void {
    const { legs } = this.scenario.graph;
    const onStage = run.legs.filter((index) => !legs[index].yard);
    const route =
      onStage.length > 0 ? this.field.occupancy.routeUsedBy(run.train, legs[onStage[onStage.length - 1]]) : undefined;
    this.wires.sight(station, {
      train: run.train,
      serial: ++this.state.trains[run.train].sightings,
      t: this.agenda.second,
      legs: onStage,
      route: route?.index ?? null,
      since: run.enteredLane,
      backing: run.backing,
    });
  }

  arrive(run: Run): void {
    this.state.trains[run.train].arrived = this.agenda.second;
    this.state.arrivals++;
    run.pushed = true;
    run.halting = run.reversing = run.overran = false;
    this.witness?.({ type: 'arrived', train: this.scenario.trains[run.train].id });
    this.wires.report({ kind: 'arrived', train: run.train });
  }

  private passSignal(run: Run, signal: Signal, permitted: boolean): void {
    if (!permitted) {
      run.halting = run.overran = true;
      this.wires.report({ kind: 'overrun', train: run.train, signal: signal.index });
    }
    if (!this.witness) return;
    const aspect = this.field.plant.state.aspects[signal.index];
    const cause: PassingCause = !permitted ? 'overrun' : signal.kind === 'home' ? 'authorized' : 'stopped-first';
    const train = this.scenario.trains[run.train].id;
    this.witness({ type: 'signal-passed', train, signal: signal.id, aspect, ...(isStop(aspect) && { cause }) });
  }
}

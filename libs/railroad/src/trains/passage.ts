import type { ControlPoint, Leg, Route, Scenario, Signal } from '@highball/scenario';
import type { Agenda } from '../agenda.js';
import type { Field } from '../field/field.js';
import type { PassingCause, Witness } from '../happenings.js';
import { isPassingPlace } from '../locks.js';
import { legsUnder, type Restraint } from './motion.js';
import type { Wheels } from './signalled-road.js';
import type { Run, TrainsState } from './state.js';
import type { Wires } from './wires.js';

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
    this.wires.log().headEnters(run, leg, from);
    if (leg.yard && !run.backing) this.arrive(run);
    if (leg.circuit && leg.circuit !== from.circuit) this.sight(run, leg.circuit.station);
  }

  rearLeaves(run: Run, leg: Leg): void {
    const route = this.field.occupancy.routeUsedBy(run.train, leg);
    this.field.occupancy.rearLeaves(run.train, leg);
    if (route?.legs.at(-1) === leg) this.closeSwitches(run, route);
    if (leg.circuit && leg.circuit !== this.scenario.graph.legs[run.legs[0]].circuit)
      this.sight(run, leg.circuit.station);
  }

  restrained(run: Run, restraint: Restraint, leg: Leg): void {
    this.wires.log().restrained(run, restraint, leg);
  }

  sight(run: Run, station: ControlPoint): void {
    const onStage = legsUnder(run, this.scenario.graph.legs).filter(({ yard }) => !yard);
    this.wires.sight(run, onStage, station);
  }

  /** The engineer did not acknowledge the inductor, so the brakes go on until the train has stopped. */
  trainStop(run: Run, signal: Signal, aspect: string): void {
    run.passed = aspect;
    run.halting = run.overran = true;
    this.witness?.({ type: 'train-stop', train: this.scenario.trains[run.train].id });
    this.wires.report({ kind: 'train-stop', train: run.train, signal: signal.index });
  }

  arrive(run: Run): void {
    this.state.trains[run.train].arrived = this.agenda.second;
    this.state.arrivals++;
    run.pushed = true;
    run.halting = run.reversing = run.overran = run.closing = false;
    this.witness?.({ type: 'arrived', train: this.scenario.trains[run.train].id });
    this.wires.report({ kind: 'arrived', train: run.train });
    this.wires.frees(run.train, undefined, this.agenda.second);
  }

  /** A crew leaves a hand-thrown switch as it found it. Out on the main, the train stops for its brakeman. */
  private closeSwitches(run: Run, { settings, lane }: Route): void {
    const { plant, interlocking } = this.field;
    for (const { switch: points, position } of settings) {
      if (position === 'normal' || !plant.isLeftToCrews(points)) continue;
      const isClosing = interlocking.throwSwitch(points, 'normal', 'hand');
      const isUnderWay = !run.backing && this.state.trains[run.train].arrived === null;
      if (isClosing && isUnderWay && lane && !isPassingPlace(lane)) run.halting = run.closing = true;
    }
  }

  private passSignal(run: Run, signal: Signal, permitted: boolean): void {
    if (!permitted) {
      run.halting = run.overran = true;
      this.wires.report({ kind: 'overrun', train: run.train, signal: signal.index });
    }
    if (this.state.trains[run.train].inattentive) this.missIfRestrictive(run, signal);
    if (!this.witness) return;
    const aspect = this.field.plant.state.aspects[signal.index];
    const train = this.scenario.trains[run.train].id;
    const isAtStop = this.scenario.signalling.aspects.named(aspect).stopsIn === 0;
    const cause = isAtStop && { cause: this.causeOfPassing(run, signal, permitted) };
    this.witness({ type: 'signal-passed', train, signal: signal.id, aspect, ...cause });
  }

  private missIfRestrictive(run: Run, signal: Signal): void {
    const { id, isGreen, route } = this.scenario.signalling.aspects.named(run.passed);
    const hasInductor = signal.leg.segment.equipment.trainStop && (signal.kind === 'automatic' || signal.onMain);
    if (isGreen || route === undefined || !hasInductor) return;
    this.state.trains[run.train].inattentive = false;
    run.passed = 'clear';
    this.trainStop(run, signal, id);
  }

  private causeOfPassing({ train }: Run, signal: Signal, permitted: boolean): PassingCause {
    if (!permitted) return 'overrun';
    if (signal.kind === 'home') return 'authorized';
    return signal.grade && this.scenario.trains[train].consist.class === 'freight' ? 'grade-signal' : 'stopped-first';
  }
}

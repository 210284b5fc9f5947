import type { Direction, Microns, Scenario, Schedule, Seconds, Speed } from '@highball/scenario';
import { Agenda, type AgendaState } from './agenda.js';
import { CodeLine, initialCodeLine, type CodeLineState } from './code-line/code-line.js';
import type { Addressed } from './code-line/codes.js';
import { Telephone, type Order, type Report, type TelephoneState } from './code-line/telephone.js';
import { Field } from './field/field.js';
import { initialField, type FieldState } from './field/state.js';
import type { Witness } from './happenings.js';
import { drawFate, type Fate } from './incidents/fate.js';
import { Incidents, initialIncidents, type IncidentsState } from './incidents/incidents.js';
import { Office } from './office/office.js';
import type { Gate } from './office/parts.js';
import { initialOffice, type OfficeState } from './office/state.js';
import type { Motion } from './trains/motion.js';
import { runAlone, runOnAlone, type SoloTimes } from './trains/solo.js';
import { initialTrains, type Run, type TrainsState } from './trains/state.js';
import { Trains } from './trains/trains.js';

/** How long it takes to reach a crew and have an order repeated back. */
const TELEPHONE_CALL: Seconds = 90;
/** How long it takes someone to get out to a switch. */
const WALK_TO_SWITCH: Seconds = 480;

/** Plain data, fit for JSON. */
export interface RailroadState {
  t: Seconds;
  timers: AgendaState;
  field: FieldState;
  trains: TrainsState;
  codeLine: CodeLineState;
  telephone: TelephoneState;
  incidents: IncidentsState;
  office: OfficeState;
}

export interface RailroadOptions {
  readonly seed: number;
  readonly gate: Gate;
  readonly witness?: Witness;
  /** To go on from. The railroad takes it over. */
  readonly saved?: RailroadState;
}

/** The three layers and the trains, wired together: office - code line - field - trains. */
export class Railroad {
  readonly fate: Fate;
  readonly field: Field;
  readonly trains: Trains;
  readonly office: Office;
  readonly state: Omit<RailroadState, 't' | 'timers' | 'office'>;
  private readonly agenda: Agenda;
  private readonly codeLine: CodeLine;
  private readonly telephone: Telephone;
  private readonly incidents: Incidents;

  constructor(
    readonly scenario: Scenario,
    { seed, gate, witness, saved }: RailroadOptions,
  ) {
    const { graph } = scenario;
    const fate = (this.fate = drawFate(scenario, seed));
    const agenda = (this.agenda = new Agenda((saved?.t ?? 0) * 1000));
    const state = (this.state = {
      field: saved?.field ?? initialField(graph),
      trains: saved?.trains ?? initialTrains(scenario),
      codeLine: saved?.codeLine ?? initialCodeLine(scenario),
      telephone: saved?.telephone ?? [],
      incidents: saved?.incidents ?? initialIncidents(scenario),
    });
    const slowOrders = new Map<number, Speed>();
    const report = (heard: Report): void => this.office.hear(heard);

    const steps = agenda.timers('trains', scenario.trains.length, (train) => this.trains.step(train));
    this.field = new Field(
      scenario,
      state.field,
      agenda,
      {
        indicate: (station) => this.codeLine.indicate(station),
        signalChanged: (signal) => this.trains.signalChanged(signal),
        isReliedOn: (signal) => this.trains.isReliedOn(signal),
      },
      witness,
    );
    this.trains = new Trains(
      scenario,
      state.trains,
      this.field,
      slowOrders,
      agenda,
      steps,
      {
        sight: (station, sighting) => this.codeLine.sight(station, sighting),
        report,
      },
      witness,
    );
    this.incidents = new Incidents(
      scenario,
      fate,
      state.incidents,
      agenda,
      { field: this.field, trains: this.trains, slowOrders, report },
      witness,
    );
    this.telephone = new Telephone(state.telephone, agenda, (order) => this.carryOut(order));
    this.codeLine = new CodeLine(scenario, state.codeLine, agenda, {
      deliverControl: (control) => this.deliver(control),
      readLamps: (station) => this.field.lampsOf(station),
      deliverIndication: (indication) => this.office.receive(indication),
    });
    const office =
      saved?.office ??
      initialOffice(
        scenario,
        graph.points.map((point) => this.field.lampsOf(point)),
        fate.extras,
      );
    this.office = new Office(
      scenario,
      office,
      agenda,
      {
        transmit: (control) => this.transmit(control),
        call: (order) => this.telephone.call(order, order.kind === 'helper' ? scenario.helperTime! : TELEPHONE_CALL),
      },
      gate,
      witness,
    );
    if (saved) agenda.load(saved.timers);
  }

  get t(): Seconds {
    return this.agenda.second;
  }

  /** The next second by which anything will have happened; infinite if nothing ever will without a command. */
  get nextEvent(): Seconds {
    return Math.ceil(this.agenda.next / 1000);
  }

  runTo(t: Seconds): void {
    this.agenda.runTo(t * 1000);
  }

  /** Where a train's head is. In a yard that is the terminal's milepost. */
  headOf({ legs, head }: Readonly<Run>): { line: string; track: string; direction: Direction; at: Microns } {
    const { segment, direction, length } = this.scenario.graph.legs[legs[legs.length - 1]];
    const along = Math.round((segment.to - segment.from) * (head / length));
    return {
      line: segment.line,
      track: segment.track,
      direction,
      at: direction === 'right' ? segment.from + along : segment.to - along,
    };
  }

  /** The rest of a train's run, if it started from where it is, no sooner than `t`, and had the railroad to itself. */
  restOfRunAlone(schedule: Schedule, t: Seconds): SoloTimes {
    const { scenario, fate } = this;
    const { legs, places } = scenario.graph;
    const { yard, stops } = this.state.trains.trains[schedule.index];
    const run = this.trains.runOf(schedule.index);
    if (!run) {
      const ready = Math.max(t, fate.ready[schedule.index]!);
      return runAlone(scenario, schedule, ready, fate.slowOrders, places[yard ?? schedule.from.index], stops.length);
    }
    const holding = this.field.occupancy.routeUsedBy(run.train, legs[run.legs[run.backing ? 0 : run.legs.length - 1]]);
    const asOf = Math.max(t, run.heldUntil);
    const motion: Motion = { ...run, legs: [...run.legs], speed: 0, asOf, passed: 'clear', halting: false };
    return runOnAlone(scenario, schedule, motion, run.backing ? holding?.mirror : holding, fate.slowOrders);
  }

  /** A copy that shares nothing with the running railroad. */
  save(): RailroadState {
    const state: RailroadState = { t: this.t, timers: this.agenda.save(), ...this.state, office: this.office.state };
    return JSON.parse(JSON.stringify(state)) as RailroadState;
  }

  private transmit(addressed: Addressed): void {
    const { kind } = addressed.control;
    if (kind !== 'authorize' && kind !== 'hand-throw') return this.codeLine.send(addressed);
    this.telephone.call(
      { kind: 'control', control: addressed },
      kind === 'authorize' ? TELEPHONE_CALL : WALK_TO_SWITCH,
    );
  }

  private carryOut(order: Order): void {
    if (order.kind === 'control') this.deliver(order.control);
    else if (order.kind === 'reverse') this.trains.orderToReverse(order.train, order.backing);
    else this.trains.helperArrives(order.train);
  }

  private deliver({ serial, station, control }: Addressed): void {
    const { points, routes } = this.scenario.graph;
    // The signal may have cleared while the dispatcher was on the telephone, and the train gone on.
    const isVoid =
      control.kind === 'authorize' && !this.trains.isHeadingFor(control.train, routes[control.route].signal);
    const obeyed = isVoid || this.field.obey(control);
    if (obeyed && control.kind === 'track-time') this.incidents.workBegins(control.request);
    this.codeLine.answer(points[station], { serial, obeyed });
  }
}

import type { ControlPoint, Direction, Microns, Scenario, Seconds, Speed, TrainId } from '@highball/scenario';
import { Agenda, type AgendaState } from './agenda.js';
import { CodeLine, initialCodeLine, type CodeLineState } from './code-line/code-line.js';
import type { Addressed, Answer } from './code-line/codes.js';
import { Delivery, isAlwaysSpoken, timeToReach } from './code-line/delivery.js';
import { initialPoleLine, PoleLine, type PoleLineState } from './code-line/pole-line.js';
import { Reporting, type ReportingState } from './code-line/reporting.js';
import { Telephone, type Order, type Report, type TelephoneState } from './code-line/telephone.js';
import { DelayLog } from './delay-log/delay-log.js';
import { initialDelayLog, type DelayLogState } from './delay-log/state.js';
import { Field } from './field/field.js';
import { darkLamps, lampsOf } from './field/lamps.js';
import { initialField, type FieldState } from './field/state.js';
import type { Witness } from './happenings.js';
import { drawFate, type Fate } from './incidents/fate.js';
import { Incidents, initialIncidents, type IncidentsState } from './incidents/incidents.js';
import { Office } from './office/office.js';
import type { Gate } from './office/parts.js';
import { initialOffice, type OfficeState } from './office/state.js';
import { RunningTimes } from './orders/running-times.js';
import { initialTrains, type Run, type TrainsState } from './trains/state.js';
import { Trains } from './trains/trains.js';
import { initialWayside, needsWayside, Wayside, type WaysideState } from './wayside/wayside.js';

/** Plain data, fit for JSON. */
export interface RailroadState {
  t: Seconds;
  timers: AgendaState;
  field: FieldState;
  trains: TrainsState;
  poleLine: PoleLineState;
  codeLine: CodeLineState;
  telephone: TelephoneState;
  reporting: ReportingState;
  incidents: IncidentsState;
  wayside: WaysideState | null;
  delayLog: DelayLogState;
  office: OfficeState;
}

export interface RailroadOptions {
  readonly seed: number;
  /** Every station starts out under automatic control in the field, whether or not its line has that. */
  readonly automatic: boolean;
  readonly gate: Gate;
  readonly witness?: Witness;
  /** To go on from. The railroad takes it over. */
  readonly saved?: RailroadState;
}

/** The layers and the trains, wired together: office - code line - field and wayside - trains. */
export class Railroad {
  readonly fate: Fate;
  readonly field: Field;
  readonly trains: Trains;
  readonly office: Office;
  readonly delayLog: DelayLog;
  readonly state: Omit<RailroadState, 't' | 'timers' | 'office'>;
  private readonly agenda: Agenda;
  private readonly poleLine: PoleLine;
  private readonly codeLine: CodeLine;
  private readonly telephone: Telephone;
  private readonly reporting: Reporting;
  private readonly incidents: Incidents;
  private readonly wayside: Wayside | undefined;
  private readonly delivery: Delivery;
  private readonly witness: Witness;

  constructor(
    readonly scenario: Scenario,
    { seed, automatic, gate, witness, saved }: RailroadOptions,
  ) {
    const { graph, signalling } = scenario;
    const fate = (this.fate = drawFate(scenario, seed));
    const agenda = (this.agenda = new Agenda((saved?.t ?? 0) * 1000));
    const state = (this.state = {
      field: saved?.field ?? initialField(graph, automatic),
      trains: saved?.trains ?? initialTrains(scenario),
      poleLine: saved?.poleLine ?? initialPoleLine(scenario),
      codeLine: saved?.codeLine ?? initialCodeLine(scenario),
      telephone: saved?.telephone ?? [],
      reporting: saved?.reporting ?? { held: [], calls: [] },
      incidents: saved?.incidents ?? initialIncidents(scenario),
      wayside: saved?.wayside ?? null,
      delayLog: saved?.delayLog ?? initialDelayLog(scenario),
    });
    const slowOrders = new Map<number, Speed>();
    const times = new RunningTimes(scenario);
    const report = (heard: Report): void => this.report(heard);
    const reaches = (station: ControlPoint): boolean => this.poleLine.reaches(station);
    this.witness = witness;

    const steps = agenda.timers('trains', scenario.trains.length, (train) => this.trains.step(train));
    const field = (this.field = new Field(
      scenario,
      state.field,
      agenda,
      {
        indicate: (station) => {
          this.codeLine.indicate(station);
          this.wayside?.notice(station);
          this.delayLog.holds.stationChanged(station);
        },
        signalChanged: (signal) => this.trains.signalChanged(signal),
        isReliedOn: (signal) => this.trains.isReliedOn(signal),
        isStandingAt: (spur) => this.trains.work.isStandingAt(spur),
      },
      witness,
    ));
    const trains = (this.trains = new Trains(
      scenario,
      state.trains,
      field,
      slowOrders,
      agenda,
      steps,
      {
        sight: (run, legs, station) => this.reporting.sight(run, legs, station),
        found: (run, legs) => this.reporting.found(run, legs),
        report,
        frees: (train, stop, at) => this.incidents.frees(train, stop, at),
        hasRight: (train, signal) => this.wayside?.hasRight(train, signal) ?? true,
        log: () => this.delayLog,
      },
      witness,
    ));
    const poleLine = (this.poleLine = new PoleLine(scenario, state.poleLine, state.field.stations, agenda, {
      contactChanged: (station, isReached) => this.contactChanged(station, isReached),
      powerChanged: (power) => this.office.parts.upkeep.powerChanged(power),
    }));
    const faultsChanged = (): void => this.delayLog.holds.lookAtAll();
    const stage = { field, trains, poleLine, slowOrders, report, faultsChanged };
    const incidents = (this.incidents = new Incidents(scenario, fate, state.incidents, agenda, stage, witness));
    if (automatic || needsWayside(scenario)) {
      state.wayside ??= initialWayside(scenario, field, fate.extras);
      const ordersChanged = (train: TrainId): void => this.delayLog.holds.lookAgain(train);
      this.wayside = new Wayside(scenario, state.wayside, field, trains, times, agenda, ordersChanged, witness);
    }
    this.delivery = new Delivery(scenario, { ...stage, incidents, wayside: this.wayside });
    this.telephone = new Telephone(state.telephone, agenda, (order) =>
      order.kind === 'control' ? this.deliver(order.control) : this.delivery.order(order),
    );
    this.codeLine = new CodeLine(
      scenario,
      state.codeLine,
      agenda,
      {
        reaches,
        deliverControl: (control) => this.deliver(control),
        readLamps: (station) => lampsOf(station, field.plant, signalling),
        deliverIndication: (indication) => this.office.receive(indication),
      },
      witness,
    );
    this.reporting = new Reporting(scenario, state.reporting, state.trains, field.occupancy, agenda, this.wayside, {
      reaches,
      spurOf: (train) => trains.work.spurOf(train),
      byCode: (station, sighting) => this.codeLine.sight(station, sighting),
      byTelephone: (sighting) => this.office.hearOf(sighting),
      hear: (heard, t) => this.office.hear(heard, t),
    });
    const office =
      saved?.office ??
      initialOffice(
        scenario,
        (point) => (reaches(point) ? lampsOf(point, field.plant, signalling) : darkLamps(point, field.plant)),
        fate.extras,
      );
    this.office = new Office(scenario, office, agenda, {
      lines: {
        transmit: (control) => this.transmit(control),
        call: (order) => this.call(order),
        useStandby: (section, on) => poleLine.useStandby(section, on),
      },
      times,
      gate,
      restores: !automatic,
      isChecked: this.wayside !== undefined,
      witness,
    });
    this.delayLog = new DelayLog({
      scenario,
      fate,
      agenda,
      field,
      trains,
      state,
      waitOf: (train, before) => this.wayside?.crews.reasonToWait(train, before),
    });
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

  /** Its state, and not a copy: write it down before the railroad moves again. */
  save(): RailroadState {
    return { t: this.t, timers: this.agenda.save(), ...this.state, office: this.office.state };
  }

  private transmit(addressed: Addressed): void {
    const isSpoken = isAlwaysSpoken(addressed.control) || !this.poleLine.reaches(this.stationOf(addressed));
    if (isSpoken) this.call({ kind: 'control', control: addressed });
    else this.codeLine.send(addressed);
  }

  private call(order: Order): void {
    this.telephone.call(order, timeToReach(order, this.scenario));
  }

  private deliver(addressed: Addressed): void {
    const station = this.stationOf(addressed);
    const answer = { serial: addressed.serial, obeyed: this.delivery.control(station, addressed.control) };
    this.delayLog.holds.stationChanged(station);
    if (this.poleLine.reaches(station)) this.codeLine.answer(station, answer);
    else this.darken(station, [answer]);
  }

  private report(report: Report): void {
    if ('train' in report) {
      this.delayLog.hear(report);
      return this.reporting.report(report);
    }
    const work = report.kind === 'work-done' ? this.scenario.disruptions[report.disruption] : undefined;
    if (work?.kind === 'track-time' && !this.poleLine.reaches(work.track.station)) this.darken(work.track.station, []);
    this.office.hear(report, this.t);
  }

  private contactChanged(station: ControlPoint, isReached: boolean): void {
    this.witness?.({ type: 'contact', point: station.id, state: isReached ? 'restored' : 'lost' });
    if (isReached) {
      this.field.transfer.lineReturns(station);
      this.codeLine.indicate(station);
      this.trains.sightAllAt(station);
      this.reporting.contactRestored();
    } else {
      const answers = this.codeLine.drop(station);
      this.field.transfer.lineFails(station);
      this.darken(station, answers);
    }
    this.wayside?.lookSoon();
    this.delayLog.holds.stationChanged(station);
  }

  /** All that the office learns of a station that no code reaches. */
  private darken(station: ControlPoint, answers: Answer[]): void {
    this.office.receive({
      station: station.index,
      lamps: darkLamps(station, this.field.plant),
      sightings: [],
      answers,
    });
  }

  private stationOf({ station }: Addressed): ControlPoint {
    return this.scenario.graph.points[station];
  }
}

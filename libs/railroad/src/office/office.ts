import type { Scenario, TrainId } from '@highball/scenario';
import type { Agenda } from '../agenda.js';
import type { Addressed, Indication } from '../code-line/codes.js';
import type { Order, Report } from '../code-line/telephone.js';
import type { Witness } from '../happenings.js';
import { Locks } from '../locks.js';
import { Alerts } from './alerts.js';
import { Automation } from './automation.js';
import { Board } from './board.js';
import { Courses } from './courses.js';
import { Desk } from './desk/desk.js';
import { Layovers } from './layovers.js';
import { ignoredNote, noteOf } from './messages.js';
import { News } from './news.js';
import type { Gate, OfficeParts } from './parts.js';
import { Stack } from './stack.js';
import type { OfficeState, Pending } from './state.js';
import { TrackTime } from './track-time.js';
import { include, TrainSheet, type TrainReport } from './train-sheet.js';
import { homeSignalName } from './wording.js';

export interface OfficeLines {
  readonly transmit: (control: Addressed) => void;
  readonly call: (order: Order) => void;
}

/** The layer that is not vital. It knows only what has been indicated or telephoned. */
export class Office {
  readonly news = new News();
  readonly parts: OfficeParts;
  readonly stack: Stack;
  readonly automation: Automation;
  readonly desk: Desk;

  constructor(
    private readonly scenario: Scenario,
    readonly state: OfficeState,
    agenda: Agenda,
    { transmit, call }: OfficeLines,
    gate: Gate,
    witness: Witness,
  ) {
    const sheet = new TrainSheet(scenario, state.sheet, this.news);
    const board = new Board(scenario.graph, state.board, sheet, this.news, transmit);
    this.parts = {
      scenario,
      agenda,
      board,
      sheet,
      locks: new Locks(board),
      courses: new Courses(scenario, board, sheet),
      layovers: new Layovers(scenario, sheet),
      alerts: new Alerts(scenario, state.alerts, state.automation, agenda, this.news, witness),
      trackTime: new TrackTime(scenario, state.requests, board, agenda, this.news),
      call,
      gate,
      witness,
    };
    this.stack = new Stack(state.stack, this.parts, this.news);
    this.automation = new Automation(state.automation, this.parts, this.stack);
    this.desk = new Desk(this.parts, this.automation, this.stack, this.news);
  }

  receive(indication: Indication): void {
    const answered = this.parts.board.receive(indication);
    for (const sighting of indication.sightings) {
      const { train } = sighting;
      const lane = this.parts.sheet.laneOf(train);
      if (this.parts.sheet.sight(sighting)) this.ringBells(train, lane !== this.parts.sheet.laneOf(train));
      this.automation.watch(train);
    }
    for (const { pending, obeyed } of answered) this.noteAnswer(pending, obeyed);
    if (answered.some(({ pending, obeyed }) => !obeyed || !pending.automatic)) this.automation.reviewAll();
    else this.automation.review();
  }

  hear(report: Report): void {
    const { trackTime, agenda } = this.parts;
    if ('train' in report) {
      this.hearOfTrain(report);
    } else if (report.kind === 'slow-order') {
      include(this.state.slowOrders, report.disruption, report.on);
      this.news.notices = true;
    } else if (report.kind === 'request') {
      trackTime.ask(report.disruption, agenda.second, report.lasts);
    } else {
      trackTime.update(report.disruption, 'done');
    }
    this.automation.review(report.kind === 'request');
  }

  private hearOfTrain(report: TrainReport): void {
    const { sheet, alerts, agenda } = this.parts;
    const { train } = report;
    sheet.hear(report, agenda.second);
    const signal =
      'signal' in report && report.signal !== null ? this.scenario.graph.signals[report.signal] : undefined;
    const point = signal?.kind === 'home' ? signal.point : sheet.stationOf(train);
    const note = noteOf(report, this.scenario);
    if (note) alerts.raise(note.kind, point, train, note.message);
    if (report.kind === 'approaching') alerts.strike(point, train);
    this.automation.watch(train);
  }

  /** For a train whose head has just come into another circuit. */
  private ringBells(train: TrainId, isInNewLane: boolean): void {
    const { sheet, board, alerts } = this.parts;
    alerts.dismiss(
      (alert) => alert.train === train && ['standing', 'stalled', 'wrong-route', 'late'].includes(alert.kind),
    );
    const lane = sheet.laneOf(train);
    if (!lane) return;
    const { exit } = lane;
    if (isInNewLane && exit.point.territory !== lane.opposite.exit.point.territory) alerts.strike(exit.point, train);
    if (sheet.headOf(train)!.circuit === exit.leg.circuit && !board.signalLamps(exit).clear) {
      const message = `Train ${this.scenario.trains[train].id} is approaching ${homeSignalName(exit)}, which is at stop.`;
      alerts.raise('vibrating-bell', exit.point, train, message);
    }
  }

  private noteAnswer(pending: Pending, obeyed: boolean): void {
    const { control, station, automatic } = pending;
    if (control.kind === 'track-time') this.parts.trackTime.update(control.request, obeyed ? 'working' : 'waiting');
    if (!obeyed && !automatic)
      this.parts.alerts.raise(
        'ignored',
        this.scenario.graph.points[station],
        null,
        ignoredNote(pending, this.scenario),
      );
  }
}

import { isHome, type ControlPoint, type Lane, type Scenario, type Seconds, type TrainId } from '@highball/scenario';
import type { Agenda } from '../agenda.js';
import type { Indication, Sighting } from '../code-line/codes.js';
import type { Report, TrainReport } from '../code-line/telephone.js';
import { include } from '../include.js';
import { pictureOf } from '../meets/picture.js';
import { Alerts } from './alerts.js';
import { Automation } from './automation.js';
import { Desk } from './desk/desk.js';
import { ignoredNote, noteOf } from './messages.js';
import { News } from './news.js';
import { OrderBook } from './orders/order-book.js';
import type { OfficeOptions, OfficeParts } from './parts.js';
import { Requests } from './requests.js';
import { Stack } from './stack.js';
import type { AlertKind, OfficeState, Pending } from './state.js';
import { Upkeep } from './upkeep.js';
import { homeSignalName } from './wording.js';

/** What a train's moving on makes stale. */
const WAITING: readonly AlertKind[] = ['standing', 'stalled', 'wrong-route', 'needs-orders', 'late'];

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
    { lines, times, gate, witness, ...policy }: OfficeOptions,
  ) {
    const { news } = this;
    const picture = pictureOf(scenario, state, agenda, news, lines.transmit);
    const alerts = new Alerts(scenario, state.alerts, state.automation, agenda, news, witness);
    this.parts = {
      ...picture,
      alerts,
      requests: new Requests(state.requests, picture, news),
      book: new OrderBook(state.book, picture, alerts, lines.call, news),
      upkeep: new Upkeep(state.upkeep, picture, alerts, lines, news),
      times,
      call: lines.call,
      gate,
      witness,
    };
    this.stack = new Stack(state.stack, this.parts, news);
    this.automation = new Automation(state.automation, this.parts, this.stack, policy);
    this.desk = new Desk(this.parts, this.automation, this.stack, news);
  }

  receive(indication: Indication): void {
    const { board, sheet, upkeep } = this.parts;
    const station = this.scenario.graph.points[indication.station];
    const before = board.lampsAt(station);
    const answered = board.receive(indication);
    const hasChangedHands = before.mode !== indication.lamps.mode;
    upkeep.compare(station, before, indication.lamps);
    if (hasChangedHands) this.news.territories.add(station.territory);
    if (hasChangedHands && !board.isLit(station)) sheet.loseSight((each) => board.isLit(each));
    for (const sighting of indication.sightings) this.sight(sighting);
    for (const { pending, obeyed } of answered) this.noteAnswer(station, pending, obeyed);
    this.automation.attendant.lookAt(station);
    if (hasChangedHands || answered.some(({ pending, obeyed }) => !obeyed || !pending.automatic))
      this.automation.reviewAll();
    else this.automation.review();
  }

  /** An operator's report, or a crew's, of where a train is. */
  hearOf(sighting: Sighting): void {
    this.sight(sighting);
    this.automation.attendant.lookOverSheet();
    this.automation.reviewAll();
  }

  /** `t` is when it happened, which may be long before the office hears of it. */
  hear(report: Report, t: Seconds): void {
    const { requests, upkeep, book } = this.parts;
    const { attendant } = this.automation;
    if ('train' in report) {
      this.hearOfTrain(report, t);
    } else if (report.kind === 'request') {
      requests.askedByWorkers(report.disruption, report.lasts);
    } else if (report.kind === 'work-done') {
      requests.workersAreDone(report.disruption);
    } else if (report.kind === 'train-order') {
      book.repeated(report.number, report.missed);
      attendant.lookOverSheet();
      return this.automation.reviewAll();
    } else if (report.kind === 'maintainer') {
      upkeep.maintainerReports(this.scenario.graph.points[report.station], report.mended);
      attendant.maintainerReported(this.scenario.graph.points[report.station], report.mended);
    } else if (report.kind === 'snow') {
      upkeep.weatherChanged(report.disruption, report.on);
      attendant.lookAtEverything();
    } else {
      include(this.state.slowOrders, report.disruption, report.on);
      this.news.notices = true;
    }
    this.automation.review(report.kind === 'request');
  }

  private hearOfTrain(report: TrainReport, t: Seconds): void {
    const { sheet, alerts, requests, book } = this.parts;
    const { train } = report;
    sheet.hear(report, t);
    requests.hear(report);
    const signal =
      'signal' in report && report.signal !== null ? this.scenario.graph.signals[report.signal] : undefined;
    const point = signal?.kind === 'home' ? signal.point : sheet.stationOf(train);
    const isHeld = report.kind === 'needs-orders' && signal?.kind === 'home';
    const note = noteOf(report, isHeld ? this.automation.waitAt(train, signal) : undefined, this.scenario);
    if (note) alerts.raise(note.kind, point, train, note.message);
    const callsFromStation = report.kind === 'ready' && this.scenario.trains[train].start?.standing !== undefined;
    if (report.kind === 'approaching' || callsFromStation) alerts.strike(point, train);
    if (report.kind === 'arrived') book.dropFulfilled();
    this.automation.attendant.helpIfStalled(train);
    this.automation.attendant.lookOverSheet();
    this.automation.watch(train);
  }

  private sight(sighting: Sighting): void {
    const { sheet } = this.parts;
    const { train } = sighting;
    const lane = sheet.laneOf(train);
    if (sheet.sight(sighting)) this.ringBells(train, lane !== sheet.laneOf(train));
    this.automation.watch(train);
  }

  /** For a train whose head has just come into another circuit. */
  private ringBells(train: TrainId, isInNewLane: boolean): void {
    const { sheet, board, alerts } = this.parts;
    alerts.dismiss((alert) => alert.train === train && WAITING.includes(alert.kind));
    if (!sheet.isSeen(train)) return;
    const [head, lane] = [sheet.headOf(train)!, sheet.laneOf(train)];
    if (this.scenario.signalling.osBell && !head.lane) alerts.markOs(head.circuit!.station, train);
    if (!lane) return;
    const { exit } = lane;
    const behind = lane.opposite.exit.point;
    const isComingOn =
      exit.point.territory !== behind.territory || (behind.worked !== 'machine' && exit.point.worked === 'machine');
    if (isInNewLane && isComingOn && sheet.entry(train).isReady) alerts.strike(exit.point, train);
    const isApproaching = head.circuit === exit.leg.circuit && this.needsSignalAt(train, lane);
    if (isApproaching && board.controls(exit.point) && !board.signalLamps(exit).clear) {
      const message = `Train ${this.scenario.trains[train].id} is approaching ${homeSignalName(exit)}, which is at stop.`;
      alerts.raise('vibrating-bell', exit.point, train, message);
    }
  }

  /** Not while it waits for its time at the station where it starts, nor beyond the one where it ends. */
  private needsSignalAt(train: TrainId, lane: Lane): boolean {
    const { sheet, courses } = this.parts;
    return sheet.entry(train).isReady && !isHome(this.scenario.trains[train], courses.from(train, lane).stop);
  }

  private noteAnswer(station: ControlPoint, pending: Pending, obeyed: boolean): void {
    const { requests, alerts, upkeep } = this.parts;
    const { control, automatic } = pending;
    requests.answered(control, obeyed);
    if (obeyed && control.kind === 'route') upkeep.checkSwitches(this.scenario.graph.routes[control.route]);
    if (obeyed) return;
    if (control.kind === 'maintainer' && control.on) upkeep.noteCall(station, false);
    if ('route' in control && control.by === 'meets')
      this.automation.rebuffed(control.train!, this.scenario.graph.routes[control.route]);
    if (!automatic) alerts.raise('ignored', station, null, ignoredNote(pending, this.scenario));
  }
}

import type { ControlPoint, Seconds, TrainId } from '@highball/scenario';
import type { Timers } from '../../agenda.js';
import type { Meets } from '../../meets/meets.js';
import type { Charge } from '../../meets/picture.js';
import type { RuleBook } from '../../orders/rule-book.js';
import { callHelper } from '../helper.js';
import { OrderWriter } from '../orders/order-writer.js';
import type { OfficeParts } from '../parts.js';
import type { AutomationState } from '../state.js';
import { Callers } from './callers.js';
import { Trouble } from './trouble.js';

/** How often he looks over the train sheet for an order that will be needed. */
const LOOK_OVER_SHEET: Seconds = 60;

/** All that a dispatcher does besides lining routes, for the territories that nobody holds. */
export class Attendant {
  private readonly callers: Callers;
  private readonly trouble: Trouble;
  private readonly writer: OrderWriter;
  private readonly reviews: Timers;
  private readonly stations: Timers;
  private readonly pads: Timers;

  /** `restores`: whether stations that have gone automatic are taken back. */
  constructor(
    private readonly state: AutomationState,
    private readonly parts: OfficeParts,
    meets: Meets,
    rules: RuleBook,
    restores: boolean,
    private readonly tell: Charge['tell'],
  ) {
    const { agenda, scenario } = parts;
    const { points } = scenario.graph;
    this.callers = new Callers(parts, meets, tell);
    this.trouble = new Trouble(state.suspect, parts, restores, tell);
    this.writer = new OrderWriter(parts, rules);
    this.reviews = agenda.timers('reviews', 1, () => this.answerCalls(true));
    this.stations = agenda.timers('trouble', points.length, (station) => this.lookAt(points[station]));
    this.pads = agenda.timers('pads', scenario.territories.length, (territory) => {
      if (this.writer.write(territory)) this.pads.setBy(territory, agenda.now + LOOK_OVER_SHEET * 1000);
    });
  }

  answerCalls(thorough: boolean): void {
    if (!this.state.unattended) return;
    for (const request of this.parts.requests.all) {
      const again = this.callers.answer(request, thorough);
      if (again !== undefined) this.reviews.setBy(0, again * 1000);
    }
  }

  lookAt(station: ControlPoint): void {
    const again = this.state.unattended ? this.trouble.attend(station) : undefined;
    if (again !== undefined) this.stations.setBy(station.index, again * 1000);
  }

  /** After news of a train, or of an order. */
  lookOverSheet(): void {
    if (!this.state.unattended) return;
    for (const { territory } of this.parts.scenario.graph.orderSections)
      this.pads.setBy(territory, this.parts.agenda.now);
  }

  helpIfStalled(train: TrainId): void {
    const { sheet, scenario } = this.parts;
    if (sheet.entry(train).word?.kind !== 'stalled' || scenario.helperTime === undefined) return;
    const station = sheet.stationOf(train);
    if (this.state.unattended && callHelper(train, this.parts))
      this.tell(station, { type: 'assist', train: scenario.trains[train].id });
  }

  maintainerReported(station: ControlPoint, mended: number): void {
    if (mended > 0) this.trouble.mended(station);
    this.lookAtEverything();
  }

  lookAtEverything(): void {
    const { scenario, sheet } = this.parts;
    for (const station of scenario.graph.points) this.lookAt(station);
    for (const train of sheet.onTheRoad) this.helpIfStalled(train);
    this.lookOverSheet();
  }
}

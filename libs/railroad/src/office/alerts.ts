import type { ControlPoint, Scenario, TerritoryId, TrainId } from '@highball/scenario';
import type { Agenda } from '../agenda.js';
import type { Witness } from '../happenings.js';
import type { News } from './news.js';
import type { Alert, AlertsState, AutomationState, Stroke } from './state.js';

/** The bells, and the messages that wait on the dispatcher's desk until he acknowledges them. */
export class Alerts {
  constructor(
    private readonly scenario: Scenario,
    private readonly state: AlertsState,
    private readonly automation: AutomationState,
    private readonly agenda: Agenda,
    private readonly news: News,
    private readonly witness: Witness,
  ) {}

  get open(): readonly Alert[] {
    return this.state.open;
  }

  strokesIn(territory: TerritoryId): number {
    return this.state.lastStroke[territory]?.strokes ?? 0;
  }

  isRingingIn(territory: TerritoryId): boolean {
    const { points } = this.scenario.graph;
    return this.open.some(
      ({ kind, point }) => (kind === 'vibrating-bell' || kind === 'low-air') && points[point].territory === territory,
    );
  }

  /** One stroke announces a train that is approaching a territory. */
  strike(point: ControlPoint, train: TrainId): void {
    this.ring('single-stroke', this.state.lastStroke, point, train);
  }

  /** Some machines also mark each train that comes into an OS section. */
  markOs(point: ControlPoint, train: TrainId): void {
    this.ring('os', this.state.lastOs, point, train);
  }

  /** An alert replaces an earlier one like it. In an unattended office, there is no one to keep it for. */
  raise(kind: Alert['kind'], point: ControlPoint, train: TrainId | null, message: string): void {
    if (kind === 'vibrating-bell')
      this.witness?.({ type: 'bell', kind: 'vibrating', point: point.id, train: this.scenario.trains[train!].id });
    if (this.automation.unattended) return;
    this.dismiss((alert) => alert.kind === kind && alert.point === point.index && alert.train === train);
    this.state.open.push({ id: ++this.state.raised, kind, t: this.agenda.second, point: point.index, train, message });
    this.news.alerts = true;
  }

  dismiss(isDone: (alert: Alert) => boolean): void {
    if (!this.state.open.some(isDone)) return;
    this.state.open = this.state.open.filter((alert) => !isDone(alert));
    this.news.alerts = true;
  }

  private ring(kind: 'single-stroke' | 'os', last: (Stroke | null)[], point: ControlPoint, train: TrainId): void {
    const strokes = (last[point.territory]?.strokes ?? 0) + 1;
    last[point.territory] = { strokes, t: this.agenda.second, train, point: point.index };
    this.news.territories.add(point.territory);
    this.witness?.({ type: 'bell', kind, point: point.id, train: this.scenario.trains[train].id });
  }
}

import { applyChanges, type Changes, type View } from '@highball/protocol';
import type { ControlPoint, Route, Scenario, Schedule, Seconds, TerritoryId } from '@highball/scenario';
import { OrderDesk } from './orders/order-desk.js';
import { Lamps } from './picture/lamps.js';
import { Survey } from './picture/survey.js';
import { Troubles } from './picture/troubles.js';
import { Forecaster } from './planning/forecaster.js';
import { Neighbours } from './routing/neighbours.js';

/** All that the relief dispatcher knows, which is the view and what he makes of it. */
export class Desk {
  readonly lamps: Lamps;
  readonly survey: Survey;
  readonly troubles: Troubles;
  readonly forecaster: Forecaster;
  readonly neighbours: Neighbours;
  readonly orders: OrderDesk;
  territories: ReadonlySet<TerritoryId>;

  /** It keeps `view`. `isMine` tells its territories by their dispatcher. */
  constructor(
    readonly scenario: Scenario,
    readonly view: View,
    private readonly isMine: (dispatcher: string | null) => boolean,
  ) {
    this.lamps = new Lamps(view);
    this.survey = new Survey(scenario, this.lamps);
    this.troubles = new Troubles(scenario, this.lamps);
    this.orders = new OrderDesk(scenario);
    this.forecaster = new Forecaster(scenario, this.lamps, this.orders);
    this.neighbours = new Neighbours(this);
    this.territories = this.held();
  }

  see(changes: Changes, t: Seconds): void {
    applyChanges(this.view, changes);
    this.survey.see(changes, t);
    this.troubles.see(changes, t);
    if (changes.slowOrders) this.forecaster.slowOrdersChanged();
    if (changes.territories) this.territories = this.held();
  }

  holds({ territory }: ControlPoint): boolean {
    return this.territories.has(territory);
  }

  /** Whether he lines a station's routes at this moment. */
  works(point: ControlPoint): boolean {
    return this.holds(point) && this.lamps.isOnMachine(point);
  }

  /** When a train may take a route, if its orders or a neighbour do not let it yet. */
  restraint(train: Schedule, route: Route, t: Seconds): Seconds | undefined {
    const byOrders = train.passages.length > 0 ? this.orders.heldUntil(this.view, t, train, route) : undefined;
    return byOrders ?? this.neighbours.heldUntil(train, route, t);
  }

  private held(): Set<TerritoryId> {
    const held = this.scenario.territories.filter(({ id }) => {
      const { holder, dispatcher } = this.view.territories[id];
      return holder !== null && this.isMine(dispatcher);
    });
    return new Set(held.map(({ index }) => index));
  }
}

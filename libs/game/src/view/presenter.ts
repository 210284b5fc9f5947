import type { Changes, View, ViewItem } from '@highball/protocol';
import type { Office } from '@highball/railroad';
import type { ControlPoint, Schedule, Territory } from '@highball/scenario';
import { isSame } from '../is-same.js';
import { machineOf, type Machine } from '../machine/machine.js';
import { leverItem } from '../machine/fitting.js';
import type { DueTimes } from '../score/due-times.js';
import { circuitItem, pointItem, signalItem, switchItem, trackItem } from './devices.js';
import { alertItems, slowOrderItems, stackItems } from './notices.js';
import { orderItems, passagesItem, withOpposing } from './orders.js';
import { requestItems } from './requests.js';
import { sheetItem, trainItem } from './trains.js';

type Item = Readonly<Record<string, unknown>>;
type Collections = Record<string, Record<string, Item | null> | undefined>;

/** Keeps the view that players have been shown, and works out how the office's news changes it. */
export class Presenter {
  /** Items are replaced, never changed, so they can be handed out as they are. */
  private readonly shown: View = {
    points: {},
    circuits: {},
    signals: {},
    switches: {},
    tracks: {},
    levers: {},
    lamps: {},
    stack: {},
    trains: {},
    sheet: {},
    alerts: {},
    requests: {},
    orders: {},
    passages: {},
    slowOrders: {},
    territories: {},
  };
  private readonly machine: Machine;
  private changes: Collections | undefined;
  /** The first view is no change to anyone. */
  private isFirst = true;

  constructor(
    private readonly office: Office,
    private readonly dueTimes: DueTimes,
    private readonly territoryItem: (territory: Territory) => ViewItem<'territories'>,
  ) {
    const { news, parts } = office;
    this.machine = machineOf(parts.scenario);
    for (const point of parts.scenario.graph.points) news.stations.add(point);
    for (const { index } of parts.scenario.trains) news.trains.add(index);
    for (const { index } of parts.scenario.territories) news.territories.add(index);
    news.alerts = news.notices = true;
    this.readNews();
    this.isFirst = false;
  }

  view(): View {
    this.readNews();
    return Object.fromEntries(Object.entries(this.shown).map(([name, items]) => [name, { ...items }])) as View;
  }

  takeChanges(): Changes | undefined {
    this.readNews();
    const { changes } = this;
    this.changes = undefined;
    return changes;
  }

  private readNews(): void {
    const { office } = this;
    const { news } = office;
    const { trains, territories } = office.parts.scenario;
    if (news.isEmpty) return;
    for (const station of news.stations) this.showStation(station);
    for (const train of news.trains) this.showTrain(trains[train]);
    for (const territory of news.territories) this.showTerritory(territories[territory]);
    this.showDesks();
    this.showPassages();
    // What answers an alert may depend on the weather.
    if (news.alerts || news.territories.size > 0) this.showAll('alerts', alertItems(office));
    if (news.notices) {
      this.showAll('requests', requestItems(office));
      this.showAll('orders', orderItems(office.parts));
      this.showAll('stack', stackItems(office));
      this.showAll('slowOrders', slowOrderItems(office));
    }
    news.clear();
  }

  private showStation(station: ControlPoint): void {
    const { parts, news } = this.office;
    const { levers, lamps } = this.machine.plates[station.index];
    // What can be said of a train depends on which stations are answering.
    if (this.show('points', station.id, pointItem(station, parts)))
      for (const { index } of parts.scenario.trains) news.trains.add(index);
    for (const circuit of station.circuits) this.show('circuits', circuit.id, circuitItem(circuit, parts));
    for (const points of station.switches) this.show('switches', points.id, switchItem(points, parts));
    for (const signal of station.signals) {
      this.show('signals', signal.id, signalItem(signal, parts));
      const track = signal.leg.lane?.track;
      if (track) this.show('tracks', track.id, trackItem(track, parts));
    }
    for (const lever of levers) this.show('levers', lever.id, leverItem(lever, parts));
    for (const lamp of lamps) this.show('lamps', lamp.id, { kind: lamp.kind, light: lamp.read(parts) });
  }

  private showTrain(train: Schedule): void {
    const { parts } = this.office;
    this.show('trains', train.id, trainItem(train, parts, this.dueTimes));
    this.show('sheet', train.id, sheetItem(train, parts));
  }

  private showTerritory(territory: Territory): void {
    this.show('territories', territory.id, this.territoryItem(territory));
  }

  /** A desk's levers sum up its stations, and one may follow a station of another territory. */
  private showDesks(): void {
    const { office } = this;
    if (office.news.stations.size + office.news.territories.size === 0) return;
    for (const { index, id } of office.parts.scenario.territories) {
      const { levers, lamps } = this.machine.desks[index];
      const desk = { office, territory: this.shown.territories[id] };
      for (const lever of levers) this.show('levers', lever.id, leverItem(lever, desk));
      for (const lamp of lamps) this.show('lamps', lamp.id, { kind: lamp.kind, light: lamp.read(desk) });
    }
  }

  /** One train's orders and progress decide what the others must meet. */
  private showPassages(): void {
    const { parts, news } = this.office;
    const { trains } = parts.scenario;
    const showOne = (train: Schedule): boolean =>
      train.passages.length > 0 && this.show('passages', train.id, passagesItem(train, parts));
    if ([...news.trains].filter((train) => showOne(trains[train])).length === 0) return;
    for (const train of trains) {
      const item = Object.hasOwn(this.shown.passages, train.id) ? this.shown.passages[train.id] : undefined;
      if (item && !news.trains.has(train.index)) this.show('passages', train.id, withOpposing(item, train, parts));
    }
  }

  private showAll<Name extends keyof View>(name: Name, items: View[Name]): void {
    for (const id of Object.keys(this.shown[name])) if (!Object.hasOwn(items, id)) this.show(name, id, undefined);
    for (const [id, item] of Object.entries<Item>(items)) this.show(name, id, item);
  }

  /** Returns whether the item has changed. */
  private show(name: keyof View, id: string, item: Item | undefined): boolean {
    const items: Record<string, Item> = this.shown[name];
    const before = Object.hasOwn(items, id) ? items[id] : undefined;
    if (isSame(item, before)) return false;
    if (item) items[id] = item;
    else delete items[id];
    if (!this.isFirst) ((this.changes ??= {})[name] ??= {})[id] = item ?? null;
    return true;
  }
}

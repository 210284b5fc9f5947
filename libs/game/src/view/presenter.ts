import type { Changes, View, ViewItem } from '@highball/protocol';
import type { Office } from '@highball/railroad';
import type { ControlPoint, Territory } from '@highball/scenario';
import type { DueTimes } from '../score/due-times.js';
import { circuitItem, signalItem, switchItem, trackItem } from './devices.js';
import { alertItems, requestItems, slowOrderItems } from './notices.js';
import { trainItem } from './trains.js';

type Item = Readonly<Record<string, unknown>>;
type Collections = Record<string, Record<string, Item | null> | undefined>;

/** Keeps the view that players have been shown, and works out how the office's news changes it. */
export class Presenter {
  /** Items are replaced, never changed, so they can be handed out as they are. */
  private readonly shown: View = {
    circuits: {},
    signals: {},
    switches: {},
    tracks: {},
    trains: {},
    alerts: {},
    requests: {},
    slowOrders: {},
    territories: {},
  };
  private changes: Collections | undefined;

  constructor(
    private readonly office: Office,
    private readonly dueTimes: DueTimes,
    private readonly territoryItem: (territory: Territory) => ViewItem<'territories'>,
  ) {
    const { news, parts } = office;
    for (const point of parts.scenario.graph.points) news.stations.add(point);
    for (const { index } of parts.scenario.trains) news.trains.add(index);
    for (const { index } of parts.scenario.territories) news.territories.add(index);
    news.alerts = news.notices = true;
    this.takeChanges();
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
    const { news, parts } = office;
    const { trains, territories } = parts.scenario;
    if (news.isEmpty) return;
    for (const station of news.stations) this.showStation(station);
    for (const train of news.trains)
      this.show('trains', trains[train].id, trainItem(trains[train], parts, this.dueTimes));
    for (const index of news.territories)
      this.show('territories', territories[index].id, this.territoryItem(territories[index]));
    if (news.alerts) this.showAll('alerts', alertItems(office));
    if (news.notices) {
      this.showAll('requests', requestItems(office));
      this.showAll('slowOrders', slowOrderItems(office));
    }
    news.clear();
  }

  private showStation(station: ControlPoint): void {
    const { parts } = this.office;
    for (const circuit of station.circuits) this.show('circuits', circuit.id, circuitItem(circuit, parts));
    for (const points of station.switches) this.show('switches', points.id, switchItem(points, parts));
    for (const signal of station.signals) {
      this.show('signals', signal.id, signalItem(signal, parts));
      const track = signal.leg.lane?.track;
      if (track) this.show('tracks', track.id, trackItem(track, parts));
    }
  }

  private showAll<Name extends keyof View>(name: Name, items: View[Name]): void {
    for (const id of Object.keys(this.shown[name])) if (!Object.hasOwn(items, id)) this.show(name, id, undefined);
    for (const [id, item] of Object.entries<Item>(items)) this.show(name, id, item);
  }

  private show(name: keyof View, id: string, item: Item | undefined): void {
    const items: Record<string, Item> = this.shown[name];
    const before = Object.hasOwn(items, id) ? items[id] : undefined;
    if (item && before ? isSame(item, before) : item === before) return;
    if (item) items[id] = item;
    else delete items[id];
    ((this.changes ??= {})[name] ??= {})[id] = item ?? null;
  }
}

function isSame(item: Item, other: Item): boolean {
  for (const key in item) {
    const value = item[key];
    if (value !== other[key] && (typeof value !== 'object' || JSON.stringify(value) !== JSON.stringify(other[key])))
      return false;
  }
  return true;
}

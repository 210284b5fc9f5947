import {
  placeNames,
  type Diagram,
  type Lamp,
  type Layout,
  type Lever,
  type Spot,
  type ViewItem,
} from '@highball/client';

type LayoutPoint = Layout['points'][number];
export type Stroke = { from: Spot; to: Spot };
export type Track = Layout['tracks'][number];
export type Route = LayoutPoint['routes'][number] & { readonly point: string };

export interface Point extends LayoutPoint {
  readonly plate: Diagram['plates'][number];
  readonly levers: readonly Lever[];
  readonly lamps: readonly Lamp[];
}

export interface HomeSignal {
  readonly id: string;
  readonly name: string;
  readonly point: Point;
  readonly lever: string;
  readonly at: Spot;
  readonly direction: Route['direction'];
  /** The most usual first. */
  readonly routes: readonly Route[];
  /** The circuit just before it. */
  readonly approach: string | undefined;
  /** The terminal that it lets trains out of. */
  readonly yard: string | undefined;
}

export interface Circuit {
  readonly id: string;
  readonly lamp: Spot;
  readonly rails: Diagram['rails'];
  readonly track: Track | undefined;
  /** It lies where trains run by train order, and the office expects no lamp. */
  readonly isUnderOrders: boolean;
}

/** A plate's small levers and buttons, which need no code button. */
export function isToggle({ point, positions }: Lever): boolean {
  return point !== null && positions[0].command !== null;
}

/** A layout, with each part looked up by its id and joined to its place on the diagram. */
export class Railroad {
  readonly points: ReadonlyMap<string, Point>;
  readonly signals: ReadonlyMap<string, HomeSignal>;
  readonly circuits: ReadonlyMap<string, Circuit>;
  readonly tracks: ReadonlyMap<string, Track>;
  readonly switchNumbers: ReadonlyMap<string, string>;
  /** Of each place. */
  readonly kinds: ReadonlyMap<string, string>;
  readonly spurs: ReadonlyMap<string, Diagram['spurs'][number]>;
  /** A railroad that is worked by train order throughout has none. */
  readonly hasLevers: boolean;
  private readonly names: ReadonlyMap<string, string>;

  constructor(readonly layout: Layout) {
    const { diagram } = layout;
    const plates = new Map(diagram.plates.map((plate) => [plate.point, plate]));
    const [levers, lamps] = [grouped(layout.levers, 'point'), grouped(layout.lamps, 'point')];
    this.points = byId(
      layout.points.map((point) => ({
        ...point,
        plate: plates.get(point.id)!,
        levers: levers.get(point.id) ?? [],
        lamps: lamps.get(point.id) ?? [],
      })),
    );

    this.tracks = byId(layout.tracks);
    const approaches = new Map(
      layout.points
        .flatMap(({ routes }) => routes)
        .map(({ endsAt, track, direction }) => [
          endsAt,
          this.tracks.get(track ?? '')?.circuits.at(direction === 'right' ? 0 : -1),
        ]),
    );
    const drawn = byId(diagram.signals);
    const yards = new Map(diagram.yards.map(({ signal, place }) => [signal, place]));
    this.signals = byId(
      [...this.points.values()].flatMap((point) =>
        point.signals.map((signal) => ({
          ...signal,
          ...drawn.get(signal.id)!,
          point,
          yard: yards.get(signal.id),
          approach: approaches.get(signal.id),
          routes: point.routes
            .filter((route) => route.signal === signal.id)
            .map((route) => ({ ...route, point: point.id }))
            .sort((a, b) => oddness(a) - oddness(b)),
        })),
      ),
    );

    const rails = grouped(diagram.rails, 'circuit');
    const trackOf = new Map(layout.tracks.flatMap((track) => track.circuits.map((id) => [id, track])));
    const byCrews = layout.points.filter(({ worked }) => worked === 'crews');
    const underOrders = new Set([
      ...byCrews.flatMap(({ routes }) => routes.flatMap((route) => route.rails.map((at) => diagram.rails[at].circuit))),
      ...layout.tracks
        .filter(({ orders, between }) => orders ?? between.every((id) => this.points.get(id)!.worked === 'crews'))
        .flatMap(({ circuits }) => circuits),
    ]);
    this.circuits = byId(
      diagram.lamps.map(({ circuit: id, at }) => ({
        id,
        lamp: at,
        rails: rails.get(id)!,
        track: trackOf.get(id),
        isUnderOrders: underOrders.has(id),
      })),
    );
    this.spurs = new Map(diagram.spurs.map((spur) => [spur.place, spur]));
    this.switchNumbers = new Map(layout.points.flatMap(({ switches }) => switches.map(({ id, name }) => [id, name])));
    this.kinds = new Map(layout.places.map(({ id, kind }) => [id, kind]));
    this.hasLevers = layout.points.some(({ worked }) => worked === 'machine');
    this.names = placeNames(layout);
  }

  /** Of a place or a control point. */
  nameOf(id: string): string {
    return this.names.get(id) ?? id;
  }

  /** Of a terminal, or the one at the left of a spur. */
  pointAt(place: string): Point {
    const spur = this.layout.spurs.find((each) => each.place === place);
    return this.points.get(spur ? this.tracks.get(spur.track)!.between[0] : place)!;
  }

  /** The first control point of a place of any kind, if it has one. */
  pointOf(place: string): Point | undefined {
    return [...this.points.values()].find((point) => point.place === place);
  }

  /** Where a train is drawn, once it is out of its yard. */
  spotOf({ circuit, spur }: ViewItem<'trains'>): Spot | undefined {
    return this.circuits.get(circuit ?? '')?.lamp ?? this.spurs.get(spur ?? '')?.at;
  }

  /** The way that a train is going, or will set out. */
  headingOf(train: ViewItem<'trains'>): Route['direction'] | undefined {
    const { direction, spur, yard, from, to } = train;
    const start = this.spurs.get(spur ?? from);
    if (direction || !start) return direction ?? this.exitsFor({ ...train, yard: yard ?? from }).at(0)?.direction;
    return this.pointAt(to).plate.at[0] < start.at[0] ? 'left' : 'right';
  }

  territoryName(id: string): string {
    return this.layout.territories.find((territory) => territory.id === id)?.name ?? id;
  }

  signalName(id: string): string {
    const { name, point } = this.signals.get(id)!;
    return `signal ${name} at ${point.name}`;
  }

  routeOf(signal: string, to: string | null): Route | undefined {
    return this.signals.get(signal)?.routes.find((route) => route.to === to);
  }

  railsOf(track: string): Stroke[] {
    return this.tracks.get(track)!.circuits.flatMap((id) => this.circuits.get(id)!.rails);
  }

  /** Of the track or the yard that a route leads into. */
  railsBeyond({ track, endsAt }: Pick<Route, 'track' | 'endsAt'>): Stroke[] {
    return track ? this.railsOf(track) : this.layout.diagram.yards.filter(({ signal }) => signal === endsAt);
  }

  /** The signals by which a train can leave the yard that it is in, the most usual first. */
  exitsFor({ yard, to }: ViewItem<'trains'>): HomeSignal[] {
    const ways = (this.points.get(yard ?? '')?.routes ?? []).filter(
      ({ signal, leadsTo }) => this.signals.get(signal)!.yard !== undefined && leadsTo.includes(to),
    );
    return ways.sort((a, b) => oddness(a) - oddness(b)).map(({ signal }) => this.signals.get(signal)!);
  }

  /** The plainest run of routes from a signal to one that `arrives` picks out. */
  wayFrom(signal: HomeSignal, arrives: (route: Route) => boolean): Route[] | undefined {
    const cost = (route: Route): number => 1 + oddness(route);
    const ways = signal.routes.map((route) => ({ routes: [route], cost: cost(route) }));
    const tried = new Set<Route>();
    for (let way = ways.shift(); way; way = ways.sort((a, b) => a.cost - b.cost).shift()) {
      const last = way.routes[way.routes.length - 1];
      if (arrives(last)) return way.routes;
      if (tried.has(last)) continue;
      tried.add(last);
      for (const route of this.signals.get(last.nextSignal ?? '')?.routes ?? [])
        ways.push({ routes: [...way.routes, route], cost: way.cost + cost(route) });
    }
    return undefined;
  }
}

function oddness({ diverging, against, signalled }: Omit<Route, 'point'>): number {
  return (diverging ? 3 : 0) + (against ? 2 : 0) + (signalled ? 0 : 100);
}

function byId<Item extends { id: string }>(items: readonly Item[]): Map<string, Item> {
  return new Map(items.map((item) => [item.id, item]));
}

function grouped<Item, Key extends keyof Item>(items: readonly Item[], key: Key): Map<Item[Key], Item[]> {
  const groups = new Map<Item[Key], Item[]>();
  for (const item of items) (groups.get(item[key]) ?? groups.set(item[key], []).get(item[key])!).push(item);
  return groups;
}

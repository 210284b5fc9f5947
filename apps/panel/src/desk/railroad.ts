import {
  placeNames,
  type Diagram,
  type Lamp,
  type Layout,
  type Lever,
  type Spot,
  type ViewItem,
} from '@highball/client';
import { waysOf } from './ways.js';

type Stance = 'at' | 'direction' | 'head' | 'foot' | 'facing';
type LayoutPoint = Layout['points'][number];
export type Stroke = { from: Spot; to: Spot };
export type Track = Layout['tracks'][number];
export type Route = LayoutPoint['routes'][number] & { readonly point: string };

export interface Point extends LayoutPoint {
  readonly plate: Diagram['plates'][number];
  /** Its middle, on the board. */
  readonly at: Spot;
  /** Those that trains can pass, which leaves out buffer stops. */
  readonly signals: (LayoutPoint['signals'][number] & { lever: string })[];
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
  readonly head: Spot;
  /** Where its mast stands on the track, if the diagram says. */
  readonly foot: Spot | undefined;
  /** The way that it faces on the board, which an author's drawing may have turned. */
  readonly facing: Route['direction'];
  /** The most usual first. */
  readonly routes: readonly Route[];
  /** The circuit just before it. */
  readonly approach: string | null;
  /** It faces against one-way traffic, so that only a backing train can come to it. */
  readonly isWrongWay: boolean;
  /** The terminal that it lets trains out of. */
  readonly yard: string | undefined;
}

export interface Circuit {
  readonly id: string;
  readonly lamp: Spot;
  /** Of a train that runs `right`, in degrees clockwise. */
  readonly heading: number;
  /** Left and right have changed over since the start of its track. */
  readonly turned: boolean;
  readonly rails: Diagram['rails'];
  readonly track: Track | undefined;
  /** It lies where trains run by train order, and the office expects no lamp. */
  readonly isUnderOrders: boolean;
}

/** A plate's small levers and buttons, which need no code button. */
export function isToggle({ point, positions }: Lever): boolean {
  return point !== null && positions[0].command !== null;
}

/** In degrees, clockwise from the right. */
export function angleOf({ from, to }: Stroke): number {
  return (Math.atan2(to[1] - from[1], to[0] - from[0]) * 180) / Math.PI;
}

/** A layout, with each part looked up by its id and joined to its place on the diagram. */
export class Railroad {
  readonly points: ReadonlyMap<string, Point>;
  readonly signals: ReadonlyMap<string, HomeSignal>;
  /** By signal or buffer stop: the track before it. */
  readonly trackBefore: ReadonlyMap<string, Track>;
  readonly circuits: ReadonlyMap<string, Circuit>;
  readonly tracks: ReadonlyMap<string, Track>;
  readonly switchNumbers: ReadonlyMap<string, string>;
  /** Of each place. */
  readonly kinds: ReadonlyMap<string, string>;
  readonly spurs: ReadonlyMap<string, Diagram['spurs'][number]>;
  /** A railroad that is worked by train order throughout has none. */
  readonly hasLevers: boolean;
  /** Its track lies freely on the board, and not in a band for each line. */
  readonly isSketch: boolean;
  /** Some train ends at a station. */
  readonly hasBerths: boolean;
  private readonly names: ReadonlyMap<string, string>;
  /** By terminal, spur or station. */
  private readonly nearest = new Map<string, Point>();
  private readonly exits: ReadonlyMap<string | undefined, HomeSignal[]>;

  constructor(readonly layout: Layout) {
    const { diagram } = layout;
    const plates = new Map(diagram.plates.map((plate) => [plate.point, plate]));
    const [levers, lamps] = [grouped(layout.levers, 'point'), grouped(layout.lamps, 'point')];
    this.points = byId(
      layout.points.map((point) => ({
        ...point,
        plate: plates.get(point.id)!,
        at: middleOf(plates.get(point.id)!),
        signals: point.signals.flatMap(({ lever, ...signal }) => (lever === null ? [] : { ...signal, lever })),
        levers: levers.get(point.id) ?? [],
        lamps: lamps.get(point.id) ?? [],
      })),
    );

    this.tracks = byId(layout.tracks);
    const wrongWay = new Set(
      layout.points.flatMap(({ routes }) => routes.map((route) => !route.signalled && route.nextSignal)),
    );
    const drawn = byId(diagram.signals);
    const yards = new Map(diagram.yards.map(({ signal, place }) => [signal, place]));
    this.signals = byId(
      [...this.points.values()].flatMap((point) =>
        point.signals.map((signal) => ({
          ...signal,
          ...stanceOf(drawn.get(signal.id)!),
          point,
          yard: yards.get(signal.id),
          isWrongWay: wrongWay.has(signal.id),
          routes: point.routes
            .filter((route) => route.signal === signal.id)
            .map((route) => ({ ...route, point: point.id }))
            .sort((a, b) => oddness(a) - oddness(b)),
        })),
      ),
    );

    const rails = grouped(diagram.rails, 'circuit');
    const trackOf = new Map(layout.tracks.flatMap((track) => track.circuits.map((id) => [id, track])));
    this.trackBefore = new Map(
      layout.points.flatMap(({ signals }) =>
        signals.flatMap(({ id, approach }) => (approach === null ? [] : [[id, trackOf.get(approach)!] as const])),
      ),
    );
    const byCrews = layout.points.filter(({ worked }) => worked === 'crews');
    const underOrders = new Set([
      ...byCrews.flatMap(({ circuits }) => circuits),
      ...layout.tracks
        .filter(({ orders, between }) => orders ?? between.every((id) => this.points.get(id)!.worked === 'crews'))
        .flatMap(({ circuits }) => circuits),
    ]);
    this.circuits = byId(
      diagram.lamps.map(({ circuit: id, at, toward, turned = false }) => ({
        id,
        lamp: at,
        heading: toward ? angleOf({ from: at, to: toward }) : 0,
        turned,
        rails: rails.get(id)!,
        track: trackOf.get(id),
        isUnderOrders: underOrders.has(id),
      })),
    );
    this.spurs = new Map(diagram.spurs.map((spur) => [spur.place, spur]));
    this.switchNumbers = new Map(layout.points.flatMap(({ switches }) => switches.map(({ id, name }) => [id, name])));
    this.kinds = new Map(layout.places.map(({ id, kind }) => [id, kind]));
    this.hasLevers = layout.points.some(({ worked }) => worked === 'machine');
    this.isSketch = diagram.plates.some(({ site }) => site);
    this.hasBerths = layout.points.some(({ routes }) =>
      routes.some(({ leadsTo }) => leadsTo.some((place) => this.kinds.get(place) === 'station')),
    );
    this.names = placeNames(layout);
    this.exits = grouped([...this.signals.values()], 'yard');

    const points = [...this.points.values()].reverse();
    for (const point of points)
      for (const { stops } of point.routes) for (const place of stops) this.nearest.set(place, point);
    for (const { place, track } of layout.spurs)
      this.nearest.set(place, this.points.get(this.tracks.get(track)!.between[0])!);
    for (const { yard, point } of this.signals.values()) if (yard !== undefined) this.nearest.set(yard, point);
  }

  /** Of a place or a control point. */
  nameOf(id: string): string {
    return this.names.get(id) ?? id;
  }

  /** Of a terminal, at the left of a spur, or next to a station. */
  pointAt(place: string): Point {
    return this.nearest.get(place) ?? this.points.get(place)!;
  }

  /** The first control point of a place of any kind, if it has one. */
  pointOf(place: string): Point | undefined {
    return [...this.points.values()].find((point) => point.place === place);
  }

  /** Where a train is drawn, once it is out of its yard. */
  spotOf({ circuit, spur }: ViewItem<'trains'>): Spot | undefined {
    return this.circuits.get(circuit ?? '')?.lamp ?? this.spurs.get(spur ?? '')?.at;
  }

  /** The way that a train is going on the board, or will set out. */
  headingOf(train: ViewItem<'trains'>): Route['direction'] | undefined {
    const { direction, circuit, spur, yard, from, to } = train;
    const isMirrored = Math.abs(this.circuits.get(circuit ?? '')?.heading ?? 0) > 90;
    if (direction) return isMirrored === (direction === 'left') ? 'right' : 'left';
    const start = this.spurs.get(spur ?? from)?.at ?? (this.kinds.get(from) === 'station' && this.pointAt(from).at);
    if (!start) return this.exitsFor({ ...train, yard: yard ?? from }).at(0)?.facing;
    return this.pointAt(to).at[0] < start[0] ? 'left' : 'right';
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
    return this.railsIn(this.tracks.get(track)!);
  }

  railsIn({ circuits }: Point | Track): Stroke[] {
    return circuits.flatMap((id) => this.circuits.get(id)!.rails);
  }

  /** Of the track or the yard that a route leads into. */
  railsBeyond({ track, endsAt }: Pick<Route, 'track' | 'endsAt'>): Stroke[] {
    return track ? this.railsOf(track) : this.layout.diagram.yards.filter(({ signal }) => signal === endsAt);
  }

  /** The signals by which a train can leave the yard that it is in, the most usual first. */
  exitsFor(train: ViewItem<'trains'>): HomeSignal[] {
    const exits = train.yard === null ? [] : (this.exits.get(train.yard) ?? []);
    const ways = exits.flatMap((signal) => waysOf(train, signal, this.signals));
    return ways.sort((a, b) => oddness(a) - oddness(b)).map(({ signal }) => this.signals.get(signal)!);
  }

  /** Where a train ends, with the track if it has no choice. */
  endOf({ to, toTrack }: ViewItem<'trains'>): string {
    const name = this.nameOf(to);
    return toTrack === undefined || toTrack === 'main' || name.endsWith(` ${toTrack}`) ? name : `${name} ${toTrack}`;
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

function middleOf({ at, site }: Diagram['plates'][number]): Spot {
  return site ? [(site.from[0] + site.to[0]) / 2, (site.from[1] + site.to[1]) / 2] : at;
}

/** Unless the diagram places it, a signal stands just before its joint, to the right of its track. */
function stanceOf({ at, direction, mast }: Diagram['signals'][number]): Pick<HomeSignal, Stance> {
  if (mast) return { at, direction, ...mast, facing: mast.head[0] < mast.foot[0] ? 'left' : 'right' };
  const side = direction === 'right' ? 1 : -1;
  return { at, direction, head: [at[0] - 9 * side, at[1] + 15 * side], foot: undefined, facing: direction };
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

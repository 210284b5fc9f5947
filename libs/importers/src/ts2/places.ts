import type { Spot } from '@highball/scenario';
import { asId, Ids } from './ids.js';
import { placeBehind, type Layout } from './layout.js';
import { oneLine } from './notes.js';
import { placeOf, type Move, type Piece } from './pieces.js';
import type { Simulation } from './simulation.js';
import type { Working } from './workings.js';

export interface PlaceText {
  readonly id: string;
  readonly at: number;
  readonly kind: 'terminal' | 'station' | 'junction' | 'spur';
  readonly name: string;
  readonly lock?: 'lever';
}

/** The places of the scenario, and where on the track each is. */
export class Places {
  private readonly all: { place: PlaceText; spot: Spot }[] = [];
  private readonly ids = new Ids();
  private readonly names = new Map<string, string>();
  private readonly byCode = new Map<string, PlaceText>();
  private readonly terminals = new Map<Piece, PlaceText>();
  private readonly stations = new Map<Piece, PlaceText[]>();
  private readonly ownStations = new Map<Piece, PlaceText>();
  private readonly spurs = new Map<Piece, PlaceText>();
  private readonly landmarks: readonly { place: PlaceText; spot: Spot }[];

  constructor(
    { trackItems }: Simulation,
    private readonly layout: Layout,
    workings: readonly Working[],
  ) {
    for (const { __type__, placeCode, name } of trackItems.values())
      if (__type__ === 'Place' && placeCode !== undefined && name !== undefined) this.names.set(placeCode, name);
    const calls = workings.flatMap(({ from, calls }) => [from, ...calls.map(({ at }) => at)]);
    const stoppedAt = new Set(calls.map(({ piece }) => placeOf(piece)));
    const beyond = new Set(layout.yards.map(([tip]) => placeBehind(tip)));
    const lines = new Map<string, Piece[]>();
    for (const piece of layout.pieces.filter((each) => layout.plant.trackOf(each))) {
      const code = placeOf(piece);
      if (code !== undefined && (stoppedAt.has(code) || !beyond.has(code)))
        (lines.get(code) ?? lines.set(code, []).get(code)!).push(piece);
    }
    for (const [code, pieces] of lines) {
      const station = this.add(code, 'station', this.nameOf(code), pieces);
      this.byCode.set(code, station);
      for (const piece of pieces) this.stations.set(piece, [station]);
    }
    // Terminals are named for the nearest station, and all later places for the nearest of either.
    this.landmarks = [...this.all];
    for (const tips of layout.yards) this.addTerminal(tips);
    this.landmarks = [...this.all];
  }

  /** In order of milepost. */
  list(): PlaceText[] {
    return this.all.map(({ place }) => place).sort((a, b) => a.at - b.at);
  }

  /** What a code of TS2's has become, if anything. */
  withCode(code: string | undefined): PlaceText | undefined {
    return this.byCode.get(code ?? '');
  }

  /** Where trains stop at either end of a piece. */
  stationsOn(piece: Piece): readonly PlaceText[] {
    return this.stations.get(piece) ?? [];
  }

  terminalAt(tip: Piece): PlaceText | undefined {
    return this.terminals.get(tip);
  }

  spurOn(piece: Piece): PlaceText | undefined {
    return this.spurs.get(piece);
  }

  /** A station that is on this piece alone: for track that has none, or for a move from one platform to another. */
  ownStation({ piece }: Move): PlaceText {
    if (!this.ownStations.has(piece)) {
      const station = this.addBeside(piece, 'station', piece.item.trackCode ?? 'siding');
      this.ownStations.set(piece, station);
      this.stations.set(piece, [...this.stationsOn(piece), station]);
    }
    return this.ownStations.get(piece)!;
  }

  spur({ piece }: Move): PlaceText {
    if (!this.spurs.has(piece)) this.spurs.set(piece, this.addBeside(piece, 'spur', 'spur'));
    return this.spurs.get(piece)!;
  }

  /** One that only leads into a terminal belongs to it. Any other is named for the nearest place, and its side of that. */
  controlPoint(pieces: readonly Piece[]): PlaceText {
    const terminal = this.terminals.get(pieces[0]);
    if (terminal && pieces.every((piece) => this.terminals.get(piece) === terminal)) return terminal;
    const near = this.nearest(pieces);
    const [letter, side] = near && centreOf(pieces)[0] < near.spot[0] ? ['L', 'left'] : ['R', 'right'];
    return this.add(
      `${near?.place.id ?? 'junction'}.${letter}`,
      'junction',
      `${near?.place.name ?? 'Junction'} ${side}`,
      pieces,
    );
  }

  private addTerminal(tips: readonly Piece[]): void {
    const code = placeBehind(tips[0]);
    const near = this.withCode(code) ?? this.nearest(tips)?.place;
    const isItsOwn = code !== undefined && !this.byCode.has(code);
    const terminal = isItsOwn
      ? this.add(code, 'terminal', this.nameOf(code), tips)
      : this.add(`${near?.id ?? 'off'}-yard`, 'terminal', `${near?.name ?? 'Off'} yard`, tips);
    if (isItsOwn) this.byCode.set(code, terminal);
    for (const tip of tips) this.terminals.set(tip, terminal);
  }

  private addBeside(piece: Piece, kind: 'station' | 'spur', what: string): PlaceText {
    const near = this.withCode(placeOf(piece)) ?? this.nearest([piece])?.place;
    return this.add(`${near?.id ?? 'line'}-${what}`, kind, `${near?.name ?? 'Line'} ${what}`, [piece]);
  }

  private add(wanted: string, kind: PlaceText['kind'], name: string, pieces: readonly Piece[]): PlaceText {
    const id = this.ids.fresh(wanted);
    const metres = pieces.reduce((sum, piece) => sum + this.layout.bearings.distanceOf(piece) + piece.length / 2, 0);
    const number = id.slice(asId(wanted).length).replace('-', ' ');
    const at = Math.round(metres / pieces.length) / 1000;
    const place = {
      id,
      at,
      kind,
      name: oneLine(name, 190) + number || id,
      ...(kind === 'spur' && { lock: 'lever' as const }),
    };
    this.all.push({ place, spot: centreOf(pieces) });
    return place;
  }

  private nameOf(code: string): string {
    return this.names.get(code) ?? code;
  }

  private nearest(pieces: readonly Piece[]): { place: PlaceText; spot: Spot } | undefined {
    const [x, y] = centreOf(pieces);
    const distance = ({ spot }: { spot: Spot }): number => Math.abs(spot[0] - x) + Math.abs(spot[1] - y);
    let nearest = this.landmarks.at(0);
    for (const each of this.landmarks) if (distance(each) < distance(nearest!)) nearest = each;
    return nearest;
  }
}

function centreOf(pieces: readonly Piece[]): Spot {
  const spots = pieces.flatMap(({ moves }) => moves.map(({ to }) => to));
  const mean = (axis: 0 | 1): number => spots.reduce((sum, spot) => sum + spot[axis], 0) / spots.length;
  return [mean(0), mean(1)];
}

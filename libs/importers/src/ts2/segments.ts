import type { Direction, SegmentText, Spot } from '@highball/scenario';
import { asId, Ids } from './ids.js';
import type { Layout } from './layout.js';
import { isPoints, type Move, type Piece } from './pieces.js';
import type { Places } from './places.js';
import type { Simulation } from './simulation.js';
import type { Track } from './tracks.js';
import { kilometres, kilometresAnHour, rounded } from './units.js';

/** The moves that TS2's signals provide for, and those that its timetable makes. */
export interface Traffic {
  readonly signalled: ReadonlySet<Move>;
  readonly booked: ReadonlySet<Move>;
}

/** A layout's pieces as segments. A signal's piece is made one with the next, which leaves the signal at a node. */
export class Segments {
  readonly all: SegmentText[] = [];
  readonly spots = new Map<string, Spot>();
  readonly bends = new Map<string, Spot[]>();
  readonly hidden: string[] = [];
  private readonly nodes = new Map<Move, string>();
  private readonly ids = new Ids();
  private readonly byPiece = new Map<Piece, SegmentText>();
  private readonly circuits = new Map<Piece, string>();
  private readonly placeSpeeds = new Map<string | undefined, number>();
  private readonly manners = new Map<Track, Pick<SegmentText, 'track' | 'current' | 'oneWay'>>();

  constructor(
    private readonly simulation: Simulation,
    private readonly layout: Layout,
    private readonly places: Places,
    traffic: Traffic,
  ) {
    for (const { __type__, placeCode, maxSpeed } of simulation.trackItems.values())
      if (__type__ === 'Place' && placeCode !== undefined && maxSpeed > 0) this.placeSpeeds.set(placeCode, maxSpeed);
    for (const track of layout.plant.tracks) this.manners.set(track, this.mannerOf(track, traffic));
    const { bearings } = layout;
    for (const piece of layout.pieces.toSorted((a, b) => bearings.distanceOf(a) - bearings.distanceOf(b)))
      if (!this.byPiece.has(piece)) this.lay(this.stretchAround(bearings.rightOver(piece)));
  }

  of(piece: Piece): SegmentText {
    return this.byPiece.get(piece)!;
  }

  /** The node at the end of a move. */
  nodeAt(move: Move): string {
    if (!this.nodes.has(move)) {
      const node = this.addNode(move.to);
      const meeting = move.onward.map(({ opposite }) => opposite);
      for (const each of [move, ...meeting, ...(meeting.at(0)?.onward.map(({ opposite }) => opposite) ?? [])])
        this.nodes.set(each, node);
    }
    return this.nodes.get(move)!;
  }

  private addNode([x, y]: Spot): string {
    const node = `n${this.spots.size + 1}`;
    this.spots.set(node, [rounded(x, 2), rounded(y, 2)]);
    return node;
  }

  /** The moves to the right that make one segment with this one. */
  private stretchAround(move: Move): Move[] {
    const grow = (stretch: Move[]): Move[] => {
      for (let last = stretch[stretch.length - 1]; this.goesOn(last, stretch); stretch.push(last)) [last] = last.onward;
      return stretch;
    };
    return grow(
      grow([move.opposite])
        .map(({ opposite }) => opposite)
        .reverse(),
    );
  }

  private goesOn(move: Move, stretch: readonly Move[]): boolean {
    const { plant } = this.layout;
    const next = move.onward.at(0)?.piece;
    if (!next || this.byPiece.has(next) || plant.circuitOf(next) !== plant.circuitOf(move.piece)) return false;
    const pieces = [...stretch.map(({ piece }) => piece), next];
    const isStop = (piece: Piece): boolean => this.places.stationsOn(piece).length > 0 || !!this.places.spurOn(piece);
    if (pieces.some((piece) => isPoints(piece) || isStop(piece) || isHidden(piece))) return false;
    return pieces.filter(({ kind }) => kind === 'line').length < 2 && new Set(pieces).size === pieces.length;
  }

  private lay(stretch: readonly Move[]): void {
    const { plant, bearings } = this.layout;
    const [first, last] = [stretch[0], stretch[stretch.length - 1]];
    const { piece } = stretch.find((move) => move.piece.kind === 'line') ?? first;
    const length = stretch.reduce((sum, move) => sum + move.piece.length, 0);
    const from = bearings.distanceOf(first.piece);
    const stations = this.places.stationsOn(piece).map(({ id }) => id);
    const track = plant.trackOf(piece);
    const ends: [Direction, Move][] = [
      ['left', first.opposite],
      ['right', last],
    ];
    const signals = ends.flatMap(([direction, end]) => (plant.automatics.has(end) ? direction : []));
    const segment: SegmentText = {
      id: this.ids.fresh(piece.kind === 'line' ? piece.id : `${piece.id}.${piece.kind}`),
      left: this.nodeAt(first.opposite),
      right: this.nodeAt(last),
      circuit: this.circuitOf(piece),
      ...(track && this.manners.get(track)),
      ...(track &&
        piece.kind === 'line' &&
        piece.item.trackCode !== undefined && { track: asId(piece.item.trackCode) }),
      from: kilometres(from),
      to: kilometres(from + length),
      length: rounded(length, 1),
      ...this.speedOn(piece),
      ...(piece.kind === 'reverse' && { turnout: true }),
      ...(signals.length > 0 && { signals }),
      ...(stations.length > 0 && { stops: { left: stations, right: stations } }),
    };
    for (const move of stretch) this.byPiece.set(move.piece, segment);
    const bends = stretch.slice(0, -1).filter((move, index) => isBend(move, stretch[index + 1]));
    if (bends.length > 0)
      this.bends.set(
        segment.id,
        bends.slice(0, 100).map(({ to }) => to),
      );
    const spur = this.places.spurOn(piece);
    for (const each of spur ? this.halve(segment, spur.id) : [segment]) {
      this.all.push(each);
      if (isHidden(piece)) this.hidden.push(each.id);
    }
  }

  /** A spur leaves from the middle of its line. */
  private halve(whole: SegmentText, spur: string): SegmentText[] {
    const [[x, y], [toX, toY]] = [this.spots.get(whole.left)!, this.spots.get(whole.right)!];
    const node = this.addNode([(x + toX) / 2, (y + toY) / 2]);
    const [middle, length] = [rounded((whole.from + whole.to) / 2, 4), whole.length! / 2];
    const half = (side: Direction, inner: Direction): Partial<SegmentText> => ({
      length,
      [inner]: node,
      signals: whole.signals?.filter((direction) => direction === side),
      stops: { [side]: whole.stops?.[side], [inner]: [spur] },
    });
    return [
      { ...whole, ...half('left', 'right'), to: middle },
      { ...whole, ...half('right', 'left'), from: middle, id: this.ids.fresh(whole.id) },
    ];
  }

  private circuitOf(piece: Piece): string {
    const { plant } = this.layout;
    const leader = plant.circuitOf(piece);
    if (!this.circuits.has(leader))
      this.circuits.set(leader, this.ids.fresh(`${plant.trackOf(piece) ? 'T' : 'OS'}${leader.id}`));
    return this.circuits.get(leader)!;
  }

  /** No speed of its own means that of its place, or else the simulation's. */
  private speedOn({ item }: Piece): Pick<SegmentText, 'speed'> {
    const { defaultMaxSpeed } = this.simulation.options;
    const speed = item.maxSpeed || (this.placeSpeeds.get(item.placeCode) ?? defaultMaxSpeed);
    return speed === defaultMaxSpeed ? {} : { speed: kilometresAnHour(speed) };
  }

  /** Track is one-way if nothing in TS2 runs over it the other way, and has a current if the timetable does not. */
  private mannerOf(track: Track, { signalled, booked }: Traffic): Pick<SegmentText, 'track' | 'current' | 'oneWay'> {
    const { bearings } = this.layout;
    const moves = track.flatMap((move) => [move, move.opposite]);
    const waysOf = (used: (move: Move) => boolean): Direction[] => [
      ...new Set(moves.filter(used).map((move) => bearings.directionOf(move))),
    ];
    const [run, allowed] = [
      waysOf((move) => booked.has(move)),
      waysOf((move) => booked.has(move) || signalled.has(move)),
    ];
    const code = track.find(({ piece }) => piece.kind === 'line' && piece.item.trackCode !== undefined)?.piece.item
      .trackCode;
    const name = code === undefined ? {} : { track: asId(code) };
    const isStub = track[track.length - 1].onward.length === 0;
    if (isStub || waysOf((move) => track.includes(move)).length > 1) return name;
    if (allowed.length === 1) return { ...name, current: allowed[0], oneWay: true };
    return run.length === 1 ? { ...name, current: run[0] } : name;
  }
}

function isHidden({ kind, item }: Piece): boolean {
  return kind === 'line' && item.__type__ === 'InvisibleLinkItem';
}

function isBend({ to: [x, y], opposite: { to: from } }: Move, { to }: Move): boolean {
  return (x - from[0]) * (to[1] - y) !== (y - from[1]) * (to[0] - x);
}

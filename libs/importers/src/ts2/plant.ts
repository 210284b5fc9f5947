import { Groups } from './groups.js';
import type { Notes } from './notes.js';
import { isPoints, passesBlockSignal, passesSignal, type Move, type Piece, type Pieces } from './pieces.js';
import type { Simulation } from './simulation.js';
import { findTracks, type Track } from './tracks.js';

const FLEETED = 2;
/** As many as one switch may have. */
const MOST_ENDS = 8;

/** A layout, divided into control points and plain track, and those into track circuits. */
export class Plant {
  readonly tracks: Track[];
  /** Each as the pieces within its home signals. */
  readonly points: Piece[][];
  /** Each as the toes of the points that one lever works. */
  readonly switches: Piece[][];
  /** The moves that end at an automatic signal. */
  readonly automatics = new Set<Move>();
  private readonly trackOfPiece = new Map<Piece, Track>();
  private readonly circuits = new Groups<Piece>();

  /** `yards` are the tips of each terminal. */
  constructor(
    { routes }: Simulation,
    pieces: Pieces,
    yards: readonly (readonly Piece[])[],
    berths: ReadonlySet<Piece>,
    notes: Notes,
  ) {
    const crossings = pieces.all.flatMap((piece) => {
      const other = piece.kind === 'tip' ? undefined : pieces.pieceOf(piece.item.conflictTiId);
      return other ? [[piece, other]] : [];
    });
    const begun = Object.values(routes).filter(({ initialState }) => initialState !== FLEETED);
    const worked = new Set(begun.flatMap(({ beginSignal }) => pieces.pieceOf(beginSignal) ?? []));
    const interlocked = new Set([...crossings.flat(), ...yards.flat()]);
    this.tracks = findTracks({ pieces: pieces.all, interlocked, berths, worked });
    for (const track of this.tracks) for (const { piece } of track) this.trackOfPiece.set(piece, track);
    const inside = withinReach([...interlocked, ...pieces.all.filter(isPoints)], (piece) => !this.trackOf(piece));
    for (const { piece } of this.tracks.flatMap(gatesOf))
      if (!inside.has(piece)) withinReach([piece], (each) => !this.trackOf(each), inside);

    this.switches = pairUp(pieces, routes, notes);
    const points = new Groups<Piece>();
    for (const [piece, leader] of inside) {
      this.circuits.join(isPoints(piece) ? pieces.pieceOf(piece.id)! : leader, piece);
      for (const { piece: next } of piece.moves.flatMap(({ onward }) => onward))
        if (inside.has(next)) points.join(piece, next);
    }
    for (const [one, other] of crossings) this.circuits.join(one, other);
    for (const group of [...crossings, ...yards, ...this.switches])
      for (const piece of group) points.join(group[0], piece);
    this.points = points.of(inside.keys());
    for (const track of this.tracks) this.divide(track);
    this.noteSignals(pieces.all, worked, notes);
  }

  /** Undefined within a control point, and for track that no control point leads to. */
  trackOf(piece: Piece): Track | undefined {
    return this.trackOfPiece.get(piece);
  }

  /** The piece that its circuit is named for. */
  circuitOf(piece: Piece): Piece {
    return this.circuits.leaderOf(piece);
  }

  /** The moves along a piece's track, in the direction of one of them. */
  laneOf(move: Move): readonly Move[] {
    const track = this.trackOf(move.piece) ?? [];
    return track.includes(move) ? track : track.map(({ opposite }) => opposite).reverse();
  }

  /** A circuit ends at each signal, whichever way that faces. */
  private divide(track: Track): void {
    track.slice(1).forEach((move, before) => {
      if (passesBlockSignal(move)) this.automatics.add(track[before]);
      if (passesBlockSignal(track[before].opposite)) this.automatics.add(move.opposite);
      if (!passesBlockSignal(move) && !passesBlockSignal(track[before].opposite))
        this.circuits.join(track[before].piece, move.piece);
    });
  }

  private noteSignals(pieces: readonly Piece[], worked: ReadonlySet<Piece>, notes: Notes): void {
    for (const piece of pieces.filter(({ moves }) => passesBlockSignal(moves[0]))) {
      const [approach] = piece.moves[1].onward.map(({ opposite }) => opposite);
      const name = piece.item.name ?? `item ${piece.id}`;
      const isHome =
        !this.trackOf(piece) && (this.trackOf(approach.piece) !== undefined || approach.piece.kind === 'tip');
      if (this.automatics.has(approach) && worked.has(piece))
        notes.add('Signals on plain track that a player works in TS2 are automatic', name);
      else if (!this.automatics.has(approach) && !isHome)
        notes.add('Signals within a control point were left out, and its home signals do their work', name);
    }
    const added = this.tracks.flatMap(gatesOf).filter((move) => !passesSignal(move)).length;
    if (added > 0) notes.add(`Every way into a control point needs a home signal, so ${added} were added`);
  }
}

/** The first moves into the control points at a track's ends. */
function gatesOf(track: Track): Move[] {
  return [...track[0].opposite.onward, ...track[track.length - 1].onward];
}

/** Each piece that can be reached from some, with the nearest of those. */
function withinReach(
  sources: readonly Piece[],
  mayEnter: (piece: Piece) => boolean,
  reached = new Map<Piece, Piece>(),
): Map<Piece, Piece> {
  const open = [...sources];
  for (const source of sources) reached.set(source, source);
  for (const piece of open) {
    for (const { piece: next } of piece.moves.flatMap(({ onward }) => onward)) {
      if (reached.has(next) || !mayEnter(next)) continue;
      reached.set(next, reached.get(piece)!);
      open.push(next);
    }
  }
  return reached;
}

function pairUp(pieces: Pieces, routes: Simulation['routes'], notes: Notes): Piece[][] {
  const toes = pieces.all.filter(({ kind }) => kind === 'toe');
  const pairs = new Groups<Piece>();
  for (const toe of toes) {
    const other = pieces.pieceOf(toe.item.pairedTiId);
    if (other?.kind === 'toe') pairs.join(toe, other);
  }
  const unpaired = new Set<Piece>();
  for (const { directions } of Object.values(routes)) {
    const lies = new Map<Piece, number>();
    for (const [id, direction] of Object.entries(directions)) {
      const toe = pieces.pieceOf(id);
      const pair = toe && pairs.leaderOf(toe);
      if (pair && (lies.get(pair) ?? direction) !== direction) unpaired.add(pair);
      if (pair) lies.set(pair, direction);
    }
  }
  return pairs.of(toes).flatMap((ends) => {
    if (ends.length <= MOST_ENDS && !unpaired.has(pairs.leaderOf(ends[0]))) return [ends];
    for (const { id } of ends) notes.add('Paired points that routes set differently have a lever each', `item ${id}`);
    return ends.map((end) => [end]);
  });
}

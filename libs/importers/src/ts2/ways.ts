import type { Notes } from './notes.js';
import { passesBlockSignal, passesBuffer, passesSignal, placeOf, plainFrom, type Move, type Pieces } from './pieces.js';
import type { Simulation } from './simulation.js';

/** What a metre counts for where the simulation has no signal for that direction. */
const UNSIGNALLED = 50;

export interface Way {
  /** The last is where it leads. */
  readonly moves: readonly Move[];
  readonly cost: number;
}

/** Finds the ways that trains would take in TS2. */
export class Ways {
  /** The moves that the simulation's routes and signals provide for. */
  readonly signalled = new Set<Move>();
  private readonly known = new Map<Move, Map<string | undefined, Way[]>>();

  constructor(pieces: Pieces, routes: Simulation['routes'], notes: Notes) {
    for (const { moves } of pieces.all.filter((piece) => passesBlockSignal(piece.moves[0])))
      if (!this.signalled.has(moves[0])) for (const move of plainFrom(moves[0])) this.signalled.add(move);
    for (const [id, route] of Object.entries(routes)) {
      const moves = walk(pieces.pieceOf(route.beginSignal)?.moves[0], route);
      if (!moves) notes.add('Routes that do not lead from their first signal to their last were left out', id);
      for (const move of moves ?? []) this.signalled.add(move);
    }
  }

  /** To each track of a place, where a train first comes to it; with no place, to each open end of the layout. */
  to(place: string | undefined, from: Move): Way[] {
    if (!this.known.has(from)) this.known.set(from, new Map());
    const known = this.known.get(from)!;
    if (!known.has(place)) known.set(place, this.search(place, from));
    return known.get(place)!;
  }

  private search(place: string | undefined, from: Move): Way[] {
    const reached = new Map<Move, { cost: number; before: Move }>([[from, { cost: 0, before: from }]]);
    const goals = new Set<Move>();
    const open = [from];
    // A train that stands at a place has not come to it again until it has left that track.
    const here = new Set(place !== undefined && placeOf(from.piece) === place ? plainFrom(from) : []);
    for (const before of open) {
      for (const move of before.onward) {
        const cost = reached.get(before)!.cost + move.piece.length * (this.signalled.has(move) ? 1 : UNSIGNALLED);
        if (passesBuffer(move) || cost >= (reached.get(move)?.cost ?? Infinity)) continue;
        reached.set(move, { cost, before });
        const isGoal =
          place === undefined ? move.onward.length === 0 : placeOf(move.piece) === place && !here.has(move);
        if (isGoal) goals.add(move);
        else open.push(move);
      }
    }
    return [...goals].map((goal) => {
      const moves = [];
      for (let move = goal; move !== from; move = reached.get(move)!.before) moves.push(move);
      return { moves: moves.reverse(), cost: reached.get(goal)!.cost };
    });
  }
}

/** Points that a route does not name lie normal. */
function walk(first: Move | undefined, { endSignal, directions }: Simulation['routes'][string]): Set<Move> | undefined {
  const moves = new Set<Move>();
  for (let move = first; move && !moves.has(move);) {
    if (moves.size > 0 && move.piece.id === endSignal && passesSignal(move)) return moves;
    moves.add(move);
    move = move.onward.at(directions[move.piece.id] === 1 ? -1 : 0);
  }
  return undefined;
}

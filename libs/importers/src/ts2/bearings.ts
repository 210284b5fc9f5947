import type { Direction } from '@highball/scenario';
import type { Move, Piece } from './pieces.js';
import type { Plant } from './plant.js';

/** Which way is right on each piece, and its mileposts. TS2 has only the drawing. */
export class Bearings {
  /** By piece, its move to the right, and the distance of its left end from the layout's, in metres. */
  private readonly known = new Map<Piece, { right: Move; from: number }>();

  constructor(
    pieces: readonly Piece[],
    private readonly plant: Plant,
  ) {
    for (const piece of pieces) if (!this.known.has(piece)) this.settle(this.spread(piece));
  }

  rightOver(piece: Piece): Move {
    return this.known.get(piece)!.right;
  }

  directionOf(move: Move): Direction {
    return move === this.rightOver(move.piece) ? 'right' : 'left';
  }

  /** Of its left end. */
  distanceOf(piece: Piece): number {
    return this.known.get(piece)!.from;
  }

  /** A circuit is done whole before the next, so that where a loop turns trains round it is between two circuits. */
  private spread(first: Piece): Piece[] {
    const found: Piece[] = [];
    const entries = [{ right: first.moves[0], from: 0 }];
    for (const entry of entries) {
      const circuit = [entry];
      for (const { right, from } of circuit) {
        const { piece } = right;
        if (this.known.has(piece)) continue;
        this.known.set(piece, { right, from });
        found.push(piece);
        const beside = [
          ...right.onward.map((next) => ({ right: next, from: from + piece.length })),
          ...right.opposite.onward.map(({ opposite }) => ({ right: opposite, from: from - opposite.piece.length })),
        ];
        for (const next of beside.filter((each) => !this.known.has(each.right.piece)))
          (this.plant.circuitOf(next.right.piece) === this.plant.circuitOf(piece) ? circuit : entries).push(next);
      }
    }
    return found;
  }

  /** Turns joined track so that most of it runs to the right as it is drawn, and begins its mileposts at nought. */
  private settle(joined: readonly Piece[]): void {
    const all = joined.map((piece) => this.known.get(piece)!);
    if (all.reduce((sum, { right }) => sum + right.to[0] - right.opposite.to[0], 0) < 0) {
      for (const each of all)
        Object.assign(each, { right: each.right.opposite, from: -each.from - each.right.piece.length });
    }
    const least = all.reduce((most, { from }) => Math.min(most, from), Infinity);
    for (const each of all) each.from -= least;
  }
}

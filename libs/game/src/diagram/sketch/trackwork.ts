import type { Diagram, Spot } from '@highball/protocol';
import type { Drawing, Leg, Segment, TrackGraph } from '@highball/scenario';
import * as size from '../measures.js';
import { between, lengthOf, partOf, rounded, strokesOf, type Path } from './paths.js';

/** What is shown at each end of a hidden link. */
const STUB = 18;
/** A walk along the track gives up after this many segments that have next to no length. */
const LONGEST_WALK = 40;

/** The track of a drawing that is in pixels, as strokes. */
export class Trackwork {
  readonly rails: Diagram['rails'] = [];
  /** By segment, its places in `rails`. */
  readonly railsOf: readonly number[][];
  private readonly shapes: readonly Path[];

  constructor(
    graph: TrackGraph,
    private readonly drawing: Drawing,
  ) {
    this.shapes = drawing.shapes.map((shape) => shape.map(rounded));
    this.railsOf = graph.segments.map((segment) => {
      const { circuit } = graph.legs[2 * segment.index];
      const strokes = circuit ? this.shownOf(segment).flatMap(strokesOf) : [];
      return strokes.map((stroke) => this.rails.push({ circuit: circuit!.id, ...stroke }) - 1);
    });
  }

  /** In the direction of travel. A yard lies level, straight on from the track that leads to it. */
  pathOf(leg: Leg): Path {
    if (leg.yard) return leg.next ? this.yardBefore(leg.next).toReversed() : this.yardBefore(leg.opposite.next!);
    const shape = this.shapes[leg.segment.index];
    return leg.direction === 'right' ? shape : shape.toReversed();
  }

  endOf(leg: Leg): Spot {
    return [...this.pathOf(leg).at(-1)!];
  }

  /** The way from the start of a leg for some distance, or as far as the next switch or the end of what is shown. */
  ahead(first: Leg, distance: number): Spot[] {
    const path: Readonly<Spot>[] = [];
    let leg: Leg | undefined = first;
    for (let count = 0; leg && count < LONGEST_WALK && lengthOf(path) < distance; count++) {
      const isHidden = this.drawing.hidden.has(leg.segment);
      path.push(...(isHidden ? partOf(this.pathOf(leg), 0, STUB) : this.pathOf(leg)));
      leg = isHidden || leg.facing || leg.trailing ? undefined : leg.next;
    }
    return partOf(path, 0, distance);
  }

  /** 1 if a train that sets out on a leg goes to the right on the board, and -1 if to the left. */
  sideOf(leg: Leg): number {
    const path = this.ahead(leg, size.SIGNAL);
    return Math.sign(Math.round(path.at(-1)![0] - path[0][0])) || (leg.direction === 'right' ? 1 : -1);
  }

  /** From left to right. */
  shownOf(segment: Segment): Path[] {
    const shape = this.shapes[segment.index];
    const bare = shape.filter((spot, index) => index === 0 || between(shape[index - 1], spot) > 0);
    if (bare.length < 2) return [shape.slice(0, 2)];
    if (!this.drawing.hidden.has(segment)) return [bare];
    const length = lengthOf(bare);
    const stub = Math.min(STUB, length / 4);
    return [partOf(bare, 0, stub), partOf(bare, length - stub, length)].map((part) => part.map(rounded));
  }

  /** From the gate, outward. */
  private yardBefore(first: Leg): Path {
    const [[x, y], ...others] = this.pathOf(first);
    const side = Math.sign(others.at(-1)![0] - x) || (first.direction === 'right' ? 1 : -1);
    return [
      [x, y],
      [x - side * size.YARD, y],
    ];
  }
}

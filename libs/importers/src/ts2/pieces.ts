import { quoted, type Problem, type Spot } from '@highball/scenario';
import { Refusal } from '../imported.js';
import type { Notes } from './notes.js';
import { problemAt, type Item, type Simulation } from './simulation.js';

/** TS2's signals and points have no length, but every segment must have some. */
const TOKEN_LENGTH = 0.1;
const SIGNAL_WIDTH = 10;
/** How far the piece that is added at each end of the track reaches, on the drawing. */
const TIP_WIDTH = 10;

const LINKS = ['previousTiId', 'nextTiId', 'reverseTiId'] as const;
type Link = (typeof LINKS)[number];
const LINES = ['LineItem', 'InvisibleLinkItem'];
const LETTERING = ['Place', 'PlatformItem', 'TextItem'];

/** A stretch of track: a line, a signal, one of the three arms of a set of points, or the tip of a track that ends. */
export interface Piece {
  readonly kind: 'line' | 'signal' | 'toe' | 'normal' | 'reverse' | 'tip';
  readonly id: string;
  readonly item: Item;
  length: number;
  /** From its start to its end, as a signal faces and as the arms of points spread out; and the other way. */
  readonly moves: readonly [forward: Move, back: Move];
}

/** A piece in one direction. */
export interface Move {
  readonly piece: Piece;
  readonly opposite: Move;
  /** Where it ends, on the drawing. */
  readonly to: Spot;
  /** At facing points, the normal way is first. */
  readonly onward: Move[];
}

/** A simulation's track items, joined up. */
export class Pieces {
  readonly all: Piece[] = [];
  /** By item and link, the move that leaves the item that way. */
  private readonly exits = new Map<string, Map<Link, Move>>();

  constructor(
    private readonly items: Simulation['trackItems'],
    notes: Notes,
  ) {
    for (const [id, item] of items) {
      if (LINES.includes(item.__type__)) this.layPlain('line', id, item, [item.xf, item.yf]);
      else if (item.__type__ === 'PointsItem') this.layPoints(id, item);
      else if (item.__type__ === 'SignalItem')
        this.layPlain('signal', id, item, [item.x + (item.reverse ? -SIGNAL_WIDTH : SIGNAL_WIDTH), item.y]);
      else if (item.__type__ !== 'EndItem' && !LETTERING.includes(item.__type__))
        notes.add('Items of a kind that is not known were left out', `${id} (${item.__type__})`);
    }
    const problems = [...this.exits.keys()].flatMap((id) => this.joinUp(id));
    if (problems.length > 0) throw new Refusal(problems.slice(0, 50));
  }

  /** The move over an item, for a train that has come from another. */
  moveOver(id: string, from: string): Move | undefined {
    const link = LINKS.find((each) => this.items.get(id)?.[each] === from);
    return link && this.exits.get(id)?.get(link)?.opposite;
  }

  /** For points, their toe. */
  pieceOf(id: string | undefined): Piece | undefined {
    return this.exits.get(id ?? '')?.get('previousTiId')!.piece;
  }

  private layPlain(kind: 'line' | 'signal', id: string, item: Item, to: Spot): void {
    const length = Math.max(kind === 'line' ? item.realLength : 0, TOKEN_LENGTH);
    const [forward, back] = this.lay(kind, id, item, length, [item.x, item.y], to);
    this.exits.set(id, new Map<Link, Move>().set('previousTiId', back).set('nextTiId', forward));
  }

  private layPoints(id: string, item: Item): void {
    const { x, y } = item;
    const arm = (kind: Piece['kind'], dx: number, dy: number): Move =>
      this.lay(kind, id, item, TOKEN_LENGTH, [x, y], [x + dx, y + dy])[0];
    const arms = [arm('toe', item.xf, item.yf), arm('normal', item.xn, item.yn), arm('reverse', item.xr, item.yr)];
    for (const branch of arms.slice(1)) join(arms[0].opposite, branch.opposite);
    this.exits.set(id, new Map(LINKS.map((link, index) => [link, arms[index]])));
  }

  private lay(kind: Piece['kind'], id: string, item: Item, length: number, from: Spot, to: Spot): Piece['moves'] {
    const moves = [to, from].map((end) => ({ to: end, onward: [] })) as unknown as Piece['moves'];
    const piece = { kind, id, item, length, moves };
    moves.forEach((move, side) => Object.assign(move, { piece, opposite: moves[1 - side] }));
    this.all.push(piece);
    return moves;
  }

  private joinUp(id: string): Problem[] {
    return [...this.exits.get(id)!].flatMap(([link, exit]) => {
      const otherId = exit.piece.item[link];
      if (exit.onward.length > 0) return [];
      const other = this.items.get(otherId ?? '');
      if (otherId === undefined || other?.__type__ === 'EndItem') return this.layTip(exit);
      const ways = [...(this.exits.get(otherId) ?? [])];
      const back = ways.find(([key, move]) => other![key] === id && move.onward.length === 0 && move !== exit);
      if (back) return join(exit, back[1]);
      const fault = other ? 'does not link back to this one' : 'is not in the file';
      return problemAt(['trackItems', id, link], `The item ${quoted(otherId)} ${fault}.`);
    });
  }

  private layTip(exit: Move): [] {
    const [[x, y], [fromX]] = [exit.to, exit.opposite.to];
    const { id, item } = exit.piece;
    const [, back] = this.lay('tip', id, item, TOKEN_LENGTH, exit.to, [x + (x < fromX ? -TIP_WIDTH : TIP_WIDTH), y]);
    return join(exit, back);
  }
}

/** Two moves that end at the same spot, head on. */
function join(one: Move, other: Move): [] {
  one.onward.push(other.opposite);
  other.onward.push(one.opposite);
  return [];
}

export function isPoints({ kind }: Piece): boolean {
  return kind === 'toe' || kind === 'normal' || kind === 'reverse';
}

/** Whether a train that begins this move passes a signal that faces it. */
export function passesSignal(move: Move): boolean {
  return move.piece.kind === 'signal' && move === move.piece.moves[0];
}

export function passesBuffer(move: Move): boolean {
  return passesSignal(move) && /buffer/i.test(move.piece.item.signalType ?? '');
}

export function passesBlockSignal(move: Move): boolean {
  return passesSignal(move) && !passesBuffer(move);
}

/** The code of the place that a line lies in. */
export function placeOf({ kind, item }: Piece): string | undefined {
  return kind === 'line' ? item.placeCode : undefined;
}

/** The moves from one on, as far as there are no points. */
export function plainFrom(first: Move): Move[] {
  const run = new Set<Move>();
  for (let move: Move | undefined = first; move && !isPoints(move.piece) && !run.has(move); move = move.onward.at(0))
    run.add(move);
  return [...run];
}

export function lengthOf(moves: readonly Move[]): number {
  return moves.reduce((sum, { piece }) => sum + piece.length, 0);
}

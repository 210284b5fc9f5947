import { isPoints, lengthOf, passesBlockSignal, passesSignal, type Move, type Piece } from './pieces.js';

// In metres.
/** A signal that stands further from the points than this is a block signal, and not theirs. */
const FURTHEST_HOME = 1000;
/** Up to this length, a link with no signal of its own is part of the control point at its ends. */
const LONGEST_LINK = 400;
const SHORTEST_TRACK = 30;

/** The plain track between two control points, or from one to a buffer stop, as the moves along it one way. */
export type Track = readonly Move[];

export interface Ground {
  readonly pieces: readonly Piece[];
  /** Crossings, and the tips that lead into yards. */
  readonly interlocked: ReadonlySet<Piece>;
  /** Where trains stand. */
  readonly berths: ReadonlySet<Piece>;
  /** The signals that a player works in TS2. */
  readonly worked: ReadonlySet<Piece>;
}

/** TS2 has no control points. They are taken to reach from the points out to the signals that protect them. */
export function findTracks(ground: Ground): Track[] {
  const core = new Set([...ground.interlocked, ...ground.pieces.filter(isPoints)]);
  const between = (): Track[] => runsOutside(core, ground.pieces).flatMap((run) => plainPart(run, ground));
  for (const track of between()) for (const piece of holdingSignals(track, ground)) core.add(piece);
  return between();
}

function runsOutside(core: ReadonlySet<Piece>, pieces: readonly Piece[]): Move[][] {
  const seen = new Set<Piece>();
  const runs: Move[][] = [];
  for (const first of pieces.filter((piece) => core.has(piece)).flatMap(({ moves }) => moves)) {
    const run: Move[] = [];
    for (let [move] = first.onward; move && !core.has(move.piece) && !seen.has(move.piece); [move] = move.onward) {
      seen.add(move.piece);
      run.push(move);
    }
    if (run.length > 0) runs.push(run);
  }
  return runs;
}

function plainPart(run: readonly Move[], ground: Ground): Track[] {
  const isStub = run[run.length - 1].onward.length === 0;
  const backward = run.map(({ opposite }) => opposite).reverse();
  const [from, to] = [reachOf(run, ground), isStub ? run.length : run.length - reachOf(backward, ground)];
  const within = run.slice(from, to);
  const isWanted = isStub || run.some(({ piece }) => ground.berths.has(piece));
  const isSignalled = run.some(({ piece }) => piece.kind === 'signal');
  if (within.length > 0 && (isWanted || (isSignalled && lengthOf(within) >= SHORTEST_TRACK))) return [within];
  return isWanted || lengthOf(run) > LONGEST_LINK ? [run] : [];
}

/** How many of a run's first pieces lie within the signal that protects what is behind them. A yard has no such signal. */
function reachOf(run: readonly Move[], { berths }: Ground): number {
  if (run[0].opposite.onward[0].piece.kind === 'tip') return 0;
  const reach = run.findIndex(({ opposite }) => passesBlockSignal(opposite)) + 1;
  const within = run.slice(0, reach);
  return lengthOf(within) > FURTHEST_HOME || within.some(({ piece }) => berths.has(piece)) ? 0 : reach;
}

/** Two worked signals that face each other across a short gap make a control point with no switch. */
function holdingSignals(track: Track, { worked, berths }: Ground): Piece[] {
  const signals = track.flatMap(({ piece }, index) => (piece.kind === 'signal' ? index : []));
  return signals.slice(1).flatMap((last, before) => {
    const first = signals[before];
    const gap = track.slice(first, last + 1);
    const isPair =
      passesSignal(track[first]) &&
      passesSignal(track[last].opposite) &&
      worked.has(track[first].piece) &&
      worked.has(track[last].piece);
    const hasRoom = [track.slice(0, first), track.slice(last + 1)].every((side) => lengthOf(side) >= SHORTEST_TRACK);
    const isClear = lengthOf(gap) <= LONGEST_LINK && !gap.some(({ piece }) => berths.has(piece));
    return isPair && hasRoom && isClear ? gap.map(({ piece }) => piece) : [];
  });
}

import type { Spot } from '@highball/protocol';

/** A line through some spots. */
export type Path = readonly Readonly<Spot>[];

export interface Box {
  from: Spot;
  to: Spot;
}

export function between([x, y]: Readonly<Spot>, [farX, farY]: Readonly<Spot>): number {
  return Math.sqrt((farX - x) * (farX - x) + (farY - y) * (farY - y));
}

export function strokesOf(path: Path): Box[] {
  return path.slice(1).map((to, index) => ({ from: [...path[index]], to: [...to] }));
}

export function lengthOf(path: Path): number {
  return path.reduce((sum, spot, index) => sum + between(path[Math.max(0, index - 1)], spot), 0);
}

/** The spot this far along a path, or else its end. */
export function along(path: Path, distance: number): Spot {
  return partOf(path, distance, distance)[0];
}

/** What lies between two distances along a path. */
export function partOf(path: Path, from: number, to: number): Spot[] {
  const part: Spot[] = [];
  let gone = 0;
  for (let index = 1; index < path.length; index++) {
    const [[x, y], next] = [path[index - 1], path[index]];
    const length = between([x, y], next);
    const at = (distance: number): Spot => {
      const share = Math.max(0, distance - gone) / (length || 1);
      return [x + (next[0] - x) * share, y + (next[1] - y) * share];
    };
    if (part.length === 0 && from <= gone + length) part.push(at(from));
    if (to <= gone + length) return [...part, at(to)];
    if (part.length > 0) part.push([...next]);
    gone += length;
  }
  return part.length > 0 ? part : [[...path[path.length - 1]], [...path[path.length - 1]]];
}

export function rounded([x, y]: Readonly<Spot>): Spot {
  return [Math.round(x) + 0, Math.round(y) + 0];
}

export function boxAround(spots: Path): Box {
  const box: Box = { from: [Infinity, Infinity], to: [-Infinity, -Infinity] };
  for (const spot of spots) {
    for (const axis of [0, 1]) {
      box.from[axis] = Math.min(box.from[axis], spot[axis]);
      box.to[axis] = Math.max(box.to[axis], spot[axis]);
    }
  }
  return box;
}

export function middleOf({ from, to }: Box): Spot {
  return rounded([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]);
}

export type Metres = number;

/** In degrees. */
export interface Position {
  readonly lat: number;
  readonly lon: number;
}

const RADIAN = Math.PI / 180;
const EARTH: Metres = 6_371_000;

/** Over the earth's surface, or undefined if either place is unknown. */
export function distance(a: Position | undefined, b: Position | undefined): Metres | undefined {
  if (!a || !b) return undefined;
  const haversine = (degrees: number): number => Math.sin((degrees * RADIAN) / 2) ** 2;
  const chord =
    haversine(b.lat - a.lat) + Math.cos(a.lat * RADIAN) * Math.cos(b.lat * RADIAN) * haversine(b.lon - a.lon);
  return 2 * EARTH * Math.asin(Math.min(1, Math.sqrt(chord)));
}

/** How far east and north a place lies, on a flat map that is centred on `from`. */
export function offset(from: Position | undefined, to: Position | undefined): [Metres, Metres] {
  if (!from || !to) return [0, 0];
  const east = ((to.lon - from.lon + 540) % 360) - 180;
  return [east * RADIAN * EARTH * Math.cos(from.lat * RADIAN), (to.lat - from.lat) * RADIAN * EARTH];
}

/** How far along a path lies its nearest point to a place, and how far off the place is. */
export function projection(place: Position, path: readonly Position[]): { along: Metres; off: Metres } {
  let nearest = { along: 0, off: Infinity };
  let [x, y] = offset(place, path[0]);
  let travelled = 0;
  for (let index = 1; index < path.length; index++) {
    const [nextX, nextY] = offset(place, path[index]);
    const [dx, dy] = [nextX - x, nextY - y];
    const share = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy) || 0));
    const off = Math.hypot(x + share * dx, y + share * dy);
    const length = distance(path[index - 1], path[index])!;
    if (off < nearest.off) nearest = { along: travelled + share * length, off };
    [x, y, travelled] = [nextX, nextY, travelled + length];
  }
  return nearest;
}

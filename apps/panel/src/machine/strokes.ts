import type { Diagram, Spot } from '@highball/client';
import type { Stroke } from '../desk/railroad.js';

export function strokesOf(rails: readonly Stroke[]): string {
  return rails.map(({ from, to }) => `M${from.join(' ')}L${to.join(' ')}`).join('');
}

export function railsAt({ rails }: Diagram, indices: readonly number[]): string {
  return strokesOf(indices.map((index) => rails[index]));
}

export function moveTo([x, y]: Spot): string {
  return `translate(${x} ${y})`;
}

/** The spot this far from one toward another, and no further than that one. */
export function toward([x, y]: Spot, [farX, farY]: Spot, distance: number): Spot {
  const share = Math.min(1, distance / (Math.hypot(farX - x, farY - y) || 1));
  return [x + (farX - x) * share, y + (farY - y) * share];
}

/** The attributes of a rectangle, with a margin around it. */
export function rectOf({ from, to }: Stroke, margin = 0): Record<'x' | 'y' | 'width' | 'height', number> {
  const [x, y] = [from[0] - margin, from[1] - margin];
  return { x, y, width: to[0] + margin - x, height: to[1] + margin - y };
}

/** Where a milepost falls on the board. */
export function xOf({ scale }: Diagram['lines'][number], milepost: number): number {
  const after = scale.findIndex(([at]) => at >= milepost);
  if (after <= 0) return scale.at(after)![1];
  const [[from, left], [to, right]] = [scale[after - 1], scale[after]];
  return left + ((right - left) * (milepost - from)) / (to - from);
}

import type { Knot } from './runs.js';

/** The least distance from one knot to another on its right. */
export interface Gap {
  readonly left: Knot;
  readonly right: Knot;
  readonly width: number;
  /** Slack is best on plain track, will do within a control point, and spoils a crossover. */
  readonly kind: 'plain' | 'plant' | 'crossover';
}

interface Sides {
  readonly ins: Gap[];
  readonly outs: Gap[];
  /** Its place in an order in which every gap runs forward. */
  rank: number;
}

/** Gives each knot its x. No train can run in a circle, so the gaps have none. */
export function space(gaps: readonly Gap[]): void {
  const sides = new Map<Knot, Sides>();
  const of = (knot: Knot): Sides => sides.get(knot) ?? sides.set(knot, { ins: [], outs: [], rank: 0 }).get(knot)!;
  for (const gap of gaps) {
    of(gap.left).outs.push(gap);
    of(gap.right).ins.push(gap);
  }
  const waiting = new Map([...sides].map(([knot, { ins }]) => [knot, ins.length]));
  const inOrder = [...sides.keys()].filter((knot) => waiting.get(knot) === 0);
  for (const knot of inOrder)
    for (const { right } of of(knot).outs)
      if (waiting.set(right, waiting.get(right)! - 1).get(right) === 0) of(right).rank = inOrder.push(right);

  const placed = new Set<Knot>();
  const pushLeft = (knot: Knot): void => {
    const bounds = of(knot).ins.flatMap(({ left, width }) => (placed.has(left) ? left.x + width : []));
    if (bounds.length > 0) knot.x = Math.max(...bounds);
    placed.add(knot);
  };
  const pushRight = (knot: Knot): void => {
    const bounds = of(knot).outs.flatMap(({ right, width }) => (placed.has(right) ? right.x - width : []));
    if (bounds.length > 0) knot.x = Math.min(...bounds);
    placed.add(knot);
  };
  const unplacedBeyond = (knots: readonly Knot[], isOnward: boolean): Knot[] => {
    const found = new Set(knots);
    for (const knot of found)
      for (const { left, right } of isOnward ? of(knot).outs : of(knot).ins)
        if (!placed.has(isOnward ? right : left)) found.add(isOnward ? right : left);
    return [...found]
      .filter((knot) => !placed.has(knot))
      .sort((a, b) => (of(a).rank - of(b).rank) * (isOnward ? 1 : -1));
  };

  // All that lies beyond what is placed is drawn up to it, then all that lies before, and so on by turns.
  for (const first of inOrder) {
    if (placed.has(first)) continue;
    first.x = 0;
    placed.add(first);
    for (let [wave, isOnward] = [[first], true]; wave.length > 0; isOnward = !isOnward) {
      wave = unplacedBeyond(wave, isOnward);
      wave.forEach(isOnward ? pushLeft : pushRight);
    }
  }
  const isHeldBack = ({ ins, outs }: Sides): boolean =>
    !outs.some(({ kind }) => kind === 'crossover') && ins.some(({ kind }) => kind !== 'plain');
  for (const knot of inOrder.toReversed()) if (knot.outs.length > 0) pushRight(knot);
  for (const knot of inOrder) if (knot.outs.length === 0 || isHeldBack(of(knot))) pushLeft(knot);
}

import type { Leg, TrackGraph } from '@highball/scenario';

/** Where runs meet: a switch, the edge of a control point, an end of track, or the tip of a loop that turns trains. */
export interface Knot {
  /** The runs on its left and its right. Of two on one side, the straight one is first. */
  readonly ins: Run[];
  readonly outs: Run[];
  x: number;
}

/** Unbroken track, all plain or all within a control point. */
export interface Run {
  /** From left to right on the board. */
  readonly legs: readonly Leg[];
  readonly left: Knot;
  readonly right: Knot;
}

export function runsOf(graph: TrackGraph): Run[] {
  const rightward = rightwardLegs(graph);
  const runsOn = (leg: Leg): boolean => {
    const { next, facing, trailing, lane } = leg;
    if (!next || next.yard || facing || trailing) return false;
    return !next.lane === !lane && rightward.has(next) === rightward.has(leg);
  };
  const knots = new Map<Leg, Knot>();
  const knotAt = (leg: Leg): Knot => {
    const across = leg.facing ? undefined : leg.next?.opposite;
    const key = across && (leg.trailing || across.index < leg.index) ? across : leg;
    return knots.get(key) ?? knots.set(key, { ins: [], outs: [], x: 0 }).get(key)!;
  };
  const join = (runs: Run[], run: Run, end: Leg): number => (isStraight(end) ? runs.unshift(run) : runs.push(run));

  return [...rightward]
    .filter((leg) => !runsOn(leg.opposite))
    .map((first) => {
      const legs = [first];
      while (runsOn(legs.at(-1)!)) legs.push(legs.at(-1)!.next!);
      const run = { legs, left: knotAt(first.opposite), right: knotAt(legs.at(-1)!) };
      join(run.left.outs, run, first.opposite);
      join(run.right.ins, run, legs.at(-1)!);
      return run;
    });
}

/** Of the two sides of a switch, the one that is no turnout; or else the normal one. */
function isStraight({ trailing, next, segment }: Leg): boolean {
  if (!trailing) return true;
  const toe = next!.opposite;
  const other = trailing.position === 'normal' ? toe.facing!.reverse : toe.next!;
  return segment.turnout === other.segment.turnout ? trailing.position === 'normal' : !segment.turnout;
}

/**
 * For each segment, the leg that is drawn running to the right. Where left and right change over, the track beyond is
 * mirrored so that trains run straight on, unless it has been drawn already, as in a loop or a wye.
 */
function rightwardLegs({ legs }: TrackGraph): Set<Leg> {
  const rightward = new Set<Leg>();
  for (const first of legs) {
    const [alike, changed] = [[first], [] as Leg[]];
    for (let leg = alike.pop(); leg; leg = alike.pop() ?? changed.pop()) {
      if (leg.yard || rightward.has(leg) || rightward.has(leg.opposite)) continue;
      rightward.add(leg);
      const { next, facing } = leg.opposite;
      for (const other of [leg.next, leg.facing?.reverse, next?.opposite, facing?.reverse.opposite])
        if (other) (other.direction === leg.direction ? alike : changed).push(other);
    }
  }
  return rightward;
}

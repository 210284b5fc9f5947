import type { Diagram } from '@highball/protocol';
import type { Leg, Scenario } from '@highball/scenario';

// Bands go by mileposts, by the usual names of tracks and by which segments are turnouts. A graph need have none of these.

export function isLaidByMilepost({ graph, lines }: Scenario): boolean {
  const onStage = graph.legs.filter(({ yard }) => !yard);
  const laid = new Set(onStage.map(({ segment }) => segment.line));
  const milepostOf = ({ segment, direction }: Leg): number => (direction === 'right' ? segment.to : segment.from);
  const runsOn = (leg: Leg, next: Leg | undefined): boolean => {
    if (next?.direction !== leg.direction) return false;
    if (next.segment.line !== leg.segment.line) return !leg.lane && !next.lane;
    return milepostOf(next.opposite) === milepostOf(leg);
  };
  const forks = ({ next, facing }: Leg): boolean => !facing || next!.segment.turnout !== facing.reverse.segment.turnout;
  return (
    lines.every(({ id }) => laid.has(id)) &&
    onStage.every((leg) => runsOn(leg, leg.next) && forks(leg) && !(leg.lane && leg.segment.turnout)) &&
    graph.routes.every(({ signal, terminal, legs }) => !(signal.leg.yard && terminal && legs[0].segment.turnout)) &&
    graph.points.every(({ place, routes }) =>
      routes.some(({ legs }) => legs.some(({ segment }) => segment.line === place.line)),
    ) &&
    graph.spurs.every(({ place, legs: [leg] }) => leg.segment.line === place.line && milepostOf(leg) === place.at)
  );
}

/** Whether every rail runs forward, and no track or plate lies on another. */
export function hasOwnRows({ rails, yards, plates }: Diagram): boolean {
  const level = [...rails, ...yards].filter(({ from, to }) => from[1] === to[1]);
  const spans = [
    ...level.map(({ from: [x, y], to }) => ({ row: `y ${y}`, left: Math.min(x, to[0]), right: Math.max(x, to[0]) })),
    ...plates.map(({ line, at: [x], width }) => ({ row: `line ${line}`, left: x - width / 2, right: x + width / 2 })),
  ];
  const reached = new Map<string, number>();
  for (const { row, left, right } of spans.sort((a, b) => a.left - b.left)) {
    if (left < (reached.get(row) ?? -Infinity)) return false;
    reached.set(row, right);
  }
  const distinct = new Set(rails.map(({ from, to }) => [from, to].join()));
  return distinct.size === rails.length && rails.every(({ from, to }) => from[0] < to[0]);
}

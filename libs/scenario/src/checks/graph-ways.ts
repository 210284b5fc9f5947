import type { GraphText, SegmentText } from '../format/graph-schema.js';
import { DIRECTIONS, type End, type Topology } from '../graph-form/topology.js';
import { MAX_ROUTES, MAX_WAYS } from '../limits.js';
import { quoted, type Path, type Report } from '../problems.js';
import { unknown } from './ids.js';

type PathOf = (segment: SegmentText, ...keys: Path) => Path;

/** Checks where trains can run, and what they meet on the way, in a graph whose joints are sound. */
export function checkWays(graph: GraphText, topology: Topology, report: Report): void {
  const indices = new Map(graph.segments.map((segment, index) => [segment, index]));
  const pathOf: PathOf = (segment, ...keys) => ['segments', indices.get(segment)!, ...keys];
  const ways = countWays(graph, topology);
  if (!(ways instanceof Map))
    return report(
      pathOf(ways, 'id'),
      `A train could run in a circle through ${quoted(ways.id)}. Track may loop back, but not go round for ever.`,
    );

  const gates = topology.gates();
  const all = [...gates.values()].flat();
  checkSize([...gates.values()], (gate) => ways.get(topology.otherEnd(gate))!, report);
  checkTracks(graph, all, topology, pathOf, report);
  for (const segment of graph.segments) checkSignals(segment, topology, pathOf, report);
  graph.points.forEach((point, index) => {
    const nodes = (gates.get(point) ?? []).map(({ segment, direction }) => segment[direction]);
    point.signals?.forEach(({ node }, number, listed) => {
      const path = ['points', index, 'signals', number, 'node'];
      if (!nodes.includes(node)) report(path, unknown(`way into ${quoted(point.id)} at the node`, node, nodes));
      else if (listed.findIndex((other) => other.node === node) < number) report(path, 'This signal is listed twice.');
    });
  });
}

/** A signal has one route at most to each other signal of its control point. */
function checkSize(points: readonly (readonly End[])[], waysFrom: (gate: End) => number, report: Report): void {
  let [ways, routes] = [0, 0];
  for (const gates of points) {
    for (const gate of gates) {
      ways += waysFrom(gate);
      routes += Math.min(waysFrom(gate), gates.length - 1);
    }
  }
  if (ways > MAX_WAYS || routes > MAX_ROUTES) {
    const most = `${MAX_ROUTES} routes, and ${MAX_WAYS} ways through their switches`;
    report(['points'], `The control points may have at most ${most}. Divide the largest.`);
  }
}

/** By a segment's end, how many ways lead from it out of its control point; or else a segment that lies on a circle. */
function countWays({ segments }: GraphText, topology: Topology): Map<End, number> | SegmentText {
  const ways = new Map<End, number>();
  const entered = new Set<End>();
  const stack = segments.flatMap((segment) => DIRECTIONS.map((direction) => topology.endOf(segment, direction)));
  while (stack.length > 0) {
    const end = stack[stack.length - 1];
    const onward = topology.onward(end);
    if (!entered.has(end)) {
      entered.add(end);
      const open = onward.filter((next) => !ways.has(next));
      if (open.some((next) => entered.has(next))) return end.segment;
      stack.push(...open);
      continue;
    }
    stack.pop();
    const within = onward.filter(({ segment }) => topology.pointOf(segment));
    ways.set(end, within.reduce((sum, next) => sum + ways.get(next)!, 0) || 1);
  }
  return ways;
}

/** Plain track begins at a control point, and each of its circuits is one unbroken piece. */
function checkTracks(
  graph: GraphText,
  gates: readonly End[],
  topology: Topology,
  pathOf: PathOf,
  report: Report,
): void {
  const reached = new Set<SegmentText>();
  const circuits = new Set<string>();
  for (const gate of gates) {
    const run = topology.plainBeyond(gate).map(({ segment }) => segment);
    if (reached.has(run[0])) continue;
    run.forEach((segment, index) => {
      const { circuit } = segment;
      if (circuits.has(circuit) && run[index - 1]?.circuit !== circuit) {
        const rule = 'Only in a control point may tracks share a circuit, as where they cross';
        report(pathOf(segment, 'circuit'), `The circuit ${quoted(circuit)} is also somewhere else. ${rule}.`);
      }
      reached.add(segment);
      circuits.add(circuit);
    });
  }
  const stray = graph.segments.find((segment) => !topology.pointOf(segment) && !reached.has(segment));
  if (stray) report(pathOf(stray, 'id'), `No control point leads to ${quoted(stray.id)}.`);
  else if (reached.size === 0) report(['segments'], 'There is no plain track: every segment is in a control point.');
}

function checkSignals(segment: SegmentText, topology: Topology, pathOf: PathOf, report: Report): void {
  for (const key of ['signals', 'gradeSignals'] as const) {
    segment[key]?.forEach((direction, index) => {
      const next = topology.across(topology.endOf(segment, direction)).at(0)?.segment;
      if (!next || topology.pointOf(segment) || topology.pointOf(next)) {
        const rule = 'An automatic signal needs plain track on both sides. Home signals are placed for you.';
        report(pathOf(segment, key, index), rule);
      } else if (next.circuit === segment.circuit) {
        report(
          pathOf(segment, key, index),
          `A signal stands between two circuits, but ${quoted(next.id)} has this one.`,
        );
      }
    });
  }
}

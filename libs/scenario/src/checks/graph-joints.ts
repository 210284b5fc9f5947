import type { GraphText, PointText } from '../format/graph-schema.js';
import type { End, Topology } from '../graph-form/topology.js';
import { choices, quoted, type Message, type Path, type Report } from '../problems.js';
import { unknown } from './ids.js';

/** Checks what meets at each node: two segments, or three at a switch, or one at a yard or a buffer stop. */
export function checkJoints(graph: GraphText, topology: Topology, report: Report): void {
  const indices = new Map(graph.segments.map((segment, index) => [segment, index]));
  const pathOf = ({ segment, direction }: End): Path => ['segments', indices.get(segment)!, direction];
  const switched = checkSwitches(graph, topology, report);
  const yards = checkYards(graph, topology, report);
  for (const [node, ends] of topology.nodes) {
    const fault = switched.has(node) || yards.has(node) ? undefined : faultOfJoint(node, ends, topology);
    if (fault) report(pathOf(ends.at(-1)!), fault);
  }
}

function faultOfJoint(node: string, ends: readonly End[], topology: Topology): string | undefined {
  const [one, other] = ends.map(({ segment }) => topology.pointOf(segment));
  const ids = choices(ends.map(({ segment }) => segment.id));
  if (ends.length > 3) return `At most three segments meet at a node, but ${quoted(node)} has ${ids}.`;
  if (ends.length === 3) return `Three segments meet at ${quoted(node)}, so a control point must list a switch there.`;
  if (ends.length === 1)
    return one && `The control point ${quoted(one.id)} ends at ${quoted(node)}. Lay plain track or a yard beyond it.`;
  if (one && other && one !== other)
    return `The control points ${quoted(one.id)} and ${quoted(other.id)} need plain track between them.`;
  if (ends[0].direction === ends[1].direction && ends[0].segment.circuit === ends[1].segment.circuit)
    return `Two ${ends[0].direction} ends meet at ${quoted(node)}. Left and right may change over only between circuits.`;
  return undefined;
}

/** Gives the nodes that have been spoken for. */
function checkSwitches({ points }: GraphText, topology: Topology, report: Report): Set<string> {
  const switched = new Set<string>();
  points.forEach((point, index) => {
    point.switches?.forEach(({ ends }, number) => {
      ends.forEach((end, side) => {
        const [key, message] = switched.has(end.node)
          ? ['node', `There is already a switch at ${quoted(end.node)}.`]
          : (faultOfSwitch(end, point, topology) ?? []);
        if (key) report(['points', index, 'switches', number, 'ends', side, key], message!);
        switched.add(end.node);
      });
    });
  });
  return switched;
}

function faultOfSwitch(
  end: { node: string; normal: string; reverse: string },
  point: PointText,
  topology: Topology,
): [key: string, message: Message] | undefined {
  const ends = topology.nodes.get(end.node);
  if (!ends) return ['node', unknown('node', end.node, topology.nodes.keys())];
  const segments = ends.map(({ segment }) => segment);
  const ids = segments.map(({ id }) => id);
  if (ends.length !== 3) return ['node', `A switch joins three segments, but this node has ${choices(ids)}.`];
  for (const key of ['normal', 'reverse'] as const)
    if (!ids.includes(end[key])) return [key, unknown(`segment at ${quoted(end.node)} with the id`, end[key], ids)];
  if (end.normal === end.reverse) return ['reverse', 'The two sides of a switch are different segments.'];
  if (segments.some((segment) => segment.circuit !== segments[0].circuit || topology.pointOf(segment) !== point))
    return ['node', `The three segments of a switch must share one of the circuits of ${quoted(point.id)}.`];
  const toe = ends.find(({ segment }) => segment.id !== end.normal && segment.id !== end.reverse)!;
  if (ends.some((other) => other !== toe && other.direction === toe.direction))
    return ['node', 'A switch joins the left end of one segment to the right ends of two, or the other way about.'];
  return undefined;
}

function checkYards({ yards = [] }: GraphText, topology: Topology, report: Report): Set<string> {
  const taken = new Set<string>();
  yards.forEach(({ node }, index) => {
    const path = ['yards', index, 'node'];
    const ends = topology.nodes.get(node);
    if (!ends) report(path, unknown('node', node, topology.nodes.keys()));
    else if (taken.has(node)) report(path, `There is already a yard at ${quoted(node)}.`);
    else if (ends.length > 1 || !topology.pointOf(ends[0].segment))
      report(path, 'A yard lies beyond a loose end of a control point, so that a home signal guards the way out.');
    taken.add(node);
  });
  return taken;
}

import type { Draft } from '../format/draft.js';
import { graph as graphSchema, type DrawingText, type GraphText } from '../format/graph-schema.js';
import type { Document } from '../format/schema.js';
import { DIRECTIONS, Topology } from '../graph-form/topology.js';
import { MAX_MILES } from '../limits.js';
import { hasControlPoint } from '../lines/geometry.js';
import { choices, quoted, type Message, type Path, type Report } from '../problems.js';
import { MILE, UNITS, whole } from '../units.js';
import { checkJoints } from './graph-joints.js';
import { checkWays } from './graph-ways.js';
import { aOrAn, uniqueIds, unknown } from './ids.js';
import type { Network } from './network.js';

/** As much as the longest line has, with four tracks. */
const MAX_TRACK_MILES = 4 * MAX_MILES;

/** Checks a graph against itself and its lines. One with a malformed part is left until that is mended. */
export function checkGraph(draft: Draft<Document>, network: Network, reportAll: Report): void {
  const graph = graphSchema.safeParse(draft.graph, { jitless: true }).data;
  if (!graph) return;
  let faults = 0;
  const report: Report = (path, message) => {
    faults++;
    reportAll(['graph', ...path], message);
  };
  const topology = new Topology(graph);
  checkSegments(graph, draft, report);
  checkCircuits(graph, report);
  checkJoints(graph, topology, report);
  if (faults === 0) checkWays(graph, topology, report);
  if (graph.drawing) checkDrawing(graph.drawing, graph, topology, report);
  if (!network.complete) return;
  checkPlacesNamed(graph, network, report);
  checkPlacesLaid(graph, topology, network, reportAll);
}

function checkSegments({ segments }: GraphText, { lines = [], units: name }: Draft<Document>, report: Report): void {
  const units = UNITS[name ?? 'us'];
  const lineIds = new Set(lines.flatMap(({ id }) => id ?? []));
  uniqueIds(segments, ['segments'], 'segment', report);
  let total = 0;
  segments.forEach((segment, index) => {
    const { line, from, to, length } = segment;
    const fault = (key: string, message: Message): void => report(['segments', index, key], message);
    if (line === undefined && lines.length > 1) fault('line', 'The scenario has several lines: say which.');
    if (line !== undefined && !lineIds.has(line)) fault('line', unknown('line', line, lineIds));
    if (segment.left === segment.right) fault('right', 'A segment joins two different nodes.');
    if (segment.oneWay && !segment.current) fault('oneWay', 'Say which way, in `current`.');
    const span = whole(to, units.distance) - whole(from, units.distance);
    if (span < (length === undefined ? 1 : 0))
      fault('to', `Mileposts rise to the right, but this runs from ${from} to ${to}.`);
    total += length === undefined ? span : length * units.length;
  });
  if (total > MAX_TRACK_MILES * MILE)
    report(['segments'], `A graph may have at most ${MAX_TRACK_MILES} miles of track.`);
}

function checkCircuits({ segments, points }: GraphText, report: Report): void {
  const circuits = new Set(segments.map(({ circuit }) => circuit));
  const owners = new Map<string, string>();
  uniqueIds(points, ['points'], 'control point', report);
  points.forEach((point, index) => {
    point.circuits.forEach((circuit, number) => {
      const path = ['points', index, 'circuits', number];
      if (!circuits.has(circuit)) report(path, unknown('circuit', circuit, circuits));
      else if (owners.has(circuit)) report(path, `This circuit already belongs to ${quoted(owners.get(circuit)!)}.`);
      else owners.set(circuit, point.id);
    });
  });
}

function checkDrawing(drawing: DrawingText, { segments }: GraphText, topology: Topology, report: Report): void {
  const ids = new Set(segments.map(({ id }) => id));
  const missing = [...topology.nodes.keys()].filter((node) => !Object.hasOwn(drawing.nodes, node));
  if (missing.length > 0) report(['drawing', 'nodes'], `A drawing places every node. Left out: ${choices(missing)}.`);
  for (const node of Object.keys(drawing.nodes))
    if (!topology.nodes.has(node)) report(['drawing', 'nodes', node], unknown('node', node, topology.nodes.keys()));
  for (const id of Object.keys(drawing.bends ?? {}))
    if (!ids.has(id)) report(['drawing', 'bends', id], unknown('segment', id, ids));
  drawing.hidden?.forEach((id, index) => {
    if (!ids.has(id)) report(['drawing', 'hidden', index], unknown('segment', id, ids));
  });
  drawing.labels?.forEach(({ place, text }, index) => {
    if ((place ?? text) === undefined) report(['drawing', 'labels', index], 'A label needs a `place` or a `text`.');
  });
}

function checkPlacesNamed({ segments, points, yards, drawing }: GraphText, network: Network, report: Report): void {
  const check = (id: string | undefined, path: Path, rule?: string, kinds?: readonly string[]): void => {
    if (id === undefined) return;
    const kind = network.kindOf(id);
    if (!network.mentions.has(id)) report(path, unknown('place', id, network.mentions.keys()));
    else if (kind && kinds && !kinds.includes(kind)) report(path, `${rule}, but ${quoted(id)} is ${aOrAn(kind)}.`);
  };
  const worked = ['terminal', 'siding', 'crossover', 'junction', 'end-of-double'];
  points.forEach(({ place }, index) => check(place, ['points', index, 'place'], 'This needs signals', worked));
  yards?.forEach(({ terminal }, index) =>
    check(terminal, ['yards', index, 'terminal'], 'A yard is a terminal', ['terminal']),
  );
  segments.forEach(({ stops }, index) => {
    for (const direction of DIRECTIONS)
      stops?.[direction]?.forEach((id, number) => check(id, ['segments', index, 'stops', direction, number]));
  });
  for (const key of ['labels', 'platforms'] as const)
    drawing?.[key]?.forEach(({ place }, index) => check(place, ['drawing', key, index, 'place']));
}

/** Each place must be in the graph as what it is said to be. */
function checkPlacesLaid(graph: GraphText, topology: Topology, network: Network, report: Report): void {
  const worked = new Set(graph.points.map(({ place }) => place));
  const yards = new Set(graph.yards?.map(({ terminal }) => terminal));
  const stops = new Map<string, (string | undefined)[]>();
  for (const segment of graph.segments) {
    for (const direction of DIRECTIONS) {
      for (const id of segment.stops?.[direction] ?? []) {
        if (!stops.has(id)) stops.set(id, []);
        stops.get(id)!.push(topology.pointOf(segment) ? undefined : segment[direction]);
      }
    }
  }
  for (const [id, [{ place, path, line }]] of network.mentions) {
    const { kind } = place;
    const [node, ...others] = stops.get(id) ?? [];
    const fault = (message: string): void => report([...path, 'id'], `The ${kind} ${quoted(id)} needs ${message}.`);
    // A yard may lead straight into a junction, unless somebody has to be posted there.
    const mayLack = kind === 'terminal' && !line.maintainers && !line.trainOrders;
    if (kind && hasControlPoint(kind) && !worked.has(id) && !mayLack) fault('a control point, in `graph.points`');
    else if (kind === 'terminal' && !yards.has(id)) fault('a yard, in `graph.yards`');
    else if (kind === 'spur' && (node === undefined || others.length !== 1 || others[0] !== node))
      fault('two stops and no more: one on each side of a node of plain track');
  }
}

import type { GraphText, PointText, SegmentText } from '../format/graph-schema.js';
import type { LineText } from '../format/line-schema.js';
import type { Document } from '../format/schema.js';
import type { Equipment } from '../graph/fittings.js';
import type { PlannedHomeSignal, PlannedSegment, PlannedSwitch, SegmentEnd, TrackPlan } from '../graph/track-plan.js';
import { yardBeyond } from '../graph/yards.js';
import { equipmentOf } from '../lines/fittings.js';
import { forEveryClass } from '../lines/profile.js';
import { linesideOf, sitesOf } from '../lines/sites.js';
import { whole, type Units } from '../units.js';
import { DIRECTIONS, Topology, type End } from './topology.js';

/** The track plan of a checked document in the graph form. */
export function readPlan(document: Document, graph: GraphText, units: Units): TrackPlan {
  const topology = new Topology(graph);
  const sites = sitesOf(document);
  const lines = new Map(document.lines.map((line) => [line.id, { line, equipment: equipmentOf(line) }]));
  const planned = new Map(
    graph.segments.map((text) => [text, segmentOf(text, lines.get(text.line ?? document.lines[0].id)!, units)]),
  );
  const endAt = ({ segment, direction }: End): SegmentEnd => ({ segment: planned.get(segment)!, direction });
  const yards = new Map(
    graph.yards?.map(({ node, terminal }) => [node, yardBeyond(endAt(topology.nodes.get(node)![0]), terminal)]),
  );
  const gates = topology.gates();

  const signalsOf = (point: PointText): PlannedHomeSignal[] => {
    const named = new Map(point.signals?.map((text) => [text.node, text]));
    const byNode = new Map(gates.get(point)?.map((gate) => [gate.segment[gate.direction], gate]));
    const buffers: PlannedHomeSignal[] = [];
    const signals = [...new Set([...named.keys(), ...byNode.keys()])].map((node): PlannedHomeSignal => {
      const gate = byNode.get(node)!;
      const yard = yards.get(node);
      const at: SegmentEnd = yard
        ? { segment: yard, direction: topology.otherEnd(gate).direction }
        : endAt(topology.across(gate)[0]);
      const { track = yard ? 'yard' : at.segment.track, main = /^(main|\d+)$/.test(track) } = named.get(node) ?? {};
      const last = topology.plainBeyond(gate).at(-1);
      if (last && topology.across(last).length === 0) buffers.push({ at: endAt(last), track, onMain: main });
      return { at, track, onMain: main };
    });
    return [...signals, ...buffers];
  };

  const switchEndsOf = ({ ends }: NonNullable<PointText['switches']>[number]): PlannedSwitch['ends'] =>
    ends.map(({ node, normal, reverse }) => {
      const find = (fits: (id: string) => boolean): SegmentEnd =>
        endAt(topology.nodes.get(node)!.find(({ segment }) => fits(segment.id))!);
      return {
        toe: find((id) => id !== normal && id !== reverse),
        normal: find((id) => id === normal),
        reverse: find((id) => id === reverse),
      };
    });

  const ends = graph.segments.flatMap((segment) => DIRECTIONS.map((direction) => ({ segment, direction })));
  return {
    ...linesideOf(document, sites, units),
    segments: [...planned.values(), ...yards.values()],
    points: graph.points.map((text) => {
      const { point, switches } = sites.get(text.place)!;
      return {
        ...point,
        id: text.id,
        circuits: text.circuits,
        switches: (text.switches ?? []).map((each) => ({ ...switches, ends: switchEndsOf(each) })),
        signals: signalsOf(text),
      };
    }),
    automaticSignals: ends.flatMap((end) => {
      const grade = end.segment.gradeSignals?.includes(end.direction) ?? false;
      return grade || end.segment.signals?.includes(end.direction) ? { at: endAt(end), grade } : [];
    }),
    stops: ends.flatMap((end) =>
      (end.segment.stops?.[end.direction] ?? []).map((place) => ({ place, at: endAt(end) })),
    ),
  };
}

function segmentOf(
  text: SegmentText,
  { line, equipment }: { line: LineText; equipment: Equipment },
  units: Units,
): PlannedSegment {
  const [from, to] = [whole(text.from, units.distance), whole(text.to, units.distance)];
  return {
    line: line.id,
    track: text.track ?? 'main',
    from,
    to,
    length: text.length === undefined ? to - from : whole(text.length, units.length),
    grade: (text.grade ?? 0) / 100,
    limit: forEveryClass(text.speed ?? line.speed, units),
    turnout: text.turnout ?? text.turnoutSpeed !== undefined,
    turnoutSpeed: text.turnoutSpeed === undefined ? undefined : whole(text.turnoutSpeed, units.speed),
    equipment,
    circuit: text.circuit,
    current: text.current,
    signalledOnly: text.oneWay ? text.current : undefined,
    outer: text.outer,
    leftNode: text.left,
    rightNode: text.right,
  };
}

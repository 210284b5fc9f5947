import { checkFittings } from '../checks/fittings.js';
import { checkGraphRoutes } from '../checks/graph-routes.js';
import { parseStart } from '../clock.js';
import type { Document } from '../format/schema.js';
import { readPlan } from '../graph-form/read-plan.js';
import { buildGraph } from '../graph/build-graph.js';
import { expandLines } from '../lines/expand.js';
import type { Report } from '../problems.js';
import type { Scenario } from '../scenario.js';
import { UNITS, whole } from '../units.js';
import { compileCodeLine } from './code-line.js';
import { compileDisruptions } from './disruptions.js';
import { compileDrawing } from './drawing.js';
import { Roster } from './roster.js';
import { compileSignalling } from './signalling.js';
import { compilePositions, compileTerritories } from './staffing.js';
import { compileTrains } from './timetable.js';

const USUAL_SPEED = 10;

/** Compiles a document that has passed its checks. Problems that only the finished track can show are reported. */
export function compile(document: Document, asWritten: Record<string, unknown>, report: Report): Scenario {
  const units = UNITS[document.units ?? 'us'];
  const start = parseStart(document.start)!;
  const signalling = compileSignalling(document, units);
  const roster = new Roster(document.consists, units);
  const consists = document.trains.map((train) => roster.consistsOf(train));
  const stoppedAt = new Set(document.trains.flatMap(({ to, stops = [] }) => [to, ...stops.map(({ at }) => at)]));
  const plan = document.graph ? readPlan(document, document.graph, units) : expandLines(document, units, roster.inUse);
  const graph = buildGraph(plan, roster.inUse, stoppedAt, signalling.aspects);
  checkFittings(document, graph, report);
  if (document.graph) checkGraphRoutes(graph, report);

  const trains = compileTrains(document, consists, { graph, start, signalling }, report);
  const trainsById = new Map(trains.map((train) => [train.id, train]));
  const { codeLine, poles } = compileCodeLine(document, graph, report);
  const lines = document.lines.map(({ id, name, places }) => ({
    id,
    name: name ?? [places[0], places[places.length - 1]].map((end) => end.name ?? end.id).join(' to '),
  }));
  const stage = { graph, start, units, lines, codeLine, trainsById };
  const territories = compileTerritories(document);
  return {
    ...stage,
    document: asWritten,
    drawing: document.graph && compileDrawing(document.graph, graph),
    name: document.name,
    description: document.description ?? '',
    tags: document.tags ?? [],
    timeLimit: whole(document.hours, 3600),
    seed: document.seed ?? 1,
    suggestedSpeed: document.suggestedSpeed ?? USUAL_SPEED,
    signalling,
    helperTime: document.helperMinutes === undefined ? undefined : whole(document.helperMinutes, 60),
    trains,
    territories,
    positions: compilePositions(document, territories),
    disruptions: compileDisruptions(document.disruptions ?? [], { ...stage, poles }, report),
  };
}

import { parseStart } from '../clock.js';
import type { Document } from '../format/schema.js';
import { buildGraph } from '../graph/build-graph.js';
import { expandLines } from '../lines/expand.js';
import type { Report } from '../problems.js';
import type { Scenario, Signalling } from '../scenario.js';
import { UNITS, whole } from '../units.js';
import { compileConsist } from './consists.js';
import { compileDisruptions } from './disruptions.js';
import { compilePositions, compileTerritories, territoryOf } from './staffing.js';
import { checkStopsAreMade, compileTrains } from './timetable.js';

const USUAL_SPEED = 10;

/** Compiles a document that has passed its checks. Problems that only the finished track can show are reported. */
export function compile(document: Document, asWritten: Record<string, unknown>, report: Report): Scenario {
  const units = UNITS[document.units ?? 'us'];
  const start = parseStart(document.start)!;
  const inUse = new Set(document.trains.map(({ consist }) => consist));
  const consists = [...inUse].map((id) => compileConsist(id, document.consists[id], units));
  const stoppedAt = new Set(document.trains.flatMap(({ stops = [] }) => stops.map(({ at }) => at)));
  const plan = expandLines(document, units, consists, (place, line) => territoryOf(document, place, line));
  const graph = buildGraph(plan, consists, stoppedAt);

  const trains = compileTrains(document.trains, new Map(consists.map((each) => [each.id, each])), graph, start);
  checkStopsAreMade(trains, graph, report);
  const stage = { graph, start, units, trainsById: new Map(trains.map((train) => [train.id, train])) };
  const territories = compileTerritories(document);
  return {
    ...stage,
    document: asWritten,
    name: document.name,
    description: document.description ?? '',
    timeLimit: whole(document.hours, 3600),
    seed: document.seed ?? 1,
    suggestedSpeed: document.suggestedSpeed ?? USUAL_SPEED,
    signalling: compileSignalling(document),
    helperTime: document.helperMinutes === undefined ? undefined : whole(document.helperMinutes, 60),
    lines: document.lines.map(({ id, name, places }) => ({
      id,
      name: name ?? [places[0], places[places.length - 1]].map((end) => end.name ?? end.id).join(' to '),
    })),
    trains,
    territories,
    positions: compilePositions(document, territories),
    disruptions: compileDisruptions(document.disruptions ?? [], stage, report),
  };
}

function compileSignalling({ signalling = {} }: Document): Signalling {
  const { timeLocking = 180, switchSeconds = 6, codeSeconds = 3, stationsPerSection = 12 } = signalling;
  return {
    timeLocking: whole(timeLocking, 1000),
    switchTime: whole(switchSeconds, 1000),
    codeTime: whole(codeSeconds, 1000),
    stationsPerSection,
  };
}

import { MAX_TIME_CODE_STATIONS } from '../checks/code-line.js';
import type { Document } from '../format/schema.js';
import type { CodeSectionText } from '../format/signalling-schema.js';
import type { CodeLinePlan, CodeSection } from '../graph/fittings.js';
import type { ControlPoint, TrackGraph } from '../graph/track-graph.js';
import { quoted, type Report } from '../problems.js';
import { freshId } from './fresh-id.js';
import { PoleLine } from './pole-line.js';

const USUAL_STATIONS_PER_SECTION = 12;

type Section = Omit<CodeSection, 'index'>;

export function compileCodeLine(
  document: Document,
  graph: TrackGraph,
  report: Report,
): { codeLine: CodeLinePlan; poles: PoleLine } {
  const { kind = 'time', office = document.lines[0].places[0].id, standbyPower = false } = document.codeLine ?? {};
  const poles = new PoleLine(graph, graph.points.find(({ place }) => place.id === office) ?? graph.points[0]);
  const stations = graph.points.filter(({ worked }) => worked !== 'crews');
  const listed = listedSections(document, stations, report);
  const sections = [...listed, ...shareOut(document, stations, listed)].map((section, index) => ({
    ...section,
    index,
    stations: poles.outward(section.stations),
  }));
  return { codeLine: { kind, sections, repeater: repeaterOf(document, sections, poles, report), standbyPower }, poles };
}

function listedSections({ codeLine, lines }: Document, all: readonly ControlPoint[], report: Report): Section[] {
  const owners = new Map<ControlPoint, string>();
  const sections = codeLine?.sections ?? [];
  const stubs = stubsOf(lines, sections);
  return sections.flatMap((text, index) => {
    const { id, name = id, carrier = false } = text;
    const path = ['codeLine', 'sections', index];
    const places = placesOf(text, lines);
    const stations = all.filter(({ place }) => places.has(stubs.get(place.id) ?? place.id));
    const shared = stations.find((station) => owners.has(station));
    if (stations.length === 0) {
      report(path, 'This section has no station: it holds no control point, or only those that crews work.');
      return [];
    }
    if (shared) {
      report(path, `${quoted(shared.place.id)} is already in the section ${quoted(owners.get(shared)!)}.`);
    } else if (codeLine?.kind !== 'duplex' && stations.length > MAX_TIME_CODE_STATIONS) {
      report(
        path,
        `A time code section holds at most ${MAX_TIME_CODE_STATIONS} stations, but this has ${stations.length}. Divide it.`,
      );
    }
    for (const station of stations) owners.set(station, id);
    return [{ id, name, stations, carrier }];
  });
}

/** By its terminal, the junction of each branch that has no other place, and so needs no section of its own. */
function stubsOf(lines: Document['lines'], sections: readonly CodeSectionText[]): Map<string, string> {
  const named = new Set(sections.flatMap(({ from, to }) => [from, to]));
  return new Map(
    lines.flatMap(({ places }) => {
      const [terminal, junction] = ['terminal', 'junction'].map((kind) => places.find((place) => place.kind === kind));
      return places.length === 2 && terminal && junction && !named.has(terminal.id) ? [[terminal.id, junction.id]] : [];
    }),
  );
}

function placesOf({ from, to }: CodeSectionText, lines: Document['lines']): Set<string> {
  const ids = lines
    .map(({ places }) => places.map(({ id }) => id))
    .find((each) => each.includes(from) && each.includes(to))!;
  const ends = [ids.indexOf(from), ids.indexOf(to)];
  return new Set(ids.slice(Math.min(...ends), Math.max(...ends) + 1));
}

/** Each line's other stations are shared evenly among as few direct sections as will hold them. */
function shareOut({ signalling }: Document, all: readonly ControlPoint[], listed: readonly Section[]): Section[] {
  const placed = new Set(listed.flatMap(({ stations }) => stations));
  const taken = new Set(listed.map(({ id }) => id));
  const others = all.filter((station) => !placed.has(station));
  return [...new Set(others.map(({ place }) => place.line))].flatMap((line) => {
    const onLine = others.filter(({ place }) => place.line === line);
    const count = Math.ceil(onLine.length / (signalling?.stationsPerSection ?? USUAL_STATIONS_PER_SECTION));
    const startOf = (share: number): number => Math.ceil((share * onLine.length) / count);
    return Array.from({ length: count }, (_, share) => {
      const stations = onLine.slice(startOf(share), startOf(share + 1));
      const id = freshId(count === 1 ? line : `${line}-${share + 1}`, taken);
      const name = [...new Set([stations[0].name, stations[stations.length - 1].name])].join(' to ');
      return { id, name, stations, carrier: false };
    });
  });
}

/** At a siding, it is at the end that is nearer to the office. */
function repeaterOf(
  { codeLine }: Document,
  sections: readonly CodeSection[],
  poles: PoleLine,
  report: Report,
): ControlPoint | undefined {
  const id = codeLine?.repeater;
  if (id === undefined) return undefined;
  const path = ['codeLine', 'repeater'];
  const there = sections.flatMap(({ stations }) => stations).filter(({ place }) => place.id === id);
  const repeater = poles.outward(there).at(0);
  if (!repeater) {
    report(path, `Crews work ${quoted(id)}, so it has no station on the code line to bring a repeater in.`);
  } else if (!sections.some(({ carrier, stations }) => carrier && poles.passes(repeater, stations[0]))) {
    report(path, `No carrier passes ${quoted(id)}. A repeater belongs between the office and a carrier section.`);
  }
  return repeater;
}

import type { Layout } from '@highball/protocol';
import { inUnit, type Circuit, type Place, type Route, type Scenario } from '@highball/scenario';
import { draw } from '../diagram/diagram.js';
import type { Drawn } from '../diagram/drawn.js';
import { describeMachine } from '../machine/machine.js';
import { describeAspects, describeFittings } from './fittings.js';
import { describeTimetable } from './timetable.js';

export function describeLayout(scenario: Scenario): Layout {
  const { graph, units, territories, positions, start } = scenario;
  const drawing = draw(scenario);
  const ends = new Set(scenario.trains.map(({ to }) => to));
  const destinations = graph.places.filter((place) => place.kind === 'terminal' || ends.has(place));
  const named = ({ id, name }: { id: string; name: string }): { id: string; name: string } => ({ id, name });
  return {
    name: scenario.name,
    start: { date: start.date, timeOfDay: start.timeOfDay },
    timeLimit: scenario.timeLimit,
    units: units.name,
    lines: scenario.lines.map((line) => ({ ...line, mileposts: milepostsOf(line.id, scenario) })),
    territories: territories.map((territory) => ({
      ...named(territory),
      position: positions.find((position) => position.territories.includes(territory))!.id,
    })),
    places: graph.places.map(({ id, name, kind, line, at, operator }) => ({
      id,
      name,
      kind,
      line,
      at: inUnit(at, units.distance),
      operator,
    })),
    points: graph.points.map((point) => ({
      ...named(point),
      place: point.place.id,
      territory: territories[point.territory].id,
      worked: point.worked,
      equipment: { ...point.equipment, automation: point.equipment.automation ?? null },
      maintainer: point.maintainer?.home.id ?? null,
      signals: point.signals.map((signal) => ({
        ...named(signal),
        lever: point.signalLevers.find(({ signals }) => signals.includes(signal))?.name ?? null,
        approach: signal.leg.circuit?.id ?? null,
      })),
      switches: point.switches.map(({ id, name, worked, derail }) => ({ id, name, worked, derail })),
      circuits: point.circuits.flatMap(({ id, track }) => (track ? [] : id)),
      routes: point.routes.map((route) => describeRoute(route, scenario, destinations, drawing)),
    })),
    tracks: graph.tracks.map((track) => ({
      ...named(track),
      between: [track.lanes[1].exit.point.id, track.lanes[0].exit.point.id],
      length: Math.round(inUnit(track.length, units.length)),
      circuits: track.circuits.map(({ id }) => id),
      orders: track.orders?.id ?? null,
    })),
    circuits: graph.circuits.map((circuit) => ({ id: circuit.id, spans: spansOf(circuit, scenario) })),
    ...describeFittings(scenario),
    aspects: describeAspects(scenario),
    ...describeMachine(scenario),
    diagram: drawing.diagram,
    timetable: describeTimetable(scenario),
  };
}

function describeRoute(
  route: Route,
  { graph }: Scenario,
  destinations: readonly Place[],
  drawing: Drawn,
): Layout['points'][number]['routes'][number] {
  const { signal, lane } = route;
  const reached = destinations.filter(({ index }) => graph.costs[index][route.index] < Infinity);
  return {
    signal: signal.id,
    direction: signal.leg.direction,
    from: signal.track,
    to: route.mirror.signal.track,
    switches: Object.fromEntries(route.settings.map((setting) => [setting.switch.id, setting.position])),
    track: lane?.track.id ?? null,
    endsAt: route.mirror.signal.id,
    nextSignal: lane?.exit.id ?? null,
    diverging: route.diverging,
    against: lane?.against ?? false,
    signalled: lane?.signalled ?? true,
    speed: route.speed,
    rails: drawing.railsOf(route),
    stops: route.stops.map(({ id }) => id),
    leadsTo: reached.map(({ id }) => id),
  };
}

function milepostsOf(line: string, { graph, units }: Scenario): Layout['lines'][number]['mileposts'] {
  const found = new Map(graph.places.filter((place) => place.line === line).map(({ id, at }) => [id, at]));
  for (const { id, circuits } of graph.points) {
    const own = circuits.flatMap(({ track, segments }) => (track ? [] : segments.filter((each) => each.line === line)));
    if (own.length > 0 && !found.has(id)) found.set(id, (own[0].from + own[0].to) / 2);
  }
  return [...found].map(([id, at]) => ({ id, at: inUnit(at, units.distance) })).sort((a, b) => a.at - b.at);
}

/** The mileposts that a circuit covers on each of its tracks. */
function spansOf({ segments }: Circuit, { units }: Scenario): Layout['circuits'][number]['spans'] {
  const spans: Layout['circuits'][number]['spans'] = [];
  for (const { line, track, ...segment } of segments) {
    const [from, to] = [inUnit(segment.from, units.distance), inUnit(segment.to, units.distance)];
    const span = spans.find((each) => each.line === line && each.track === track);
    if (span) Object.assign(span, { from: Math.min(span.from, from), to: Math.max(span.to, to) });
    else spans.push({ line, track, from, to });
  }
  return spans;
}

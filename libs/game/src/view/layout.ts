import type { Layout } from '@highball/protocol';
import { inUnit, type Circuit, type Route, type Scenario } from '@highball/scenario';

export function describeLayout(scenario: Scenario): Layout {
  const { graph, units, territories } = scenario;
  const named = ({ id, name }: { id: string; name: string }): { id: string; name: string } => ({ id, name });
  return {
    units: units.name,
    places: graph.places.map(({ id, name, kind, line, at }) => ({
      id,
      name,
      kind,
      line,
      at: inUnit(at, units.distance),
    })),
    points: graph.points.map((point) => ({
      ...named(point),
      place: point.place.id,
      territory: territories[point.territory].id,
      signals: point.signals.map(named),
      switches: point.switches.map(named),
      routes: point.routes.map((route) => describeRoute(route, scenario)),
    })),
    tracks: graph.tracks.map((track) => ({
      ...named(track),
      between: [track.lanes[1].exit.point.id, track.lanes[0].exit.point.id],
      length: Math.round(inUnit(track.length, units.length)),
      circuits: track.circuits.map(({ id }) => id),
    })),
    circuits: graph.circuits.map((circuit) => ({ id: circuit.id, spans: spansOf(circuit, scenario) })),
  };
}

function describeRoute(route: Route, { graph }: Scenario): Layout['points'][number]['routes'][number] {
  const { signal, lane } = route;
  const terminals = graph.places.filter(
    ({ kind, index }) => kind === 'terminal' && graph.costs[index][route.index] < Infinity,
  );
  return {
    signal: signal.id,
    direction: signal.leg.direction,
    from: signal.track,
    to: route.mirror.signal.track,
    switches: Object.fromEntries(route.settings.map((setting) => [setting.switch.id, setting.position])),
    track: lane?.track.id ?? null,
    nextSignal: lane?.exit.id ?? null,
    leadsTo: terminals.map(({ id }) => id),
  };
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

import { unknown } from '../checks/ids.js';
import { resolveTime } from '../clock.js';
import type { DisruptionText } from '../format/schema.js';
import { switchesNamed } from '../graph/naming.js';
import type { Circuit, ControlPoint } from '../graph/track-graph.js';
import { choices, quoted, type Path, type Report } from '../problems.js';
import type { Disruption, Period, Range, Scenario } from '../scenario.js';
import { whole } from '../units.js';

type Stage = Pick<Scenario, 'graph' | 'trainsById' | 'start' | 'units'>;
type Text<Kind extends DisruptionText['kind']> = Extract<DisruptionText, { kind: Kind }>;
type Fault = (key: string, message: string) => undefined;

const USUAL_WINDOW_MINUTES = 30;

export function compileDisruptions(texts: readonly DisruptionText[], stage: Stage, report: Report): Disruption[] {
  const taken = new Set(texts.map(({ id }) => id));
  return texts.flatMap((text, index) => {
    const path: Path = ['disruptions', index];
    let id = text.id ?? `${text.kind}-${index + 1}`;
    while (text.id === undefined && taken.has(id)) id += '+';
    return compileOne(text, id, stage, (key, message) => void report([...path, key], message)) ?? [];
  });
}

function compileOne(text: DisruptionText, id: string, stage: Stage, fault: Fault): Disruption | undefined {
  const { graph, units } = stage;
  const drawn = { id, chance: text.chance ?? 1 };
  if (text.kind === 'late')
    return { ...drawn, kind: 'late', train: stage.trainsById.get(text.train)!, by: secondsIn(text.minutes) };
  if (text.kind === 'extra')
    return { ...drawn, kind: 'extra', train: stage.trainsById.get(text.train)!, notice: whole(text.notice, 60) };

  const timed = { ...drawn, ...periodOf(text, stage) };
  switch (text.kind) {
    case 'slow-order': {
      const [from, to] = [whole(text.from, units.distance), whole(text.to, units.distance)];
      const segments = graph.segments.filter(
        (each) => each.line === (text.line ?? each.line) && each.from >= from && each.to <= to && each.from < each.to,
      );
      if (segments.length === 0) return fault('to', 'The slow order covers no track.');
      return { ...timed, kind: text.kind, segments, speed: whole(text.speed, units.speed) };
    }
    case 'track-time': {
      const circuit = circuitAt(text, stage, fault);
      if (circuit && !circuit.track)
        return fault('at', `Milepost ${text.at} is within the control point ${quoted(circuit.station.id)}.`);
      const window = whole(text.window ?? USUAL_WINDOW_MINUTES, 60);
      return circuit?.track && { ...timed, kind: text.kind, track: circuit.track, window };
    }
    case 'circuit-failure': {
      const circuit = circuitAt(text, stage, fault);
      return circuit && { ...timed, kind: text.kind, circuit };
    }
    case 'switch-failure': {
      const point = pointNamed(text.point, stage, fault);
      if (!point) return undefined;
      const named = switchesNamed(point, text.switch);
      if (named.length === 1) return { ...timed, kind: text.kind, switch: named[0] };
      return fault(
        'switch',
        `Name one switch of ${quoted(point.id)}. It has: ${choices(point.switches.map((_, n) => String(n + 1)))}.`,
      );
    }
    case 'signal-failure': {
      const sameWay = pointNamed(text.point, stage, fault)?.signals.filter(
        ({ leg }) => leg.direction === text.direction,
      );
      if (!sameWay) return undefined;
      const signals = sameWay.filter(({ track }) => track === (text.from ?? track));
      if (signals.length > 0) return { ...timed, kind: text.kind, signals };
      return fault(
        'from',
        unknown(
          'signal on the track',
          text.from ?? '',
          sameWay.map(({ track }) => track),
        ),
      );
    }
  }
}

function secondsIn(minutes: number | [number, number]): Range {
  const [least, most] = typeof minutes === 'number' ? [minutes, minutes] : minutes;
  return [whole(least, 60), whole(most, 60)];
}

function periodOf({ time, minutes }: Pick<Text<'slow-order'>, 'time' | 'minutes'>, { start }: Stage): Period {
  const [first, last] = Array.isArray(time) ? time : [time, time];
  const earliest = first === undefined ? 0 : resolveTime(first, start, 0);
  const latest = last === undefined ? 0 : resolveTime(last, start, earliest);
  return { begins: [earliest, latest], lasts: minutes === undefined ? undefined : secondsIn(minutes) };
}

function circuitAt(
  spot: Text<'circuit-failure' | 'track-time'>,
  { graph, units }: Stage,
  fault: Fault,
): Circuit | undefined {
  const at = whole(spot.at, units.distance);
  const there = graph.legs.filter(
    ({ segment, circuit }) =>
      circuit && segment.line === (spot.line ?? segment.line) && segment.from <= at && at <= segment.to,
  );
  if (there.length === 0) return fault('at', `The line does not reach milepost ${spot.at}.`);
  const found = there.find(({ segment }) => segment.track === (spot.track ?? 'main'));
  const tracks = choices(new Set(there.map(({ segment }) => segment.track)));
  return found?.circuit ?? fault('track', `Name one of the tracks at milepost ${spot.at}: ${tracks}.`);
}

function pointNamed(id: string, { graph }: Stage, fault: Fault): ControlPoint | undefined {
  return graph.pointsById.get(id) ?? fault('point', unknown('control point', id, graph.pointsById.keys()));
}

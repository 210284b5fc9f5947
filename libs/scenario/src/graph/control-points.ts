import type { Rails } from './rails.js';
import type { ControlPoint, HomeSignal, Place, Switch } from './track-graph.js';
import type { PlannedHomeSignal, PlannedSwitch, TrackPlan } from './track-plan.js';
import { distinct, writable } from './under-way.js';

const FIRST_LEVER = 101;

/** Levers are numbered along the machine, as railroads did: odd for switches, even for signals. */
export function buildControlPoints(plan: TrackPlan, rails: Rails, places: ReadonlyMap<string, Place>): ControlPoint[] {
  let [lever, switches, signals] = [FIRST_LEVER, 0, 0];
  return plan.points.map((planned, index) => {
    const { id, name, territory, automaticClearing } = planned;
    const circuits = planned.circuits.map((circuit) => rails.circuits.get(circuit)!);
    const place = places.get(planned.place)!;
    const point = writable<ControlPoint>({
      index,
      id,
      name,
      place,
      territory,
      automaticClearing,
      circuits,
      signals: [],
      switches: [],
      routes: [],
      tracks: [],
    });
    for (const circuit of circuits) writable(circuit).station = point;
    point.switches = planned.switches.map((each, ordinal) =>
      buildSwitch(each, rails, {
        index: switches++,
        id: `${id}:${ordinal + 1}`,
        name: String(lever + 2 * ordinal),
        point,
      }),
    );
    lever += 2 * Math.max(1, point.switches.length);
    point.signals = planned.signals.map((each) =>
      buildSignal(each, planned.signals, rails, point, signals++, lever - 1),
    );
    return point;
  });
}

function buildSwitch(
  planned: PlannedSwitch,
  { legTo }: Rails,
  { index, id, name, point }: Omit<Switch, 'circuits'>,
): Switch {
  const built = { index, id, name, point, circuits: distinct(planned.ends.map(({ toe }) => legTo(toe).circuit)) };
  for (const end of planned.ends) {
    const toe = legTo(end.toe);
    writable(toe).next = legTo(end.normal).opposite;
    writable(toe).facing = { switch: built, reverse: legTo(end.reverse).opposite };
    for (const position of ['normal', 'reverse'] as const) {
      const leg = writable(legTo(end[position]));
      leg.next = toe.opposite;
      leg.trailing = { switch: built, position };
    }
  }
  return built;
}

function buildSignal(
  planned: PlannedHomeSignal,
  all: readonly PlannedHomeSignal[],
  { legTo }: Rails,
  point: ControlPoint,
  index: number,
  lever: number,
): HomeSignal {
  const { track, onMain } = planned;
  const leg = legTo(planned.at);
  const sameWay = all.filter(({ at }) => at.direction === leg.direction);
  const letter = sameWay.length > 1 ? String.fromCharCode(65 + sameWay.indexOf(planned)) : '';
  const sharesTrack = sameWay.some((other) => other !== planned && other.track === track);
  const signal: HomeSignal = {
    index,
    id: `${point.id}:${leg.direction}:${track}${sharesTrack ? `.${leg.segment.track}` : ''}`,
    name: `${lever}${leg.direction === 'right' ? 'R' : 'L'}${letter}`,
    leg,
    warning: 0,
    inRear: [],
    kind: 'home',
    point,
    track,
    onMain,
    routes: [],
  };
  writable(leg).signal = signal;
  return signal;
}

import type { Rails } from './rails.js';
import type { Circuit, ControlPoint, HomeSignal, Place, Switch } from './track-graph.js';
import type { PlannedHomeSignal, PlannedSwitch, TrackPlan } from './track-plan.js';
import { distinct, writable } from './under-way.js';

const FIRST_LEVER = 101;

/**
 * Levers are numbered along the machine, as railroads did: odd for switches, even for signals. A switch that has no
 * lever still takes a number, for its name.
 */
export function buildControlPoints(plan: TrackPlan, rails: Rails, places: ReadonlyMap<string, Place>): ControlPoint[] {
  let [lever, switches, signals] = [FIRST_LEVER, 0, 0];
  return plan.points.map((planned, index) => {
    const { id, name, territory, automaticClearing, equipment, worked } = planned;
    const circuits = planned.circuits.map((circuit) => rails.circuits.get(circuit)!);
    const place = places.get(planned.place)!;
    const point = writable<ControlPoint>({
      index,
      id,
      name,
      place,
      territory,
      automaticClearing,
      equipment,
      worked,
      maintainer: undefined,
      circuits,
      signals: [],
      signalLevers: [],
      switches: [],
      routes: [],
      tracks: [],
      spurs: [],
      tunnels: [],
      fences: [],
    });
    for (const circuit of circuits) writable(circuit).station = point;
    const leftToRight = inOrder(planned.switches);
    point.switches = planned.switches.map((each, ordinal) =>
      buildSwitch(each, rails, {
        index: switches++,
        id: `${id}:${ordinal + 1}`,
        name: String(lever + 2 * leftToRight.indexOf(each)),
        point,
      }),
    );
    const sectionOf = ({ at }: PlannedHomeSignal): Circuit | undefined => rails.legTo(at).next?.circuit;
    const sections = distinct(planned.signals.map(sectionOf));
    const leverOf = (section: Circuit): number => lever + 1 + 2 * sections.indexOf(section);
    point.signals = planned.signals.map((each) => {
      if (!sectionOf(each)) return buildSignal(each, [], rails, { index: signals++, name: 'buffer stop', point });
      const sameWay = planned.signals.filter((other) => sectionOf(other) && other.at.direction === each.at.direction);
      const onLever = sameWay.filter((other) => sectionOf(other) === sectionOf(each));
      const letter = onLever.length > 1 ? String.fromCharCode(65 + onLever.indexOf(each)) : '';
      const name = `${leverOf(sectionOf(each)!)}${each.at.direction === 'right' ? 'R' : 'L'}${letter}`;
      return buildSignal(each, sameWay, rails, { index: signals++, name, point });
    });
    point.signalLevers = sections.map((section) => ({
      name: String(leverOf(section)),
      signals: point.signals.filter(({ leg }) => leg.next?.circuit === section),
    }));
    lever += 2 * Math.max(sections.length, point.switches.length);
    return point;
  });
}

/** A switch that lies on a branch is beyond those on the main. */
function inOrder(switches: readonly PlannedSwitch[]): PlannedSwitch[] {
  const milepostOf = ({ ends: [{ toe }] }: PlannedSwitch): number => {
    const isOnMain = toe.segment.line === switches[0].ends[0].toe.segment.line;
    if (toe.direction === 'right') return isOnMain ? toe.segment.to : Infinity;
    return isOnMain ? toe.segment.from : -Infinity;
  };
  return [...switches].sort((a, b) => milepostOf(a) - milepostOf(b));
}

function buildSwitch(
  planned: PlannedSwitch,
  { legTo }: Rails,
  { index, id, name, point }: Pick<Switch, 'index' | 'id' | 'name' | 'point'>,
): Switch {
  const circuits = distinct(planned.ends.map(({ toe }) => legTo(toe).circuit));
  const built = { index, id, name, point, circuits, worked: planned.worked, derail: planned.derail };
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
  sameWay: readonly PlannedHomeSignal[],
  { legTo }: Rails,
  { index, name, point }: Pick<HomeSignal, 'index' | 'name' | 'point'>,
): HomeSignal {
  const { track, onMain } = planned;
  const leg = legTo(planned.at);
  const sharesTrack = sameWay.some((other) => other !== planned && other.track === track);
  const suffix = !leg.next ? ':end' : sharesTrack ? `.${leg.segment.track}` : '';
  const signal: HomeSignal = {
    index,
    id: `${point.id}:${leg.direction}:${track}${suffix}`,
    name,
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

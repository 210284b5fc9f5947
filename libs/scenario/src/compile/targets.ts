import { unknown } from '../checks/ids.js';
import type { DisruptionText } from '../format/disruption-schema.js';
import type { CodeSection, LineFault, SlideFence, Tunnel } from '../graph/fittings.js';
import { switchesNamed } from '../graph/naming.js';
import type { Circuit, ControlPoint, HomeSignal, Segment, Switch, Track } from '../graph/track-graph.js';
import { usualPath } from '../graph/wayfinding.js';
import { choices, quoted, type Message, type Report } from '../problems.js';
import type { Scenario, Schedule } from '../scenario.js';
import { whole, type Microns } from '../units.js';
import { lineFault } from './line-faults.js';
import type { PoleLine } from './pole-line.js';

export type Stage = Pick<Scenario, 'graph' | 'trainsById' | 'start' | 'units' | 'codeLine' | 'lines'> & {
  readonly poles: PoleLine;
};

/** Finds what one disruption strikes. Where that is not there, or would come to no harm, it reports why and finds nothing. */
export class Targets {
  constructor(
    private readonly stage: Stage,
    private readonly report: Report,
  ) {}

  segments(text: DisruptionText<'slow-order'>): Segment[] | undefined {
    const [from, to] = [this.milepost(text.from), this.milepost(text.to)];
    const segments = this.stage.graph.segments.filter(
      (each) => each.line === (text.line ?? each.line) && each.from >= from && each.to <= to && each.from < each.to,
    );
    return segments.length > 0 ? segments : this.fault('to', 'The slow order covers no track.');
  }

  circuit(spot: DisruptionText<'circuit-failure' | 'track-time'>): Circuit | undefined {
    const at = this.milepost(spot.at);
    const there = this.stage.graph.legs.filter(
      ({ segment, circuit }) =>
        circuit && segment.line === (spot.line ?? segment.line) && segment.from <= at && at <= segment.to,
    );
    if (there.length === 0) return this.fault('at', `The line does not reach milepost ${spot.at}.`);
    const found = there.find(({ segment }) => segment.track === (spot.track ?? 'main'));
    const tracks = choices(new Set(there.map(({ segment }) => segment.track)));
    return found?.circuit ?? this.fault('track', `Name one of the tracks at milepost ${spot.at}: ${tracks}.`);
  }

  track(spot: DisruptionText<'track-time'>): Track | undefined {
    const circuit = this.circuit(spot);
    if (!circuit) return undefined;
    const point = quoted(circuit.station.id);
    return circuit.track ?? this.fault('at', `Milepost ${spot.at} is within the control point ${point}.`);
  }

  tunnel(id: string): Tunnel | undefined {
    return this.named(this.stage.graph.tunnels, id, 'tunnel', 'tunnel');
  }

  fence(id: string): SlideFence | undefined {
    return this.named(this.stage.graph.fences, id, 'fence', 'slide fence');
  }

  signals(text: DisruptionText<'signal-failure'>): HomeSignal[] | undefined {
    const sameWay = this.point(text.point)?.signals.filter(({ leg }) => leg.direction === text.direction);
    if (!sameWay) return undefined;
    const signals = sameWay.filter(({ track }) => track === (text.from ?? track));
    const tracks = sameWay.map(({ track }) => track);
    return signals.length > 0 ? signals : this.fault('from', unknown('signal on the track', text.from ?? '', tracks));
  }

  powerSwitch(text: DisruptionText<'switch-failure' | 'hand-control'>): Switch | undefined {
    const point = this.point(text.point);
    if (!point) return undefined;
    const named = switchesNamed(point, text.switch);
    if (named.length !== 1) {
      const ordinals = choices(point.switches.map((_, index) => String(index + 1)));
      return this.fault('switch', `Name one switch of ${quoted(point.id)}. It has: ${ordinals}.`);
    }
    if (hasMotor(named[0])) return named[0];
    const what = named[0].worked === 'spring' ? 'a spring switch' : 'thrown by hand';
    return this.fault('point', `This needs a power switch, but the one at ${quoted(point.id)} is ${what}.`);
  }

  powerSwitches(text: DisruptionText<'snow'>): Switch[] | undefined {
    const [from, to] = [this.milepost(text.from ?? -Infinity), this.milepost(text.to ?? Infinity)];
    const switches = new Set<Switch>();
    for (const { facing, segment, direction } of this.stage.graph.legs) {
      if (!facing || !hasMotor(facing.switch) || segment.line !== (text.line ?? segment.line)) continue;
      const points = direction === 'right' ? segment.to : segment.from;
      if (from <= points && points <= to) switches.add(facing.switch);
    }
    if (switches.size === 0) return this.fault('kind', 'This snow falls on no power switch, so it would do nothing.');
    return [...switches].sort((a, b) => a.index - b.index);
  }

  airPlant(id: string): ControlPoint | undefined {
    const point = this.point(id);
    if (!point) return undefined;
    if (!point.equipment.air)
      return this.fault('point', `${quoted(id)} has no compressors: give its line \`air: true\`.`);
    if (point.switches.some(hasMotor)) return point;
    return this.fault('point', `${quoted(id)} has no power switch, so it has no compressors.`);
  }

  sidingEnd(id: string): { switch: Switch; siding: Circuit } | undefined {
    const point = this.point(id);
    if (!point) return undefined;
    const siding = point.signals.find(({ track }) => track === 'siding')?.leg.circuit;
    if (siding && point.switches.length > 0) return { switch: point.switches[0], siding };
    return this.fault('point', `Cars roll out at an end of a siding, and ${quoted(id)} is not one.`);
  }

  lineFault({
    line = this.stage.lines[0].id,
    at,
    fault = 'open',
  }: DisruptionText<'line-break'>): LineFault | undefined {
    const { codeLine, poles } = this.stage;
    const found = lineFault(fault, poles.spotAt(line, this.milepost(at)), codeLine, poles);
    if (found.cuts.length > 0 || found.weakens.length > 0) return found;
    const reason = fault === 'leak' ? 'A leak harms only carriers, and none passes' : "No station's wires pass";
    return this.fault('at', `${reason} milepost ${at}, so this would do nothing.`);
  }

  carrier(id: string): CodeSection | undefined {
    const section = this.named(this.stage.codeLine.sections, id, 'section', 'code line section');
    if (!section || section.carrier) return section;
    return this.fault('section', `The section ${quoted(id)} is direct, so it has no carrier set to fail.`);
  }

  /** Those of the places; none stands for the office. */
  stations(places: readonly string[]): ControlPoint[] | undefined {
    const all = this.stage.codeLine.sections.flatMap(({ stations }) => stations);
    if (all.length === 0) return this.fault('kind', 'Crews work every switch here, so there is no power to fail.');
    const powered = new Set(all.map(({ place }) => place.id));
    places.forEach((id, index) => {
      if (!powered.has(id))
        this.report(['places', index], `${quoted(id)} has no station on the code line to lose power.`);
    });
    const struck = new Set(places);
    return all.filter(({ place }) => struck.has(place.id));
  }

  trainUnderTrainStop(id: string): Schedule | undefined {
    const train = this.stage.trainsById.get(id)!;
    const path = usualPath(this.stage.graph, train);
    if (path.some(({ signal: { leg } }) => leg.lane && leg.segment.equipment.trainStop)) return train;
    return this.fault('train', `Nothing would stop ${quoted(id)}: it runs on no line with \`trainStop: true\`.`);
  }

  private point(id: string): ControlPoint | undefined {
    const { pointsById } = this.stage.graph;
    return pointsById.get(id) ?? this.fault('point', unknown('control point', id, pointsById.keys()));
  }

  private named<Part extends { id: string }>(
    parts: readonly Part[],
    id: string,
    key: string,
    noun: string,
  ): Part | undefined {
    const ids = parts.map((part) => part.id);
    return ids.includes(id) ? parts[ids.indexOf(id)] : this.fault(key, unknown(noun, id, ids));
  }

  private milepost(at: number): Microns {
    return whole(at, this.stage.units.distance);
  }

  private fault(key: string, message: Message): undefined {
    this.report([key], message);
    return undefined;
  }
}

/** Where crews work a terminal, its leads move without them, but it is a switchtender who moves them. */
function hasMotor({ worked, point }: Switch): boolean {
  return worked === 'power' && point.worked !== 'crews';
}

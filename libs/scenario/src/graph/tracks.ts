import type { OrderSection } from './fittings.js';
import { trackName } from './naming.js';
import { sectionOver } from './order-sections.js';
import type { Rails } from './rails.js';
import type { AutomaticSignal, ControlPoint, HomeSignal, Lane, Leg, Segment, Track } from './track-graph.js';
import type { TrackPlan } from './track-plan.js';
import { distinct, LATER, lengthOf, writable } from './under-way.js';

/** Finds the plain track that lies behind each home signal. */
export function buildTracks(
  plan: TrackPlan,
  homeSignals: readonly HomeSignal[],
  sections: readonly OrderSection[],
): Track[] {
  const tracks: Track[] = [];
  const leftEndsFirst = ['left', 'right'].flatMap((way) => homeSignals.filter(({ leg }) => leg.direction === way));
  for (const near of leftEndsFirst) {
    if (near.leg.yard || near.leg.lane) continue;
    const legs = [near.leg.opposite];
    while (legs[legs.length - 1].signal?.kind !== 'home') legs.push(legs[legs.length - 1].next!);
    const far = legs[legs.length - 1].signal as HomeSignal;
    const orders = sectionOver(spanOfLegs(legs), plan, sections);
    const ends = orders ? [near.point, far.point] : indicating(near.point, far.point);

    const track: Track = {
      index: tracks.length,
      id: `${[near, far].map((end) => (isBufferStop(end) ? '' : end.point.id)).join('~')}:${near.track}`,
      name: nameOf(near, far),
      length: lengthOf(legs),
      circuits: distinct(legs.map(({ circuit }) => circuit)),
      lanes: LATER,
      station: ends.find(({ worked }) => worked === 'machine' && !orders) ?? ends[0],
      orders,
    };
    const there = buildLane(plan, track, 0, legs, far);
    const back = buildLane(plan, track, 1, legs.map(({ opposite }) => opposite).reverse(), near);
    writable(there).opposite = back;
    writable(back).opposite = there;
    writable(track).lanes = [there, back];
    writable(track.station).tracks.push(track);
    track.circuits.forEach((circuit, index) => {
      const station = 2 * index < track.circuits.length ? ends[0] : ends[ends.length - 1];
      Object.assign(circuit, { track, station });
      writable(station).circuits.push(circuit);
    });
    tracks.push(track);
  }
  return tracks;
}

/** The end of the track, which an engineer treats as a home signal that never clears. */
export function isBufferStop({ leg }: HomeSignal): boolean {
  return leg.next === undefined;
}

/** The ends of a signalled track that can indicate it: a point that crews work is not on the code line. */
function indicating(...ends: ControlPoint[]): ControlPoint[] {
  const onCodeLine = ends.filter(({ worked }) => worked !== 'crews');
  return onCodeLine.length > 0 ? onCodeLine : ends;
}

type Span = Pick<Segment, 'line' | 'track' | 'from' | 'to'>;

/** Where a track lies on its line. */
export function spanOf({ lanes }: Track): Span {
  return spanOfLegs(lanes[0].legs);
}

function spanOfLegs(legs: readonly Leg[]): Span {
  const [first, last] = [legs[0].segment, legs[legs.length - 1].segment];
  return {
    line: first.line,
    track: first.track,
    from: Math.min(first.from, last.from),
    to: Math.max(first.to, last.to),
  };
}

/** Whether it lies between the two ends of a siding, as the siding or as a main. */
export function isAtSiding({ lanes: [there, back] }: Track): boolean {
  return there.exit.point.place === back.exit.point.place && !isBufferStop(there.exit) && !isBufferStop(back.exit);
}

export function isUnderMachine({ station, orders }: Track): boolean {
  return station.worked === 'machine' && !orders;
}

function buildLane(plan: TrackPlan, track: Track, side: number, legs: Leg[], exit: HomeSignal): Lane {
  const { direction, segment } = legs[0];
  const { current = direction, signalledOnly = direction, outer = false } = plan.segments[segment.index];
  const lane: Lane = {
    index: 2 * track.index + side,
    track,
    opposite: LATER,
    legs,
    entries: [],
    automatics: [],
    exit,
    stops: legs.flatMap(({ stops }) => stops),
    against: current !== direction,
    signalled: signalledOnly === direction,
    outer,
  };
  let laneOffset = 0;
  for (const leg of legs) Object.assign(leg, { lane, laneOffset: (laneOffset += leg.length) });
  return lane;
}

function nameOf(near: HomeSignal, far: HomeSignal): string {
  const noun = trackName(near.leg.segment.track);
  return near.point.place === far.point.place
    ? `${noun} at ${near.point.name}`
    : `${noun} between ${near.point.name} and ${far.point.name}`;
}

export function buildAutomaticSignals(plan: TrackPlan, { legTo }: Rails, firstIndex: number): AutomaticSignal[] {
  return plan.automaticSignals.map(({ at, grade }, ordinal) => {
    const leg = legTo(at);
    const id = `${leg.next!.circuit!.id}:${leg.direction}`;
    const lane = leg.lane!;
    const signal: AutomaticSignal = {
      index: firstIndex + ordinal,
      id,
      name: id,
      leg,
      warning: 0,
      inRear: [],
      kind: 'automatic',
      lane,
      block: LATER,
      grade,
    };
    writable(leg).signal = signal;
    return signal;
  });
}

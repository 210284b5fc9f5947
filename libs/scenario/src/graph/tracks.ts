import { trackName } from './naming.js';
import type { AutomaticSignal, HomeSignal, Lane, Leg, Track } from './track-graph.js';
import type { TrackPlan } from './track-plan.js';
import { distinct, LATER, lengthOf, writable } from './under-way.js';

/** Finds the plain track that lies behind each home signal. */
export function buildTracks(plan: TrackPlan, homeSignals: readonly HomeSignal[]): Track[] {
  const tracks: Track[] = [];
  const leftEndsFirst = ['left', 'right'].flatMap((way) => homeSignals.filter(({ leg }) => leg.direction === way));
  for (const near of leftEndsFirst) {
    if (near.leg.yard || near.leg.lane) continue;
    const legs = [near.leg.opposite];
    while (legs[legs.length - 1].signal?.kind !== 'home') legs.push(legs[legs.length - 1].next!);
    const far = legs[legs.length - 1].signal as HomeSignal;

    const track: Track = {
      index: tracks.length,
      id: `${near.point.id}~${far.point.id}:${near.track}`,
      name: nameOf(near, far),
      length: lengthOf(legs),
      circuits: distinct(legs.map(({ circuit }) => circuit)),
      lanes: LATER,
      station: near.point,
    };
    const there = buildLane(plan, track, 0, legs, far);
    const back = buildLane(plan, track, 1, legs.map(({ opposite }) => opposite).reverse(), near);
    writable(there).opposite = back;
    writable(back).opposite = there;
    writable(track).lanes = [there, back];
    writable(near.point).tracks.push(track);
    track.circuits.forEach((circuit, index) => {
      const station = 2 * index < track.circuits.length ? near.point : far.point;
      Object.assign(circuit, { track, station });
      writable(station).circuits.push(circuit);
    });
    tracks.push(track);
  }
  return tracks;
}

function buildLane(plan: TrackPlan, track: Track, side: number, legs: Leg[], exit: HomeSignal): Lane {
  const { current = legs[0].direction } = plan.segments[legs[0].segment.index];
  const against = current !== legs[0].direction;
  const lane: Lane = {
    index: 2 * track.index + side,
    track,
    opposite: LATER,
    legs,
    entries: [],
    automatics: [],
    exit,
    stops: legs.flatMap(({ stops }) => stops),
    against,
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

export function buildAutomaticSignals(legs: readonly Leg[], firstIndex: number): AutomaticSignal[] {
  return legs.map((leg, ordinal) => {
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
    };
    writable(leg).signal = signal;
    return signal;
  });
}

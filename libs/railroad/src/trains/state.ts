import {
  formedOf,
  type Leg,
  type LegId,
  type PlaceId,
  type Scenario,
  type Schedule,
  type Seconds,
  type TrainId,
} from '@highball/scenario';
import type { Motion } from './motion.js';

export interface StopTimes {
  arrived: Seconds;
  departed: Seconds | null;
}

/** A train that is on the road. */
export interface Run extends Motion {
  /** It stays where it is until then: at a stop, or after an overrun. */
  heldUntil: Seconds;
  stalled: boolean;
  overran: boolean;
  /** It is stopping for its brakeman to close a switch. */
  closing: boolean;
  /** It has been told to change ends. */
  reversing: boolean;
  /** Whether the crew has telephoned since it last moved. */
  reported: boolean;
  enteredLane: Seconds;
  /** It stands at the station where it starts: it has yet to change ends, or to be ready. */
  turning: boolean;
  early: boolean;
}

/** At rest in a yard, with its head at the signal. One literal, with no spread, gives every run the same fast shape. */
export function startingFrom(yard: Leg, { index, consists }: Schedule, stop: number, t: Seconds): Run {
  return {
    train: index,
    legs: [yard.index],
    head: yard.length,
    rear: yard.length - consists[stop].length,
    speed: 0,
    asOf: t,
    limit: 0,
    passed: 'clear',
    through: null,
    formed: stop,
    slack: 0,
    stop,
    standingSince: t,
    halting: false,
    backing: false,
    helpers: 0,
    pushed: false,
    heldUntil: t,
    stalled: false,
    overran: false,
    closing: false,
    reversing: false,
    reported: false,
    enteredLane: t,
    turning: false,
    early: false,
  };
}

/** At rest at the station where it starts, and facing the way that it will go. */
export function standingAtOrigin(schedule: Schedule, t: Seconds): Run {
  const { legs, head, rear } = schedule.start!.standing!;
  const run = startingFrom(legs[0], schedule, 0, t);
  return Object.assign(run, { legs: legs.map(({ index }) => index), head, rear, passed: 'approach' });
}

/** The trains that are on the track when the game begins. */
export function stabledTrains({ trains }: Scenario): Schedule[] {
  return trains.filter((train) => train.start?.standing && !formedOf(train));
}

/** Work that keeps a train where it is until somebody acts. */
export interface Job {
  phase:
    'wants-in' | 'going-in' | 'inside' | 'wants-out' | 'wants-switching' | 'switching' | 'wants-release' | 'resetting';
  leaves: Seconds;
  /** The station's count of emergency transfers when the dispatcher gave authority; null if the crew took it. */
  emergencies: number | null;
}

export interface TrainState {
  /** The terminal where it is waiting. */
  yard: PlaceId | null;
  run: Run | null;
  departed: Seconds | null;
  arrived: Seconds | null;
  /** One for each stop that it has reached. */
  stops: StopTimes[];
  sightings: number;
  job: Job | null;
  /** Where it last went into a spur. */
  spurLeg: LegId | null;
  /** Its engineer will miss the next restrictive aspect. */
  inattentive: boolean;
}

export interface TrainsState {
  trains: TrainState[];
  onTheRoad: TrainId[];
  /** By place: the trains that are ready there, in the order in which they became so. */
  yards: TrainId[][];
  /** Those whose jobs are waiting for something, the longest first. */
  callers: TrainId[];
  arrivals: number;
}

export function initialTrains({ trains, graph }: Scenario): TrainsState {
  return {
    trains: trains.map(() => ({
      yard: null,
      run: null,
      departed: null,
      arrived: null,
      stops: [],
      sightings: 0,
      job: null,
      spurLeg: null,
      inattentive: false,
    })),
    onTheRoad: [],
    yards: graph.places.map(() => []),
    callers: [],
    arrivals: 0,
  };
}

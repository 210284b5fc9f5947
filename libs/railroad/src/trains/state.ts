import type { PlaceId, Scenario, Seconds, TrainId } from '@highball/scenario';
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
  /** It has been told to change ends. */
  reversing: boolean;
  /** Whether the crew has telephoned since it last moved. */
  reported: boolean;
  enteredLane: Seconds;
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
}

export interface TrainsState {
  trains: TrainState[];
  onTheRoad: TrainId[];
  /** By place: the trains that are ready there, in the order in which they became so. */
  yards: TrainId[][];
  arrivals: number;
}

export function initialTrains({ trains, graph }: Scenario): TrainsState {
  return {
    trains: trains.map(() => ({ yard: null, run: null, departed: null, arrived: null, stops: [], sightings: 0 })),
    onTheRoad: [],
    yards: graph.places.map(() => []),
    arrivals: 0,
  };
}

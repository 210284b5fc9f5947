import type { ControlPoint, HomeSignal, Leg, PlaceId, Seconds, TrainId } from '@highball/scenario';
import type { TrainReport } from '../code-line/telephone.js';
import type { Restraint } from './motion.js';
import type { Run } from './state.js';

/** What is noted of a train's running, for the debrief. None of it changes how a train runs. */
export interface Movements {
  restrained(run: Run, restraint: Restraint, leg: Leg): void;
  headEnters(run: Run, leg: Leg, from: Leg): void;
  /** A train that changes ends is taken off the track and put on again. */
  putOn(run: Run): void;
  takenOff(run: Run): void;
  leftYard(train: TrainId, yard: PlaceId): void;
}

/** All that trains have to do with anyone who is not on the track. */
export interface Wires {
  /** A train has lit or darkened one of a station's lamps. `legs` are those that it is on, from its rear. */
  sight(run: Run, legs: readonly Leg[], station: ControlPoint): void;
  /** A crew has taken charge of a train, or with no legs has left it, and tells the office by telephone. */
  found(run: Run, legs: readonly Leg[]): void;
  report(report: TrainReport): void;
  /** At that time it will be done at a stop, or at its destination, and whatever comes from it can get ready. */
  frees(train: TrainId, stop: number | undefined, at: Seconds): void;
  /** Whether its crew has the right, by timetable and train order, to go past a signal. */
  hasRight(train: TrainId, signal: HomeSignal): boolean;
  log(): Movements;
}

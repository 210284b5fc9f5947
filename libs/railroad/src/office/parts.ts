import type { Route, Scenario, TrainId } from '@highball/scenario';
import type { Agenda } from '../agenda.js';
import type { Order } from '../code-line/telephone.js';
import type { Witness } from '../happenings.js';
import type { Locks } from '../locks.js';
import type { Alerts } from './alerts.js';
import type { Board } from './board.js';
import type { Courses } from './courses.js';
import type { Layovers } from './layovers.js';
import type { TrackTime } from './track-time.js';
import type { TrainSheet } from './train-sheet.js';

/** Whether a train may be sent over a route, where that takes it toward another holder's territory. */
export type Gate = (route: Route, train: TrainId | undefined) => boolean;

/** What the desk and the automatic circuits all work with. None of it reaches the field except by code or telephone. */
export interface OfficeParts {
  readonly scenario: Scenario;
  readonly agenda: Agenda;
  readonly board: Board;
  /** The rules of interlocking, applied to the board. */
  readonly locks: Locks;
  readonly sheet: TrainSheet;
  readonly courses: Courses;
  readonly layovers: Layovers;
  readonly alerts: Alerts;
  readonly trackTime: TrackTime;
  readonly call: (order: Order) => void;
  readonly gate: Gate;
  readonly witness: Witness;
}

import type { Place, Route, Scenario, TrainId } from '@highball/scenario';
import type { Agenda } from '../agenda.js';
import type { Field } from '../field/field.js';
import type { Fate } from '../incidents/fate.js';
import type { IncidentsState } from '../incidents/incidents.js';
import type { Wait } from '../orders/rule-book.js';
import type { TrainsState } from '../trains/state.js';
import type { Trains } from '../trains/trains.js';
import type { DelayLogState } from './state.js';

/** The railroad as it truly is. The delay log reads it, and changes nothing. */
export interface Scene {
  readonly scenario: Scenario;
  readonly fate: Fate;
  readonly agenda: Agenda;
  readonly field: Field;
  readonly trains: Trains;
  readonly state: {
    readonly trains: TrainsState;
    readonly incidents: IncidentsState;
    readonly delayLog: DelayLogState;
  };
  /** Why timetable and train orders do not let a crew take a route, or leave the spur where it starts. */
  waitOf(train: TrainId, before: Route | Place): Wait | undefined;
}

import type { Timing, ViewItem } from '@highball/protocol';
import type { PlaceId, PointId, RouteId, Scenario, Seconds, SignalId, TrainId } from '@highball/scenario';
import type { Addressed, Lamps, Sighting } from '../code-line/codes.js';

export interface Pending extends Addressed {
  /** Sent by the office's own circuits, not by a dispatcher. */
  readonly automatic: boolean;
}

export interface BoardState {
  /** By station: its last indication, and the controls that it has not answered yet. */
  lamps: Lamps[];
  pending: Pending[][];
  /** By signal: whether the office's own circuits, and not a dispatcher, last called it. */
  calledAutomatically: boolean[];
  serial: number;
}

/** One train's line on the train sheet. */
export interface SheetEntry {
  listed: boolean;
  /** When it is expected to be ready, and whether it is. */
  ready: Seconds;
  isReady: boolean;
  yard: PlaceId | null;
  sighting: Sighting | null;
  /** When its head entered the circuit that it is in. */
  enteredCircuit: Seconds;
  /** The last control point that it was seen at. */
  passed: { point: PointId; t: Seconds } | null;
  /** Where and when it has been reported, in order. */
  times: Timing[];
  /** When it reached each stop so far, and when it may leave the last. */
  stops: Seconds[];
  leaves: Seconds;
  /** What its crew last telephoned. It holds until the train is seen to move. */
  word: { kind: 'standing' | 'stalled'; t: Seconds; signal: SignalId | null } | null;
  helperComing: boolean;
  arrived: Seconds | null;
}

export interface SheetState {
  entries: SheetEntry[];
  onTheRoad: TrainId[];
  /** By lane, the foremost first. */
  lanes: TrainId[][];
  /** By place, the trains announced there, in the order in which they are ready. */
  yards: TrainId[][];
}

export type AlertKind =
  'vibrating-bell' | 'standing' | 'stalled' | 'wrong-route' | 'overrun' | 'late' | 'ignored' | 'cannot';

export interface Alert {
  readonly id: number;
  readonly kind: AlertKind;
  readonly t: Seconds;
  readonly point: PointId;
  readonly train: TrainId | null;
  readonly message: string;
}

export interface Stroke {
  readonly strokes: number;
  readonly t: Seconds;
  readonly train: TrainId;
  readonly point: PointId;
}

export interface AlertsState {
  raised: number;
  open: Alert[];
  /** By territory. */
  lastStroke: (Stroke | null)[];
}

export interface TrackTimeRequest {
  readonly disruption: number;
  readonly asked: Seconds;
  readonly lasts: Seconds;
  status: ViewItem<'requests'>['status'];
  given: Seconds | null;
}

export interface StackedRoute {
  readonly id: number;
  readonly route: RouteId;
  readonly train: TrainId | null;
  waitsFor: string;
}

export interface StackState {
  stacked: number;
  /** The oldest first. */
  routes: StackedRoute[];
}

export interface AutomationState {
  /** By territory. */
  clearing: boolean[];
  meets: boolean[];
  /** Signals that the dispatcher has taken away, which automatic clearing leaves alone. */
  held: SignalId[];
  /** Trains that may need something, longest waiting first. */
  watched: TrainId[];
  /** By train: the routes that automatic meets have in mind for it. */
  plans: RouteId[][];
  /** By train: since when its signal has stayed at stop for no reason that the office can see. */
  doubts: (Seconds | null)[];
}

export interface OfficeState {
  board: BoardState;
  sheet: SheetState;
  alerts: AlertsState;
  requests: TrackTimeRequest[];
  stack: StackState;
  /** The disruptions that are slow orders in force. */
  slowOrders: number[];
  automation: AutomationState;
}

export function initialOffice(
  { graph, trains, territories }: Scenario,
  lamps: Lamps[],
  extras: ReadonlySet<TrainId>,
): OfficeState {
  return {
    board: {
      lamps,
      pending: graph.points.map(() => []),
      calledAutomatically: graph.homeSignals.map(() => false),
      serial: 0,
    },
    sheet: {
      entries: trains.map(({ index, depart }) => ({
        listed: !extras.has(index),
        ready: depart,
        isReady: false,
        yard: null,
        sighting: null,
        enteredCircuit: 0,
        passed: null,
        times: [],
        stops: [],
        leaves: 0,
        word: null,
        helperComing: false,
        arrived: null,
      })),
      onTheRoad: [],
      lanes: graph.lanes.map(() => []),
      yards: graph.places.map(() => []),
    },
    alerts: { raised: 0, open: [], lastStroke: territories.map(() => null) },
    requests: [],
    stack: { stacked: 0, routes: [] },
    slowOrders: [],
    automation: {
      clearing: territories.map(({ index }) =>
        graph.points.some((point) => point.territory === index && point.automaticClearing === 'on'),
      ),
      meets: territories.map(() => false),
      held: [],
      watched: [],
      plans: trains.map(() => []),
      doubts: trains.map(() => null),
    },
  };
}

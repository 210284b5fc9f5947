import type { Timing } from '@highball/protocol';
import type {
  ControlPoint,
  PlaceId,
  PointId,
  RouteId,
  Scenario,
  Seconds,
  SignalId,
  TrackGraph,
  TrackId,
  TrainId,
} from '@highball/scenario';
import type { Addressed, Lamps, Sighting } from '../code-line/codes.js';
import type { OfficePower } from '../code-line/pole-line.js';
import type { Want } from '../code-line/telephone.js';
import { initialRouting, type RoutingState } from '../meets/picture.js';
import type { TrainOrder } from '../orders/papers.js';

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
  /** False for a train that comes from another, until that one has freed it and `ready` is known. */
  isCalled: boolean;
  yard: PlaceId | null;
  sighting: Sighting | null;
  /** When its head entered the circuit that it is in. */
  enteredCircuit: Seconds;
  /** The last control point that it was seen at. */
  passed: { point: PointId; t: Seconds } | null;
  /** The places that it has been reported in, and those that it has been reported leaving. */
  reached: PlaceId[];
  left: PlaceId[];
  /** It is going into a spur, or is inside one. */
  atSpur: boolean;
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
  | 'vibrating-bell'
  | 'standing'
  | 'stalled'
  | 'wrong-route'
  | 'overrun'
  | 'late'
  | 'ignored'
  | 'cannot'
  | 'needs-orders'
  | 'order-void'
  | 'train-stop'
  | 'line-failure'
  | 'office-power'
  | 'power-off'
  | 'low-air'
  | 'switch-stuck'
  | 'slide'
  | 'snow'
  | 'maintainer';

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
  lastOs: (Stroke | null)[];
}

/** Something that has been telephoned for. */
export interface Request {
  readonly id: string;
  readonly kind: 'track-time' | 'tunnel' | Want;
  /** Where its code goes, and the track that it concerns. */
  readonly station: PointId;
  readonly track: TrackId;
  /** People on the track are a disruption, and ask for some time. A crew has a train. */
  readonly disruption: number | null;
  readonly lasts: Seconds | null;
  readonly train: TrainId | null;
  readonly asked: Seconds;
  /** `granted` and `releasing`: a code is on its way. `clear`: they are done, and are waiting for the release. */
  status: 'waiting' | 'granted' | 'working' | 'clear' | 'releasing' | 'done';
  given: Seconds | null;
  /** When the field last ignored its code. */
  rebuffed: Seconds | null;
}

export interface BookedOrder extends TrainOrder {
  /** The dispatcher sends one at a time, and it is `complete` when the operators have repeated it. */
  status: 'queued' | 'sending' | 'complete';
  /** When it was asked for, began to be sent, or became complete. */
  t: Seconds;
}

export interface OrderBookState {
  numbered: number;
  /** The oldest first. One is dropped when all its trains have arrived. */
  orders: BookedOrder[];
}

/** What the office knows of its own plant. */
export interface UpkeepState {
  power: OfficePower;
  /** By code section: whether its standby carrier set is switched in. */
  standby: boolean[];
  /** The stations for which a maintainer has been called, and has not reported. */
  called: PointId[];
  /** The disruptions that are snowstorms in progress. */
  storms: number[];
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
  /** By territory: automatic clearing; and automatic meets, where it has them. */
  clearing: boolean[];
  meets: boolean[];
  /** The office does everything, everywhere. */
  unattended: boolean;
  /** Signals that the dispatcher has taken away, which automatic clearing leaves alone. */
  held: SignalId[];
  routing: RoutingState;
  /** By station: since when it has shown signs of a fault, or from when to look at them again. */
  suspect: (Seconds | null)[];
}

export interface OfficeState {
  board: BoardState;
  sheet: SheetState;
  alerts: AlertsState;
  requests: Request[];
  stack: StackState;
  book: OrderBookState;
  upkeep: UpkeepState;
  /** The disruptions that are slow orders in force. */
  slowOrders: number[];
  automation: AutomationState;
}

export function initialBoard({ points, homeSignals }: TrackGraph, lampsOf: (point: ControlPoint) => Lamps): BoardState {
  return {
    lamps: points.map(lampsOf),
    pending: points.map(() => []),
    calledAutomatically: homeSignals.map(() => false),
    serial: 0,
  };
}

export function initialSheet({ graph, trains }: Scenario, extras: ReadonlySet<TrainId>): SheetState {
  return {
    entries: trains.map(({ index, depart, after, start }) => ({
      listed: !extras.has(index),
      ready: depart,
      isReady: false,
      isCalled: !after,
      yard: null,
      sighting: null,
      enteredCircuit: 0,
      passed: null,
      reached: [],
      left: [],
      atSpur: false,
      times: [],
      stops: [],
      leaves: start?.standing ? depart : 0,
      word: null,
      helperComing: false,
      arrived: null,
    })),
    onTheRoad: [],
    lanes: graph.lanes.map(() => []),
    yards: graph.places.map(() => []),
  };
}

export function initialOffice(
  scenario: Scenario,
  lampsOf: (point: ControlPoint) => Lamps,
  extras: ReadonlySet<TrainId>,
): OfficeState {
  const { graph, territories, codeLine } = scenario;
  return {
    board: initialBoard(graph, lampsOf),
    sheet: initialSheet(scenario, extras),
    alerts: { raised: 0, open: [], lastStroke: territories.map(() => null), lastOs: territories.map(() => null) },
    requests: [],
    stack: { stacked: 0, routes: [] },
    book: { numbered: 0, orders: [] },
    upkeep: { power: 'mains', standby: codeLine.sections.map(() => false), called: [], storms: [] },
    slowOrders: [],
    automation: {
      clearing: territories.map(({ index }) =>
        graph.points.some((point) => point.territory === index && point.automaticClearing === 'on'),
      ),
      meets: territories.map(() => false),
      unattended: false,
      held: [],
      routing: initialRouting(scenario),
      suspect: graph.points.map(() => null),
    },
  };
}

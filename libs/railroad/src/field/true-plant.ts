import type {
  Circuit,
  HomeSignal,
  Lane,
  Route,
  Switch,
  SwitchPosition,
  Track,
  TrackGraph,
  TrainId,
} from '@highball/scenario';
import type { Plant } from '../locks.js';
import type { FieldState } from './state.js';

/** What the field's own relays know. */
export class TruePlant implements Plant {
  constructor(
    readonly graph: TrackGraph,
    readonly state: FieldState,
  ) {}

  routeAt(signal: HomeSignal): Route | undefined {
    const { route } = this.state.homeSignals[signal.index];
    return route === null ? undefined : this.graph.routes[route];
  }

  lies(points: Switch): SwitchPosition {
    const { moving, position } = this.state.switches[points.index];
    return moving ?? position;
  }

  /** Null while a switch is moving or has failed. */
  detected(points: Switch): SwitchPosition | null {
    const { moving, position, failures } = this.state.switches[points.index];
    return moving === null && failures === 0 ? position : null;
  }

  /** Whether a crew that looks at a route's switches would find them right. */
  isLined(route: Route): boolean {
    return route.settings.every((setting) => {
      const { moving, position } = this.state.switches[setting.switch.index];
      return moving === null && position === setting.position;
    });
  }

  /** A circuit that fails shows occupied. */
  isOccupied({ index }: Circuit): boolean {
    return this.state.wheels[index] > 0 || this.state.circuitFailures[index] > 0;
  }

  isSwitchBlocked(points: Switch): boolean {
    return this.state.switches[points.index].blocked;
  }

  isTrackBlocked(track: Track): boolean {
    const { blocked, trackForces } = this.state.tracks[track.index];
    return blocked || trackForces;
  }

  trainsIn(lane: Lane): readonly TrainId[] {
    return this.state.queues[lane.index];
  }
}

import type { View, ViewItem } from '@highball/protocol';
import type { Circuit, ControlPoint, HomeSignal, Lane, Route, Track } from '@highball/scenario';

/** Reads the machine, in terms of the track graph. */
export class Lamps {
  constructor(readonly view: View) {}

  /** Whether a station's lamps mean anything. */
  isLit({ id }: ControlPoint): boolean {
    const { control } = this.view.points[id];
    return control !== 'unknown' && control !== 'crews';
  }

  /** Whether a station follows a dispatcher's levers. */
  isOnMachine({ id }: ControlPoint): boolean {
    return this.view.points[id].control === 'machine';
  }

  /** Whether any station is left to crews or to itself, or is cut off. */
  get hasUnworkedStations(): boolean {
    return Object.values(this.view.points).some(({ control }) => control !== 'machine' && control !== 'tower');
  }

  isOccupied({ id }: Circuit): boolean {
    return this.view.circuits[id].occupied === true;
  }

  signal({ id }: HomeSignal): ViewItem<'signals'> {
    return this.view.signals[id];
  }

  /** The route that the next train at a signal can count on: set, or asked for. */
  linedAt(signal: HomeSignal): Route | undefined {
    const { state } = this.signal(signal);
    return state === 'clear' || state === 'called' ? this.heldAt(signal) : undefined;
  }

  /** Whether every switch of a route lies for it. */
  lies({ settings }: Route): boolean {
    return settings.every(({ switch: { id }, position }) => this.view.switches[id].position === position);
  }

  /** Whether a track is closed to trains in both directions. */
  isClosed({ id }: Track): boolean {
    const { blocked, trackForces, tunnels, unlocked } = this.view.tracks[id];
    return blocked || trackForces || tunnels.length > 0 || unlocked.length > 0;
  }

  /** Whether no train is on a track, or has a route into it. */
  isIdle({ id }: Track): boolean {
    return this.view.tracks[id].traffic === null;
  }

  /** Whether nothing is set against a route, leaving aside its switches. */
  isUnopposed(route: Route): boolean {
    const crosses = (other: Route | undefined): boolean =>
      other !== undefined && other !== route && other.circuits.some((circuit) => route.circuits.includes(circuit));
    if (route.signal.point.signals.some((signal) => crosses(this.heldAt(signal)))) return false;
    return !route.lane || this.mayEnter(route.lane);
  }

  /** Whether each switch of a route lies for it, or is free to move. */
  canLine({ settings }: Route): boolean {
    return settings.every(({ switch: { id }, position }) => {
      const { position: lies, called, locked, blocked } = this.view.switches[id];
      return (called ?? lies) === position || !(locked || blocked);
    });
  }

  private mayEnter({ track, legs }: Lane): boolean {
    const { traffic } = this.view.tracks[track.id];
    return (traffic === null || traffic === legs[0].direction) && !this.isClosed(track);
  }

  /** As `linedAt`, or else one that is time-locked. */
  private heldAt(signal: HomeSignal): Route | undefined {
    const { to } = this.signal(signal);
    return to === null ? undefined : signal.routes.find(({ mirror }) => mirror.signal.track === to);
  }
}

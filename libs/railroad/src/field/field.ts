import type { Circuit, ControlPoint, HomeSignal, Scenario, Switch, Track } from '@highball/scenario';
import type { Agenda } from '../agenda.js';
import type { Control, Lamps } from '../code-line/codes.js';
import type { Witness } from '../happenings.js';
import { Locks } from '../locks.js';
import { Interlocking } from './interlocking.js';
import { Occupancy } from './occupancy.js';
import { Signals } from './signals.js';
import type { FieldState } from './state.js';
import type { Surroundings } from './surroundings.js';
import { Switches } from './switches.js';
import { TruePlant } from './true-plant.js';

/** The vital layer. It alone moves switches and clears signals, and it refuses what is unsafe, whoever asks. */
export class Field {
  readonly plant: TruePlant;
  readonly occupancy: Occupancy;
  readonly interlocking: Interlocking;
  private readonly locks: Locks;
  private readonly signals: Signals;

  constructor(
    { graph, signalling }: Scenario,
    private readonly state: FieldState,
    agenda: Agenda,
    private readonly surroundings: Surroundings,
    witness: Witness,
  ) {
    const plant = (this.plant = new TruePlant(graph, state));
    const locks = (this.locks = new Locks(plant));
    const signals = (this.signals = new Signals(plant, locks, surroundings, witness));
    const switches = new Switches(
      plant,
      agenda,
      signalling.switchTime,
      (points) => this.switchChanged(points),
      witness,
    );
    this.interlocking = new Interlocking(plant, locks, signals, switches, agenda, signalling.timeLocking, surroundings);
    this.occupancy = new Occupancy(plant, locks, signals, this.interlocking);
  }

  /** Returns whether the control was obeyed. */
  obey(control: Control): boolean {
    const { routes, homeSignals, switches, tracks } = this.plant.graph;
    switch (control.kind) {
      case 'route':
        return this.interlocking.setRoute(routes[control.route], control.train);
      case 'authorize':
        return this.interlocking.authorize(routes[control.route], control.train);
      case 'cancel':
        this.interlocking.takeAway(homeSignals[control.signal]);
        return true;
      case 'switch':
        return this.interlocking.throwSwitch(switches[control.switch], control.position, 'power');
      case 'hand-throw':
        return this.interlocking.throwSwitch(switches[control.switch], control.position, 'hand');
      case 'levers':
        return this.followLevers(control);
      case 'block-switch':
        this.state.switches[control.switch].blocked = control.on;
        return true;
      case 'block-track':
        return this.block(tracks[control.track], control.on);
      case 'track-time':
        return this.giveToTrackForces(tracks[control.track]);
    }
  }

  /** What a station has to indicate. */
  lampsOf(station: ControlPoint): Lamps {
    const { plant, state } = this;
    return {
      circuits: station.circuits.map((circuit) => plant.isOccupied(circuit)),
      switches: station.switches.map((points) => ({
        position: plant.detected(points),
        blocked: plant.isSwitchBlocked(points),
      })),
      tracks: station.tracks.map(({ index }) => ({ ...state.tracks[index] })),
      signals: station.signals.map(({ index }) => {
        const { phase, route, again, lockedUntil, reservedFor } = state.homeSignals[index];
        return { phase, route, again, lockedUntil, reservedFor, clear: state.aspects[index] !== 'stop' };
      }),
    };
  }

  trackForcesLeave(track: Track): void {
    this.state.tracks[track.index].trackForces = false;
    this.surroundings.indicate(track.station);
  }

  /** In these three, `change` is +1 when a failure begins and -1 when it is mended. */
  failCircuit(circuit: Circuit, change: number): void {
    const wasOccupied = this.plant.isOccupied(circuit);
    this.state.circuitFailures[circuit.index] += change;
    if (this.plant.isOccupied(circuit) !== wasOccupied) this.signals.circuitChanged(circuit);
    for (const lane of circuit.track?.lanes ?? []) for (const { signal } of lane.entries) this.signals.refresh(signal);
  }

  failSwitch(points: Switch, change: number): void {
    this.state.switches[points.index].failures += change;
    this.interlocking.switchMended(points);
    this.switchChanged(points);
  }

  failSignal(signal: HomeSignal, change: number): void {
    this.state.homeSignals[signal.index].failures += change;
    this.signals.refresh(signal);
  }

  /** Signals are put to stop first, then switches move, then signals clear over the switches as they then lie. */
  private followLevers({ stop, switches, clear }: Extract<Control, { kind: 'levers' }>): boolean {
    const { graph } = this.plant;
    for (const signal of stop) this.interlocking.takeAway(graph.homeSignals[signal]);
    const thrown = switches.map(([points, position]) =>
      this.interlocking.throwSwitch(graph.switches[points], position, 'power'),
    );
    if (thrown.includes(false)) return false;
    const cleared = clear.map((signal) => {
      const { routes } = graph.homeSignals[signal];
      const lined = routes.find(({ settings }) =>
        settings.every((each) => this.plant.lies(each.switch) === each.position),
      );
      return lined !== undefined && this.interlocking.setRoute(lined, null);
    });
    return !cleared.includes(false);
  }

  private block(track: Track, on: boolean): boolean {
    const isPromised = ({ signal, index }: { signal: HomeSignal; index: number }): boolean => {
      const { route, phase } = this.state.homeSignals[signal.index];
      return route === index && phase !== 'in-use';
    };
    if (on && track.lanes.some(({ entries }) => entries.some(isPromised))) return false;
    this.state.tracks[track.index].blocked = on;
    return true;
  }

  private giveToTrackForces(track: Track): boolean {
    const state = this.state.tracks[track.index];
    if (state.trackForces || track.lanes.some((lane) => this.locks.isHeld(lane))) return false;
    state.trackForces = true;
    return true;
  }

  private switchChanged({ point }: Switch): void {
    this.surroundings.indicate(point);
    for (const signal of point.signals) {
      this.signals.refresh(signal);
      if (this.state.homeSignals[signal.index].authorized !== null) this.surroundings.signalChanged(signal);
    }
  }
}

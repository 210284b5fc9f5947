import type { Circuit, ControlPoint, Disruption, Scenario } from '@highball/scenario';
import type { Witness } from '../happenings.js';
import { include } from '../include.js';
import type { Fate } from './fate.js';
import type { Stage } from './stage.js';

export interface FaultsState {
  /** The disruptions in force. */
  active: number[];
  /** Those whose rolling cars have got out onto the main. */
  fouling: number[];
}

/** Devices that fail, and are mended. Nobody tells the office of a failure: it shows on the lamps, or a crew finds it. */
export class Faults {
  constructor(
    private readonly scenario: Scenario,
    private readonly fate: Fate,
    private readonly state: FaultsState,
    private readonly stage: Stage,
    private readonly witness: Witness,
  ) {}

  /** The faults that a maintainer would find if he were called to a station, each with where it is. */
  foundFrom({ place }: ControlPoint): { disruption: number; site: ControlPoint }[] {
    return this.state.active.flatMap((disruption) => {
      const sites = sitesOf(this.scenario.disruptions[disruption]);
      return sites.some((each) => each.place === place) ? { disruption, site: sites[0] } : [];
    });
  }

  /** A fault that has been mended does not end again when its time has run. */
  set(index: number, on: boolean): void {
    if (this.state.active.includes(index) === on) return;
    const fault = this.scenario.disruptions[index];
    include(this.state.active, index, on);
    this.witness?.({ type: 'disruption', id: fault.id, kind: fault.kind, state: on ? 'began' : 'ended' });
    this.apply(fault, index, on);
    // A cab signal may change, with no wayside signal to tell of it.
    this.stage.trains.wakeAll();
    this.stage.faultsChanged();
  }

  private apply(fault: Disruption, index: number, on: boolean): void {
    const { field, trains, poleLine } = this.stage;
    const change = on ? 1 : -1;
    switch (fault.kind) {
      case 'circuit-failure':
        return field.failCircuit(fault.circuit, change);
      case 'switch-failure':
        return field.failSwitch(fault.switch, change);
      case 'signal-failure':
        return fault.signals.forEach((signal) => field.failSignal(signal, change));
      case 'hand-control':
        return field.takeOnHand(fault.switch, change);
      case 'slide':
        return field.breakFence(fault.fence, change);
      case 'compressor-failure':
        return field.supply.air.fail(fault.point, fault.units, change);
      case 'air-leak':
        return field.supply.air.leak(fault.point, change);
      case 'power-failure':
        if (fault.stations.length === 0) poleLine.mainsFault(index, on, this.fate.periods[index]!.settling * 1000);
        return fault.stations.forEach((station) => field.supply.failPower(station, change));
      case 'line-break':
      case 'carrier-failure':
        return poleLine.fault(index, on);
      case 'rolling-cars':
        return this.reachedBy(fault, index, on).forEach((circuit) => field.failCircuit(circuit, change));
      case 'missed-signal':
        return trains.distract(fault.train.index, on);
      default:
    }
  }

  /** A derail is on while its switch lies normal, and stops cars in the siding. Otherwise they foul the main. */
  private reachedBy(cars: Extract<Disruption, { kind: 'rolling-cars' }>, index: number, on: boolean): Circuit[] {
    const { fouling } = this.state;
    const isStopped = cars.switch.derail && this.stage.field.plant.lies(cars.switch) === 'normal';
    const fouls = on ? !isStopped : fouling.includes(index);
    include(fouling, index, on && fouls);
    return fouls ? [cars.siding, ...cars.switch.circuits] : [cars.siding];
  }
}

/** Where a fault is, and then any other stations from which a maintainer would trace it. */
function sitesOf(fault: Disruption): readonly ControlPoint[] {
  switch (fault.kind) {
    case 'circuit-failure':
      return [fault.circuit.station, ...(fault.circuit.track?.lanes.map(({ exit }) => exit.point) ?? [])];
    case 'switch-failure':
    case 'rolling-cars':
      return [fault.switch.point];
    case 'signal-failure':
      return [fault.signals[0].point];
    case 'slide':
      return [fault.fence.station];
    case 'compressor-failure':
    case 'air-leak':
      return [fault.point];
    case 'power-failure':
      return fault.stations;
    case 'carrier-failure':
      return fault.section.stations;
    case 'line-break':
      return [fault.fault.site, ...fault.fault.cuts, ...fault.fault.weakens.flatMap(({ section }) => section.stations)];
    default:
      return [];
  }
}

import type { Block, Circuit, HomeSignal, Lane, Route, Signal } from '@highball/scenario';
import type { Witness } from '../happenings.js';
import type { Locks } from '../locks.js';
import { proceedAspect, type Aspect } from './aspects.js';
import type { Surroundings } from './surroundings.js';
import type { TruePlant } from './true-plant.js';

/** Keeps aspects true to the track ahead. A signal is looked at only when something that it depends on has changed. */
export class Signals {
  constructor(
    private readonly plant: TruePlant,
    private readonly locks: Locks,
    private readonly surroundings: Surroundings,
    private readonly witness: Witness,
  ) {}

  circuitChanged(circuit: Circuit): void {
    this.surroundings.indicate(circuit.station);
    for (const signal of circuit.guards) this.refresh(signal);
  }

  /** Automatic signals are kept up only in the direction of traffic, so they catch up when it is established. */
  light({ automatics }: Lane): void {
    for (let index = automatics.length - 1; index >= 0; index--) this.refresh(automatics[index]);
  }

  refresh(signal: Signal): void {
    if (signal.kind === 'automatic') {
      if (!this.locks.isHeld(signal.lane)) return;
      if (this.isFree(signal.block)) this.showProceed(signal, signal.block, false);
      else this.show(signal, 'stop-and-proceed', signal.warning);
      return;
    }
    const route = this.plant.routeAt(signal);
    if (route && this.mayClear(signal, route)) {
      this.plant.state.homeSignals[signal.index].shown = true;
      this.showProceed(signal, route.block, route.diverging);
    } else {
      this.show(signal, 'stop', signal.warning);
    }
  }

  private mayClear(signal: HomeSignal, route: Route): boolean {
    const { phase, failures, shown } = this.plant.state.homeSignals[signal.index];
    return (
      phase === 'set' &&
      failures === 0 &&
      this.isFree(route.block) &&
      route.settings.every((setting) => this.plant.detected(setting.switch) === setting.position) &&
      (shown || !route.lane || this.trafficIsProved(route.lane))
    );
  }

  /** An occupied circuit that no train of ours accounts for could be an opposing one. */
  private trafficIsProved(lane: Lane): boolean {
    return this.plant.trainsIn(lane).length > 0 || this.isFree(lane.track);
  }

  private isFree({ circuits }: Pick<Block, 'circuits'>): boolean {
    for (const circuit of circuits) if (this.plant.isOccupied(circuit)) return false;
    return true;
  }

  private showProceed(signal: Signal, { next, length }: Block, diverging: boolean): void {
    const { aspects, shortfalls } = this.plant.state;
    const owed = next ? shortfalls[next.index] : 0;
    this.show(
      signal,
      proceedAspect(diverging, next ? aspects[next.index] : 'clear', owed > 0),
      Math.max(0, owed - length),
    );
  }

  private show(signal: Signal, aspect: Aspect, shortfall: number): void {
    const { aspects, shortfalls } = this.plant.state;
    const before = aspects[signal.index];
    if (before === aspect && shortfalls[signal.index] === shortfall) return;
    aspects[signal.index] = aspect;
    shortfalls[signal.index] = shortfall;
    if (before !== aspect) {
      this.surroundings.signalChanged(signal);
      if (signal.kind === 'home') {
        this.witness?.({ type: 'signal', signal: signal.id, aspect });
        if (before === 'stop' || aspect === 'stop') this.surroundings.indicate(signal.point);
      }
    }
    for (const inRear of signal.inRear) this.refresh(inRear);
  }
}

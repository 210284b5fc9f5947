import type { Scenario, Seconds, TrainId } from '@highball/scenario';
import type { TrainSheet } from './train-sheet.js';

/** How long before a train leaves a stop the track beyond is given to it. */
const LEAD: Seconds = 180;

/** A train that is going to stand for a long time must not hold the track beyond while it does. */
export class Layovers {
  constructor(
    private readonly scenario: Scenario,
    private readonly sheet: TrainSheet,
  ) {}

  /**
   * Until when to leave the track free beyond a train's stops before `stop`, which are `distance` away at most.
   * Infinite if that depends on when it gets there; undefined if there is no cause, or no other train to gain by it.
   */
  until(train: TrainId, stop: number, distance: number, now: Seconds): Seconds | undefined {
    const { stops, consist } = this.scenario.trains[train];
    const entry = this.sheet.entry(train);
    // A train that clears into a spur would leave its routes behind it.
    if (entry.atSpur || stops.slice(entry.stops.length, stop).some(({ spur }) => spur)) return Infinity;
    const travel = Math.floor(distance / consist.maxSpeed);
    let until = entry.leaves - LEAD;
    let leaves = entry.leaves;
    for (let index = entry.stops.length; index < Math.min(stop, stops.length); index++) {
      const { dwell, depart = 0 } = stops[index];
      until = Math.max(until, dwell > LEAD ? Infinity : depart - travel - LEAD);
      leaves = Math.max(leaves, now + travel + dwell, depart);
    }
    return until > now && this.isAnotherAbout(train, leaves) ? until : undefined;
  }

  isLyingOver(train: TrainId, now: Seconds): boolean {
    return this.sheet.entry(train).leaves - LEAD > now;
  }

  private isAnotherAbout(train: TrainId, by: Seconds): boolean {
    return this.scenario.trains.some(({ index }) => {
      const { listed, ready, arrived } = this.sheet.entry(index);
      return index !== train && listed && arrived === null && ready <= by;
    });
  }
}

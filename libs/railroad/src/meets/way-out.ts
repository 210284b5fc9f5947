import { isHome, leadsOn, stopAfter, stopAfterRoutes, type HomeSignal, type Scenario } from '@highball/scenario';
import type { TrainSheet } from '../office/train-sheet.js';
import { cellCount, type Claim, type Rest } from './claims.js';

export interface Standing {
  readonly claim: Claim;
  readonly rest: Rest;
}

/**
 * The banker's test. With every train at rest, it looks for one that has a free way to its destination, takes it off
 * the railroad, and looks again. Trains that can be taken off in this way are in no deadlock. It counts room for any
 * number of trains of any lengths; it is cautious, in that it never has two trains move by turns.
 */
export class WayOut {
  private readonly trainsOn: Int32Array;
  /** By signal, the last search that has tried it. */
  private readonly tried: Float64Array;
  private search = 0;

  constructor(
    private readonly scenario: Scenario,
    private readonly sheet: TrainSheet,
  ) {
    this.trainsOn = new Int32Array(cellCount(scenario));
    this.tried = new Float64Array(scenario.graph.homeSignals.length);
  }

  /**
   * Whether the `concerned` trains can all get out. If everyone could before they were moved, everyone still can:
   * once these are gone, the others stand as they did, with fewer in their way.
   */
  existsFor(concerned: readonly Standing[], others: readonly Standing[]): boolean {
    const remaining = [...concerned, ...others];
    let owed = concerned.length;
    for (const { rest } of remaining) this.count(rest, 1);
    for (let index = 0; owed > 0 && index < remaining.length; index++) {
      const standing = remaining[index];
      if (!this.canLeave(standing, remaining)) continue;
      this.count(standing.rest, -1);
      remaining.splice(index, 1);
      if (index < owed) owed--;
      index = -1;
    }
    for (const { rest } of remaining) this.count(rest, -1);
    return owed === 0;
  }

  isFree(standing: Standing, all: readonly Standing[]): boolean {
    for (const { rest } of all) this.count(rest, 1);
    const isFree = this.canLeave(standing, all);
    for (const { rest } of all) this.count(rest, -1);
    return isFree;
  }

  private count({ cells }: Rest, change: number): void {
    for (const cell of cells) this.trainsOn[cell] += change;
  }

  private canLeave(standing: Standing, remaining: readonly Standing[]): boolean {
    const { claim, rest } = standing;
    if (!rest.lane) return true;
    if (!claim.willMove) return false;
    if (this.trainsOn[rest.lane.track.index] > 1 && remaining.some((other) => this.isAhead(other, standing)))
      return false;
    const stop = stopAfterRoutes(claim.schedule, claim.course.stop, rest.plan);
    if (isHome(claim.schedule, stop)) return true;
    this.search++;
    return this.isFreeFrom(rest.lane.exit, claim, stop);
  }

  private isAhead(other: Standing, standing: Standing): boolean {
    const lane = standing.rest.lane!;
    if (other === standing || !other.rest.cells.includes(lane.track.index)) return false;
    const turnOf = ({ claim, rest }: Standing): number => {
      const inside = this.sheet.trainsIn(lane);
      const place = inside.indexOf(claim.schedule.index);
      return place >= 0 ? place : inside.length + rest.plan.length;
    };
    return other.rest.lane !== lane || turnOf(other) < turnOf(standing);
  }

  private isFreeFrom(start: HomeSignal, { schedule }: Claim, firstStop: number): boolean {
    const { graph } = this.scenario;
    const signals = [start];
    const stops = [firstStop];
    while (signals.length > 0) {
      const stop = stops.pop()!;
      for (const route of signals.pop()!.routes) {
        const { lane } = route;
        if (lane && (this.tried[lane.exit.index] === this.search || this.trainsOn[lane.track.index] > 0)) continue;
        if (!leadsOn(graph, schedule, stop, route)) continue;
        if (route.circuits.some(({ index }) => this.trainsOn[graph.tracks.length + index] > 0)) continue;
        const next = stopAfter(schedule, stop, route.stops);
        if (!lane || isHome(schedule, next)) return true;
        this.tried[lane.exit.index] = this.search;
        signals.push(lane.exit);
        stops.push(next);
      }
    }
    return false;
  }
}

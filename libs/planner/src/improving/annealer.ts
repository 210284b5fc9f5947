import { geometric, type Chance } from '../chance.js';
import { NONE } from '../problem/network.js';
import type { Manner, Router } from '../routing/router.js';
import { cut } from '../schedule/cut.js';
import type { Checkpoint, Schedule } from '../schedule/schedule.js';
import { pickNeighbourhood, type Neighbourhood } from './neighbourhood.js';
import { scaleOf, type Scale } from './waits.js';

// Costs here are in units of what a mean wait is worth, so that they suit any railroad.
const HOT = 1.2;
const COLD = 0.06;
/** A run with fewer moves for each train starts cooler, since it has no time to make up for what heat undoes. */
const MOVES_FOR_FULL_HEAT = 30;
/** The most that repairs are expected to win back. */
const REPAIRABLE = 3;
const MOST_REPAIRS = 4;
/** How far the router may overestimate what a way costs. */
const ROUTER_ERROR = 1;

/** Improves a complete plan by taking out a little of it and routing that again, under simulated annealing. */
export class Annealer {
  private moves = 0;
  private scale: Scale;

  constructor(
    readonly schedule: Schedule,
    private readonly router: Router,
    private readonly chance: Chance,
  ) {
    this.scale = scaleOf(schedule);
  }

  /** Makes one move. `progress` goes from 0 to 1 as the run cools. */
  move(progress: number): void {
    const { schedule, chance } = this;
    if (++this.moves % schedule.network.trains === 0) this.scale = scaleOf(schedule);
    const acceptable = schedule.cost + this.scale.unit * this.temperature(progress) * chance.exponential();

    schedule.commit();
    const before = schedule.checkpoint();
    const neighbourhood = pickNeighbourhood(schedule, chance, this.scale);
    const isPlanned = this.replan(neighbourhood, acceptable + this.scale.unit * REPAIRABLE);
    if (isPlanned) this.repair(neighbourhood, before, acceptable);
    if (!isPlanned || schedule.cost > acceptable) schedule.rollBack(before);
  }

  private temperature(progress: number): number {
    const movesPerTrain = progress > 0 ? this.moves / progress / this.schedule.network.trains : 0;
    const start = HOT * Math.min(1, Math.sqrt(movesPerTrain / MOVES_FOR_FULL_HEAT));
    return geometric(Math.max(start, COLD), COLD, progress);
  }

  /** False if a train finds no way, or the cost passes `ceiling`. */
  private replan({ trains, from, until }: Neighbourhood, ceiling: number): boolean {
    const { schedule, router, chance, scale } = this;
    let lateBy: number | undefined;
    if (chance.happens(0.5)) lateBy = chance.happens(0.5) ? 0 : 2 * scale.meanWait * chance.fraction();
    for (const train of trains) cut(schedule, train, from, until, lateBy);
    if (!schedule.settle()) return false;
    return trains.every((train) => {
      const allowance = ceiling - schedule.cost + scale.unit * ROUTER_ERROR;
      return router.route(train, this.pickManner(), allowance) && schedule.settle() && schedule.cost <= ceiling;
    });
  }

  /** A change often pays only once the trains that it delays have been routed around it. */
  private repair({ trains, from }: Neighbourhood, before: Checkpoint, acceptable: number): void {
    const { schedule } = this;
    const done = trains.length === 1 ? [...trains] : [];
    for (let repairs = 0; repairs < MOST_REPAIRS && schedule.cost > acceptable; repairs++) {
      const train = this.pickHarmed(before, done);
      if (train === NONE) return;
      done.push(train);
      const checkpoint = schedule.checkpoint();
      if (!this.replan({ trains: [train], from, until: Infinity }, checkpoint.cost)) schedule.rollBack(checkpoint);
    }
  }

  /** One of the trains whose cost has risen most. */
  private pickHarmed(before: Checkpoint, except: readonly number[]): number {
    const { trainCost } = this.schedule;
    let picked = NONE;
    let most = 0;
    for (let train = 0; train < trainCost.length; train++) {
      const harm = trainCost[train] - before.trainCost[train];
      if (harm <= 0 || except.includes(train)) continue;
      const claim = harm * (0.3 + this.chance.fraction());
      if (claim > most) [picked, most] = [train, claim];
    }
    return picked;
  }

  private pickManner(): Manner {
    const { chance } = this;
    const { meanWait } = this.scale;
    return {
      courtesy: chance.scale(0.7, 7),
      dearestPush: Infinity,
      mostSlack: 8 * meanWait,
      noise: chance.happens(0.7) ? chance.scale(2, meanWait / 4) : 0,
      haste: chance.fraction(),
    };
  }
}

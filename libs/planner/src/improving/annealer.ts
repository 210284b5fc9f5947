import { geometric, type Chance } from '../chance.js';
import { NONE } from '../problem/network.js';
import type { Manner, Router } from '../routing/router.js';
import { cut } from '../schedule/cut.js';
import type { Checkpoint, Schedule } from '../schedule/schedule.js';
import { TUNING } from '../tuning.js';
import { pickNeighbourhood, type Neighbourhood } from './neighbourhood.js';
import { scaleOf, type Scale } from './waits.js';

/** Improves a complete plan by taking out a little of it and routing that again, under simulated annealing. */
export class Annealer {
  moves = 0;
  private scale: Scale;

  constructor(
    private readonly schedule: Schedule,
    private readonly router: Router,
    private readonly chance: Chance,
  ) {
    this.scale = scaleOf(schedule);
  }

  /** Makes one move. `spent` is the share of the budget that has gone. */
  move(spent: number): void {
    const { schedule, chance } = this;
    if (++this.moves % schedule.network.trains === 0) this.scale = scaleOf(schedule);
    const unit = this.scale.meanWait * schedule.costs.meanWeight;
    const acceptable = schedule.cost + unit * this.temperature(spent) * chance.exponential();

    schedule.commit();
    const before = schedule.checkpoint();
    const neighbourhood = pickNeighbourhood(schedule, chance, this.scale);
    const isPlanned = this.replan(neighbourhood, acceptable + unit * TUNING.cut);
    if (isPlanned) this.repair(neighbourhood, before, acceptable);
    if (!isPlanned || schedule.cost > acceptable) schedule.rollBack(before);
  }

  /** In mean waits. A small budget starts cooler, since it has no time to make up for what heat undoes. */
  private temperature(spent: number): number {
    const movesPerTrain = this.moves / spent / this.schedule.network.trains;
    const start = TUNING.hot * Math.min(1, Math.sqrt(movesPerTrain / TUNING.warm));
    return geometric(Math.max(start, TUNING.cold), TUNING.cold, spent);
  }

  /** False if a train finds no way, or the cost passes `ceiling`. */
  private replan({ trains, from, until }: Neighbourhood, ceiling: number): boolean {
    const { schedule, router, chance } = this;
    let lateBy: number | undefined;
    if (chance.happens(TUNING.hold)) lateBy = chance.happens(0.5) ? 0 : 2 * this.scale.meanWait * chance.fraction();
    for (const train of trains) cut(schedule, train, from, until, lateBy);
    if (!schedule.settle()) return false;
    for (const train of trains) {
      const manner = this.pickManner();
      const allowance = ceiling - schedule.cost + TUNING.allow * this.scale.meanWait * schedule.costs.meanWeight;
      if (!router.route(train, manner, allowance) || !schedule.settle() || schedule.cost > ceiling) return false;
    }
    return true;
  }

  /** A change often pays only once the trains that it delays have been routed around it. */
  private repair({ trains, from }: Neighbourhood, before: Checkpoint, acceptable: number): void {
    const { schedule } = this;
    const done = trains.length === 1 ? [...trains] : [];
    for (let repairs = 0; repairs < TUNING.repairs && schedule.cost > acceptable; repairs++) {
      const train = this.pickHarmed(before, done);
      if (train === NONE) return;
      done.push(train);
      const checkpoint = schedule.checkpoint();
      if (!this.replan({ trains: [train], from, until: Infinity }, checkpoint.cost)) schedule.rollBack(checkpoint);
    }
  }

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
      courtesy: chance.scale(TUNING.wlo, TUNING.whi),
      mostSlack: TUNING.slackCap * meanWait,
      noise: chance.happens(0.7) ? chance.scale(2, TUNING.noise * meanWait) : 0,
      haste: chance.fraction(),
    };
  }
}

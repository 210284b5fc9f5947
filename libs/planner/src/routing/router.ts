import type { Chance } from '../chance.js';
import { NONE } from '../problem/network.js';
import type { Schedule } from '../schedule/schedule.js';
import { Gaps } from './gaps.js';
import { Labels, type Label } from './labels.js';
import { Slack } from './slack.js';

/** A second lost may delay others too, so it can cost this many times its worth to the train. */
const DEAREST_SECOND = 2;
/** Among ways that cost about the same, the train takes the one that ends soonest. */
const LEAST_HASTE = 0.05;

/** How a train weighs its choices. Varying this gives different paths through the same traffic. */
export interface Manner {
  /** A second's delay beyond another train's slack counts this many times its worth, since it may be passed on. */
  courtesy: number;
  /** It takes no step whose delays to others have a higher price than this. */
  dearestPush: number;
  /** No train is thought to have more slack than this. */
  mostSlack: number;
  /** The width in seconds of a random amount that is added to the cost of each operation. */
  noise: number;
  /** From 0 to 1: how far it values rejoining the rest of its path sooner than it needs to. */
  haste: number;
}

/**
 * Plans the stretch for which a train has a stand-in: a shortest path through its operations and the gaps between other
 * trains. Its positions never go back, so no order that it finds can deadlock. Its times may run past a gap's end, which
 * delays the trains that follow.
 */
export class Router {
  private readonly gaps: Gaps;
  private readonly slack: Slack;
  private readonly labels = new Labels();
  /** The labels of an operation are `firstLabel[op]` up to `firstLabel[op + 1]`. */
  private readonly firstLabel: Int32Array;
  /** The latest start from which each operation leads to the goal on time; minus infinity if it does not lead there. */
  private readonly onTime: Float64Array;

  private courtesy = 0;
  private dearestPush = 0;
  /** The worth of a second, and the least that a second's lateness at the goal costs. */
  private weight = 0;
  private lateness = 0;
  private allowance = 0;
  /** The noise on the operation in hand. */
  private toll = 0;

  constructor(
    private readonly schedule: Schedule,
    private readonly chance: Chance,
  ) {
    this.gaps = new Gaps(schedule);
    this.slack = new Slack(schedule);
    this.firstLabel = new Int32Array(schedule.network.ops);
    this.onTime = new Float64Array(schedule.network.ops);
  }

  /**
   * The schedule must be settled before, and again afterwards. False, with nothing changed, if no way is found that
   * seems to add less than `allowance` to the cost.
   */
  route(train: number, manner: Manner, allowance: number): boolean {
    const { network, paths, time, costs } = this.schedule;
    const origin = paths.previous[network.standIn(train)];
    const resumes = paths.next[network.standIn(train)];
    const goal = resumes === NONE ? network.last(train) : resumes;
    const limit = resumes === NONE ? Infinity : time[resumes];
    this.slack.reset(manner.mostSlack);
    const due = resumes === NONE ? costs.due[goal] : this.slack.latestStart(goal);
    this.courtesy = manner.courtesy;
    this.dearestPush = manner.dearestPush;
    this.weight = costs.weight[train];
    this.lateness = resumes === NONE ? costs.leastRate(goal) : this.weight / 2;
    this.allowance = allowance;
    this.markWaysTo(goal, origin, due);

    this.labelOrigin(origin);
    for (let op = origin + 1; op <= goal; op++) {
      if (this.onTime[op] > -Infinity) {
        this.toll = manner.noise * this.weight * (this.chance.fraction() - 0.5);
        this.labelOperation(op, origin, limit, op === goal);
      }
      this.firstLabel[op + 1] = this.labels.count;
    }
    const arrival = this.bestArrival(goal, resumes === NONE ? Infinity : due, manner.haste);
    if (arrival) this.follow(arrival, resumes);
    return arrival !== undefined;
  }

  private markWaysTo(goal: number, origin: number, due: number): void {
    const { onTime } = this;
    const { predecessors, duration } = this.schedule.network;
    const { from, items } = predecessors;
    onTime.fill(-Infinity, origin, goal);
    onTime[goal] = due;
    for (let op = goal; op > origin; op--) {
      for (let index = from[op]; index < from[op + 1]; index++) {
        const before = items[index];
        onTime[before] = Math.max(onTime[before], onTime[op] - duration[before]);
      }
    }
  }

  private labelOrigin(origin: number): void {
    const time = this.schedule.time[origin];
    this.labels.clear();
    this.gaps.begin(origin, time);
    this.gaps.advance(Infinity);
    const label = this.labels.admit(time, 0, 0, 0)!;
    this.fill(label, origin, NONE, time, time, 0, 0);
    label.pushed = NONE;
    this.firstLabel[origin] = 0;
    this.firstLabel[origin + 1] = 1;
  }

  /** Finds the good ways into each gap that opens before `limit`. The goal's gap must last beyond `limit` too. */
  private labelOperation(op: number, origin: number, limit: number, isGoal: boolean): void {
    const { gaps, firstLabel, labels } = this;
    const { predecessors, tooLate } = this.schedule.network;
    const { from, items } = predecessors;
    let soonest = Infinity;
    let latest = -Infinity;
    let leastPenalty = Infinity;
    for (let index = from[op]; index < from[op + 1]; index++) {
      const before = items[index];
      if (before < origin) continue;
      for (let parent = firstLabel[before]; parent < firstLabel[before + 1]; parent++) {
        const { position, closes, penalty } = labels.all[parent];
        if (position < soonest) soonest = position;
        if (closes > latest) latest = closes;
        if (penalty < leastPenalty) leastPenalty = penalty;
      }
    }
    if (soonest === Infinity) return;

    gaps.begin(op, soonest);
    while (gaps.advance(Math.min(latest, limit))) {
      if (gaps.free >= tooLate[op] || leastPenalty + this.costOfLateness(op, gaps.free) > this.allowance) return;
      if (isGoal && gaps.closes < limit) continue;
      labels.beginGap();
      for (let index = from[op]; index < from[op + 1]; index++) {
        const before = items[index];
        if (before < origin) continue;
        for (let parent = firstLabel[before]; parent < firstLabel[before + 1]; parent++) {
          const { position, closes } = labels.all[parent];
          if (position < gaps.closes && gaps.opens < closes) this.extend(parent, op);
        }
      }
    }
  }

  /** Goes on from a label into the present gap. */
  private extend(parent: number, op: number): void {
    const { gaps, weight } = this;
    const { network, costs } = this.schedule;
    const before = this.labels.all[parent];
    const time = Math.max(before.time + network.duration[before.op], network.earliest[op], gaps.free);
    const leaves = time + network.duration[op];
    if (time >= before.tooLate || time >= network.tooLate[op] || leaves >= gaps.tooLate) return;

    // What is left for delays to others, before the label is of no use.
    let room = this.allowance - this.costOfLateness(op, time);
    let penalty = before.penalty + this.toll;
    if (penalty > room) return;
    let { pushed, paid } = before;
    if (time > before.leaveBy) {
      const credit = network.userOf[before.follower] === pushed ? paid : 0;
      const price = this.priceOfPush(before.follower, time - before.leaveBy, room - penalty + credit);
      if (price === Infinity) return;
      if (price > credit) {
        penalty += price - credit;
        pushed = network.userOf[before.follower];
        paid = price;
      }
    }
    room -= penalty;
    penalty += costs.of(op, time);
    if (this.labels.isBeaten(time, penalty, weight * DEAREST_SECOND)) return;

    let score = penalty + time * weight;
    if (leaves > gaps.leaveBy) {
      const credit = network.userOf[gaps.follower] === pushed ? paid : 0;
      const price = this.priceOfPush(gaps.follower, leaves - gaps.leaveBy, room + credit);
      if (price === Infinity) return;
      if (price > credit) score += price - credit;
    }

    const label = this.labels.admit(time, penalty, score, weight * DEAREST_SECOND);
    if (label) {
      this.fill(label, op, parent, time, Math.max(before.position, gaps.opens), penalty, score);
      label.pushed = pushed;
      label.paid = paid;
    }
  }

  private costOfLateness(op: number, time: number): number {
    return time > this.onTime[op] ? (time - this.onTime[op]) * this.lateness : 0;
  }

  /**
   * The price of delaying a use, and with it the trains behind it in the queue that would have started meanwhile.
   * It is infinite if it passes `most`.
   */
  private priceOfPush(follower: number, delay: number, most: number): number {
    const { time, network, queues, costs } = this.schedule;
    const { opOf, userOf } = network;
    const free = time[opOf[follower]] + delay;
    let price = 0;
    let counted = NONE;
    for (let use = follower; use !== NONE && time[opOf[use]] < free; use = queues.next[use]) {
      if (userOf[use] === counted) continue;
      counted = userOf[use];
      const push = free - this.slack.latestStart(opOf[use]);
      if (push > 0) price += push * costs.weight[counted] * this.courtesy;
      if (price > most || price > this.dearestPush) return Infinity;
    }
    return price;
  }

  private fill(
    label: Label,
    op: number,
    parent: number,
    time: number,
    position: number,
    penalty: number,
    score: number,
  ): void {
    const { gaps } = this;
    label.op = op;
    label.parent = parent;
    label.time = time;
    label.position = position;
    label.penalty = penalty;
    label.score = score;
    label.closes = gaps.closes;
    label.follower = gaps.follower;
    label.leaveBy = gaps.leaveBy;
    label.tooLate = gaps.tooLate;
  }

  private bestArrival(goal: number, latest: number, haste: number): Label | undefined {
    const eagerness = latest === Infinity ? LEAST_HASTE : haste;
    let best: Label | undefined;
    let least = Infinity;
    for (let index = this.firstLabel[goal]; index < this.firstLabel[goal + 1]; index++) {
      const label = this.labels.all[index];
      const seconds = label.time * eagerness + Math.max(0, label.time - latest) * (1 - eagerness);
      const value = label.penalty + seconds * this.weight;
      if (value < least) {
        least = value;
        best = label;
      }
    }
    return best;
  }

  /** Puts the path that ends at a label in the place of the stand-in. */
  private follow(arrival: Label, resumes: number): void {
    const { schedule } = this;
    const { network } = schedule;
    const { all } = this.labels;
    const path: Label[] = [];
    for (let label = arrival; label.parent !== NONE; label = all[label.parent]) path.push(label);
    schedule.lift(network.standIn(network.trainOf[arrival.op]));
    for (const { op, parent, position } of path.reverse()) {
      // Half a tick puts it after the event that names the position, and before any later one.
      if (op === resumes) schedule.reposition(op, position + network.tick / 2);
      else schedule.place(op, all[parent].op, position + network.tick / 2);
    }
  }
}

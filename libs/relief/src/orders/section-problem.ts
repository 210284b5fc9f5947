import type { Component, Problem } from '@highball/planner';
import { timeToClear } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';
import type { Books } from './books.js';
import type { Encounter } from './encounter.js';
import type { Run } from './run.js';
import { Steps, type Step } from './steps.js';
import { T } from './tuning.js';

/** Costs are whole numbers, and priorities need not be. */
const COST_OF_A_SECOND = 10;
/** What a plan must gain to count on a crew's taking another track than its orders will make it. */
const AGAINST_ORDERS: Seconds = 3600;
/** Trains that are further apart than this are not expected to catch each other up. */
const OUT_OF_SIGHT: Seconds = 7200;

/** One section's trains as a problem for the planner, with all that their orders and the rule book have settled. */
export class SectionProblem {
  readonly origin: Seconds;
  readonly trains: readonly Steps[];
  private readonly objective: Component[] = [];
  private ties = 0;

  /** `free`: trains that are not to wait for one another, whatever their orders say. */
  constructor(
    private readonly books: Books,
    private readonly runs: readonly Run[],
    encounters: readonly Encounter[],
    private readonly free: ReadonlySet<Run>,
  ) {
    this.origin = Math.min(books.now, ...runs.map(({ since }) => since));
    this.trains = runs.map((run) => new Steps(run, this.endOf(run), this.origin));
    for (const encounter of encounters) this.keepApart(encounter);
    for (const run of runs) {
      this.charge(run);
      for (const other of runs)
        if (other !== run && other.passage.direction === run.passage.direction) this.follow(run, other);
    }
    this.holdTracks();
  }

  get problem(): Problem {
    return { trains: this.trains.map(({ all }) => all.map(({ operation }) => operation)), objective: this.objective };
  }

  private endOf(run: Run): number {
    let end = (run.stage >> 1) + 1;
    while (end < run.last && run.alone[end] < this.books.now + T.horizon) end++;
    return end;
  }

  private stepsOf(run: Run): Step[] {
    return this.trains[this.runs.indexOf(run)].all.slice(0, -1);
  }

  /** A train's delay is also that of those which come from it, once it has used up the time that they have to spare. */
  private charge(run: Run): void {
    const { scenario, almanac, forecast, sheet } = this.books;
    const train = this.runs.indexOf(run);
    const { all, arrival, end } = this.trains[train];
    const add = (operation: number, threshold: Seconds, priority: number): void => {
      const coeff = Math.max(1, Math.round(priority * COST_OF_A_SECOND));
      this.objective.push({
        type: 'op_delay',
        train,
        operation,
        threshold: Math.max(0, Math.round(threshold - this.origin)),
        coeff,
      });
    };
    const arrives = (place: number): Seconds => run.alone[place - 1] + run.way.hops[place - 1].seconds;
    add(arrival, arrives(end), run.train.priority);
    for (const follower of scenario.trains) {
      const { after } = follower;
      if (after?.train !== run.train || !sheet.entry(follower.index).listed) continue;
      const hop = run.way.hops.findIndex(({ nextStop }) => nextStop > (after.stop ?? Infinity));
      const place = hop < 0 ? end : Math.min(end, hop + 1);
      if (2 * place <= run.stage || sheet.entry(run.train.index).stops.length > (after.stop ?? Infinity)) continue;
      const spare = Math.max(0, follower.depart - almanac.freedAt(follower) - forecast.lateness(run.train));
      for (const [index, { stage, kind }] of all.entries())
        if (stage === 2 * place && kind === 'entering') add(index, arrives(place) + spare, follower.priority);
    }

    for (const [operation, { stage, kind, inSiding }] of all.entries()) {
      const place = stage / 2;
      const siding = kind === 'entering' && place < end && stage > run.stage ? run.way.calls[place].siding : undefined;
      if (!siding || siding.liesOver || inSiding === run.takesSiding(place)) continue;
      const isChanged = !inSiding || run.meetsAt(place).length > 0;
      const seconds =
        place < run.holdable || (place === run.limit && !inSiding) ? AGAINST_ORDERS : isChanged ? T.change : 0;
      if (seconds > 0)
        this.objective.push({ type: 'op_delay', train, operation, increment: seconds * COST_OF_A_SECOND });
    }
  }

  private keepApart(encounter: Encounter): void {
    const { one, other, from, to } = encounter;
    for (const [run, point] of [
      [one, from],
      [other, to],
    ] as const) {
      const opposing = encounter.opposite(run);
      const [mine, its] = [run, opposing].map((each) => encounter.ordinalOf(each, point));
      const isShared = run.way.hops[mine - 1]?.track === opposing.way.hops[its]?.track;
      if (isShared && 2 * mine > run.stage) this.precede(run, 2 * mine, opposing, its);
      // No order can name a spur that a train only works at, so it keeps the whole track until it has come through.
      for (const [place, { spur, track }] of run.way.hops.entries()) {
        const hop = spur && track ? opposing.way.hops.findIndex((each) => each.track === track) : -1;
        if (hop < 0) continue;
        this.tie(
          this.stepsOf(run).filter(({ stage }) => stage === 2 * place + 1),
          this.stepsOf(opposing).filter(({ stage }) => stage === 2 * hop + 1),
        );
      }
    }
  }

  private follow(leader: Run, follower: Run): void {
    const hopOf = (place: number): number =>
      follower.way.hops.findIndex(({ track }) => track && track === leader.way.hops[place].track);
    if (leader.stage % 2 === 1) {
      const hop = hopOf(leader.stage >> 1);
      const isBehind =
        2 * hop + 1 > follower.stage || (2 * hop + 1 === follower.stage && follower.since > leader.since);
      if (hop >= 0 && isBehind) this.precede(leader, leader.stage, follower, hop);
    }
    if (leader.train.regular || !follower.train.regular) return;

    // An extra goes on ahead of a regular train only if it can be in the clear in good time at the next place.
    const waitsAt = leader.superiors.get(follower.train);
    for (let place = leader.here; place < leader.last; place++) {
      const hop = hopOf(place);
      if (hop < follower.here) continue;
      if (place === waitsAt) return this.precede(follower, 2 * hop + 1, leader, place);
      const canClear = place >= leader.holdable && (place === 0 || leader.way.calls[place].siding);
      if (canClear && Math.abs(leader.alone[place] - follower.alone[hop]) < OUT_OF_SIGHT) {
        this.tie(
          this.stepsOf(leader)
            .filter(({ stage, kind }) => stage === 2 * place + 1 && kind === 'running')
            .slice(-1),
          this.stepsOf(follower).filter(({ stage, kind }) => stage === 2 * hop + 2 && kind === 'entering'),
          timeToClear(this.books.scenario.signalling) - T.restart,
        );
      }
    }
  }

  /** A train that is in a place has had its track there all along. */
  private holdTracks(): void {
    const held = new Set<string>();
    for (const { run, all } of [...this.trains].sort((a, b) => a.run.since - b.run.since)) {
      const [track, ...others] = all[1].operation.resources;
      if (
        all[1].stage !== run.stage ||
        all[1].kind !== 'entering' ||
        held.has(track.resource) ||
        this.free.size === this.runs.length
      )
        continue;
      held.add(track.resource);
      all[0].operation.resources.push(
        { resource: track.resource },
        ...others.filter(({ resource }) => resource.endsWith(':turn')),
      );
    }
  }

  /** One train comes to a stage before another leaves a place. */
  private precede(first: Run, stage: number, second: Run, place: number): void {
    if (this.free.has(first) && this.free.has(second)) return;
    this.tie(
      this.stepsOf(first).filter((step) => step.stage < stage),
      this.stepsOf(second).filter((step) => step.stage === 2 * place + 1 && step.opens),
    );
  }

  /** Gives two trains' steps a resource of their own, so that they are never taken at one time. */
  private tie(some: readonly Step[], others: readonly Step[], release: Seconds = 0): void {
    if (some.length === 0 || others.length === 0) return;
    const resource = `tie ${this.ties++}`;
    for (const { operation } of some) operation.resources.push({ resource, release_time: release });
    for (const { operation } of others) operation.resources.push({ resource });
  }
}

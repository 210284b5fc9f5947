import { Planner, type PlanEvent } from '@highball/planner';
import type { OrderText } from '@highball/railroad';
import type { OrderSection, Seconds } from '@highball/scenario';
import type { Books } from './books.js';
import { Encounter } from './encounter.js';
import { waitForLateness } from './lateness.js';
import { Run } from './run.js';
import { SectionProblem } from './section-problem.js';
import { T } from './tuning.js';

/** By place. A train left the places behind it infinitely long ago. */
export interface Path {
  readonly arrives: Seconds[];
  readonly leaves: Seconds[];
  readonly inSiding: boolean[];
}

export interface PlannedMeet {
  readonly encounter: Encounter;
  readonly point: number;
  /** The train that takes the siding; or where neither has to, the one that waits. */
  readonly siding: Run;
  /** The planner has had both trains there. Otherwise it is a guess from their running times. */
  readonly isPlanned: boolean;
}

/** When each train of one section is to be at each place, and so where they are to meet. */
export class SectionPlan {
  readonly runs: readonly Run[];
  readonly meets: readonly PlannedMeet[];
  /** The wait orders that the plan counts on, for regular trains that are late. */
  readonly lateWaits: readonly OrderText[];
  /** The keys of the steps that are taken, in order. */
  private readonly order: string[] = [];
  private readonly paths = new Map<Run, Path>();
  private readonly ends = new Map<Run, number>();

  constructor(
    readonly books: Books,
    readonly section: OrderSection,
    moves: number,
    earlier?: SectionPlan,
  ) {
    this.runs = Run.allIn(books, section, books.now + T.horizon * 0.75);
    this.lateWaits = T.waits ? this.runs.flatMap((run) => waitForLateness(books, run) ?? []) : [];
    for (const run of this.runs) run.findSuperiors(this.lateWaits);
    const encounters = Encounter.allAmong(this.runs);
    for (const run of this.runs) this.paths.set(run, { arrives: [], leaves: [], inSiding: [] });
    // Orders that trains cannot carry out end in flagging, and then they meet wherever they can.
    const free = new Set<Run>();
    while (this.runs.length > 0) {
      const posed = new SectionProblem(books, this.runs, encounters, free);
      const planner = new Planner(posed.problem, { seed: 1 + books.now, from: earlier?.eventsIn(posed) });
      planner.improve({ moves });
      const solution = planner.best();
      if (solution) this.read(solution.events, posed);
      if (solution || free.size === this.runs.length) break;
      const knot = planner.noPlan?.cause === 'deadlock' ? planner.noPlan.trains.map((train) => this.runs[train]) : [];
      for (const run of knot.every((each) => free.has(each)) ? this.runs : knot) free.add(run);
    }
    for (const run of this.runs) this.runOn(run);
    this.meets = encounters.map((encounter) => this.meetOf(encounter));
  }

  pathOf(run: Run): Path {
    return this.paths.get(run)!;
  }

  private eventsIn({ trains }: SectionProblem): PlanEvent[] {
    const events = new Map(
      trains.flatMap(({ all }, train) => all.map(({ key }, operation) => [key, { time: 0, train, operation }])),
    );
    return this.order.flatMap((key) => events.get(key) ?? []);
  }

  private read(events: readonly PlanEvent[], { trains, origin }: SectionProblem): void {
    for (const { run, end } of trains) this.ends.set(run, end);
    for (const { time, train, operation } of events) {
      const { run, all } = trains[train];
      const { key, stage, kind, inSiding, opens } = all[operation];
      const path = this.pathOf(run);
      const place = stage >> 1;
      this.order.push(key);
      if (opens) path.leaves[place] ??= origin + time;
      if (kind !== 'entering') continue;
      path.arrives[place] = origin + time;
      path.inSiding[place] = inSiding;
    }
  }

  /** Beyond what has been planned, a train is taken to lose no more time. */
  private runOn(run: Run): void {
    const { arrives, leaves } = this.pathOf(run);
    const { hops, calls } = run.way;
    const reported = run.stage >> 1;
    for (let place = 0; place <= run.last; place++) {
      arrives[place] ??=
        place > reported ? leaves[place - 1] + hops[place - 1].seconds : place < reported ? -Infinity : run.since;
      leaves[place] ??=
        place < reported ? -Infinity : Math.max(run.alone[place], arrives[place] + calls[place].seconds);
    }
  }

  private meetOf(encounter: Encounter): PlannedMeet {
    const { one, other, first, last, from, to, standing, runs } = encounter;
    const leaves = (run: Run, point: number): Seconds => this.pathOf(run).leaves[encounter.ordinalOf(run, point)];
    let point = first;
    while (point < last && leaves(one, point) < leaves(other, point + 1)) point++;
    const isPlanned = runs.every(
      (run) =>
        encounter.ordinalOf(run, point) < (this.ends.get(run) ?? 0) ||
        (encounter.ordinalOf(run, point) === this.ends.get(run) && this.ends.get(run) === run.last),
    );
    if (!isPlanned) point = standing ?? Math.min(to, Math.max(from, point));
    const rank = (run: Run): number => {
      const place = encounter.ordinalOf(run, point);
      const isOrdered = point === standing && encounter.order?.siding === run.train.index;
      if (place === 0 || this.pathOf(run).inSiding[place]) return 3;
      return place === run.last || !run.way.calls[place].siding ? 0 : isOrdered ? 2 : run.train.regular ? 0.5 : 1;
    };
    return { encounter, point, siding: rank(other) > rank(one) ? other : one, isPlanned };
  }
}

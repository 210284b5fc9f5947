import type { OrderText } from '@highball/railroad';
import type { OrderSection, Seconds } from '@highball/scenario';
import type { Books } from './books.js';
import { Encounter } from './encounter.js';
import { Cast, HORIZON } from './rehearsal/cast.js';
import type { Mover } from './rehearsal/mover.js';
import type { Party } from './rehearsal/party.js';
import { Run } from './run.js';
import { search, type Choice } from './search.js';
import { waitForLateness } from './wait-orders.js';

/** By place. A train left the places behind it infinitely long ago. */
export interface Path {
  readonly arrives: readonly Seconds[];
  readonly leaves: readonly Seconds[];
  readonly inSiding: readonly boolean[];
}

export interface PlannedMeet {
  readonly encounter: Encounter;
  readonly point: number;
  /** The train that takes the siding; or where neither has to, the one that waits. */
  readonly siding: Run;
  /** It has been rehearsed. One that lies further ahead is a guess from the trains' running times. */
  readonly isPlanned: boolean;
  /** The first place where the inferior train's crew might stay for the other, for want of an order. */
  readonly threat: number;
}

/** When each train of one section is to be at each place, and where they are to meet. */
export class SectionPlan {
  readonly runs: readonly Run[];
  readonly meets: readonly PlannedMeet[];
  /** The wait orders that the plan counts on, for regular trains that are late. */
  readonly lateWaits: readonly OrderText[];
  private readonly paths: ReadonlyMap<Run, Path>;

  constructor(
    readonly books: Books,
    section: OrderSection,
    effort: number,
    earlier?: SectionPlan,
  ) {
    // A train that comes only at the very end would be rehearsed for too short a way to tell anything.
    this.runs = Run.allIn(books, section, books.now + HORIZON * 0.75);
    this.lateWaits = this.runs.flatMap((run) => waitForLateness(books, run) ?? []);
    const encounters = Encounter.allAmong(this.runs);
    const cast = new Cast(books, this.runs, encounters, this.lateWaits);
    const asPlanned = encounters.map((encounter) => earlier?.choiceFor(encounter) ?? asOrdered(encounter));
    search(cast, [[], encounters.map(asOrdered), asPlanned], effort, books.now);
    this.paths = new Map(cast.movers.map((mover) => [mover.run, pathOf(mover)]));
    this.meets = cast.meets.map((party) => this.meetOf(party));
  }

  pathOf(run: Run): Path {
    return this.paths.get(run)!;
  }

  private choiceFor({ one, other }: Encounter): Choice | undefined {
    const meet = this.meets.find(
      ({ encounter, isPlanned }) =>
        isPlanned && encounter.one.train === one.train && encounter.other.train === other.train,
    );
    return meet && choiceOf(meet.encounter, meet.point, meet.siding.train.index);
  }

  private meetOf(party: Party): PlannedMeet {
    const { encounter, through, takesSiding, settledAt, opposite } = party;
    const { one, other, from, to, ordered, order } = encounter;
    const threat = Math.min(party.threat, opposite.threat);
    if (settledAt < Infinity)
      return {
        encounter,
        point: encounter.pointOf(one, through),
        siding: takesSiding ? one : other,
        isPlanned: true,
        threat,
      };
    const leaves = (run: Run, point: number): Seconds => this.pathOf(run).leaves[encounter.ordinalOf(run, point)];
    let point = ordered ?? from;
    while (
      ordered === undefined &&
      point < to &&
      !(encounter.canMeetAt(point) && leaves(one, point) > leaves(other, point + 1))
    )
      point++;
    const place = encounter.ordinalOf(one, point);
    const isOne =
      ordered === undefined ? place === 0 || one.way.calls[place].canClear : order!.siding === one.train.index;
    return { encounter, point, siding: isOne ? one : other, isPlanned: false, threat };
  }
}

function asOrdered(encounter: Encounter): Choice | undefined {
  const { ordered, order } = encounter;
  return ordered === undefined ? undefined : choiceOf(encounter, ordered, order!.siding);
}

function choiceOf(encounter: Encounter, point: number, siding: number): Choice {
  const { one } = encounter;
  return { place: encounter.ordinalOf(one, point), oneTakesSiding: siding === one.train.index, settledAt: 0 };
}

/** Beyond what has been rehearsed, a train is taken to lose no more time. */
function pathOf({ run, end, arrives, leaves, inSiding, hops, calls }: Mover): Path {
  for (let place = end; place <= run.last; place++) {
    if (place > end) arrives[place] = leaves[place - 1] + hops[place - 1].seconds;
    leaves[place] = Math.max(run.alone[place], arrives[place] + calls[place].seconds);
  }
  return { arrives, leaves, inSiding };
}

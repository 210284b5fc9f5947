import type { Seconds } from '@highball/scenario';
import type { Call, Hop } from '../itinerary.js';
import type { Run } from '../run.js';
import type { Berth, Line, Station, Stretch } from './line.js';
import type { Party } from './party.js';
import type { Superior } from './superior.js';

/** The stage of a train that has come to the end of what is rehearsed. */
export const GONE = 1_000_000;

/** A train in a rehearsal. Places and stages are numbered as in its `Run`. */
export class Mover {
  /** 0 to the left, 1 to the right. */
  readonly heading: number;
  readonly calls: readonly Call[];
  readonly hops: readonly Hop[];
  readonly stations: readonly Station[];
  readonly stretches: readonly (Stretch | undefined)[];
  /** By place: it takes the siding, whichever meets are chosen. */
  readonly mustTakeSiding: readonly boolean[];
  readonly hasWaited: readonly boolean[];
  /** By stage, the time from its first place to the end of that stage, if nothing holds it up. */
  readonly elapsed: Seconds[] = [];
  readonly parties: Party[] = [];
  /** For an extra: the regular trains, and those of them that go its way. */
  readonly regulars: Superior[] = [];
  readonly overtakers: Superior[] = [];

  /** The train that comes onto the section before it, by the same track. */
  leader: Mover | undefined = undefined;

  stage = 0;
  /** When it comes to the end of its stage, and could go on. */
  time: Seconds = 0;
  isHeld = false;
  /** The train whose next move may free it; undefined if any train's may. */
  heldBy: Mover | undefined = undefined;
  berth: Berth | undefined = undefined;
  readonly arrives: Seconds[];
  readonly leaves: Seconds[];
  readonly inSiding: boolean[];

  constructor(
    readonly run: Run,
    readonly end: number,
    readonly weight: number,
    line: Line,
  ) {
    const { passage, way } = run;
    this.heading = passage.direction === 'right' ? 1 : 0;
    this.calls = way.calls;
    this.hops = way.hops;
    this.stations = passage.places.map((place) => line.stationAt(place));
    this.stretches = way.hops.map(({ track }) => track && line.stretchOn(track));
    this.mustTakeSiding = way.calls.map(
      ({ siding }, place) => !!siding && (siding.liesOver || run.isBoundForSiding(place)),
    );
    this.hasWaited = way.calls.map((_, place) => run.hasWaitedAt(place));
    this.arrives = passage.places.map(() => -Infinity);
    this.leaves = passage.places.map(() => -Infinity);
    this.inSiding = passage.places.map(() => false);
    let elapsed = 0;
    for (const [place, { seconds, siding }] of way.calls.entries()) {
      const isLyingOver = siding?.liesOver === true;
      this.elapsed.push((elapsed += isLyingOver ? siding.seconds : seconds));
      this.elapsed.push((elapsed += (isLyingOver ? siding.leaving : 0) + (way.hops.at(place)?.seconds ?? 0)));
    }
  }

  hasReached(place: number): boolean {
    return this.stage >= 2 * place;
  }

  isRegularDue(place: number, by: Seconds): boolean {
    return this.regulars.some((regular) => regular.isDue(place, by));
  }

  /** When it would come to the end of a later stage, if nothing more held it up. */
  expectedAt(stage: number, now: Seconds): Seconds {
    if (stage < this.stage) return now;
    const t = Math.max(this.time, now) + this.elapsed[stage] - this.elapsed[this.stage];
    return stage % 2 === 0 ? Math.max(t, this.run.alone[stage >> 1]) : t;
  }
}

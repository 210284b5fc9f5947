import type { OrderText } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';
import type { Books } from '../books.js';
import type { Encounter } from '../encounter.js';
import type { Run } from '../run.js';
import { Line } from './line.js';
import { Mover } from './mover.js';
import { CHANGING, Party } from './party.js';
import { Rehearsal } from './rehearsal.js';
import { Superior } from './superior.js';

/** How far ahead trains are rehearsed. */
export const HORIZON: Seconds = 9000;
/** The charge for a meet at a section's end where the two cannot pass, so that one must be held further back. */
const CRAMPED: Seconds = 3600;

/** A train is charged for each second that it comes to a place later than `due`. */
interface Charge {
  readonly mover: Mover;
  readonly place: number;
  readonly due: Seconds;
  readonly weight: number;
}

/** A section's trains and meets, set up to be rehearsed many times. */
export class Cast {
  readonly movers: readonly Mover[];
  /** For each encounter, the part of its train `one`. */
  readonly meets: readonly Party[];
  private readonly charges: Charge[] = [];
  private readonly rehearsal: Rehearsal;

  /** `waits`: wait orders that are not written yet, and can be counted on. */
  constructor(
    private readonly books: Books,
    runs: readonly Run[],
    encounters: readonly Encounter[],
    private readonly waits: readonly OrderText[],
  ) {
    const line = new Line();
    this.movers = [...runs].sort((a, b) => a.since - b.since).map((run) => this.moverFor(run, line));
    this.meets = encounters.map((encounter) => this.partiesTo(encounter));
    for (const mover of this.movers) if (!mover.run.train.regular) this.findRegulars(mover);
    this.queueAtTheEnds();
    this.rehearsal = new Rehearsal(line, this.movers);
  }

  moverOf(run: Run): Mover {
    return this.movers.find((mover) => mover.run === run)!;
  }

  /** The same, with crews more or less anxious to clear the regular trains behind them; zero if there are none. */
  costIf(doubt: Seconds): number {
    const overtakers = this.movers.flatMap((mover) => mover.overtakers);
    if (overtakers.length === 0) return 0;
    for (const superior of overtakers) superior.doubt = doubt;
    const cost = this.cost();
    for (const superior of overtakers) superior.doubt = 0;
    return cost;
  }

  /** Rehearses the meets as they are wished. Returns the weighted seconds that are lost, with a charge for each order to change. */
  cost(): number {
    const deadlock = this.rehearsal.play();
    // What comes after a deadlock is too rough a guess to change an order for, unless that gains a great deal.
    const changing = deadlock > 0 ? 10 * CHANGING : CHANGING;
    let cost = deadlock;
    for (const { mover, place, due, weight } of this.charges) cost += weight * Math.max(0, mover.arrives[place] - due);
    for (const party of this.meets) if (party.changesOrder) cost += changing;
    for (const party of this.meets) if (party.isCramped || party.opposite.isCramped) cost += CRAMPED;
    return cost;
  }

  /** A train's delay is also that of those which come from it, once it has used up the time that they have to spare. */
  private moverFor(run: Run, line: Line): Mover {
    const { scenario, almanac, forecast, sheet, now } = this.books;
    const { train, way, alone } = run;
    let end = (run.stage >> 1) + 1;
    while (end < run.last && alone[end] < now + HORIZON) end++;
    const arrives = (place: number): Seconds => alone[place - 1] + way.hops[place - 1].seconds;
    const charges = [{ place: end, due: arrives(end), weight: train.priority }];
    for (const follower of scenario.trains) {
      if (follower.after?.train !== train || !sheet.entry(follower.index).listed || sheet.isCalled(follower)) continue;
      const { stop = Infinity } = follower.after;
      const hop = way.hops.findIndex(({ nextStop }) => nextStop > stop);
      const place = hop < 0 ? end : Math.min(end, hop + 1);
      const spare = Math.max(0, follower.depart - almanac.freedAt(follower) - forecast.lateness(train));
      if (2 * place > run.stage) charges.push({ place, due: arrives(place) + spare, weight: follower.priority });
    }
    const mover = new Mover(
      run,
      end,
      charges.reduce((sum, { weight }) => sum + weight, 0),
      line,
    );
    this.charges.push(...charges.map(({ place, due, weight }) => ({ mover, place, due, weight })));
    return mover;
  }

  private partiesTo(encounter: Encounter): Party {
    const parties = encounter.runs.map((run) => new Party(encounter, this.moverOf(run)));
    for (const [index, party] of parties.entries()) {
      const { mover } = party;
      party.opposite = parties[1 - index];
      mover.parties.push(party);
      if (!encounter.order && encounter.inferior === mover.run)
        party.superior = new Superior(mover, party.opposite.mover, this.books, this.waits);
    }
    return parties[0];
  }

  /** Trains that come from beyond the section keep their order, unless a regular one can get by at a siding. */
  private queueAtTheEnds(): void {
    const coming = this.movers.filter(
      ({ run }) => run.stage === 0 && run.placeAt(0).kind !== 'terminal' && run.placeAt(0).kind !== 'spur',
    );
    for (const [index, mover] of coming.entries()) {
      if (mover.run.train.regular && mover.calls[0].canClear) continue;
      mover.leader = coming
        .slice(0, index)
        .findLast(({ stretches, heading }) => heading === mover.heading && stretches[0] === mover.stretches[0]);
    }
  }

  private findRegulars(extra: Mover): void {
    for (const mover of this.movers) {
      if (!mover.run.train.regular) continue;
      const superior = new Superior(extra, mover, this.books, this.waits);
      extra.regulars.push(superior);
      if (mover.heading === extra.heading) extra.overtakers.push(superior);
    }
  }
}

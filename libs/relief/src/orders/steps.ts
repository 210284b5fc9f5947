import type { Operation, ResourceUse } from '@highball/planner';
import type { Seconds } from '@highball/scenario';
import type { Call, Hop } from './itinerary.js';
import type { Run } from './run.js';
import { T } from './tuning.js';

/** The track between two places is taken in parts of about this many automatic blocks, so that trains can follow. */
const BLOCKS_IN_A_PART = 2;

/** One operation of a train's, with what it means on the railroad. */
export interface Step {
  /** The same from one plan to the next. */
  readonly key: string;
  readonly stage: number;
  readonly kind: 'start' | 'entering' | 'standing' | 'leaving' | 'running' | 'end';
  readonly inSiding: boolean;
  /** It may be the first of its hop. */
  readonly opens: boolean;
  readonly operation: Required<Pick<Operation, 'successors' | 'resources'>> & Operation;
}

interface Draft extends Pick<Step, 'stage' | 'kind'> {
  readonly name: string;
  readonly inSiding?: boolean;
  readonly opens?: boolean;
  readonly notBefore?: Seconds;
  readonly seconds: Seconds;
  readonly holds: ResourceUse[];
}

/** A train's operations, from its last report up to the place `end`. Their times count from `origin`. */
export class Steps {
  readonly all: Step[] = [];

  constructor(
    readonly run: Run,
    readonly end: number,
    private readonly origin: Seconds,
  ) {
    const { stage } = run;
    let tails = [this.add([], { name: 'start', stage: -1, kind: 'start', seconds: 0, holds: [] })];
    this.all[0].operation.start_ub = 0;
    for (let place = stage >> 1; place < end; place++) {
      const isPassed = place === 0 || 2 * place < stage;
      tails = [this.hop(place, isPassed ? tails : this.call(place, tails))];
    }
    const holds = this.lastPart(end, T.headway);
    const notBefore = run.arrivesAfter[end];
    tails = [this.add(tails, { name: 'main-in', stage: 2 * end, kind: 'entering', notBefore, seconds: 30, holds })];
    this.add(tails, { name: 'end', stage: 2 * end + 1, kind: 'end', seconds: 0, holds: [] });
  }

  /** The operation that brings it to the last place of the plan. */
  get arrival(): number {
    return this.all.length - 2;
  }

  private call(place: number, tails: readonly number[]): number[] {
    const { run } = this;
    const call = run.way.calls[place];
    const isHere = 2 * place === run.stage;
    const isInSiding = isHere && run.isFromSiding;
    const notBefore = isHere ? run.since : run.arrivesAfter[place];
    return [
      ...(isInSiding ? [] : [this.onTheMain(place, call, tails, notBefore)]),
      ...(call.siding && (isInSiding || !isHere) ? [this.inTheSiding(place, call, tails, notBefore)] : []),
    ];
  }

  private onTheMain(place: number, call: Call, tails: readonly number[], notBefore: Seconds): number {
    const { tail, fitsMain, spur, siding } = call;
    const stage = 2 * place;
    const main = (): ResourceUse => ({ resource: `${this.run.placeAt(place).id}:main`, release_time: T.headway });
    const turn = stage === this.run.stage || this.run.train.regular || spur ? [] : this.turnAt(place);
    // A crew that lies over takes the siding if it can, so no plan may count on the time that the main would save.
    const isForced = siding?.liesOver && stage !== this.run.stage;
    let rest = (isForced ? siding.seconds + siding.leaving + T.headway : call.seconds) - tail;
    const behind = (): ResourceUse[] => this.lastPart(place, 0);
    let last = this.add(tails, {
      name: 'main-in',
      stage,
      kind: 'entering',
      notBefore,
      seconds: tail,
      holds: [main(), ...turn, ...behind()],
    });
    if (spur) {
      last = this.add([last], {
        name: 'spur-in',
        stage,
        kind: 'standing',
        seconds: spur.after - tail,
        holds: [main()],
      });
      last = this.add([last], { name: 'spur', stage, kind: 'standing', seconds: spur.seconds, holds: [] });
      rest = call.seconds - spur.after - spur.seconds;
    }
    const holds = [main(), ...turn, ...(fitsMain ? [] : behind())];
    return this.add([last], { name: 'main', stage, kind: 'standing', seconds: rest, holds });
  }

  private inTheSiding(place: number, call: Call, tails: readonly number[], notBefore: Seconds): number {
    const { run } = this;
    const { seconds, tail, closing } = call.siding!;
    const stage = 2 * place;
    const siding = (): ResourceUse => ({ resource: `${run.placeAt(place).id}:siding` });
    // The report comes once the switch has been opened.
    const done = stage === run.stage ? Math.min(tail, closing + T.restart) : 0;
    const turn = this.turnAt(place);
    const holds = [siding(), ...turn, ...this.lastPart(place, closing + T.restart)];
    const common = { stage, inSiding: true };
    const entering = this.add(tails, {
      ...common,
      name: 'siding-in',
      kind: 'entering',
      notBefore,
      seconds: tail - done,
      holds,
    });
    const standing = this.add([entering], {
      ...common,
      name: 'siding',
      kind: 'standing',
      seconds: seconds - tail,
      holds: [siding(), ...turn],
    });
    return this.add([standing], {
      name: 'out',
      stage: stage + 1,
      kind: 'leaving',
      opens: true,
      notBefore: run.leavesAfter[place] - (stage === run.stage ? closing / 2 : 0),
      seconds: call.siding!.leaving,
      holds: [siding(), ...this.parts(place).slice(0, 1)],
    });
  }

  private hop(place: number, tails: readonly number[]): number {
    const { run } = this;
    const stage = 2 * place + 1;
    const { siding } = run.way.calls[place];
    const notBefore =
      stage === run.stage || place === 0 ? Math.max(run.since, run.leavesAfter[place]) : run.leavesAfter[place];
    let extra = stage === run.stage && run.isFromSiding ? siding!.leaving - siding!.closing : 0;
    let last = tails;
    for (const [part, { seconds, holds }] of this.legsOf(place, run.way.hops[place]).entries()) {
      const first = part === 0 ? { opens: true, notBefore } : {};
      last = [
        this.add(last, { ...first, name: `part-${part}`, stage, kind: 'running', seconds: seconds + extra, holds }),
      ];
      extra = 0;
    }
    return last[0];
  }

  /** A train comes out of a spur only onto track that is wholly free. */
  private legsOf(place: number, { from, seconds, spur }: Hop): Pick<Draft, 'seconds' | 'holds'>[] {
    const parts = this.parts(place);
    if (!from || parts.length === 0) return [{ seconds, holds: parts }];
    if (!spur) return parts.map((part) => ({ seconds: seconds / parts.length, holds: [part] }));
    return [
      { seconds: spur.after, holds: [parts[0]] },
      { seconds: spur.seconds, holds: [] },
      { seconds: seconds - spur.after - spur.seconds, holds: this.parts(place) },
    ];
  }

  /** Crews do not let one another by, except while they lie over or have a wait order, and for a regular train. */
  private turnAt(place: number): ResourceUse[] {
    const { run } = this;
    const isPassable = !run.train.regular && (run.way.calls[place].siding?.liesOver === true || run.waitsAt(place));
    return isPassable ? [] : [{ resource: `${run.placeAt(place).id}:${run.passage.direction}:turn` }];
  }

  /** In the order of travel. */
  private parts(place: number): ResourceUse[] {
    const { track } = this.run.way.hops[place];
    const count = track ? Math.ceil(track.circuits.length / BLOCKS_IN_A_PART) : 0;
    const parts = Array.from({ length: count }, (_, part) => ({
      resource: `${track!.index}/${part}`,
      release_time: T.headway,
    }));
    return this.run.passage.direction === 'right' ? parts : parts.reverse();
  }

  private lastPart(place: number, release: Seconds): ResourceUse[] {
    return this.parts(place - 1)
      .slice(-1)
      .map(({ resource }) => ({ resource, release_time: release }));
  }

  private add(after: readonly number[], draft: Draft): number {
    const { name, stage, kind, inSiding = false, opens = false, notBefore = 0, seconds, holds } = draft;
    const index = this.all.length;
    for (const before of after) this.all[before].operation.successors.push(index);
    const operation = {
      successors: [],
      start_lb: Math.max(0, Math.round(notBefore - this.origin)),
      min_duration: Math.max(0, Math.round(seconds)),
      resources: holds,
    };
    this.all.push({ key: `${this.run.train.index} ${stage} ${name}`, stage, kind, inSiding, opens, operation });
    return index;
  }
}

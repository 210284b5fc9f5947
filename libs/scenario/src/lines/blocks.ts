import { worstBraking } from '../graph/braking.js';
import type { PlannedAutomaticSignal, SegmentEnd } from '../graph/track-plan.js';
import type { Consist } from '../scenario.js';
import { MILE, whole, type Microns, type Speed } from '../units.js';
import type { LineWork, Run } from './line-work.js';

export const USUAL_BLOCK: Microns = 2 * MILE;

interface Range {
  readonly from: Microns;
  readonly to: Microns;
}

/** Lays the plain track between control points, in automatic blocks that are spaced for the trains' braking. */
export class BlockLayer {
  private readonly braking: Microns;
  private readonly ownBlocks: readonly (Range & { block: number })[];
  private readonly signedGrades: readonly (Range & { percent: number })[];
  private readonly laid = new Map<string, number>();

  constructor(
    private readonly work: LineWork,
    consists: readonly Consist[],
  ) {
    const { blocks = [], grades = [] } = work.line;
    const measured = <Text extends Range>(range: Text): Text => ({
      ...range,
      from: whole(range.from, work.units.distance),
      to: whole(range.to, work.units.distance),
    });
    this.braking = worstBraking(consists, [work.profile.lineSpeed]);
    this.ownBlocks = blocks.map(measured).sort((a, b) => a.from - b.from);
    this.signedGrades = grades.filter(({ gradeSignals }) => gradeSignals).map(measured);
  }

  layMain(track: string, from: Microns, to: Microns): Run {
    const joints = [...this.stretchesOf(from, to).flatMap((stretch) => this.blockStartsIn(stretch)), to];
    const blocks = joints
      .slice(1)
      .map((end, index) => this.work.lay(track, joints[index], end, this.nextCircuit(track)));
    for (let index = 1; index < blocks.length; index++) {
      for (const end of [blocks[index - 1].far, blocks[index].near]) {
        if ((end.segment.signalledOnly ?? end.direction) === end.direction)
          this.work.plan.automaticSignals.push(this.signalAt(end, joints[index]));
      }
    }
    return { near: blocks[0].near, far: blocks[blocks.length - 1].far };
  }

  laySiding(from: Microns, to: Microns, speed: Speed): Run {
    return this.work.lay('siding', from, to, this.nextCircuit('siding'), { speed });
  }

  /** Divides track where its length of block changes, unless that would leave too little for a block. */
  private stretchesOf(from: Microns, to: Microns): Range[] {
    const cuts = [from];
    for (const cut of this.ownBlocks.flatMap((range) => [range.from, range.to])) {
      if (Math.min(cut - cuts[cuts.length - 1], to - cut) > this.braking / 2) cuts.push(cut);
    }
    return cuts.map((cut, index) => ({ from: cut, to: cuts[index + 1] ?? to }));
  }

  private blockStartsIn({ from, to }: Range): Microns[] {
    const [length, middle] = [to - from, (from + to) / 2];
    const { block } = this.ownBlocks.find((range) => range.from <= middle && middle < range.to) ?? this.work.line;
    const longest = block === undefined ? USUAL_BLOCK : whole(block, this.work.units.distance);
    // An author who asks for short blocks gets four-aspect signalling, which warns two blocks ahead.
    const shortest = block === undefined ? this.braking : this.braking / 2;
    const count = Math.max(1, Math.min(Math.ceil(length / longest), Math.floor(length / shortest)));
    return Array.from({ length: count }, (_, index) => from + Math.round((length * index) / count));
  }

  /** A signal at the foot of a grade faces up it, and one at the summit does not. */
  private signalAt(end: SegmentEnd, at: Microns): PlannedAutomaticSignal {
    const grade = this.signedGrades.some(({ from, to, percent }) =>
      end.direction === 'right' ? percent > 0 && from <= at && at < to : percent < 0 && from < at && at <= to,
    );
    return { at: end, grade };
  }

  private nextCircuit(track: string): string {
    const number = (this.laid.get(track) ?? 0) + 1;
    this.laid.set(track, number);
    return `${this.work.line.id}:${track}:${number}`;
  }
}

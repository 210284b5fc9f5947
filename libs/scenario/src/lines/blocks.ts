import type { Consist } from '../scenario.js';
import { MILE, whole, type Microns, type Speed } from '../units.js';
import { worstBraking } from '../graph/braking.js';
import type { LineWork, Run } from './line-work.js';

const USUAL_BLOCK: Microns = 2 * MILE;

/** Lays the plain track between control points, in automatic blocks that are spaced for the trains' braking. */
export class BlockLayer {
  private readonly longest: Microns;
  private readonly shortest: Microns;
  private readonly laid = new Map<string, number>();

  constructor(
    private readonly work: LineWork,
    consists: readonly Consist[],
  ) {
    const braking = worstBraking(consists, [work.profile.lineSpeed]);
    const { block } = work.line;
    this.longest = block === undefined ? USUAL_BLOCK : whole(block, work.units.distance);
    // An author who asks for short blocks gets four-aspect signalling, which warns two blocks ahead.
    this.shortest = block === undefined ? braking : braking / 2;
  }

  layMain(track: string, from: Microns, to: Microns): Run {
    const length = to - from;
    const count = Math.max(1, Math.min(Math.ceil(length / this.longest), Math.floor(length / this.shortest)));
    const joint = (index: number): Microns => from + Math.round((length * index) / count);
    const blocks = Array.from({ length: count }, (_, index) =>
      this.work.lay(track, joint(index), joint(index + 1), this.nextCircuit(track)),
    );
    for (let index = 1; index < count; index++)
      this.work.plan.automaticSignals.push(blocks[index - 1].far, blocks[index].near);
    return { near: blocks[0].near, far: blocks[count - 1].far };
  }

  laySiding(from: Microns, to: Microns, speed: Speed): Run {
    return this.work.lay('siding', from, to, this.nextCircuit('siding'), { speed });
  }

  private nextCircuit(track: string): string {
    const number = (this.laid.get(track) ?? 0) + 1;
    this.laid.set(track, number);
    return `${this.work.line.id}:${track}:${number}`;
  }
}

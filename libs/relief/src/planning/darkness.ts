import { lengthFrom, type Microns, type Seconds, type TrackGraph } from '@highball/scenario';
import type { Lamps } from '../picture/lamps.js';
import type { Whereabouts } from '../picture/whereabouts.js';
import type { Step, Ways } from './ways.js';

/**
 * Track with no lamps at either end, under train orders or behind a break in the code line, is left out of the plan.
 * A train that goes in is taken to come out after its running time, and to be in nobody's way meanwhile.
 * Trains that fit no siding there do keep to the track, since two of them could not meet.
 */
export class Darkness {
  private readonly crossings = new Map<Step, Step>();
  private readonly longestSiding: Microns;

  constructor(
    private readonly graph: TrackGraph,
    private readonly lamps: Lamps,
  ) {
    const sidings = graph.routes.filter(({ intoSiding, signal }) => intoSiding && !lamps.isLit(signal.point));
    this.longestSiding = Math.max(0, ...sidings.map(({ lane }) => lane!.track.length));
  }

  /** Whether a train is where the plan has no track. */
  hides(train: Whereabouts): boolean {
    const { lamps } = this;
    if (train.where === 'yard') {
      // Nobody reports a train's leaving a terminal that is cut off.
      const [{ point }] = this.graph.yardSignals[train.yard.index];
      return train.item.status === 'ready' && lamps.view.points[point.id].control === 'unknown';
    }
    if (train.where === 'spur') return train.spur.track.lanes.every(({ exit }) => !lamps.isLit(exit.point));
    if (train.item.seen) return false;
    return (
      !train.lane || !lamps.isLit(train.lane.exit.point) || lamps.view.circuits[train.cover[0].id].occupied === false
    );
  }

  /** The choices as the plan has them: if the usual one leads into the dark, one step all the way through. */
  choicesAmong(steps: readonly Step[], ways: Ways): readonly Step[] {
    if (!steps.some((step) => this.isDark(step))) return steps;
    const usual = ways.usualOf(steps)!;
    if (!this.isDark(usual) || lengthFrom(ways.train, usual.stop) > this.longestSiding) return [usual];
    if (!this.crossings.has(usual)) this.crossings.set(usual, this.through(usual, ways));
    return [this.crossings.get(usual)!];
  }

  /** From a step that nobody sees, to the first that leads toward a lit signal. */
  through(first: Step, ways: Ways): Step {
    if (this.comesToLight(first)) return { ...first, kind: 'unseen', leadIn: 0, holds: [], next: [first] };
    let [last, seconds, until]: [Step, Seconds, Seconds] = [first, first.seconds, first.until];
    let next = ways.usualOf(ways.after(last));
    while (next && !this.comesToLight(next)) {
      [last, seconds, until] = [next, seconds + next.seconds, Math.max(until + next.seconds, next.until)];
      next = ways.usualOf(ways.after(last));
    }
    return { ...last, kind: 'unseen', seconds, leadIn: first.leadIn, until, holds: [], next: next ? [next] : [] };
  }

  private comesToLight(step: Step): boolean {
    return step.kind === 'arrive' || (step.kind === 'enter' && !this.isDark(step));
  }

  private isDark({ kind, leg, route }: Step): boolean {
    const { lamps } = this;
    if (kind === 'arrive' || kind === 'unseen') return false;
    if (kind === 'enter' || !leg.lane)
      return !lamps.isLit(route!.signal.point) && !(route!.lane && lamps.isLit(route!.lane.exit.point));
    return !lamps.isLit(leg.lane.exit.point) && !lamps.isLit(leg.lane.opposite.exit.point);
  }
}

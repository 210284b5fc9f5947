import type { LineText } from '../format/line-schema.js';
import { TRAIN_CLASSES, type SpeedsText, type TrainClass } from '../format/values.js';
import type { SpeedByClass } from '../graph/track-graph.js';
import { whole, type Microns, type Speed, type Units } from '../units.js';

/** A line's grades and speed limits, as stretches over which neither changes. */
export class Profile {
  readonly lineSpeed: SpeedByClass;
  /** On the two slow tracks of four. */
  readonly outerSpeed: SpeedByClass;
  /** In order. Stretch `i` ends at `cuts[i]`. */
  private readonly cuts: Microns[];
  private readonly grades: number[];
  private readonly limits: SpeedByClass[];

  constructor(line: LineText, otherCuts: readonly Microns[], units: Units) {
    const { grades = [], limits = [] } = line;
    const distance = (milepost: number): Microns => whole(milepost, units.distance);
    const ends = [...grades, ...limits].flatMap(({ from, to }) => [distance(from), distance(to)]);
    this.cuts = [...new Set([...ends, ...otherCuts])].sort((a, b) => a - b);

    this.lineSpeed = forEveryClass(line.speed, units);
    this.outerSpeed = forEveryClass(line.outerSpeed ?? line.speed, units);
    this.grades = new Array<number>(this.cuts.length + 1).fill(0);
    this.limits = new Array<SpeedByClass>(this.cuts.length + 1).fill(this.lineSpeed);
    for (const { from, to, percent } of grades) {
      this.grades.fill(percent / 100, this.stretchAt(distance(from)), this.stretchAt(distance(to)));
    }
    for (const { from, to, speed } of limits) {
      const limit = byClass((kind) => whole(speedFor(kind, speed) ?? Infinity, units.speed));
      for (let stretch = this.stretchAt(distance(from)); this.cuts[stretch] <= distance(to); stretch++) {
        const other = this.limits[stretch];
        if (TRAIN_CLASSES.some((kind) => limit[kind] < other[kind])) {
          this.limits[stretch] = byClass((kind) => Math.min(limit[kind], other[kind]));
        }
      }
    }
  }

  /** Divides `from` to `to` wherever the grade or the limit changes. */
  pieces(from: Microns, to: Microns): { from: Microns; to: Microns; grade: number; limit: SpeedByClass }[] {
    const pieces = [];
    for (let stretch = this.stretchAt(from), start = from; start < to; stretch++) {
      const end = Math.min(this.cuts[stretch] ?? to, to);
      pieces.push({ from: start, to: end, grade: this.grades[stretch], limit: this.limits[stretch] });
      start = end;
    }
    return pieces;
  }

  /** The stretch that lies just to the right of a milepost. */
  private stretchAt(at: Microns): number {
    let [low, high] = [0, this.cuts.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.cuts[middle] <= at) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

export function byClass(speedOf: (kind: TrainClass) => Speed): SpeedByClass {
  return {
    passenger: speedOf('passenger'),
    freight: speedOf('freight'),
    local: speedOf('local'),
    light: speedOf('light'),
  };
}

/** A class that has no speed gets the lowest. */
export function forEveryClass(speeds: SpeedsText, units: Units): SpeedByClass {
  const slowest = Math.min(...TRAIN_CLASSES.map((kind) => speedFor(kind, speeds) ?? Infinity));
  return byClass((kind) => whole(speedFor(kind, speeds) ?? slowest, units.speed));
}

/** Locals and light engines run at freight speed unless they have one of their own. */
function speedFor(kind: TrainClass, speeds: SpeedsText): number | undefined {
  if (typeof speeds === 'number') return speeds;
  return speeds[kind] ?? (kind === 'passenger' ? undefined : speeds.freight);
}

import type { Microns, Seconds, Speed } from '@highball/scenario';

/** A train's acceleration changes little in this time. */
const SPACING: Seconds = 10;

interface Sample {
  t: Seconds;
  along: Microns;
  speed: Speed;
}

/** How a train that runs alone gets from one stop to the next. */
export class Pace {
  private readonly samples: Sample[] = [{ t: 0, along: 0, speed: 0 }];

  constructor(readonly leaves: Seconds) {}

  note(time: Seconds, along: Microns, speed: Speed): void {
    const { samples } = this;
    const t = time - this.leaves;
    if (along <= samples[samples.length - 1].along) return;
    if (samples.length > 1 && t - samples[samples.length - 2].t <= SPACING) samples.pop();
    samples.push({ t, along, speed });
  }

  /** How long after leaving it has come so far. */
  timeTo(along: Microns): Seconds {
    const { samples } = this;
    let [low, high] = [0, samples.length - 1];
    if (along <= 0) return 0;
    if (along >= samples[high].along) return samples[high].t;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (samples[middle].along <= along) low = middle;
      else high = middle;
    }
    return Math.round(timeBetween(samples[low], samples[high], along));
  }
}

/** Bisects the cubic that has both samples' positions and speeds. */
function timeBetween(from: Sample, to: Sample, along: Microns): number {
  const span = to.t - from.t;
  const [length, first, last] = [to.along - from.along, from.speed * span, to.speed * span];
  let [low, high] = [0, 1];
  while ((high - low) * span > 0.25) {
    const u = (low + high) / 2;
    const reached = u * (first + u * (3 * length - 2 * first - last + u * (first + last - 2 * length)));
    if (from.along + reached < along) low = u;
    else high = u;
  }
  return from.t + (span * (low + high)) / 2;
}

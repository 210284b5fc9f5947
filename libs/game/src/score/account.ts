import type { DelayAccount } from '@highball/protocol';
import type { Schedule, Seconds } from '@highball/scenario';
import { keyOf, type Share, type Stage } from './stages.js';

export interface Charge extends Share {
  charged: Seconds;
}

/** How what a train lost became its charge. `lateness` is by waypoint, against when it was due. */
export function accountOf(
  train: Schedule,
  stages: readonly Stage[],
  lateness: readonly Seconds[],
): { account: DelayAccount; charges: Charge[] } {
  const delay = Math.max(0, ...lateness);
  const worst = delay > 0 ? lateness.indexOf(delay) : stages.length - 1;
  const before = stages.slice(0, worst + 1);
  const [lost, lostBefore] = [lostIn(stages), lostIn(before)];
  const atStops = sum(before.slice(1).map(({ behindLeaving }, stop) => stages[stop].behindArriving - behindLeaving));
  const behind = stages[worst].behindArriving;
  const charged = Math.round(delay * train.priority);
  return {
    account: {
      lost,
      worstAt: (train.stops.at(worst)?.place ?? train.to).id,
      afterwards: lost - lostBefore,
      regained: lostBefore - atStops - behind,
      atStops,
      slack: behind - delay,
      delay,
      charged,
    },
    charges: chargesOf(stages, worst, charged),
  };
}

/** Each loss bears the charge in proportion to what the stops after it had left of it, at the worst waypoint. */
function chargesOf(stages: readonly Stage[], worst: number, charged: Seconds): Charge[] {
  const left = stages.map(() => 0);
  left[worst] = 1;
  for (let stage = worst - 1; stage >= 0; stage--) {
    const { behindArriving } = stages[stage];
    left[stage] = behindArriving && (left[stage + 1] * stages[stage + 1].behindLeaving) / behindArriving;
  }
  const weighed = stages.flatMap(({ shares }, stage) =>
    shares.map((share) => ({ share, weight: share.seconds * left[stage] })),
  );
  const whole = sum(weighed.map(({ weight }) => weight));
  const byKey = new Map<string, Charge>();
  let [running, given] = [0, 0];
  for (const { share, weight } of weighed) {
    // Rounding the running total, and not each part, keeps the sum exact.
    running += weight;
    const total = charged && Math.round((charged * running) / whole);
    const key = keyOf(share.blame);
    const charge = byKey.get(key) ?? { ...share, seconds: 0, charged: 0 };
    charge.seconds += share.seconds;
    charge.charged += total - given;
    byKey.set(key, charge);
    given = total;
  }
  return [...byKey.values()];
}

function lostIn(stages: readonly Stage[]): Seconds {
  return sum(stages.flatMap(({ shares }) => shares.map(({ seconds }) => seconds)));
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

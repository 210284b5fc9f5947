import { GRAVITY, METRE, type Acceleration, type Consist, type Newtons, type Speed } from '@highball/scenario';

export function accelerationOf(
  { resistance, mass, rotatingMass }: Consist,
  effort: Newtons,
  speed: Speed,
  grade: number,
): Acceleration {
  const metresPerSecond = speed / METRE;
  const drag =
    resistance[0] + metresPerSecond * (resistance[1] + metresPerSecond * resistance[2]) + mass * GRAVITY * grade;
  return Math.round(((effort - drag) / (mass * rotatingMass)) * METRE);
}

/** With the throttle wide open. */
export function effortAt({ effortCurve, power }: Consist, speed: Speed): Newtons {
  return Math.min(onCurve(effortCurve, speed), (power * METRE) / speed);
}

function onCurve(curve: Consist['effortCurve'], speed: Speed): Newtons {
  let low = 0;
  let high = curve.length - 1;
  if (speed >= curve[high][0]) return curve[high][1];
  if (speed <= curve[low][0]) return curve[low][1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (curve[middle][0] <= speed) low = middle;
    else high = middle;
  }
  const share = (speed - curve[low][0]) / (curve[high][0] - curve[low][0]);
  return curve[low][1] + share * (curve[high][1] - curve[low][1]);
}

import { GRAVITY, METRE, type Acceleration, type Consist, type Newtons, type Speed } from '@highball/scenario';

/** With the throttle wide open. Each helper is as strong as the train's own engines. */
export function fullAcceleration(consist: Consist, speed: Speed, grade: number, helpers: number): Acceleration {
  const metresPerSecond = speed / METRE;
  const { resistance, mass } = consist;
  const effort = Math.min(effortAt(consist.effortCurve, speed), consist.power / metresPerSecond) * (1 + helpers);
  const drag =
    resistance[0] + metresPerSecond * (resistance[1] + metresPerSecond * resistance[2]) + mass * GRAVITY * grade;
  return Math.round(((effort - drag) / (mass * consist.rotatingMass)) * METRE);
}

function effortAt(curve: Consist['effortCurve'], speed: Speed): Newtons {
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

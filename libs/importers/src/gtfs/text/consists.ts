import { METRE } from '@highball/scenario';
import type { Mode } from '../modes.js';
import { BRAKING_RATE, powerFor, STARTING_RATE } from '../plan/speeds.js';
import type { Scale } from './scale.js';

const ROTATING_MASS = 1.05;

/** A multiple unit that is strong enough for the timings. `maxSpeed` is in the scenario's units. */
export function consistText({ length, tonnes }: Mode, maxSpeed: number, scale: Scale): object {
  const { units } = scale;
  const mass = tonnes * 1000;
  const rounded = (value: number): number => Number(value.toPrecision(2));
  return {
    class: 'passenger',
    length: scale.length(length),
    weight: rounded(mass / units.weight),
    maxSpeed,
    power: rounded((mass * ROTATING_MASS * powerFor(scale.toMetric(maxSpeed, 'speed'))) / units.power),
    effort: rounded((mass * ROTATING_MASS * STARTING_RATE) / units.force),
    braking: Math.ceil((10 * BRAKING_RATE * METRE) / units.braking) / 10,
  };
}

import { METRE, UNITS, type Units } from '@highball/scenario';
import type { Metres } from '../geography.js';

/** Turns metres and m/s into the round figures of a scenario's units, and back. */
export class Scale {
  readonly units: Units;
  readonly distanceWord: string;
  readonly speedWord: string;

  constructor(name: Units['name']) {
    this.units = UNITS[name];
    [this.distanceWord, this.speedWord] = name === 'us' ? ['miles', 'mph'] : ['km', 'km/h'];
  }

  milepost(at: Metres, decimals = 2): number {
    return Number(((at * METRE) / this.units.distance).toFixed(decimals));
  }

  length(length: Metres): number {
    return Math.round((length * METRE) / this.units.length / 10) * 10;
  }

  /** The next multiple of 5. */
  speed(metresASecond: number): number {
    return Math.ceil((metresASecond * METRE) / this.units.speed / 5) * 5;
  }

  /** In metres, or m/s. */
  toMetric(value: number, unit: 'distance' | 'length' | 'speed'): number {
    return (value * this.units[unit]) / METRE;
  }
}

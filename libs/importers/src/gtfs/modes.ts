import type { Metres } from './geography.js';

/** What is assumed of one kind of railway. Speeds are in m/s. */
export interface Mode {
  readonly id: 'train' | 'metro' | 'tram';
  readonly length: Metres;
  readonly tonnes: number;
  /** No limit is set below the first, nor above the second unless the timings leave no choice. */
  readonly speeds: readonly [number, number];
  /** Between stops, for a feed that has no coordinates. */
  readonly averageSpeed: number;
  /** The seconds of a booked run that are taken to be spent at the platform. */
  readonly dwell: number;
  readonly sidingLength: Metres;
  readonly crossoverSpacing: Metres;
}

const KPH = 1 / 3.6;

const TRAIN: Mode = {
  id: 'train',
  length: 160,
  tonnes: 330,
  speeds: [55 * KPH, 128 * KPH],
  averageSpeed: 60 * KPH,
  dwell: 40,
  sidingLength: 800,
  crossoverSpacing: 10_000,
};
const METRO: Mode = {
  id: 'metro',
  length: 110,
  tonnes: 200,
  speeds: [48 * KPH, 88 * KPH],
  averageSpeed: 32 * KPH,
  dwell: 25,
  sidingLength: 400,
  crossoverSpacing: 5000,
};
const TRAM: Mode = {
  id: 'tram',
  length: 40,
  tonnes: 60,
  speeds: [40 * KPH, 70 * KPH],
  averageSpeed: 20 * KPH,
  dwell: 20,
  sidingLength: 160,
  crossoverSpacing: 4000,
};

/** From and to a `route_type`: the reference's own, and the extended ones. What is not rail has only a word. */
const TYPES: readonly (readonly [number, number, Mode | string])[] = [
  [0, 0, TRAM],
  [1, 1, METRO],
  [2, 2, TRAIN],
  [3, 3, 'bus'],
  [4, 4, 'ferry'],
  [5, 5, 'cable car'],
  [6, 6, 'aerial lift'],
  [7, 7, 'funicular'],
  [11, 11, 'trolleybus'],
  [12, 12, METRO],
  [100, 199, TRAIN],
  [200, 299, 'coach'],
  [300, 399, TRAIN],
  [400, 699, METRO],
  [700, 799, 'bus'],
  [800, 899, 'trolleybus'],
  [900, 999, TRAM],
  [1000, 1099, 'ferry'],
  [1200, 1299, 'ferry'],
  [1300, 1399, 'aerial lift'],
  [1400, 1499, 'funicular'],
];

export function modeOf(routeType: number): Mode | string {
  return TYPES.find(([from, to]) => from <= routeType && routeType <= to)?.[2] ?? `type ${routeType}`;
}

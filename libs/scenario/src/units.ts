/** A number that the compiler will not mix with one of another kind. */
export type Kind<Name extends string> = number & { readonly kind?: Name };

/** Distances and speeds are whole numbers in fine units, so that many steady steps add up exactly like one long one. */
export type Microns = Kind<'µm'>;
export type Speed = Kind<'µm/s'>;
export type Acceleration = Kind<'µm/s²'>;
export type Seconds = Kind<'s'>;
export type Millis = Kind<'ms'>;
export type Newtons = Kind<'N'>;

export const METRE = 1_000_000;
export const FOOT = 304_800;
export const MILE = 5280 * FOOT;
export const MPH = MILE / 3600;
export const POUND_FORCE = 4.4482216152605;
export const SHORT_TON = 907.18474;
export const GRAVITY = 9.80665;

/** What one of a scenario's units is in ours: µm, µm/s, µm/s², kg, W and N. */
export interface Units {
  readonly name: 'us' | 'metric';
  readonly distance: number;
  readonly length: number;
  readonly speed: number;
  readonly braking: number;
  readonly weight: number;
  readonly power: number;
  readonly force: number;
  readonly lengthWord: string;
}

export const UNITS: Readonly<Record<Units['name'], Units>> = {
  us: {
    name: 'us',
    distance: MILE,
    length: FOOT,
    speed: MPH,
    braking: MPH,
    weight: SHORT_TON,
    power: 745.699872,
    force: POUND_FORCE,
    lengthWord: 'ft',
  },
  metric: {
    name: 'metric',
    distance: 1000 * METRE,
    length: METRE,
    speed: METRE / 3.6,
    braking: METRE,
    weight: 1000,
    power: 1000,
    force: 1000,
    lengthWord: 'm',
  },
};

/** A value in a scenario's unit, as a whole number of ours. */
export function whole(value: number, unit: number): number {
  return Math.round(value * unit) + 0;
}

/** One of our values in a scenario's unit, to four decimals. */
export function inUnit(value: number, unit: number): number {
  return Math.round((value / unit) * 10_000) / 10_000 + 0;
}

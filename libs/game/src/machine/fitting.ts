import type { Lamp, Lever, Light, ViewItem } from '@highball/protocol';
import type { OfficeParts } from '@highball/railroad';

/** A lever or a lamp: how it looks, which never changes, and what it shows of `Source`. */
interface Fitting<Face, Item, Source> {
  readonly id: string;
  readonly kind: string;
  face(): Omit<Face, 'id' | 'kind' | 'point' | 'territory'>;
  read(source: Source): Item;
}

export type LeverState = Pick<ViewItem<'levers'>, 'position' | 'lamps'> & Partial<ViewItem<'levers'>>;
export type LeverFitting<Source = OfficeParts> = Fitting<Lever, LeverState, Source>;
export type LampFitting = Fitting<Lamp, Light, OfficeParts>;

export function lit(isOn: boolean): Light {
  return isOn ? 'on' : 'off';
}

export function leverItem<Source>(lever: LeverFitting<Source>, source: Source): ViewItem<'levers'> {
  return { kind: lever.kind, tag: null, until: null, ...lever.read(source) };
}

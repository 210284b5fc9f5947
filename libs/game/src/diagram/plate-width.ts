import type { ControlPoint } from '@highball/scenario';
import { lampsAt, leversAt } from '../machine/plates.js';
import * as size from './measures.js';

/** Switch levers and signal levers each have a row. So have the small levers, at two to a lever's room, and the lamps. */
export function plateWidth(point: ControlPoint): number {
  const levers = leversAt(point);
  const [switches, signals] = ['switch', 'signal'].map((wanted) => levers.filter(({ kind }) => kind === wanted).length);
  const small = levers.length - switches - signals;
  const lampsAndCodeButton = size.CODE_BUTTON + lampsAt(point).length * size.PLATE_LAMP;
  return Math.max(Math.max(switches, signals, small / 2, size.NARROWEST_PLATE) * size.LEVER, lampsAndCodeButton);
}

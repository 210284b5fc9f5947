import type { Speed } from '@highball/scenario';
import type { PoleLine } from '../code-line/pole-line.js';
import type { Report } from '../code-line/telephone.js';
import type { Field } from '../field/field.js';
import type { Trains } from '../trains/trains.js';

/** What incidents act upon. */
export interface Stage {
  readonly field: Field;
  readonly trains: Trains;
  readonly poleLine: PoleLine;
  readonly slowOrders: Map<number, Speed>;
  report(report: Report): void;
  faultsChanged(): void;
}

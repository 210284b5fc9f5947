import type { OrderText } from '@highball/railroad';
import type { Seconds } from '@highball/scenario';

/** An order for a train that will be standing anyway is to be complete this long before it should go. */
export const BEFORE_LEAVING: Seconds = 240;

/** An order that a plan calls for. */
export interface Need {
  /** When it should be complete. */
  readonly by: Seconds;
  /** It is not to be written before this. */
  readonly notBefore?: Seconds;
  /** Undefined if the office would refuse it as things stand. */
  readonly draft: () => OrderText | undefined;
}

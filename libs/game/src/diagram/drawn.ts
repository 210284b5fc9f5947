import type { Diagram } from '@highball/protocol';
import type { Route } from '@highball/scenario';

export interface Drawn {
  readonly diagram: Diagram;
  railsOf(route: Route): number[];
}

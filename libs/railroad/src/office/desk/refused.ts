import type { Refusal, RefusalCode } from '@highball/protocol';
import type { Route, TerritoryId, TrainId } from '@highball/scenario';

/** Thrown before anything has been changed. */
export class Refused extends Error implements Refusal {
  constructor(
    readonly code: RefusalCode,
    message: string,
  ) {
    super(message);
  }
}

/** What the sender of a command may do. Who holds what is the game's business, not the railroad's. */
export interface Authority {
  readonly territories: readonly TerritoryId[];
  /** Refuses unless the sender holds one of the territories. `what` names the thing that lies there. */
  require(territories: readonly TerritoryId[], what: string): void;
  /** Refuses if the route leads toward another holder who has not accepted the train. */
  requireAcceptance(route: Route, train: TrainId | undefined): void;
  /** Is called when the office will take a route or levers, before anything has changed. It may throw, to withdraw them. */
  readonly confirm?: () => void;
}

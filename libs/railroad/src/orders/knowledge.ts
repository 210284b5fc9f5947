import type { Lane, Scenario, Seconds, TrainId } from '@highball/scenario';
import type { SheetEntry } from '../office/state.js';

export type Reported = Readonly<
  Pick<SheetEntry, 'listed' | 'ready' | 'passed' | 'reached' | 'left' | 'stops' | 'leaves' | 'word' | 'arrived'>
>;

/** As much of a train sheet as the rules of train orders read. */
export interface Reports {
  entry(train: TrainId): Reported;
  laneOf(train: TrainId): Lane | undefined;
  trainsIn(lane: Lane): readonly TrainId[];
}

/** What whoever applies those rules must know: the office, a crew, or a player with only the view. */
export interface Knowledge {
  readonly scenario: Scenario;
  readonly sheet: Reports;
  readonly agenda: { readonly second: Seconds };
}

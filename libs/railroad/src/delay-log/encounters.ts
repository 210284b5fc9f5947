import type { HomeSignal, Lane, TrainId } from '@highball/scenario';
import { isPassingPlace } from '../locks.js';
import type { Run } from '../trains/state.js';
import type { Scene } from './scene.js';
import type { Encounter } from './state.js';

/** The trains that one gets by, as it leaves the main or the siding of a passing place by this signal. */
export function encountersOf(run: Run, signal: HomeSignal, { scenario, field, state, agenda }: Scene): Encounter[] {
  const { point, leg, onMain } = signal;
  const runOf = (train: TrainId): Run => state.trains.trains[train].run!;
  // One whose head has left has already been counted, when it did.
  const stillIn = (lane: Lane): TrainId[] =>
    field.plant.trainsIn(lane).filter((train) => scenario.graph.legs[runOf(train).legs.at(-1)!].lane === lane);
  const encounter = (kind: Encounter['kind'], other: TrainId): Encounter => {
    const [siding, main] = onMain ? [other, run.train] : [run.train, other];
    return { kind, t: agenda.second, at: point.place.index, siding, main };
  };
  return point.signals.flatMap((beside) => {
    const { lane, direction } = beside.leg;
    if (beside.onMain === onMain || direction !== leg.direction || !lane || !isPassingPlace(lane)) return [];
    const overtaken = stillIn(lane).filter((other) => runOf(other).enteredLane < run.enteredLane);
    return [
      ...stillIn(lane.opposite).map((other) => encounter('meet', other)),
      ...overtaken.map((other) => encounter('pass', other)),
    ];
  });
}

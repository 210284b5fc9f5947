import { canStartOn } from '@highball/railroad';
import { isHome, stopAfter, usualPath, type Consist, type Leg, type Scenario, type Schedule } from '@highball/scenario';
import { milepostOf, named, type Doubt } from './doubts.js';
import type { Trial } from './trials.js';

export function doubtGrades(scenario: Scenario, trials: readonly Trial[]): Doubt[] {
  const steepest = scenario.graph.legs.reduce((most, { grade }) => Math.max(most, grade), 0);
  const remedy =
    scenario.helperTime === undefined
      ? 'No helper can come, since there is no `helperMinutes`.'
      : 'It will need a helper.';
  return trials.flatMap(({ train, stages }): Doubt | [] => {
    const about = (code: Doubt['code'], leg: Leg, consist: Consist, what: string): Doubt => ({
      code,
      path: ['trains', train.index, 'consist'],
      message: `${named(train)} ${what} ${remedy}`,
      of: { train, cause: `${consist.id}:${leg.index}` },
    });
    const stop = stages.findIndex(({ stalledOn }) => stalledOn);
    const leg = stages[stop]?.stalledOn;
    if (leg) {
      const where = leg.grade > 0 ? `on the grade of ${percent(leg.grade)} before` : 'at or before';
      return about(
        'stalls',
        leg,
        train.consists[stop],
        `stalls ${where} ${milepostOf(leg, scenario)} even with every signal clear, and can't start again.`,
      );
    }
    if (train.consists.every((consist) => canStartOn(steepest, consist))) return [];
    const trap = firstTrap(scenario, train);
    if (!trap) return [];
    const where = `at ${milepostOf(trap.leg, scenario)}, on a grade of ${percent(trap.grade)}`;
    return about('cannot-start', trap.leg, trap.consist, `can't start again if it is stopped by the signal ${where}.`);
  });
}

/** The first signal on a train's usual way at which it could stop and never start. */
function firstTrap({ graph }: Scenario, train: Schedule): { leg: Leg; grade: number; consist: Consist } | undefined {
  const onward = usualPath(graph, train).flatMap(({ legs, lane }) => [...legs, ...(lane?.legs ?? [])]);
  const first = train.start?.leg.lane?.legs ?? [];
  const legs = [...first, ...onward];
  const begins = train.start ? first.indexOf(train.start.leg) + 1 : 0;
  let stop = 0;
  for (let head = begins; head < legs.length; head++) {
    const leg = legs[head];
    stop = stopAfter(train, stop, leg.stops);
    if (isHome(train, stop)) break;
    const consist = train.consists[stop];
    // Tonnage trains need not stop for a grade signal.
    if (leg.signal && !(leg.signal.kind === 'automatic' && leg.signal.grade)) {
      const grade = gradeBehind(legs, head, consist);
      if (!canStartOn(grade, consist)) return { leg, grade, consist };
    }
  }
  return undefined;
}

/** Averaged over a train whose head is at the far end of one of these legs. What is before the first is taken as level. */
function gradeBehind(legs: readonly Leg[], head: number, { length }: Consist): number {
  let rise = 0;
  for (let [index, left] = [head, length]; index >= 0 && left > 0; left -= legs[index--].length) {
    rise += legs[index].grade * Math.min(left, legs[index].length);
  }
  return rise / length;
}

function percent(grade: number): string {
  return `${Number((100 * grade).toFixed(2))}%`;
}

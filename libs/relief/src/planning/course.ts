import type { Seconds } from '@highball/scenario';
import type { Whereabouts } from '../picture/whereabouts.js';
import type { Step, Ways } from './ways.js';

/** The steps that a train will take with no more said, and those among which it then has a choice. */
export interface Course {
  readonly steps: readonly Step[];
  /** When each would be over if nothing were in the way. The first may be past, for a train that is overdue. */
  readonly over: readonly Seconds[];
  /** The earliest that it could begin the first. */
  readonly ready: Seconds;
  readonly choices: readonly Step[];
}

export function courseOf(train: Whereabouts, ways: Ways, leaves: Seconds, now: Seconds): Course {
  const steps: Step[] = [];
  const over: Seconds[] = [];
  let choices: readonly Step[];
  if (train.where === 'road') {
    const present = ways.present(train, now);
    steps.push(present.step);
    over.push(present.over);
    choices = ways.after(present.step);
  } else {
    choices = train.where === 'yard' ? ways.outOfYard(train.yard, train.stop) : [ways.outOfSpur(train.leg, train.stop)];
  }
  for (;;) {
    const next = choices.find(({ kind, route }) => kind === 'run' || kind === 'stand' || train.lined.includes(route!));
    if (!next) return { steps, over, ready: leaves, choices };
    steps.push(next);
    over.push(Math.max(Math.max(over.at(-1) ?? leaves, now) + next.seconds, next.until));
    choices = ways.after(next);
  }
}

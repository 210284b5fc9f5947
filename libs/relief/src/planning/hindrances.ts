import { isPassingPlace } from '@highball/railroad';
import type { Route, Scenario, Schedule, Seconds } from '@highball/scenario';
import type { Lamps } from '../picture/lamps.js';
import type { Troubles } from '../picture/troubles.js';
import type { Step, Ways } from './ways.js';

/** To telephone a crew, for it to stop, and to line its switches. */
const TALKING_BY: Seconds = 240;
/** For a train to stop at an automatic signal, and start again. */
const STOP_AND_PROCEED: Seconds = 120;
/** A tower, or a station that works by itself, keeps trains to their usual track if it can. */
const NOT_THEIR_HABIT: Seconds = 900;
/** A turnout must gain at least this, so that trains keep to their own track when nothing is in the way. */
const TURNING_OFF: Seconds = 10;

/** What makes one way slower than its running time, or less to be wished for. */
export class Hindrances {
  constructor(
    private readonly scenario: Scenario,
    private readonly lamps: Lamps,
    private readonly troubles: Troubles,
  ) {}

  /** The time that failures add to a step. */
  delayIn({ kind, route, leg, length, seconds }: Step): Seconds {
    if (kind === 'enter') return this.needsTalkingBy(route!) ? TALKING_BY : 0;
    if (kind !== 'run' || !this.troubles.isFalse(leg.circuit!)) return 0;
    return Math.max(0, STOP_AND_PROCEED + length / this.scenario.signalling.aspects.rules.speeds.restricted - seconds);
  }

  /** In seconds of a train's delay. `among` are the routes that it could take at that signal. */
  dislikeOf(step: Step, among: readonly Step[], ways: Ways): Seconds {
    if (step.kind !== 'enter' || among.length < 2 || step === ways.usualOf(among)) return 0;
    const { signal, lane } = step.route!;
    return this.lamps.isOnMachine(signal.point) || isPassingPlace(lane) ? TURNING_OFF : NOT_THEIR_HABIT;
  }

  private needsTalkingBy(route: Route): boolean {
    const { troubles } = this;
    return (
      troubles.hasFailed(route) ||
      route.circuits.some((circuit) => troubles.isFalse(circuit)) ||
      (route.lane?.track.circuits.some((circuit) => troubles.isFalse(circuit)) ?? false)
    );
  }
}

/** When a train may take a route, if not at once. */
export type Restraint = (train: Schedule, route: Route) => Seconds | undefined;

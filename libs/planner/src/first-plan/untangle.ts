import { Chance } from '../chance.js';
import { NONE, type Network } from '../problem/network.js';
import { Knots } from './knots.js';
import { Traffic } from './traffic.js';

/** Why there is no plan. Only `gave-up` leaves it open whether one exists. */
export type NoPlan =
  /** These two trains must start on the same resource. */
  | { cause: 'same-place'; trains: number[] }
  /** These trains cannot all get past each other, however long they wait. */
  | { cause: 'deadlock'; trains: number[] }
  /** Every order that is free of deadlock breaks an upper bound, such as this operation's. */
  | { cause: 'too-late'; train: number; operation: number }
  | { cause: 'gave-up' };

/** The first attempt may meet this many dead ends, and each later one half as many again. */
const FIRST_DEAD_ENDS = 200;
/** These keep a hopeless search under a second. */
const MOST_STEPS = 1_000_000;
const MOST_LOOKS = 10_000_000;

/** One state on the way down, and what is known of the steps out of it. */
interface Choice {
  /** The operations to try, and how many have been. */
  steps: number[];
  tried: number;
  /** The trains whose steps are listed. If all of those fail, these trains are stuck whatever the others do. */
  knot: number[];
  /** Some step failed by the clock, so it matters how the trains came here, and the knot cannot be learned. */
  isTimed: boolean;
}

/**
 * Finds an order of operations that brings every train to its end, whatever it costs, by a depth-first search of single
 * steps. It is complete, but for a bound on its work. At a dead end it learns which trains form the knot, goes back to
 * the last step of one of those, and never ties that knot again.
 */
export function untangle(network: Network): number[] | NoPlan {
  const traffic = new Traffic(network);
  for (const train of network.standing) {
    const other = traffic.blockerOf(network.first(train));
    if (other !== NONE) return { cause: 'same-place', trains: [other, train] };
    traffic.step(network.first(train));
  }

  // A bad first choice can hide an easy way out, so it starts again now and then, with the trains in another order.
  const search = new Search(network, traffic);
  const chance = new Chance(0);
  const trains = [...network.problem.trains.keys()];
  for (let deadEnds = FIRST_DEAD_ENDS; !search.isSpent(); deadEnds *= 1.5) {
    const outcome = search.attempt(chance.shuffle(trains), deadEnds);
    if (outcome) return outcome;
  }
  return { cause: 'gave-up' };
}

class Search {
  private readonly knots: Knots;
  /** There is a choice for each step taken, and one for the next. */
  private readonly choices: Choice[] = [];
  private trains: readonly number[] = [];
  private stepsTried = 0;
  private overdue = NONE;

  constructor(
    private readonly network: Network,
    private readonly traffic: Traffic,
  ) {
    this.knots = new Knots(network, traffic.at);
  }

  isSpent(): boolean {
    return this.stepsTried > MOST_STEPS + this.network.ops || this.knots.looks > MOST_LOOKS;
  }

  /** Returns nothing, with all its steps taken back, if it meets too many dead ends. */
  attempt(trains: readonly number[], deadEnds: number): number[] | NoPlan | undefined {
    const { choices } = this;
    this.trains = trains;
    this.open();
    while (deadEnds > 0 && !this.isSpent()) {
      const choice = choices[choices.length - 1];
      if (choice.knot.length === 0) return this.traffic.steps;
      if (choice.tried < choice.steps.length) {
        this.tryStep(choice, choice.steps[choice.tried++]);
      } else {
        deadEnds--;
        if (!this.backOutOf(choice)) return this.reasonFor(choice);
      }
    }
    while (choices.length > 1) this.stepBack();
    choices.pop();
    return undefined;
  }

  /** Adds the choice for the present state. It has no trains if all have ended. */
  private open(): void {
    const { traffic } = this;
    const choice: Choice = { steps: [], tried: 0, knot: [], isTimed: false };
    this.choices.push(choice);
    const train = traffic.nextToMove(this.trains);
    if (train === NONE) return;
    this.involve(choice, [train]);
    // Times only rise, so a train that has missed all its bounds is not helped by the steps of others.
    if (choice.steps.every((op) => traffic.isTooLateFor(op))) {
      for (const op of [...choice.steps]) this.blameTheClock(choice, op);
      choice.tried = choice.steps.length;
    }
  }

  private tryStep(choice: Choice, op: number): void {
    const { traffic } = this;
    this.stepsTried++;
    const blocker = traffic.blockerOf(op);
    const obstacle = blocker === NONE ? this.knots.tiedBy(op) : [blocker];
    if (obstacle) {
      this.involve(choice, obstacle);
    } else if (traffic.isTooLateFor(op)) {
      this.blameTheClock(choice, op);
    } else {
      traffic.step(op);
      this.open();
    }
  }

  /** Goes back to before the last step that had a part in a dead end. False if none had. */
  private backOutOf(deadEnd: Choice): boolean {
    const { choices } = this;
    if (!deadEnd.isTimed) this.knots.learn(deadEnd.knot);
    while (choices.length > 1 && !deadEnd.knot.includes(this.traffic.lastToMove())) this.stepBack();
    if (choices.length === 1) return false;
    this.stepBack();
    const choice = choices[choices.length - 1];
    choice.isTimed ||= deadEnd.isTimed;
    this.involve(choice, deadEnd.knot);
    return true;
  }

  private stepBack(): void {
    this.traffic.stepBack();
    this.choices.pop();
  }

  private blameTheClock(choice: Choice, op: number): void {
    this.overdue = op;
    this.involve(choice, this.traffic.causesOfDelayTo(op));
    choice.isTimed = true;
  }

  private involve(choice: Choice, trains: readonly number[]): void {
    for (const train of trains) {
      if (choice.knot.includes(train)) continue;
      choice.knot.push(train);
      choice.steps.push(...this.traffic.stepsOf(train));
    }
  }

  private reasonFor({ isTimed, knot }: Choice): NoPlan {
    if (!isTimed) return { cause: 'deadlock', trains: knot.sort((one, other) => one - other) };
    const train = this.network.trainOf[this.overdue];
    return { cause: 'too-late', train, operation: this.overdue - this.network.first(train) };
  }
}

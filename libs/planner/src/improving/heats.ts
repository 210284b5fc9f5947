const MOVES_PER_TRAIN = 80;
const MOST_HEATS = 8;
/** The share of the budget that the heats may take. */
const HEATS_SHARE = 0.5;

/**
 * Divides a budget into runs of annealing. The broad shape of a plan sets early, and sometimes badly, so a large budget
 * goes on several short **heats**, each from a first plan, and then on a **final** from the best. A small one is spent
 * before the first heat is over, and that cools to fit it.
 */
export class Heats {
  private finished = 0;
  private movesBefore = 0;
  private finalBegan: number | undefined;

  constructor(private readonly trains: number) {}

  /** How far the present run has gone, from 0 to 1, given the moves made and the share of the budget spent in all. */
  progress(moves: number, spent: number): number {
    if (this.finalBegan !== undefined) return (spent - this.finalBegan) / (1 - this.finalBegan);
    return Math.max(spent, (moves - this.movesBefore) / (MOVES_PER_TRAIN * this.trains));
  }

  /** Ends a heat, and says what comes next. */
  next(moves: number, spent: number): 'heat' | 'final' {
    this.finished++;
    this.movesBefore = moves;
    if (this.finished < MOST_HEATS && spent + spent / this.finished <= HEATS_SHARE) return 'heat';
    this.finalBegan = spent;
    return 'final';
  }
}

export abstract class WorkerSettings {
  /** How long a player stays present after their last sign of life. */
  abstract readonly graceMs: number;
  /** The most sessions that this worker takes. */
  abstract readonly capacity: number;
}

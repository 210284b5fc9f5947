export interface Retention {
  /** From when someone was last present, until it is abandoned. */
  lobbyDays: number;
  pausedDays: number;
  /** From when it was abandoned, until it is deleted. */
  abandonedDays: number;
}

export abstract class WorkerSettings {
  /** How long a player stays present after their last sign of life. */
  abstract readonly graceMs: number;
  /** The most sessions that this worker takes. */
  abstract readonly capacity: number;
  abstract readonly retention: Retention;
}

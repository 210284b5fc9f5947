/** No longer than a job's lock outlasts a worker that freezes. */
const LEASE_MS = 1500;

/** A worker that has not reached Postgres for this long has been through an outage. */
const OUTAGE_MS = 5000;

/** What a worker knows of its hold on a session. Times are by the wall clock, which runs on while a machine sleeps. */
export class Lease {
  private confirmedAt: number;
  private steadySince: number;

  constructor(now: number) {
    this.confirmedAt = this.steadySince = now;
  }

  /** Postgres has said that the epoch is still this worker's, in answer to a statement sent at `askedAt`. */
  confirm(askedAt: number, now: number): void {
    if (now - this.confirmedAt > OUTAGE_MS) this.disturb(now);
    this.confirmedAt = askedAt;
  }

  /** While it is, no other worker can have been given the session for this one's silence. */
  isFresh(now: number): boolean {
    return Math.abs(now - this.confirmedAt) < LEASE_MS;
  }

  /** The players cannot reach the game, through no fault of theirs. */
  disturb(now: number): void {
    this.steadySince = now;
  }

  /** Since the takeover, or the last outage. */
  steadyFor(now: number): number {
    return now - this.steadySince;
  }
}

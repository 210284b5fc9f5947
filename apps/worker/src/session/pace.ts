/** The most game time that an outage can cost the players. */
const MOST_LEAD = 60;
/** Real seconds of play that a horizon covers, where the speed allows. */
const LEAD_SECONDS = 4;
/** A clock that has been held up for longer does not race to make it all up. */
const MOST_DEBT_SECONDS = 2;

/** Turns real time into the game time that a session is due to reach. */
export class Pace {
  private due = 0;
  private readAt = 0;
  private speed = 0;

  /** From `now` on the game runs at this speed; 0 stops it where it stands, at `t`. One that slows owes nothing. */
  set(speed: number, t: number, now: number): void {
    if (speed === this.speed) return;
    if (this.speed === 0 || speed < this.speed) this.due = t;
    this.speed = speed;
    this.readAt = now;
  }

  dueAt(now: number, t: number): number {
    if (this.speed === 0) return t;
    this.due = Math.min(this.due + ((now - this.readAt) / 1000) * this.speed, t + MOST_DEBT_SECONDS * this.speed);
    this.readAt = now;
    return Math.max(t, Math.floor(this.due));
  }

  /** How many real seconds a game at `t` is behind its clock, beyond the second that it is in. */
  lagAt(now: number, t: number): number {
    if (this.speed === 0) return 0;
    return Math.max(0, (this.due - t - 1) / this.speed + (now - this.readAt) / 1000);
  }

  /** The horizon to record, given the one that is recorded. It is renewed when half spent. */
  horizonAt(t: number, recorded: number): number {
    if (this.speed === 0) return t;
    const lead = Math.min(MOST_LEAD, Math.ceil(LEAD_SECONDS * this.speed));
    return recorded - t > lead / 2 ? recorded : t + lead;
  }
}
